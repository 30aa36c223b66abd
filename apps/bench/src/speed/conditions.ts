import type { Query } from '@tikrq/planner';
import type { RunContext, Section } from '../job.js';
import { errandConditions, withErrand, type Condition } from '../work/errands.js';
import { Mall, SEEDS } from '../work/mall.js';
import { closuresOn, DEPARTURES, withRealLife } from '../work/real-life.js';
import { CATEGORIES_ONLY, SUITES } from '../work/suites.js';
import { times } from './rows.js';
import { timeEach, warmPlanner } from './warm-planner.js';

/** Easy queries with one condition, on a planner that has met that kind of condition. */
function timeCondition(context: RunContext, mall: Mall, add: Condition): number[] {
  const { suite } = context.size;
  const others = SUITES.default(mall, suite, SEEDS.warmUp + 10);
  // Warm-up queries are numbered past the timed ones, so that a new closure or wait is new.
  const warmUp = others.map((query, n) => add(query, suite + n, others));
  return timeEach(
    context,
    warmPlanner(context, mall, warmUp),
    SUITES.default(mall, suite, SEEDS.timed).map(add),
  );
}

export const conditions: Section = (context, { id, venue }) => [
  {
    label: 'step-free, closures and shop hours',
    run(measurements) {
      const mall = new Mall(id, withRealLife(venue));
      for (const [topic, kinds] of [
        ['hours', DEPARTURES],
        ['conditions', closuresOn(mall.venue)],
      ] as const) {
        for (const [work, fields] of kinds) {
          const samples = timeCondition(context, mall, (query, n) => ({ ...query, ...fields(n) }));
          measurements.targets.push({ topic, work, mall: id, ...times(samples) });
        }
      }
    },
  },
];

export const errands: Section = (context, mall) => [
  {
    label: 'errands with conditions',
    run(measurements) {
      for (const [work, add] of errandConditions(mall.venue))
        measurements.targets.push({
          topic: 'conditions',
          work,
          mall: mall.id,
          ...times(timeCondition(context, mall, add)),
        });
    },
  },
  {
    label: '8 optional categories',
    run(measurements) {
      const count = context.size.eightKeywords;
      const draw = (seed: number): Query[] =>
        mall.queries({ count, seed, keywordCount: 8, mix: CATEGORIES_ONLY }).map((query) => {
          const half = mall.withTightLimit({ ...query, keywords: query.keywords.slice(0, 4) }, 1);
          return { ...withErrand(query, { optional: true }, true), timeLimit: half.timeLimit };
        });
      const samples = timeEach(context, warmPlanner(context, mall, draw(SEEDS.warmUp)), draw(SEEDS.timed));
      const work = '8 optional categories, time for 4';
      measurements.targets.push({ topic: 'conditions', work, mall: mall.id, ...times(samples) });
    },
  },
];
