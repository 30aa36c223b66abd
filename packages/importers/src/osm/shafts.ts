import { straight, type Point } from '@tikrq/indoor-graph';
import { DisjointSets, groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf } from '../geometry/clip.js';
import { distanceTo, last, pointKey } from '../geometry/lines.js';
import { restrictArea } from '../plan/model/areas.js';
import { looser, stricter, undirected } from '../plan/model/restriction.js';
import type { Area, Link } from '../plan/model/types.js';
import { clipped } from '../text.js';
import type { Work } from '../work.js';
import { climbOf } from './flights.js';
import { levelsOf, nodeKeys, type OsmItem } from './select.js';
import { hasWheelchairRamp } from './step-free.js';
import type { Surroundings } from './surroundings.js';
import { transportKind } from './tags.js';

/** Metres between nodes on different levels that are one lift. */
const ONE_LIFT = 1.5;
/** Metres by which a node or a line may miss the outline that shows the same lift or stairs. */
const SAME = 0.5;

function shaftsAt(work: Work, index: BoxIndex<Area>, at: Point): Area[] {
  return index
    .near([at], SAME)
    .filter(({ polygons }) => polygons.some((polygon) => distanceTo(work, polygon, at) <= SAME));
}

/** Some mappers give a lift one node on each level. */
function liftNodes(work: Work, lifts: OsmItem[]): OsmItem[][] {
  const index = new BoxIndex(work, lifts, ({ shape }) => shape.points);
  const groups = new DisjointSets<OsmItem>();
  for (const lift of lifts)
    for (const other of index.near(lift.shape.points, ONE_LIFT)) {
      const [a, b] = [lift, other].map(({ shape }) => shape.points[0]);
      const areSingle =
        [lift, other].every((one) => levelsOf(one).length === 1) && levelsOf(lift)[0] !== levelsOf(other)[0];
      if (pointKey(a) === pointKey(b) || (areSingle && straight(a, b) <= ONE_LIFT)) groups.join(lift, other);
    }
  return groups.split(lifts);
}

/** Makes a link of each lift node. Where an outline shows the same lift, its doors are used on its levels. */
export function liftLinks(
  { work, features }: ImportContext,
  lifts: OsmItem[],
  areas: Area[],
  around: Surroundings,
): Link[] {
  const index = new BoxIndex(
    work,
    areas.filter(({ kind }) => kind === 'elevator'),
    outlinesOf,
  );
  return liftNodes(work, lifts).map((nodes) => {
    const [
      {
        id,
        tags,
        shape: {
          points: [at],
        },
      },
    ] = nodes;
    for (const node of nodes) features.merge(node.id, id);
    const near = shaftsAt(work, index, at);
    const inside = near.filter(({ polygons }) =>
      polygons.some((polygon) => distanceTo(work, polygon, at) === 0),
    );
    const shafts = inside.length ? inside : near;
    // A closed node closes its own levels, and a closed outline those that the lift's other outlines leave.
    const isShut = shafts.length > 0 && shafts.every(({ role }) => role === 'closed');
    const closed = (level: number): string | undefined =>
      stricter(
        ...nodes
          .filter((node) => nodes.length === 1 || levelsOf(node).includes(level))
          .map(({ restriction }) => restriction),
        isShut ? shafts[0].restriction : undefined,
      ).closed;
    for (const shaft of shafts) restrictArea(shaft, { closed: closed(shaft.level) });
    // It also stops where a footway leads to it, whatever its own levels say.
    const levels = unique([...nodes.flatMap(levelsOf), ...around.waysAt(at)]);
    const name = tags.get('name');
    const steps =
      shafts.length && shafts.every(({ restriction }) => restriction?.stepFree === false)
        ? { stepFree: false as const }
        : {};
    return {
      id,
      kind: 'elevator',
      shafts: shafts.filter(({ role }) => role === 'shaft'),
      points: levels
        .filter((level) => !closed(level) && !shafts.some((shaft) => shaft.level === level))
        .map((level) => ({
          level,
          at: nodes.find((node) => levelsOf(node).includes(level))?.shape.points[0] ?? at,
        })),
      name: name && clipped(name),
      restriction: {
        ...stricter(steps, ...nodes.map(({ restriction }) => restriction)),
        closed: levels.every(closed) ? closed(levels[0]) : undefined,
      },
    };
  });
}

