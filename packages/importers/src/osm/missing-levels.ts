import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import { DisjointSets, groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import {
  distanceToOutline,
  distanceToSegment,
  last,
  middleOf,
  pointKey,
  samples,
  segments,
} from '../geometry/lines.js';
import { cornersOf } from '../input/shape.js';
import { isUnrestricted } from '../plan/model/restriction.js';
import type { Work } from '../work.js';
import { isOffGround, levelsOf, nodeKeys, type OsmItem } from './select.js';
import { isFlight, Surroundings } from './surroundings.js';
import { has, isPlatform, transportKind } from './tags.js';

/** Metres from an outline within which a door is in it. */
const IN_WALL = 0.15;
/** Metres from a platform to its track, and from a wall to the ground-level ways that put it in the street. */
const BESIDE_TRACK = 3;
const NEAR_STREET = 15;
/** Metres from the foot of a subway's stairs to its passage. */
const AT_FOOT = 10;

/** Whether a feature needs no level here: an outline has none, and the others get theirs from what they lie on. */
function isPlacedLater(item: OsmItem): boolean {
  return isFlight(item) || ['building', 'site', 'landscape', 'platform number'].includes(item.role);
}

/**
 * Footways and squares with no level lie where the ways that they join do, if those agree, and else on the ground,
 * from which a footway that ends on another level is a ramp. A bridge or a tunnel that joins nothing is left out: on
 * the ground it would meet what it only passes over.
 */
function levelGround(
  items: OsmItem[],
  around: Surroundings,
  lifts: Set<string>,
  context: ImportContext,
): void {
  const groups = new DisjointSets<OsmItem | string>();
  for (const item of items)
    for (const key of nodeKeys(item)) if (!lifts.has(key)) groups.join(item, `${isOffGround(item)} ${key}`);
  // At a lift, ways of all levels share one node.
  const joined = (points: Point[], byOutlines = false): number[] =>
    unique(
      points
        .filter((at) => !lifts.has(pointKey(at)))
        .map((at) => around.joinedAt(at, byOutlines))
        .flatMap((levels) => (levels.length === 1 ? levels : [])),
    );
  for (const group of groups.split(items)) {
    const shared = joined(group.flatMap(({ shape }) => cornersOf(shape)));
    for (const item of group) {
      const corners = cornersOf(item.shape);
      const indoor = has(item.tags, 'indoor');
      const clues = [
        shared,
        indoor || isOffGround(item) ? joined(corners, true) : [],
        indoor ? around.floorsAt(corners[0], 0) : [],
      ];
      const known = clues.find((levels) => levels.length === 1);
      const ends = item.role === 'way' ? joined([corners[0], last(corners)]) : [];
      if (known || ends.length > 1) item.levels = known ?? ends;
      else if (isOffGround(item)) context.leave('bridges and tunnels with no level', item.id);
      else item.levels = unique([0, ...ends]);
    }
  }
}

/** With no level, a shop is in the street unless it says otherwise or stands in a room or hall on the ground floor. */
function placeLevels(item: OsmItem, around: Surroundings, context: ImportContext): number[] {
  const { id, tags, shape } = item;
  if (tags.get('indoor') === 'no') {
    context.features.leave(id, 'places in the street');
    return [];
  }
  const at = shape.points[0] ?? interiorPoint(shape.polygons[0]);
  const indoor = has(tags, 'indoor') || tags.get('aeroway') === 'gate';
  const floors = around.floorsAt(at, indoor ? 1 : 0, !indoor);
  if (floors.length === 1 && (indoor || floors[0] === 0)) return floors;
  // `layer` only orders what overlaps, but it is often the level where a floor of that number lies here.
  const layer = Number(tags.get('layer'));
  if (indoor && floors.includes(layer)) return [layer];
  // A named place on the wrong level can be mended; one machine of many would only mislead.
  const worthAGuess = item.role === 'room' || tags.has('name');
  if (!worthAGuess || !(floors.includes(0) || (indoor && (item.role === 'room' || !floors.length)))) {
    if (indoor)
      context.skip('places with no level', id, 'it has no level, and the floors round it do not tell which.');
    else context.leave('places in the street', id);
    return [];
  }
  context.warn(id, 'It has no level, so it is put on level 0.');
  return [0];
}

/** A door with no level is on each level that has a wall or a footway at it; an entrance only on the ground, if it can be. */
function doorLevels(work: Work, { tags, shape }: OsmItem, around: Surroundings): number[] {
  const at = shape.points[0] ?? middleOf(shape.lines[0]);
  const walls = around
    .areasAt(at, IN_WALL)
    .filter(({ shape }) => shape.polygons.some((polygon) => distanceToOutline(work, polygon, at) <= IN_WALL));
  const sharing = around.sharing(at);
  const ways = sharing.filter(({ role }) => role === 'way');
  const levels = unique(([ways, sharing, walls].find((list) => list.length) ?? []).flatMap(levelsOf));
  return has(tags, 'entrance') && levels.includes(0) ? [0] : levels;
}

/** Points along a line or an outline. */
function pointsAlong(work: Work, { shape }: OsmItem): Point[] {
  return [...shape.lines, ...shape.polygons.flat()]
    .flatMap((line) => samples(work, line, 2))
    .map(({ at }) => at);
}

/** A wall or a kerb with no level is on the floors that it is joined to or stands on, unless it is in the street above. */
function wallLevels(work: Work, item: OsmItem, around: Surroundings, street: BoxIndex<Point[]>): number[] {
  const joined = unique(cornersOf(item.shape).flatMap((at) => around.sharing(at).flatMap(levelsOf)));
  const under = pointsAlong(work, item).map((at) => around.floorsAt(at, IN_WALL));
  const floors = unique(under.flat()).filter(
    (level) => under.filter((own) => own.includes(level)).length > under.length / 2,
  );
  const layer = Number(item.tags.get('layer'));
  if (layer && [...joined, ...floors].includes(layer)) return [layer];
  if (joined.length) return joined;
  if (has(item.tags, 'indoor') && floors.length) return floors;
  const isAboveGround = floors.includes(0) || street.near(cornersOf(item.shape), NEAR_STREET).length > 0;
  if (floors.length === 1 && (!isAboveGround || isOffGround(item))) return floors;
  return isOffGround(item) ? [] : [0];
}

/** A track is on the level of the platforms along it. Else it is as deep or high as its layer. */
function trackLevels(work: Work, item: OsmItem, around: Surroundings): number[] {
  const platforms = pointsAlong(work, item).flatMap((at) =>
    around.areasAt(at, BESIDE_TRACK).filter(({ tags }) => isPlatform(tags)),
  );
  const layer =
    Number(item.tags.get('layer')) || (has(item.tags, 'tunnel') ? -1 : Number(has(item.tags, 'bridge')));
  const beside = unique(platforms.flatMap(levelsOf)).filter(
    (level) => !layer || Math.sign(level) === Math.sign(layer) || !isOffGround(item),
  );
  return beside.length ? beside : [isOffGround(item) ? layer : 0];
}

/** Stairs with a subway entrance at their head lead somewhere: to the passage beneath, if only one level has one there. */
function levelBelow(
  stairs: OsmItem,
  footways: BoxIndex<OsmItem>,
  around: Surroundings,
  context: ImportContext,
): number[] {
  const { id, tags, shape, levels } = stairs;
  const doors = cornersOf(shape).flatMap((at) => around.sharing(at));
  const isEntrance = doors.some((door) => door.tags.get('railway') === 'subway_entrance');
  if (transportKind(tags) !== 'stairs' || levels.length !== 1 || !isEntrance) return [];
  const corners = cornersOf(shape);
  const passes = ({ shape: { lines } }: OsmItem): boolean =>
    lines
      .flatMap(segments)
      .some((segment) => corners.some((at) => distanceToSegment(segment, at) <= AT_FOOT));
  const near = [
    ...footways.near(corners, AT_FOOT).filter(passes).flatMap(levelsOf),
    ...cornersOf(shape).flatMap((at) => around.floorsAt(at, AT_FOOT)),
  ];
  const below = unique(near).filter((level) => level < levels[0]);
  if (below.length !== 1) return [];
  context.warn(id, `It has no level, so it is taken to lead down to the passage on level ${below[0]}.`);
  return below;
}

/** Gives a level to each feature that has none, where the map allows. Flights are left to their ends. */
export function inferLevels(items: OsmItem[], context: ImportContext): OsmItem[] {
  const bare = items.filter((item) => !levelsOf(item).length && !isPlacedLater(item));
  const withRole = (...roles: string[]): OsmItem[] => bare.filter(({ role }) => roles.includes(role));
  const mapped = new Surroundings(context.work, items);
  const lifts = new Set(items.filter(({ role }) => role === 'lift').flatMap(nodeKeys));
  levelGround(withRole('way', 'hallway'), mapped, lifts, context);
  for (const item of withRole('floor')) if (!isOffGround(item)) item.levels = [0];
  for (const item of withRole('room')) item.levels = placeLevels(item, mapped, context);
  const around = new Surroundings(context.work, items);
  for (const item of withRole('place')) item.levels = placeLevels(item, around, context);
  for (const item of withRole('lift', 'shaft'))
    item.levels = unique(cornersOf(item.shape).flatMap((at) => around.sharing(at).flatMap(levelsOf)));
  const footways = new BoxIndex(
    context.work,
    items.filter((item) => item.role === 'way' && !isFlight(item)),
    ({ shape }) => cornersOf(shape),
  );
  for (const item of withRole('shaft')) item.levels.push(...levelBelow(item, footways, around, context));
  const withShafts = new Surroundings(context.work, items);
  const ground = items.filter(
    (item) => (item.role === 'way' || item.role === 'hallway') && levelsOf(item).includes(0),
  );
  const street = new BoxIndex(
    context.work,
    ground.flatMap(({ shape }) => [...shape.lines, ...shape.polygons.flat()].flatMap(segments)),
    (segment): Point[] => segment,
  );
  const lines = withRole('barrier', 'door').filter(
    ({ tags, shape }) => tags.has('barrier') && !shape.points.length,
  );
  for (const item of [...withRole('wall', 'obstacle'), ...lines])
    item.levels = wallLevels(context.work, item, withShafts, street);
  for (const item of withRole('track')) item.levels = trackLevels(context.work, item, withShafts);
  const walls = groupBy(
    items.flatMap((item) => (item.role === 'wall' ? nodeKeys(item).map((key) => ({ key, item })) : [])),
    ({ key }) => key,
  );
  for (const item of withRole('door', 'barrier').filter((one) => !lines.includes(one))) {
    item.levels = doorLevels(context.work, item, withShafts);
    if (!item.levels.length)
      item.levels = unique(walls.get(nodeKeys(item)[0])?.flatMap((wall) => levelsOf(wall.item)) ?? []);
    // It may be in a wall that is mapped as a line.
    if (!item.levels.length && !has(item.tags, 'entrance')) item.levels = [0];
  }
  // A gate bars the footway that it is on, even where the two count levels differently.
  for (const item of items.filter(
    ({ role, shape, restriction }) =>
      (role === 'door' || role === 'barrier') && shape.points.length && !isUnrestricted(restriction),
  )) {
    const ways = withShafts.waysAt(item.shape.points[0]);
    if (ways.length === 1 && !levelsOf(item).includes(ways[0])) item.repeats = [...item.repeats, ...ways];
  }
  const indoor = bare.filter(
    ({ tags, role, levels }) => levels.length && (has(tags, 'indoor') || role === 'place'),
  );
  context.count('inferred', 'levels of features that give none', indoor.length);
  for (const { id, role, levels, repeats } of bare)
    if (!levels.length && !repeats.length && !['way', 'hallway', 'room', 'place'].includes(role))
      context.features.leave(id, 'features with no level');
  // A door with no level may yet be on a flight.
  return items.filter((item) => levelsOf(item).length || isPlacedLater(item) || item.role === 'door');
}
