import type { Query } from '@tikrq/planner';
import type { Bench, Section } from '../bench.js';
import type { Series } from '../measure/meter.js';
import { errandConditions, withErrand } from '../work/errands.js';
import { SEEDS, type Mall } from '../work/mall.js';
import { CATEGORIES_ONLY, SUITES } from '../work/suites.js';
import { Rig } from './rig.js';
import { addRow, against, inSweeps } from './rows.js';

function addP95(bench: Bench, mall: Mall, name: string, series: Series, most: number): void {
  const row = inSweeps(series, 'p95');
  addRow(bench, { ...row, work: `${name}, p95`, mall: mall.id, value: row.ms, unit: 'ms', most });
}

export const errands: Section = (bench, mall) => [
  {
    label: 'errands with conditions',
    run() {
      const { suite, warmUp, patienceMs } = bench.size;
      const queries = SUITES.default(mall, suite, SEEDS.timed);
      const others = SUITES.default(mall, Math.ceil(warmUp / 5), SEEDS.warmUp + 10);
      const plain = new Rig(bench, mall, others).time(queries).series;
      for (const [name, add] of errandConditions(mall.venue)) {
        // Warm-up queries are numbered past the timed ones, so that new waits are new.
        const rig = new Rig(
          bench,
          mall,
          others.map((query, n) => add(query, suite + n, others)),
        );
        const { series } = rig.time(queries.map(add), patienceMs);
        addRow(bench, {
          work: `${name}, median against plain`,
          mall: mall.id,
          ...against(series, plain, 'as long'),
          most: 3,
        });
        addP95(bench, mall, name, series, 20);
      }
    },
  },
  {
    label: '8 optional categories',
    run() {
      const { eightKeywords: count, patienceMs } = bench.size;
      const draw = (seed: number): Query[] =>
        mall.queries({ count, seed, keywordCount: 8, mix: CATEGORIES_ONLY }).map((query) => {
          const half = mall.limited({ ...query, keywords: query.keywords.slice(0, 4) }, 1);
          return { ...withErrand(query, { optional: true }, true), timeLimit: half.timeLimit };
        });
      const { series } = new Rig(bench, mall, draw(SEEDS.warmUp)).time(draw(SEEDS.timed), patienceMs);
      addP95(bench, mall, '8 optional categories, time for about half', series, 200);
    },
  },
];
