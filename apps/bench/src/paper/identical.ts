import { identicalRate } from '../baselines/index.js';
import { STAGES, type Section } from '../bench.js';
import { figureOf } from '../measure/stats.js';
import { NO_UNIQUE_SETS } from './algorithms.js';
import { AXES, isSpare } from './grid.js';
import { plannersFor } from './planners.js';
import { givenMs } from './time-outs.js';

/** Figure 10. */
export const identical: Section = (bench, mall) =>
  (isSpare(bench, mall) ? [] : AXES.k.settings).map(({ value }) => ({
    label: `identical rate at k = ${value}`,
    stage: STAGES.sweeps,
    run(found) {
      const { switches: queries, timeOutMs } = bench.size;
      const k = Number(value);
      const planners = plannersFor(bench, mall);
      const rates = planners.queries({}, queries).flatMap(({ query }) => {
        const { proven, routes } = planners.of(NO_UNIQUE_SETS).plan(givenMs({ ...query, k }, timeOutMs));
        return proven ? identicalRate(routes) : [];
      });
      const rate = figureOf(rates.reduce((sum, one) => sum + one, 0) / rates.length);
      found.identicalRates.push({ mall: mall.id, k, queries, timeOuts: queries - rates.length, rate });
    },
  }));
