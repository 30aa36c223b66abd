import type { KeywordIndex, KeywordMatch, Lexicon, Suggestion } from '@tikrq/keywords';
import { readKeyword } from './needs/keyword.js';
import type { Indexed } from './needs/offers.js';
import { readItems } from './needs/read.js';
import { isDispensable } from './needs/item.js';
import { Terms } from './needs/terms.js';
import { VenueWords } from './needs/venue-words.js';

const LONGEST_NAME = 200;
/** Readings that only change a word's form, and so cannot be bettered. */
const SPELLINGS = ['accents', 'plural', 'spelling'];

const exactRecords = ({ records, relevance }: KeywordMatch): number[] =>
  [...records].filter((_, i) => relevance[i] === 1);

/** An index that falls back on the lexicon, and the venue's words as that reads them. Both are built when first needed. */
export function extend(venue: Indexed): {
  index: KeywordIndex;
  words: () => VenueWords;
  nearTerms: KeywordIndex['near'];
} {
  const { index } = venue;
  let venueWords: VenueWords | undefined;
  let allTerms: Terms | undefined;
  const words = (): VenueWords => (venueWords ??= new VenueWords(venue));
  const termsLike = (text: string): KeywordIndex | undefined =>
    (allTerms ??= new Terms(venue, words().offers)).like(text);

  const match: KeywordIndex['match'] = (word, minRelevance) => {
    const builtIn = index.match(word, minRelevance);
    const isSettled = builtIn.known && (!builtIn.readAs || SPELLINGS.includes(builtIn.readAs.why));
    return isSettled ? builtIn : readKeyword(word, builtIn, words());
  };
  const asNeed = (word: string): Suggestion[] => {
    const count = exactRecords(match(word, 1)).length;
    return count ? [{ word, kind: 'tag', count }] : [];
  };
  const readName: KeywordIndex['readName'] = (name) => {
    const builtIn = index.readName(name);
    if (builtIn.length || name.length > LONGEST_NAME) return builtIn;
    const [only, ...others] = readItems(name, words()).filter((item) => !isDispensable(item));
    return only?.thing?.isName && !only.passedOver?.length && !others.length ? only.thing.records : builtIn;
  };
  const nearTerms: KeywordIndex['near'] = (word, limit) =>
    termsLike(word)
      ?.near(word, limit)
      .filter((term) => asNeed(term).length) ?? [];
  const near: KeywordIndex['near'] = (word, limit) => {
    const own = index.near(word, limit);
    return own.length ? own : nearTerms(word, limit);
  };
  const search: KeywordIndex['search'] = (text, limit = 8) => {
    const found = index.search(text, limit);
    const typed = text.trim();
    if (!typed || limit < 1) return found;
    const named = readName(typed);
    const starts = (need: Suggestion): boolean => need.word.toLowerCase().startsWith(typed.toLowerCase());
    // What is understood as it stands comes before a correction of it.
    const read = named.length || found.needs.some(starts) ? [] : asNeed(typed);
    const isEmpty = !read.length && !named.length && !found.records.length;
    const completed =
      (isEmpty &&
        termsLike(typed)
          ?.search(typed, limit)
          .needs.flatMap(({ word }) => asNeed(word))) ||
      [];
    const [first] = [...read, ...completed];
    const serving = first ? exactRecords(match(first.word, 1)) : [];
    const isNew = !found.records.some((record) => named.includes(record));
    return {
      records: [...new Set([...(isNew ? named : []), ...(first ? serving : found.records)])].slice(0, limit),
      needs: (first ? [...read, ...completed] : found.needs).slice(0, limit),
    };
  };
  return { index: { ...index, match, readName, near, search }, words, nearTerms };
}

/**
 * For `createPlanner(venue, { lexicon })`: everyday goods and deeds in English, German, French and Chinese, chains' names
 * in other scripts, and Chinese for names in pinyin. A keyword that the venue has is never reinterpreted.
 */
export const lexicon: Lexicon = (index, records, categories = []) =>
  extend({ index, records, categories }).index;
