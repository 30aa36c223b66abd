import { follow, type Status } from '@tikrq/following';
import { straight, type Point } from '@tikrq/indoor-graph';
import type { Query, Venue } from '@tikrq/planner';
import type { Section } from '../job.js';
import { clocked } from '../measure/timing.js';
import { SEEDS } from '../work/mall.js';
import { times } from './rows.js';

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
      return clocked(() => walk.update({ at, time })).ms;
    });
  });
}

export const following: Section = (_, mall) => [
  {
    label: 'following a walker',
    run(measurements) {
      const routed = (seed: number): Query[] =>
        mall
          .queries({ count: TRIPS, seed })
          .filter((query) => mall.untimedPlanner.plan(query).status === 'ok');
      timeFixes(mall.venue, routed(SEEDS.timed + 1).slice(0, 3));
      const samples = timeFixes(mall.venue, routed(SEEDS.timed));
      if (!samples.length) return;
      measurements.targets.push({
        topic: 'interaction',
        work: 'A position fix while following',
        mall: mall.id,
        ...times(samples),
      });
    },
  },
];
