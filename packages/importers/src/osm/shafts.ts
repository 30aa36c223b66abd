import type { Point } from '@tikrq/indoor-graph';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf } from '../plan/clip.js';
import { groupBy, unique } from '../plan/collections.js';
import { gapTo, last, pointKey } from '../plan/lines.js';
import type { Area, Link } from '../plan/types.js';
import type { Tally } from '../report.js';
import { readHours } from '../hours/read.js';
import { clipped } from '../words/place.js';
import { climbOf } from './flights.js';
import { levelsOf, nodeKeys, type Item } from './select.js';
import type { Surroundings } from './surroundings.js';
import { stepFreeOf, transportKind } from './tags.js';

/** Metres by which a node or a line may miss the outline that shows the same lift or stairs. */
const SAME = 0.5;

function shaftsAt(index: BoxIndex<Area>, at: Point): Area[] {
  return index
    .near([at], SAME)
    .filter(({ polygons }) => polygons.some((polygon) => gapTo(polygon, at) <= SAME));
}

/** Makes a link of each lift node. Where an outline shows the same lift, its doors are used on its levels. */
export function liftLinks(lifts: Item[], areas: Area[], around: Surroundings, tally: Tally): Link[] {
  const index = new BoxIndex(
    areas.filter(({ kind }) => kind === 'elevator'),
    outlinesOf,
  );
  // Some mappers give a lift one node on each level.
  return [...groupBy(lifts, ({ shape }) => pointKey(shape.points[0])).values()].map((nodes) => {
    const [
      {
        id,
        tags,
        shape: {
          points: [at],
        },
      },
    ] = nodes;
    const near = shaftsAt(index, at);
    const inside = near.filter(({ polygons }) => polygons.some((polygon) => gapTo(polygon, at) === 0));
    const shafts = inside.length ? inside : near;
    // It also stops where a footway leads to it, whatever its own levels say.
    const levels = unique([...nodes.flatMap(levelsOf), ...around.waysAt(at)]).filter(
      (level) => !shafts.some((shaft) => shaft.level === level),
    );
    const name = tags.get('name');
    return {
      id,
      kind: 'elevator',
      shafts,
      points: levels.map((level) => ({ level, at })),
      name: name && clipped(name),
      stepFree: stepFreeOf(tags),
      openingHours: readHours(id, tags.get('opening_hours'), tally),
    };
  });
}

/** Makes a link of each node of stairs or an escalator, unless a line or an outline shows the same one. */
export function stepLinks(nodes: Item[], flights: Item[], areas: Area[], tally: Tally): Link[] {
  const index = new BoxIndex(
    areas.filter(({ kind }) => kind === 'stairs' || kind === 'escalator'),
    outlinesOf,
  );
  const drawn = new Set(flights.flatMap(nodeKeys));
  return nodes.flatMap((node) => {
    const { id, tags, shape } = node;
    const [at] = shape.points;
    if (drawn.has(pointKey(at)) || shaftsAt(index, at).length) return [];
    const kind = transportKind(tags) ?? 'stairs';
    const climb = kind === 'escalator' ? climbOf(tags) : 0;
    const points = levelsOf(node)
      .sort((a, b) => (climb || 1) * (a - b))
      .map((level) => ({ level, at }));
    if (kind === 'escalator' && !climb)
      tally.warn(id, 'The map gives the escalator no fixed direction, so it is used both ways.');
    const oneWay = climb ? { from: points[0], to: last(points) } : undefined;
    return { id, kind, shafts: [], points, oneWay };
  });
}

/**
 * Stairs and conveyors are often drawn twice, as an outline and as lines in it. The lines know their ends and their
 * direction, so where they reach all the outline's levels it becomes plain floor. Else the outline is the link.
 */
export function preferLines(flights: Link[], areas: Area[]): Link[] {
  const shafts = areas.filter(({ role, kind }) => role === 'shaft' && kind !== 'elevator');
  const index = new BoxIndex(shafts, outlinesOf);
  const ends = flights.flatMap((flight) =>
    flight.points.flatMap(({ level, at }) =>
      shaftsAt(index, at)
        .filter((shaft) => shaft.level === level)
        .map((shaft) => ({ flight, shaft })),
    ),
  );
  const reached = new Set(ends.map(({ shaft }) => shaft));
  for (const levels of groupBy(shafts, ({ id }) => id).values()) {
    const conveyor = levels[0].kind !== 'stairs';
    if (conveyor ? !levels.some((shaft) => reached.has(shaft)) : !levels.every((shaft) => reached.has(shaft)))
      continue;
    for (const area of levels) {
      const isRoom = area.edge === 'wall';
      Object.assign(area, {
        role: isRoom ? 'room' : 'hallway',
        edge: isRoom ? 'wall' : 'open',
        kind: undefined,
        place: {},
      });
    }
  }
  const within = groupBy(
    ends.filter(({ shaft }) => shaft.role === 'shaft'),
    ({ flight }) => flight,
  );
  return flights.filter((flight) => (within.get(flight)?.length ?? 0) < 2);
}
