import { TikrqError } from '@tikrq/indoor-graph';
import type { Planner, Query } from '@tikrq/planner';
import { createSentenceReader, type SentenceReader, type Understood } from '@tikrq/sentences';

const readers = new WeakMap<Planner, SentenceReader>();

function readerOf(planner: Planner): SentenceReader {
  let reader = readers.get(planner);
  if (!reader) readers.set(planner, (reader = createSentenceReader(planner.venue)));
  return reader;
}

/** The query of a request that has `text`. The fields of its `query` win over the sentence, and its errands are added. */
export function readText(
  planner: Planner,
  text: string,
  given: unknown,
): { query: unknown; understood: Understood } {
  const isObject = typeof given === 'object' && !Array.isArray(given);
  const fields = Object.fromEntries(
    Object.entries((isObject && given) || {}).filter(([, value]) => value !== null),
  ) as Partial<Query>;
  const departAt = typeof fields.departAt === 'string' ? fields.departAt : undefined;
  const understood = readerOf(planner).read(text, { departAt });
  // What is no query is left for the planner to refuse.
  if (!isObject && given !== undefined) return { query: given, understood };
  const { keywords = [] } = fields;
  const query = {
    ...understood.query,
    ...fields,
    keywords: Array.isArray(keywords) ? [...understood.query.keywords, ...keywords] : keywords,
  };
  if (query.source === undefined) {
    const fix = 'Add "query": { "source": … }, or say "I am at …".';
    throw new TikrqError('invalid-query', 'The text does not name one place where the trip starts.', fix, {
      field: 'source',
    });
  }
  return { query, understood };
}
