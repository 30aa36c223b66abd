// What the rest of a walk takes, by a planner that knows only the route's doors and stops, and where the current
// instruction ends.
import { containsPoint, straight } from '@tikrq/indoor-graph';
import { createClock } from '@tikrq/time-model';
import { withLive } from '../src/index.js';

/** Seconds: the follower's grace at a closing time, and what the oracle's own start may be off by. */
const [GRACE, TOLERANCE] = [20, 3];

/** With a tag for each partition, by which a query can ask for just that one. */
export function tagged(venue) {
  const partitions = venue.partitions.map((one) => ({
    ...one,
    tags: [...(one.tags ?? []), `only ${one.id}`],
  }));
  return { ...venue, partitions };
}

/** A few centimetres along a line, so as to be on its side of the door that it begins at. */
function inFrom([from, to]) {
  return from.map((value, axis) => value + ((to[axis] - value) * 0.05) / Math.max(0.1, straight(from, to)));
}

function endOf(current, next) {
  const goesOn = next?.kind === 'walk' && current.kind !== 'stop' && current.kind !== 'walk';
  if (goesOn) return { level: next.level, point: inFrom(next.line) };
  if (current.kind === 'ride') return { level: current.toLevel, point: current.toPoint };
  return {
    level: current.level,
    point: current.line.length ? inFrom(current.line.toReversed()) : current.point,
  };
}

/** What the current instruction takes. A queue is looked up in the venue and the live data. */
function durationOf(venue, live, instruction) {
  if (instruction.reason !== 'queue') return instruction.time;
  const door = venue.doors.find(
    ({ level, x, y }) => level === instruction.level && straight([x, y], instruction.point) < 1e-6,
  );
  return live.waits[door.id] ?? door.waitTime ?? 0;
}

/**
 * The least and the most that the time left may be. `spent` is how long the walker has been at the current instruction,
 * or undefined if fixes have put that in doubt.
 */
export function boundsOnTimeLeft(
  { planner, query, live, time, spent },
  { instructions, step, trip, errands },
) {
  const { venue } = planner;
  const [current, next] = instructions.slice(step);
  const isWaiting = current.kind === 'wait' && current.reason !== 'queue';
  const duration = isWaiting ? 0 : durationOf(venue, live, current);
  const lefts = spent === undefined ? [0, duration] : [Math.max(0, duration - spent)];
  const before = instructions.slice(0, step + 1).findLast(({ kind }, i) => kind === 'walk' && i === step - 1);
  const { level, point } = isWaiting && before ? endOf(before) : endOf(current, next);
  // A point on a wall is in the partition that the route crosses, and not in the shop behind the wall.
  const crossed = trip.routes[0].path.filter(({ stop }) => !stop).map(({ via }) => via);
  // The queue at a shop's door ends inside the shop.
  const known = current.reason === 'queue' && next?.kind === 'stop' ? next.partition : current.partition;
  const partition = venue.partitions.find(
    (one) =>
      one.id === known ||
      (!known && crossed.includes(one.id) && one.level === level && containsPoint(one.polygon ?? [], point)),
  )?.id;
  const stays = (word) => query.keywords[errands.findIndex((errand) => errand.word === word)].stay ?? 0;
  const keywords = instructions
    .slice(step + 1)
    .flatMap(({ kind, partition, keywords: words }) =>
      kind === 'stop'
        ? { word: `only ${partition}`, stay: words.reduce((sum, word) => sum + stays(word), 0) }
        : [],
    );
  const clock = createClock(query.departAt, venue);
  const doors = new Set(trip.routes[0].path.map(({ to }) => to));
  const closed = venue.doors.map(({ id }) => id).filter((id) => !doors.has(id));
  const rest = {
    closed,
    stepFree: query.stepFree,
    source: { level, x: point[0], y: point[1], partition },
    target: trip.target,
    keywords,
    ordered: true,
    minRelevance: 1,
    k: 1,
  };
  const totals = lefts.flatMap((left) =>
    [0, GRACE + TOLERANCE + (isWaiting ? (spent ?? 0) : 0)].map((early) => {
      const departAt = clock.departure(time + left - early);
      const taken = planner.plan(withLive({ ...rest, departAt }, live)).routes[0]?.time ?? Infinity;
      return [left + taken - early, left + taken];
    }),
  );
  // A stop that begins at a query's source leaves out the walk to the back of the shop.
  const inShop = next?.kind === 'stop' ? next.time - trip.routes[0].stops[next.number - 1].duration : 0;
  // A wait for an opening takes up any gain, and for someone who is early a way round it may be quicker.
  const waits = instructions.slice(step).filter(({ kind, reason }) => kind === 'wait' && !reason);
  const absorbed = waits.reduce((sum, wait) => sum + wait.time + duration, 0);
  // Once the hours have changed, the same doors may make a quicker route than the one that the walker was told.
  const asTold = instructions.slice(step + 1).reduce((sum, { time: own }) => sum + own, lefts.at(-1));
  const most = Math.max(asTold, ...totals.flat()) + inShop + absorbed;
  return [Math.min(...totals.flat()) - TOLERANCE, most + GRACE + TOLERANCE];
}
