import { createPlanner, type Planner, type Venue } from '@tikrq/planner';
import type { Job } from '../job.js';
import { clocked } from '../measure/timing.js';
import type { Measurements } from '../results.js';
import { atLine } from '../work/cases.js';
import type { ListCase } from '../work/lists.js';
import { single } from './rows.js';

/** Lists by their names, and the milliseconds that they get. */
const GROUPS: [work: string, pattern: RegExp, ms: number][] = [
  ['12 to 16 categories, time alone decides', /categories, alpha 0(?!\.)/, 300],
  ['12 to 16 categories, costs and a tight limit', /categories, alpha 0\.5/, 300],
  ['25 and 40 groceries', /^(25|40) groceries/, 100],
  ['GTSPLIB, up to 40 clusters', /^GTSPLIB/, 1000],
];
const ANY_ROUTE_MS = 300;

function measure(measurements: Measurements, cases: readonly ListCase[]): void {
  const planners = new Map<Venue, Planner>();
  const overruns: number[] = [];
  /** Per cent above the best known, of time at alpha 0 and else of cost; infinite with no route. */
  const gapOf = ({ venue, query, best, file, line }: ListCase, ms: number): number =>
    atLine(file, line, () => {
      const warm = planners.get(venue);
      const planner = warm ?? createPlanner(venue, { advice: false });
      // The way back warms a new planner up without being the query itself.
      if (!warm) planner.plan({ ...query, target: query.source, budget: { ms: 1000 } });
      planners.set(venue, planner);
      const { result, ms: taken } = clocked(() => planner.plan({ ...query, budget: { ms } }));
      overruns.push(taken - ms);
      const [route] = result.routes;
      const field = query.alpha === 0 ? 'time' : 'cost';
      return route ? Math.max(0, +(100 * (route[field] / best[field] - 1)).toFixed(2)) : Infinity;
    });
  const add = (work: string, ...figure: Parameters<typeof single>): void =>
    void measurements.targets.push({ topic: 'lists', work, mall: 'stored lists', ...single(...figure) });

  const routed = cases.filter((stored) => gapOf(stored, ANY_ROUTE_MS) < Infinity).length;
  add(`Lists that get a route in ${ANY_ROUTE_MS} ms`, (100 * routed) / cases.length, '%', cases.length);
  for (const [work, pattern, ms] of GROUPS) {
    const gaps = cases.filter(({ name }) => pattern.test(name)).map((stored) => gapOf(stored, ms));
    if (gaps.length)
      add(`Worst gap in ${ms.toLocaleString('en')} ms: ${work}`, Math.max(...gaps), '%', gaps.length);
  }
  add('The most that an answer overran its budget', Math.max(0, ...overruns), 'ms', overruns.length);
}

export function lists(cases: readonly ListCase[]): Job[] {
  return cases.length ? [{ label: 'long lists', run: (measurements) => measure(measurements, cases) }] : [];
}
