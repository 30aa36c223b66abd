import { createPlanner, type Planner } from '@tikrq/planner';
import { lexicon } from '@tikrq/sentences';
import { perform } from './perform.js';

const WARM_UP = { keywords: 3, ms: 100 };

/** A thread's planner, after one query: the first builds indexes and compiles code, and would pass for a hard one. */
export function warmPlanner(venue: unknown): Planner {
  // Time is the only limit.
  const planner = createPlanner(venue, { budget: { work: Infinity }, lexicon });
  const { partitions } = planner.venue;
  const keywords = planner.search('', WARM_UP.keywords).needs.map(({ word }) => word);
  const query = { source: partitions[0]?.id, target: partitions.at(-1)?.id, keywords };
  perform(planner, { kind: 'plan', body: Buffer.from(JSON.stringify({ query })) }, WARM_UP.ms, WARM_UP.ms);
  return planner;
}
