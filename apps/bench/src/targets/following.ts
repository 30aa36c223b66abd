import { follow, type Status } from '@tikrq/following';
import { straight, type Point } from '@tikrq/indoor-graph';
import type { Query, Venue } from '@tikrq/planner';
import type { Section } from '../bench.js';
import { figureOf, quantile } from '../measure/stats.js';
import { SEEDS } from '../work/mall.js';
import { addRow } from './rows.js';

const TRIPS = 20;
/** Metres. */
const ACCURACY = 3;
const SPEED = 5 / 3.6;

/** Where someone is, second by second, while they carry out an instruction. */
function secondsOf({ point, line, time }: Status['instruction']): Point[] {
  const walked = line.slice(1).flatMap((to, n) => {
    const [from, count] = [line[n], Math.ceil(straight(line[n], to) / SPEED)];
    return Array.from(
      { length: count },
      (_, t) => from.map((at, i) => at + ((to[i] - at) * t) / count) as Point,
    );
  });
  return [...Array<Point>(Math.max(0, Math.round(time) - walked.length)).fill(point), ...walked];
}

/** The time of each fix along some trips' routes, one a second, scattered round the line at the golden angle. */
function timeFixes(venue: Venue, queries: readonly Query[]): number[] {
  return queries.flatMap((query) => {
    const walk = follow(venue, { ...query, timeLimit: undefined });
    const way = walk.status.instructions.flatMap((step) =>
      secondsOf(step).map((point) => ({ level: step.level, point })),
    );
    return way.map(({ level, point: [x, y] }, time) => {
      const at = {
        level,
        x: x + ACCURACY * Math.cos(2.4 * time),
        y: y + ACCURACY * Math.sin(2.4 * time),
        accuracy: ACCURACY,
      };
      const started = performance.now();
      walk.update({ at, time });
      return performance.now() - started;
    });
  });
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
