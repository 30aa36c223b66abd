import { nearestOnWalls, straight } from '@tikrq/indoor-graph';

const SPEED = 5 / 3.6;

/** Seeded uniform numbers, by a linear congruential generator. */
function uniform(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
}

/** Adds normal noise of this standard deviation to each coordinate (Box–Muller). */
export function noisy(accuracy, seed) {
  const next = uniform(seed);
  return ({ level, point: [x, y] }) => {
    const [radius, angle] = [accuracy * Math.sqrt(-2 * Math.log(next())), 2 * Math.PI * next()];
    return { level, x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle), accuracy };
  };
}

const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

/** Where someone who carries out the instructions is, second by second. At a stop's last second, `done` has its errands. */
export function carryOut(instructions) {
  const moments = [];
  for (const step of instructions) {
    const { kind, level, line } = step;
    const start = moments.length;
    const stand = (point) => {
      const walking = line.slice(1).reduce((sum, to, i) => sum + straight(line[i], to), 0) / SPEED;
      for (let t = 0; t < step.time - walking - 0.5; t++) moments.push({ level, point });
      if (kind === 'stop') moments.push({ level, point, done: step.keywords });
    };
    const pause =
      kind === 'stop' || kind === 'wait'
        ? Math.max(
            0,
            line.findIndex((point) => straight(point, step.point) < 0.01),
          )
        : -1;
    if (pause === 0) stand(step.point);
    line.slice(1).forEach((to, i) => {
      const seconds = Math.max(1, Math.round(straight(line[i], to) / SPEED));
      for (let t = 1; t <= seconds; t++) moments.push({ level, point: between(line[i], to, t / seconds) });
      if (pause === i + 1) stand(to);
    });
    if (kind !== 'ride') continue;
    const seconds = Math.max(2, Math.round(step.time - (moments.length - start)));
    for (let t = 1; t <= seconds; t++)
      moments.push({
        level: 2 * t > seconds ? step.toLevel : level,
        point: between(step.point, step.toPoint, t / seconds),
      });
  }
  const { level, point } = moments.at(-1) ?? instructions[0];
  return [...moments, ...Array(15).fill({ level, point })];
}

/** Metres from a moment to the lines of a route on its level. */
function gapTo(instructions, { level, point }) {
  const lines = instructions.flatMap((step) => [
    ...(step.level === level ? step.line.slice(1).map((to, i) => [step.line[i], to]) : []),
    ...(step.kind === 'ride' && [step.level, step.toLevel].includes(level)
      ? [[step.point, step.toPoint]]
      : []),
  ]);
  return Math.min(...lines.map((line) => straight(point, nearestOnWalls([line], point))));
}

/**
 * If a walk turns off a route, the metres walked from the fork until a given second. A real turn is 14 m off the route
 * within 20 m; a way that slowly drifts from it is none.
 */
export function sinceWrongTurn(instructions, moments) {
  const gaps = moments.map((moment) => gapTo(instructions, moment));
  const clear = gaps.findIndex((gap) => gap > 14);
  const fork = gaps.slice(0, Math.max(0, clear)).findLastIndex((gap) => gap < 1);
  const metres = (to) =>
    moments
      .slice(fork + 1, to + 1)
      .reduce((sum, { point }, i) => sum + straight(moments[fork + i].point, point), 0);
  return fork >= 0 && metres(clear) <= 20 && gaps.slice(clear, clear + 3).every((gap) => gap > 14)
    ? metres
    : undefined;
}

/** The shop of each errand. */
export function shopsOf({ trip }) {
  return Object.fromEntries(
    trip.routes[0].stops.flatMap(({ partition, keywords }) => keywords.map((word) => [word, partition])),
  );
}
