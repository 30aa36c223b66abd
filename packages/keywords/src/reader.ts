import { FILLERS, PAUSES, UNSPACED_FILLERS } from './english.js';
import { foldAccents, normalizeWord } from './normalize.js';
import { NUMBERED } from './numbers.js';
import { readPhrase, type Reading } from './phrase.js';
import { inflections } from './plurals.js';
import { synonyms } from './synonyms.js';
import { keysOf, spellings, tokenize, WordTable } from './tokens.js';
import type { KeywordCategory } from './types.js';
import type { Vocabulary } from './vocabulary.js';

/** Longer text is nothing that someone typed; the caps bound the work. */
const LONGEST_PHRASE = 200;
const MOST_TOKENS = 16;

/** Reads text that is no known word as it stands: another spelling, then another word, then a name's words or a phrase. */
export class Reader {
  private readonly vocabulary: Vocabulary;
  private readonly spelt = new WordTable();
  private readonly aliases = new WordTable();
  /** Every run of whole words in a name. */
  private readonly nameParts = new WordTable();
  private readonly kinds = new Map<string, number[]>();

  constructor(vocabulary: Vocabulary, categories: readonly KeywordCategory[]) {
    this.vocabulary = vocabulary;
    vocabulary.words.forEach((word, id) => {
      for (const tokens of spellings(word)) {
        this.spelt.add(tokens, id);
        if (!vocabulary.nameRecords.size(id) || tokens.length > MOST_TOKENS) continue;
        for (let end = 1; end <= tokens.length; end++) {
          for (let start = 0; start < end; start++) {
            const run = tokens.slice(start, end);
            if (!run.every((token) => FILLERS.has(token))) this.nameParts.add(run, id);
          }
        }
      }
    });
    for (const { name, aliases = [] } of categories) {
      const id = vocabulary.ids.get(normalizeWord(name));
      if (id === undefined) continue;
      for (const tokens of aliases.map(normalizeWord).flatMap(spellings)) this.aliases.add(tokens, id);
    }
  }

  /** The records that match the text exactly, as it is read. */
  records(normal: string, namesOnly = false): number[] {
    const { words = [], only } = this.read(normal, namesOnly) ?? {};
    return [...new Set(only ?? this.recordsOf(words, namesOnly))].sort((a, b) => a - b);
  }

  /** With `namesOnly`, as a place's name is read: no categories, tags or synonyms. */
  read(normal: string, namesOnly = false): Reading | undefined {
    if (normal.length > LONGEST_PHRASE) return undefined;
    const tokens = tokenize(normal);
    if (tokens.length > MOST_TOKENS) return undefined;
    const term = this.readTerm(tokens, namesOnly) ?? this.readNumber(tokens);
    if (term?.why === 'spelling' && !namesOnly) return this.closestSpelling(normal, term.words);
    if (term) return term.words.length ? term : undefined;
    // A "store" is a shop, but to "store my bag" is not to buy one.
    const phrase = normal
      .replace(UNSPACED_FILLERS, ' ')
      .replace(PAUSES, ' then ')
      .replace(/\bstore (?=my|our|a |bag|lugg|suit)/, 'leave ');
    return readPhrase(tokenize(phrase), (stretch) => {
      const { words, why } = this.readTerm(stretch, namesOnly) ?? {};
      if (!words) return undefined;
      const records = this.recordsOf(words, namesOnly);
      const isNeed =
        !namesOnly &&
        why !== 'name' &&
        (why !== 'spelling' || words.some((id) => this.vocabulary.isNeed(id)));
      return { words, records, isNeed };
    });
  }

  private recordsOf(words: number[], namesOnly: boolean): number[] {
    const { vocabulary } = this;
    return words.flatMap((id) => [...(namesOnly ? vocabulary.nameRecords.row(id) : vocabulary.exact(id))]);
  }

  /** Leaves out words that add no place to those before them, as "wc" after "toilets". */
  private distinct(words: number[]): number[] {
    const seen = new Set<number>();
    return words.filter((id, i) => {
      const { size } = seen;
      for (const record of this.vocabulary.exact(id)) seen.add(record);
      return !i || seen.size > size;
    });
  }

  private readTerm(tokens: string[], namesOnly: boolean): Reading | undefined {
    const keys = keysOf(tokens);
    const spelt = this.spelt.find(keys)?.filter((id) => !namesOnly || this.vocabulary.nameRecords.size(id));
    if (spelt?.length) return { words: spelt, why: 'spelling' };
    const aliased = namesOnly ? undefined : this.aliases.find(keys);
    if (aliased) return { words: this.distinct(aliased), why: 'alias' };
    const everyday = namesOnly
      ? undefined
      : synonyms(keys, (word) => this.kinds.get(word) ?? this.kindsCalled(word));
    const named = everyday?.length ? undefined : this.nameParts.find(keys);
    return named
      ? { words: this.withoutAnnexes(named), why: 'name' }
      : everyday && { words: this.distinct(everyday), why: 'synonym' };
  }

  /** A place whose whole name is its number, asked for as "Room 2.17". */
  private readNumber(tokens: string[]): Reading | undefined {
    const number = tokens.filter((token) => !NUMBERED.test(token)).join('');
    const words = /\d/.test(number)
      ? this.spelt.get(number)?.filter((id) => this.vocabulary.nameRecords.size(id))
      : undefined;
    return words?.length ? { words, why: 'name' } : undefined;
  }

  /** "Penny" means "Penny Bank", and not also "Penny Bank (ATM)". */
  private withoutAnnexes(names: number[]): number[] {
    const { words, ids } = this.vocabulary;
    return names.filter(
      (id) => !words[id].includes(' (') || !names.includes(ids.get(words[id].split(' (')[0]) ?? -1),
    );
  }

  /** The venue's categories and tags for an English word. A name counts only where its place has no category. */
  private kindsCalled(word: string): number[] {
    const { vocabulary } = this;
    const keys = keysOf(word.split(' '));
    const kinds = [...keys, ...keys.flatMap((key) => [`${key}shop`, `${key}store`])]
      .flatMap((key) => this.spelt.get(key) ?? [])
      .filter((id) => vocabulary.isNeed(id));
    const isBare = (id: number): boolean =>
      vocabulary.nameRecords.row(id).every((r) => vocabulary.recordCategory[r] < 0);
    const found = kinds.length
      ? kinds
      : (this.aliases.find(keys) ?? this.spelt.find(keys)?.filter(isBare) ?? []);
    this.kinds.set(word, found);
    return found;
  }

  /** The smallest change decides. Words that only accents tell apart, as pâte and pâté, are not chosen between. */
  private closestSpelling(normal: string, words: number[]): Reading | undefined {
    const folded = foldAccents(normal);
    const spelt = (id: number): string => this.vocabulary.words[id];
    const plain = (id: number): string[] => [spelt(id), spelt(id).replace(/[äöü]/g, '$&e')].map(foldAccents);
    const changes: [Reading['why'], (id: number) => boolean][] = [
      ['accents', (id) => plain(id).includes(folded)],
      ['plural', (id) => inflections(normal).includes(spelt(id))],
      ['plural', (id) => inflections(folded).some((form) => plain(id).includes(form))],
    ];
    for (const [why, fits] of changes) {
      const found = words.filter(fits);
      if (found.length) return found.length === 1 ? { words: found, why } : undefined;
    }
    return { words, why: 'spelling' };
  }
}
