import type { Point } from '@tikrq/indoor-graph';
import { groupBy, maxBy, runsOf, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { last, lineLength, pointKey } from '../geometry/lines.js';
import { lengthsIn } from '../plan/model/measures.js';
import { flowOf, isDirected, reversed, stricter, undirected } from '../plan/model/restriction.js';
import type { Link, LinkPoint, Path } from '../plan/model/types.js';
import { clipped } from '../text.js';
import type { Tags } from './elements.js';
import { entranceWay } from './restrictions.js';
import { levelsOf, type OsmItem } from './select.js';
import { hasWheelchairRamp } from './step-free.js';
import type { Surroundings } from './surroundings.js';
import { transportKind } from './tags.js';

/** How much each kind of evidence for the level of an end counts. Two joined ends outweigh a wrong `incline`. */
const WEIGHT = { joined: 2, floor: 0.5, incline: 3 };

/** A stretch of steps, ramp or conveyor with a level at each end. */
interface Flight {
  item: OsmItem;
  line: Point[];
  levels: [number, number];
  /** Whether anything but the order of `level` says which end is which. */
  sure: boolean;
}

function slopeOf(tags: Tags): number {
  const incline = tags.get('incline') ?? '';
  return incline === 'up' ? 1 : incline === 'down' ? -1 : Math.sign(parseFloat(incline)) || 0;
}

/** 1 up and -1 down, where an escalator's tags say so; else 0. A node or an outline has no forward of its own. */
export function climbOf({ tags, restriction }: OsmItem): number {
  const conveying = tags.get('conveying');
  return conveying === 'up' ? 1 : conveying === 'down' ? -1 : flowOf(restriction) * slopeOf(tags);
}

/** The levels at the two ends of a line: of the pairs that its `level` allows, the one that the map bears out best. */
function orient(item: OsmItem, line: Point[], levels: number[], around: Surroundings): Flight | undefined {
  const ends = [line[0], last(line)];
  const joined = ends.map((at) => around.joinedAt(at));
  const floors = ends.map((at) => around.floorsAt(at, 0.5));
  const slope = slopeOf(item.tags);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  let pairs: [number, number][] = [[levels[0] === high ? high : low, levels[0] === high ? low : high]];
  pairs.push([pairs[0][1], pairs[0][0]]);
  if (levels.length < 2) {
    // With one level or none, an end is where the ways that it joins are.
    const choices = joined.map((list, i) =>
      list.length ? list : levels.length ? levels : floors[i].length === 1 ? floors[i] : [],
    );
    const fallback = levels[0] ?? choices.flat()[0];
    if (fallback === undefined) return undefined;
    const [from, to] = choices.map((list) => (list.length ? list : [fallback]));
    pairs = from.flatMap((a) => to.map((b): [number, number] => [a, b]));
  }
  const score = ([from, to]: [number, number]): number =>
    [from, to].reduce(
      (sum, level, i) =>
        sum +
        WEIGHT.joined * Number(joined[i].includes(level)) +
        WEIGHT.floor * Number(floors[i].includes(level)),
      WEIGHT.incline * Number(slope !== 0 && Math.sign(to - from) === slope),
    );
  const sure = pairs.length === 1 || unique(pairs.map(score)).length > 1;
  const chosen = maxBy(pairs, score) as [number, number];
  // A footway that shares an end is where that end leads, even if `level` counts floors another way.
  ends.forEach((at, i) => {
    const ways = around.waysAt(at);
    if (ways.length === 1 && !levels.includes(ways[0]) && ways[0] !== chosen[1 - i]) chosen[i] = ways[0];
  });
  return { item, line, levels: chosen, sure };
}

/** Cuts a line where a footway on one of its levels joins it between its ends. */
function flightsOf(item: OsmItem, line: Point[], levels: number[], around: Surroundings): Flight[] {
  const whole = orient(item, line, levels, around);
  if (!whole) return [];
  const stops = line.flatMap((at, i) => {
    if (i === 0 || i === line.length - 1) return [{ i, level: whole.levels[i ? 1 : 0] }];
    const [level, other] = around
      .waysAt(at)
      .filter((own) => levels.includes(own) || whole.levels.includes(own));
    return level !== undefined && other === undefined ? [{ i, level }] : [];
  });
  return stops.slice(1).map((to, k) => ({
    ...whole,
    line: line.slice(stops[k].i, to.i + 1),
    levels: [stops[k].level, to.level],
  }));
}

/** Flights that all say `level=0;1` and meet in mid-air meet half-way up. */
function meetHalfWay(flights: Flight[], around: Surroundings): void {
  const ends = flights.flatMap((flight) =>
    [flight.line[0], last(flight.line)].map((at, end) => ({
      flight,
      at,
      end,
      span: flight.levels.toSorted((a, b) => a - b),
    })),
  );
  for (const joint of groupBy(ends, ({ at, span }) => `${pointKey(at)} ${span}`).values()) {
    const [{ at, span }] = joint;
    const agreed =
      joint.every(({ flight }) => flight.sure) &&
      runsOf(joint, ({ flight, end }) => flight.levels[end]).length === 1;
    const onFloor = around.joinedAt(at).some((level) => span.includes(level));
    const repeated = joint.every(({ flight }) => flight.item === joint[0].flight.item);
    if (repeated || agreed || onFloor) continue;
    for (const { flight, end } of joint) flight.levels[end] = (span[0] + span[1]) / 2;
  }
}

/** A flight as a link, and as a line over the floor if it is steps within one level. */
export interface Climb {
  link: Link;
  steps?: Path;
}

/** `gates` are the doors and barriers by their node. One between the ends restricts the whole flight. */
function toClimb(
  { item, line, levels }: Flight,
  gates: Map<string, OsmItem[]>,
  context: ImportContext,
): Climb {
  const { id, tags } = item;
  const kind = transportKind(tags) ?? (tags.get('highway') === 'ladder' ? 'stairs' : 'ramp');
  const gatesAt = (at: Point, own: number[]): OsmItem[] =>
    (gates.get(pointKey(at)) ?? []).filter(
      (gate) =>
        !gate.tags.has('level') ||
        levelsOf(gate).some((level) => level >= Math.min(...own) && level <= Math.max(...own)),
    );
  const inner = line.slice(1, -1).flatMap((at) => gatesAt(at, levels));
  for (const gate of line.flatMap((at) => gatesAt(at, levels))) context.features.merge(gate.id, id);
  const along = (list: OsmItem[]): OsmItem['restriction'][] =>
    list.map((gate) => (entranceWay(gate.tags) ? undirected(gate.restriction) : gate.restriction));
  const restriction = stricter(item.restriction, ...along(inner));
  const flow = flowOf(restriction) || climbOf(item) * Math.sign(levels[1] - levels[0]);
  const ends = [line[0], last(line)].map((at, i): LinkPoint => {
    const own = gatesAt(at, [levels[i]]);
    const { forward, backward, checkpoint } = restriction;
    const passed = stricter(...along(own), i ? undefined : { forward, backward, checkpoint });
    // An exit half-way along is taken to be at the end that is nearer the street.
    const isOuter =
      Math.abs(levels[i]) < Math.abs(levels[1 - i]) || (!i && Math.abs(levels[0]) === Math.abs(levels[1]));
    const door = stricter(...[...own, ...(isOuter ? inner : [])].map((gate) => entranceWay(gate.tags)));
    return {
      at,
      level: levels[i],
      restriction: i ? reversed(passed) : passed,
      door: isDirected(door) ? door : undefined,
    };
  });
  const points = flow < 0 ? ends.toReversed() : ends;
  if (!flow && !restriction.closed && (kind === 'escalator' || kind === 'moving-walkway'))
    context.warn(
      id,
      `The map gives the ${kind.replace('-', ' ')} no fixed direction, so it is used both ways.`,
    );
  const name = tags.get('name');
  const hasRamp = kind === 'stairs' && hasWheelchairRamp(tags);
  const isFlat = (kind === 'stairs' || kind === 'escalator') && !hasRamp && levels[0] === levels[1];
  const width = lengthsIn(tags.get('width'))[0] || undefined;
  return {
    link: {
      id,
      kind,
      shafts: [],
      points,
      oneWay: flow ? { from: points[0], to: points[1] } : undefined,
      length: lineLength(line),
      name: name && clipped(name),
      restriction: undirected(restriction),
      hasRamp,
    },
    steps: isFlat
      ? {
          id,
          level: levels[0],
          line,
          isSteps: true,
          width,
          restriction: stricter(restriction, { stepFree: false }),
        }
      : undefined,
  };
}

/** Makes a link of each line of steps, each conveyor and each footway that changes level. */
export function readFlights(
  items: OsmItem[],
  gates: OsmItem[],
  around: Surroundings,
  context: ImportContext,
): Climb[] {
  const byNode = groupBy(gates, ({ shape }) => pointKey(shape.points[0]));
  const flights = items.flatMap((item) => {
    // `repeat_on` moves the whole flight so that its lowest level is each of those listed.
    const lowest = item.levels.length ? Math.min(...item.levels) : 0;
    const copies = unique([lowest, ...item.repeats]).map((base) =>
      item.levels.map((level) => level + base - lowest),
    );
    const own = item.shape.lines.flatMap((line) =>
      copies.flatMap((levels) => flightsOf(item, line, levels, around)),
    );
    if (!own.length) context.leave('steps and ramps with no level, that join nothing', item.id);
    return own;
  });
  meetHalfWay(flights, around);
  return flights.flatMap((flight) => {
    const { id, tags, levels } = flight.item;
    if (!levels.length && transportKind(tags) === 'escalator' && flight.levels[0] === flight.levels[1]) {
      context.skip('transports that lead nowhere', id, 'it has no level, and nothing shows where it leads.');
      return [];
    }
    if (!flight.sure && flowOf(flight.item.restriction) && flight.levels[0] !== flight.levels[1])
      context.warn(
        id,
        'Nothing shows which end is the upper one, so its levels are taken in the order written.',
      );
    const rise = Math.sign(flight.levels[1] - flight.levels[0]);
    if (flowOf(flight.item.restriction) && rise * slopeOf(tags) < 0)
      context.warn(
        id,
        'Its incline goes against the levels of what its ends are joined to. Those are followed, so it may run the other way.',
      );
    return toClimb(flight, byNode, context);
  });
}
