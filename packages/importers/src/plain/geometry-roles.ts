import { interiorPoint, polygonArea, type Point } from '@tikrq/indoor-graph';
import { inRegion } from '../plan/bare-floors.js';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf, sizeOf } from '../plan/clip.js';
import { best } from '../plan/collections.js';
import { gapToOutline, middleOf } from '../plan/lines.js';
import { stricter } from '../plan/restriction.js';
import type { Tally } from '../report.js';
import { pointInRoom } from '../words/index.js';
import { plainWords } from '../words/plain.js';
import type { Item } from './items.js';

/** Metres from an outline within which a door is in its wall. */
const IN_WALL = 0.6;
/** An outline holds only what is smaller than this share of it. */
const SMALLER = 0.9;

/** A point that stands for the item. */
export function centreOf({ shape: { points, lines, polygons } }: Item): Point {
  const largest = best(polygons, polygonArea);
  return largest ? interiorPoint(largest) : lines.length ? middleOf(lines[0]) : points[0];
}

export function hasWords({ place }: Item): boolean {
  return !!(place.name ?? place.category);
}

/** Tells by their geometry which of a level's polygons is its outline: one that holds the rooms, and lies in none. */
function findOutlines(items: Item[], tally: Tally): void {
  const drawn = items.filter(({ shape }) => shape.polygons.length);
  const sizes = new Map(items.map((item) => [item, sizeOf(item.shape.polygons)]));
  const rooms = items.filter(
    (item) => hasWords(item) && !item.shape.lines.length && (item.role ?? 'room') === 'room',
  );
  const centres = new BoxIndex(
    items.map((item) => ({ item, at: centreOf(item) })),
    ({ at }) => [at],
  );
  const contents = new Map(
    drawn.map((outer) => [
      outer,
      centres
        .near(outlinesOf(outer.shape))
        .filter(
          ({ item, at }) =>
            Number(sizes.get(item)) < SMALLER * Number(sizes.get(outer)) &&
            inRegion(outer.shape.polygons, at),
        )
        .map(({ item }) => item),
    ]),
  );
  const held = new Set([...contents].flatMap(([outer, inner]) => (outer.isEverywhere ? [] : inner)));
  const isRoom = new Set(rooms);
  const layerHasRooms = rooms.some(({ maybeOutline }) => maybeOutline);
  for (const [item, inner] of contents) {
    const shops = inner.filter((other) => isRoom.has(other));
    const outlined = shops.filter(({ shape }) => shape.polygons.length).length;
    if (item.role === 'outline' && !inner.length && !item.isEverywhere) item.role = 'floor';
    if (held.has(item) || (item.role && (item.role !== 'room' || hasWords(item)))) continue;
    const holdsMost = shops.length > 1 && shops.length >= rooms.length / 2;
    // A department store holds its concessions and its labels too, so what has a name has to hold more.
    const holdsEnough =
      hasWords(item) && !item.maybeOutline
        ? holdsMost && (outlined > 1 || !item.place.category)
        : outlined > 0 || holdsMost || (item.maybeOutline && (item.isEverywhere || !layerHasRooms));
    if (!holdsEnough) continue;
    item.role = 'outline';
    if (!item.isEverywhere) tally.count('inferred', 'outlines of levels');
  }
}

/** A door in the outer wall, and in no room's, is an entrance. */
function findEntrances(items: Item[]): void {
  const rings = new BoxIndex(
    items.flatMap(({ role, shape }) => shape.polygons.map((polygon) => ({ role, polygon }))),
    ({ polygon }) => polygon[0],
  );
  for (const door of items.filter(({ role, shape }) => role === 'door' && !shape.polygons.length)) {
    const at = centreOf(door);
    const walls = rings.near([at], IN_WALL).filter(({ polygon }) => gapToOutline(polygon, at) <= IN_WALL);
    if (
      walls.filter(({ role }) => role === 'outline').length !== 1 ||
      walls.filter(({ role }) => role === 'floor').length > 1
    )
      continue;
    if (walls.some(({ role }) => role !== 'outline' && role !== 'floor')) continue;
    door.role = 'entrance';
    door.place = plainWords({ names: [door.place.name ?? []].flat(), types: ['entrance'] });
  }
}

/** A room with no name takes the one label that stands in it. Returns the labels that are used up. */
function takeLabels(items: Item[]): Set<Item> {
  const isRoom = (item: Item): boolean => (item.role ?? 'room') === 'room';
  const labels = new BoxIndex(
    items.filter((item) => item.shape.points.length === 1 && isRoom(item) && hasWords(item)),
    ({ shape }) => shape.points,
  );
  const used = new Set<Item>();
  const rooms = items.filter((item) => item.shape.polygons.length && isRoom(item));
  for (const room of rooms.sort((a, b) => sizeOf(a.shape.polygons) - sizeOf(b.shape.polygons))) {
    const inside = labels
      .near(outlinesOf(room.shape))
      .filter((label) => !used.has(label) && inRegion(room.shape.polygons, label.shape.points[0]));
    if (inside.length) room.role = 'room';
    for (const label of inside) {
      const isOwn = inside.length === 1 && !room.place.name && (room.place.category ?? 'shop') === 'shop';
      const merged = isOwn ? { room: label.place } : pointInRoom(room.place, label.place);
      room.place = merged.room;
      if (merged.point) continue;
      room.restriction = stricter(room.restriction, label.restriction);
      used.add(label);
    }
  }
  return used;
}

/** Settles the role of each of a level's polygons. One of which nothing is said keeps none, unless it has a door. */
export function settleRoles(items: Item[], tally: Tally): Item[] {
  findOutlines(items, tally);
  findEntrances(items);
  const used = takeLabels(items);
  const doors = new BoxIndex(items.filter(({ role }) => role === 'door').map(centreOf), (at) => [at]);
  for (const item of items) {
    const { polygons } = item.shape;
    const hasDoor = (): boolean =>
      doors
        .near(outlinesOf(item.shape), IN_WALL)
        .some((at) => polygons.some((polygon) => gapToOutline(polygon, at) <= IN_WALL));
    if (!item.role && polygons.length && (hasWords(item) || hasDoor())) item.role = 'room';
  }
  return items.filter((item) => !used.has(item));
}
