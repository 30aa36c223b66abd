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

/** One need, or one unknown word, stays a keyword as typed: the plans then say how it was read, or offer other words. */
export function readText(planner: Planner, text: string, departAt: string): Said {
  let reader = readers.get(planner);
  if (!reader) readers.set(planner, (reader = createSentenceReader(planner.venue)));
  const { query, unread } = reader.read(text, { departAt });
  const { keywords, ...trip } = { ...query, departAt: undefined };
  const isWhole = ({ length }: string): boolean => length === text.trim().length;
  const [only] = [...keywords.map(({ word }) => word), ...unread.map((part) => part.text)];
  const isOneWord =
    keywords.length + unread.length === 1 && isWhole(only) && !Object.values(trip).some(Boolean);
  if (isOneWord) return { query: { keywords: [text] }, unread: [] };
  return { query: { ...query, keywords: keywords.map((errand) => shortened(planner, errand)) }, unread };
}
