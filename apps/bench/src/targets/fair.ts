import { createPlanner } from '@tikrq/planner';
import type { Section } from '../bench.js';
import { GENERATED } from '../work/mall.js';
import { tradeFair } from '../work/trade-fair.js';
import { addRow } from './rows.js';

/** From a venue's JSON to its first answer, as a hall grows. It has venues of its own, so it runs with one mall only. */
export const fair: Section = (bench, { id }) =>
  (id === GENERATED ? bench.size.booths : []).map((booths) => ({
    label: `a trade fair of ${booths} booths`,
    run() {
      const venue = tradeFair({ booths, jitter: 0.5 });
      const keywords = ['sector 1', 'sector 2', 'sector 3'];
      const started = performance.now();
      createPlanner(venue).plan({ source: 'b0', target: `b${booths - 1}`, keywords });
      const value = performance.now() - started;
      const work = `One hall of ${booths.toLocaleString('en')} booths, first answer`;
      addRow(bench, {
        work,
        mall: id,
        samples: 1,
        timeOuts: 0,
        value,
        unit: 'ms',
        most: booths === 1000 ? 2000 : undefined,
      });
    },
  }));
