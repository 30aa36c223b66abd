import { createPlanner, type Planner, type Venue } from '@tikrq/planner';
import type { Bench, Job } from '../bench.js';
import type { TargetRow } from '../results.js';
import { atLine } from '../work/cases.js';
import type { ListCase } from '../work/lists.js';
import { addRow } from './rows.js';

interface Trial {
  /** In per cent, of time at alpha 0 and else of cost; infinite with no route. */
  gap: number;
  /** The share of its budget that the answer took. */
  lateness: number;
}

/** Lists by their names, the milliseconds that they get, and the most that they may be above the best known. */
const GROUPS: [work: string, pattern: RegExp, ms: number, most?: number][] = [
  ['12 to 16 categories, alpha 0', /categories, alpha 0(?!\.)/, 300, 4],
  ['12 to 16 categories, alpha 0.5, tight', /categories, alpha 0\.5/, 300],
  ['25 and 40 groceries', /^(25|40) groceries/, 100, 1],
  ['GTSPLIB, to 40 clusters', /^GTSPLIB/, 1000, 0],
];
const ANY_ROUTE_MS = 300;

export function lists(bench: Bench, cases: readonly ListCase[]): Job[] {
  const planners = new Map<Venue, Planner>();
  const trials: Trial[] = [];
  const ask = ({ venue, query, best, file, line }: ListCase, ms: number): Trial =>
    atLine(file, line, () => {
      const warm = planners.get(venue);
      const planner = warm ?? createPlanner(venue, { advice: false });
      // The way back warms a new planner up without being the query itself.
      if (!warm) planner.plan({ ...query, target: query.source, budget: { ms: 1000 } });
      planners.set(venue, planner);
      const started = performance.now();
      const [route] = planner.plan({ ...query, budget: { ms } }).routes;
      const lateness = (performance.now() - started) / ms;
      const field = query.alpha === 0 ? 'time' : 'cost';
      const trial = {
        gap: route ? Math.max(0, +(100 * (route[field] / best[field] - 1)).toFixed(2)) : Infinity,
        lateness,
      };
      trials.push(trial);
      return trial;
    });
  const add = (
    work: string,
    samples: number,
    figure: Pick<TargetRow, 'value' | 'unit' | 'most' | 'least'>,
  ): void => addRow(bench, { work, mall: 'stored lists', samples, timeOuts: 0, ...figure });

  const run = (): void => {
    const routed = cases.filter((stored) => ask(stored, ANY_ROUTE_MS).gap < Infinity).length;
    add(`Every list in ${ANY_ROUTE_MS} ms, share with a route`, cases.length, {
      value: (100 * routed) / cases.length,
      unit: '%',
      least: 100,
    });
    for (const [work, pattern, ms, most] of GROUPS) {
      const gaps = cases.filter(({ name }) => pattern.test(name)).map((stored) => ask(stored, ms).gap);
      const worst = Math.max(...gaps);
      if (gaps.length)
        add(`${work}, in ${ms} ms, worst above the best known`, gaps.length, {
          value: worst < Infinity ? worst : 'time-out',
          unit: '%',
          most,
        });
    }
    add('Every list, latest answer against its budget', trials.length, {
      value: Math.max(...trials.map(({ lateness }) => lateness)),
      unit: 'times',
      most: 1.2,
    });
  };
  return cases.length ? [{ label: 'long lists', run }] : [];
}
