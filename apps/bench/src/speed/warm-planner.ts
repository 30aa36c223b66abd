import { createPlanner, type Planner, type Query } from '@tikrq/planner';
import type { RunContext } from '../job.js';
import { timed, within } from '../measure/timing.js';
import { SEEDS, type Mall } from '../work/mall.js';
import { SUITES } from '../work/suites.js';

/** The share of warm-up queries that each of the harder suites adds. */
const HARD_SHARE = 0.05;

const warmUps = new WeakMap<Mall, Query[]>();

/** Queries of every suite's kind, none of which is ever timed. */
export function warmUpQueries({ size }: RunContext, mall: Mall): Query[] {
  const queries =
    warmUps.get(mall) ??
    Object.entries(SUITES)
      .flatMap(([name, draw]) =>
        draw(mall, Math.ceil(size.warmUp * (name === 'default' ? 1 : HARD_SHARE)), SEEDS.warmUp),
      )
      .reverse();
  warmUps.set(mall, queries);
  return queries;
}

/** With the default options. `special` are further warm-up queries that may be slow, so their time is limited. */
export function warmPlanner(context: RunContext, mall: Mall, special: readonly Query[] = []): Planner {
  const planner = createPlanner(mall.venue);
  for (const query of warmUpQueries(context, mall)) planner.plan(query);
  for (const query of within(context.size.patienceMs / 10, special)) planner.plan(query);
  return planner;
}

/** The milliseconds of each query, asked once, until `patienceMs` has passed. */
export function timeEach({ size }: RunContext, planner: Planner, queries: readonly Query[]): number[] {
  return Array.from(within(size.patienceMs, queries), (query) => timed(() => planner.plan(query)).ms);
}
