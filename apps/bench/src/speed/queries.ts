import type { Query } from '@tikrq/planner';
import { recordCheck, type Section } from '../job.js';
import type { Measurements } from '../results.js';
import { atLine, difference, type Suite } from '../work/cases.js';
import { SEEDS, type Mall } from '../work/mall.js';
import { CATEGORIES_ONLY, SUITES, type SuiteName } from '../work/suites.js';
import { times } from './rows.js';
import { timeEach, warmPlanner } from './warm-planner.js';

const ROWS: [SuiteName, work: string][] = [
  ['default', 'Easy'],
  ['tight', 'Tight limit'],
  ['ties', 'Time alone decides'],
  ['variants', 'Given order or no target'],
  ['sweep', 'Mixed'],
];

/** The untimed planner answers them first, so that a bad query's error names its line and the timed planner has not met them. */
function checkedQueries(
  measurements: Measurements,
  { untimedPlanner }: Mall,
  { file, cases }: Suite,
): Query[] {
  return cases
    .filter((stored) => 'query' in stored)
    .map(({ line, query, expect }) => {
      const { proven, routes } = atLine(file, line, () => untimedPlanner.plan(query));
      if (expect && proven) recordCheck(measurements, `${file}, line ${line}`, difference(routes, expect));
      return query;
    });
}

export const suites: Section = (context, mall) => [
  {
    label: 'easy and hard queries',
    run(measurements) {
      const planner = warmPlanner(context, mall);
      for (const [name, work] of ROWS) {
        const stored = mall.stored.get(name);
        const queries = stored
          ? checkedQueries(measurements, mall, stored)
          : SUITES[name](mall, context.size.suite, SEEDS.timed);
        measurements.targets.push({
          topic: 'queries',
          work,
          mall: mall.id,
          ...times(timeEach(context, planner, queries)),
        });
      }
    },
  },
];

/** How the limit of a tight query of 8 categories compares with its fastest trip. */
const TIGHT = 1.3;

export const eightKeywords: Section = (context, mall) =>
  [
    { work: '8 categories', alpha: 0.5, tight: false },
    { work: '8 categories, time alone decides', alpha: 0, tight: false },
    { work: '8 categories, tight limit', alpha: 0.5, tight: true },
  ].map(({ work, alpha, tight }) => ({
    label: work,
    run(measurements) {
      const count = context.size.eightKeywords;
      const draw = (seed: number): Query[] =>
        mall.queries({ count, seed, alpha, keywordCount: 8, mix: CATEGORIES_ONLY, timeLimit: Infinity });
      const queries = draw(SEEDS.timed).map((query) => (tight ? mall.withTightLimit(query, TIGHT) : query));
      const samples = timeEach(context, warmPlanner(context, mall, draw(SEEDS.warmUp)), queries);
      measurements.targets.push({ topic: 'queries', work, mall: mall.id, ...times(samples) });
    },
  }));