/** Makes a link of each node of stairs or an escalator, unless a line or an outline shows the same one. */
export function stepLinks(
  nodes: OsmItem[],
  flights: OsmItem[],
  areas: Area[],
  context: ImportContext,
): Link[] {
  const index = new BoxIndex(
    context.work,
    areas.filter(({ kind }) => kind === 'stairs' || kind === 'escalator'),
    outlinesOf,
  );
  const drawn = new Map(flights.flatMap((flight) => nodeKeys(flight).map((key) => [key, flight])));
  return nodes.flatMap((node) => {
    const { id, tags, shape } = node;
    const [at] = shape.points;
    const restriction = undirected(node.restriction);
    const shafts = shaftsAt(context.work, index, at);
    for (const shaft of shafts) restrictArea(shaft, restriction);
    const twin = drawn.get(pointKey(at)) ?? shafts.at(0);
    if (twin) {
      context.features.merge(id, twin.id);
      return [];
    }
    const kind = transportKind(tags) ?? 'stairs';
    const climb = kind === 'escalator' ? climbOf(node) : 0;
    const points = levelsOf(node)
      .sort((a, b) => (climb || 1) * (a - b))
      .map((level) => ({ level, at }));
    if (kind === 'escalator' && !climb && !restriction.closed)
      context.warn(id, 'The map gives the escalator no fixed direction, so it is used both ways.');
    const oneWay = climb ? { from: points[0], to: last(points) } : undefined;
    return { id, kind, shafts: [], points, oneWay, restriction, hasRamp: hasWheelchairRamp(tags) };
  });
}

/**
 * Stairs and conveyors are often drawn twice, as an outline and as lines in it. The lines know their ends and their
 * direction, so where they reach all the outline's levels it becomes plain floor. Else the outline is the link.
 * Either way, what restricts the one restricts the other.
 */
export function preferLines({ work, features }: ImportContext, flights: Link[], areas: Area[]): Link[] {
  const shafts = areas.filter(({ kind }) => kind && kind !== 'elevator');
  const index = new BoxIndex(work, shafts, outlinesOf);
  const ends = flights.flatMap((flight) =>
    flight.points.flatMap(({ level, at }) =>
      shaftsAt(work, index, at)
        .filter((shaft) => shaft.level === level)
        .map((shaft) => ({ flight, shaft })),
    ),
  );
  const reached = new Set(ends.map(({ shaft }) => shaft));
  const inside = [...groupBy(ends, ({ flight }) => flight)].filter(([, own]) => own.length > 1);
  const lines = groupBy(
    inside.flatMap(([, own]) => own),
    ({ shaft }) => shaft.id,
  );
  for (const levels of groupBy(shafts, ({ id }) => id).values()) {
    const own = unique(lines.get(levels[0].id)?.map(({ flight }) => flight) ?? []);
    const [outline, drawn] = [
      levels[0].restriction,
      looser(
        work,
        own.map(({ restriction = {} }) => restriction),
      ),
    ];
    for (const flight of own) flight.restriction = stricter(flight.restriction, outline);
    for (const flight of own) flight.hasRamp ||= levels[0].hasRamp;
    for (const area of levels)
      restrictArea(
        Object.assign(area, { hasRamp: area.hasRamp || own.some(({ hasRamp }) => hasRamp) }),
        drawn,
      );
    if (levels[0].role === 'closed') continue;
    const conveyor = levels[0].kind !== 'stairs';
    if (conveyor ? !levels.some((shaft) => reached.has(shaft)) : !levels.every((shaft) => reached.has(shaft)))
      continue;
    for (const area of levels) {
      const isRoom = area.edge === 'wall';
      // A stairwell has landings to roll over. Any other outline is the steps themselves.
      const isSteps = area.kind !== 'moving-walkway' && !area.hasRamp && !(isRoom && levels.length > 1);
      if (isSteps) restrictArea(area, { stepFree: false });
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
  for (const [flight, [{ shaft }]] of within) features.merge(flight.id, shaft.id);
  return flights.filter((flight) => (within.get(flight)?.length ?? 0) < 2);
}
