import { identicalRate } from '../baselines/index.js';
import { STAGES, type Section } from '../job.js';
import { readingOf } from '../measure/stats.js';
import { NO_UNIQUE_SETS } from './algorithms.js';
import { AXES, isSpare } from './grid.js';
import { plannersFor } from './planners.js';
import { withTimeOut } from './time-outs.js';

/** Figure 10. */
export const identical: Section = (context, mall) =>
  (isSpare(context, mall) ? [] : AXES.k.settings).map(({ value }) => ({
    label: `identical rate at k = ${value}`,
    stage: STAGES.sweeps,
    run(measurements) {
      const { switches: queries, timeOutMs } = context.size;
      const k = Number(value);
      const planners = plannersFor(context, mall);
      const rates = planners.queries({}, queries).flatMap(({ query }) => {
        const { proven, routes } = planners.of(NO_UNIQUE_SETS).plan(withTimeOut({ ...query, k }, timeOutMs));
        return proven ? identicalRate(routes) : [];
      });
      const rate = readingOf(rates.reduce((sum, one) => sum + one, 0) / rates.length);
      measurements.identicalRates.push({ mall: mall.id, k, queries, timeOuts: queries - rates.length, rate });
    },
  }));
