import { IndoorGraph, Locator, parseVenue, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex, type KeywordIndex, type KeywordMatch, type Lexicon } from '@tikrq/keywords';
import { TimeModel } from '@tikrq/time-model';
import { BoundedMap } from '../bounded-map.js';

/** Everything that a venue's queries share. Keep it: it gets faster with use. */
export interface CompiledVenue {
  readonly graph: IndoorGraph;
  readonly locator: Locator;
  readonly words: KeywordIndex;
  /** The matches of the words last asked for, by least relevance and word. */
  readonly matches: Map<string, KeywordMatch>;
  readonly time: TimeModel;
  /** PC_max. */
  readonly highestCost: number;
}

/** Sizes the cache of matches, at some 12 bytes each, as if every word matched the whole venue. */
const MATCHED_PARTITIONS = 1_000_000;

const compiled = new WeakSet<object>();

/**
 * Checks and compiles the parsed JSON of a venue file; one that is compiled already, or a planner's, is returned as it is. `cacheBytes`
 * caps the cached fastest times, by default at 64 MiB, and a `lexicon` adds words.
 */
export function compileVenue(
  input: Venue | CompiledVenue | { readonly compiled: CompiledVenue },
  options?: { cacheBytes?: number; lexicon?: Lexicon },
): CompiledVenue {
  const own = Object(input).compiled ?? input;
  if (compiled.has(own)) return own;
  const venue = parseVenue(input);
  const graph = new IndoorGraph(venue);
  const words = createKeywordIndex(venue.partitions, venue.categories);
  const result = {
    graph,
    locator: new Locator(graph),
    words: options?.lexicon?.(words, venue.partitions, venue.categories) ?? words,
    matches: new BoundedMap<string, KeywordMatch>(
      Math.ceil(MATCHED_PARTITIONS / (venue.partitions.length + 1000)),
    ),
    time: new TimeModel(graph, options),
    highestCost: venue.partitions.reduce((highest, { cost = 0 }) => Math.max(highest, cost), 0),
  };
  compiled.add(result);
  return result;
}
