import { quote, TikrqError } from '@tikrq/indoor-graph';
import { normalizeWord, type KeywordMatch } from '@tikrq/keywords';
import { Demand, weigh } from '../demand.js';
import type { PartitionIndex, Seconds } from '../units.js';
import { findCandidates, readChoice, type ShopChoice } from './candidates.js';
import type { CompiledVenue } from './compiled-venue.js';
import { DEFAULTS, type ProblemFields } from './fields.js';
import { partitionWithId } from './ids.js';

/** One keyword of a query, matched. */
export interface Errand extends KeywordMatch {
  /** As typed. */
  word: string;
  /** Equal for words that count as the same. */
  normal: string;
  /** Its places in the query's keywords. */
  mentions: number[];
  stay: Seconds;
  /** Only with `at`, `notAt` or `exact`. */
  choice?: ShopChoice;
}

function checkSameChoice(twin: Errand, choice: ShopChoice | undefined, field: string): void {
  const differing = (['at', 'notAt', 'exact'] as const).find((name) => {
    const none = { at: undefined, notAt: [], exact: false };
    return JSON.stringify((twin.choice ?? none)[name]) !== JSON.stringify((choice ?? none)[name]);
  });
  if (!differing) return;
  throw new TikrqError(
    'invalid-query',
    `${quote(twin.word)} is also keywords[${twin.mentions[0]}], with another "${differing}".`,
    'Give both the same, or give each errand a word of its own.',
    { field: `${field}.${differing}` },
  );
}

/** Matches keywords. Unless `ordered`, a repeated word counts once. */
export function listErrands(
  venue: CompiledVenue,
  query: Pick<ProblemFields, 'keywords' | 'minRelevance'> & { ordered?: boolean },
): Errand[] {
  const { keywords, ordered, minRelevance = DEFAULTS.minRelevance } = query;
  const errands: Errand[] = [];
  for (let i = 0; i < keywords.length; i++) {
    const keyword = keywords[i];
    const { word, stay = 0 } = typeof keyword === 'string' ? { word: keyword } : keyword;
    const choice = typeof keyword === 'string' ? undefined : readChoice(venue, keyword, `keywords[${i}]`);
    const normal = normalizeWord(word);
    const twin = errands.find((errand) => errand.normal === normal);
    if (twin) checkSameChoice(twin, choice, `keywords[${i}]`);
    if (twin && !ordered) {
      twin.stay = Math.max(twin.stay, stay);
      twin.mentions.push(i);
      continue;
    }
    const { records, relevance, known, readAs } = findCandidates(venue, word, minRelevance, choice);
    errands.push({ word, normal, mentions: [i], stay, records, relevance, known, readAs, choice });
  }
  return errands;
}

/** By partition: its cost, with a query's own in place of the venue's. */
function replaceCosts(venue: CompiledVenue, replacements: Readonly<Record<string, number>>): number[] {
  const costs = venue.graph.venue.partitions.map(({ cost = 0 }) => cost);
  for (const id of Object.keys(replacements))
    costs[partitionWithId(venue, id, () => `costs[${quote(id)}]`)] = replacements[id];
  return costs;
}

/** The `Demand` of some errands, at a query's costs. `liveWaits` are the `stopWaits` of the problem's travel. */
export function demandFor(
  venue: CompiledVenue,
  errands: readonly Errand[],
  { alpha = DEFAULTS.alpha, costs: replacements }: Pick<ProblemFields, 'alpha' | 'costs'>,
  liveWaits: ReadonlyMap<PartitionIndex, Seconds>,
): Demand {
  const costs = replacements && replaceCosts(venue, replacements);
  const highestCost = costs?.reduce((highest, cost) => Math.max(highest, cost), 0) ?? venue.highestCost;
  const weights = weigh(alpha, highestCost, errands.length);
  return new Demand(venue.graph.venue.partitions, errands, weights, liveWaits, costs);
}
