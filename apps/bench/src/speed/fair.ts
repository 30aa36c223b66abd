import { createPlanner } from '@tikrq/planner';
import type { Section } from '../job.js';
import { clocked } from '../measure/timing.js';
import { GENERATED } from '../work/mall.js';
import { tradeFair } from '../work/trade-fair.js';
import { single } from './rows.js';

/** From a venue's JSON to its first answer, as a hall grows. It has venues of its own, so it runs with one mall only. */
export const fair: Section = (context, { id }) =>
  (id === GENERATED ? context.size.booths : []).map((booths) => ({
    label: `a trade fair of ${booths} booths`,
    run(measurements) {
      const venue = tradeFair({ booths, jitter: 0.5 });
      const query = {
        source: 'b0',
        target: `b${booths - 1}`,
        keywords: ['sector 1', 'sector 2', 'sector 3'],
      };
      const { ms } = clocked(() => createPlanner(venue).plan(query));
      const work = `First answer, one hall of ${booths.toLocaleString('en')} booths`;
      measurements.targets.push({ topic: 'start', work, mall: id, ...single(ms, 'ms') });
    },
  }));
