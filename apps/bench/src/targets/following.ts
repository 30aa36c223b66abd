import { follow } from '@tikrq/following';
import type { Query, Venue } from '@tikrq/planner';
import type { Section } from '../bench.js';
import { figureOf, quantile } from '../measure/stats.js';
import { SEEDS } from '../work/mall.js';
import { addRow } from './rows.js';

const TRIPS = 20;
/** Metres. */
const ACCURACY = 3;

/** The time of each fix along some trips' routes, one a second, scattered round the line at the golden angle. */
function timeFixes(venue: Venue, queries: readonly Query[]): number[] {
  const samples: number[] = [];
  for (const query of queries) {
    const walk = follow(venue, { ...query, timeLimit: undefined });
    let time = 0;
    for (const { level, point, line, time: seconds } of walk.status.instructions) {
      const points = line.length ? line : [point];
      for (let t = 0; t < seconds; t++) {
        const along = (t / seconds) * (points.length - 1);
        const [from, to] = [points[Math.floor(along)], points[Math.ceil(along)]];
        const [x, y] = [0, 1].map(
          (i) =>
            from[i] + (to[i] - from[i]) * (along % 1) + ACCURACY * Math.sin(2.4 * time + (i * Math.PI) / 2),
        );
        const report = { at: { level, x, y, accuracy: ACCURACY }, time: ++time };
        const started = performance.now();
        walk.update(report);
        samples.push(performance.now() - started);
      }
    }
  }
  return samples;
}

export const following: Section = (bench, mall) => [
  {
    label: 'following a walker',
    run() {
      const routed = (seed: number): Query[] =>
        mall.queries({ count: TRIPS, seed }).filter((query) => mall.scout.plan(query).status === 'ok');
      timeFixes(mall.venue, routed(SEEDS.timed + 1).slice(0, 3));
      const samples = timeFixes(mall.venue, routed(SEEDS.timed));
      if (!samples.length) return;
      const value = figureOf(quantile(samples, 0.99));
      addRow(bench, {
        work: 'A fix while following, p99',
        mall: mall.id,
        samples: samples.length,
        timeOuts: 0,
        value,
        unit: 'ms',
        most: 1,
      });
    },
  },
];
