// Loaded when someone first types, as the lexicon is larger than the planner.
import type { FullKeyword, Keyword, Planner } from '@tikrq/planner';
import {
  createSentenceReader,
  type SentenceQuery,
  type SentenceReader,
  type UnreadPart,
} from '@tikrq/sentences';
import { inShort } from '../trip/draft.js';

export { lexicon } from '@tikrq/sentences';

/** What was typed into the search box, as parts of a trip. */
export interface Said {
  query: Omit<SentenceQuery, 'keywords'> & { keywords: Keyword[] };
  unread: UnreadPart[];
}

const readers = new WeakMap<Planner, SentenceReader>();

/** Leaves out what the planner would find by itself, so that the trip's address stays short and outlives the places' ids. */
function shortened({ compiled, venue }: Planner, errand: FullKeyword): Keyword {
  const { records, relevance } = compiled.words.match(errand.word);
  const ids = [...records].map((record) => venue.partitions[record].id);
  const isImplied =
    relevance.every((one) => one === 1) && (errand.exact ?? String(errand.at) === String(ids));
  return inShort(isImplied ? { ...errand, at: undefined, exact: undefined } : errand);
}

/** Whether the text is one of the venue's own words, with a place that fully matches it. */
function isServed({ compiled }: Planner, text: string): boolean {
  const { known, readAs, relevance } = compiled.words.match(text);
  return known && !readAs && relevance.includes(1);
}

/** Short text is read as a sentence too. A word of the venue is an errand whatever the grammar makes of it, unless it ends a trip. */
export function readText(planner: Planner, text: string, departAt: string): Said {
  let reader = readers.get(planner);
  if (!reader) readers.set(planner, (reader = createSentenceReader(planner.venue)));
  const { query, unread } = reader.read(text, { departAt });
  const alone = (keyword: Keyword): Said => ({ query: { keywords: [keyword] }, unread: [] });
  if (!query.target && isServed(planner, text)) return alone(shortened(planner, { word: text, exact: true }));
  // A typo stays as typed, so that the plans offer the word that was meant.
  if (unread[0]?.text === text && unread[0].reason === 'unknown' && unread[0].suggestions) return alone(text);
  const keywords = query.keywords.map((errand) => shortened(planner, errand));
  if (query.keywords[0]?.word === text && !unread.length) return alone(keywords[0]);
  return { query: { ...query, keywords }, unread };
}
