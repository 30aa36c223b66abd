import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf, regionArea } from '../geometry/clip.js';
import { distanceToOutline, inRegion } from '../geometry/lines.js';
import { stricter } from '../plan/model/restriction.js';
import { pointInRoom } from '../words/index.js';
import { plainWords } from '../words/plain.js';
import type { Work } from '../work.js';
import { centreOf } from './centre.js';
import type { PlainItem } from './items.js';

/** Metres from an outline within which a door is in its wall. */
const IN_WALL = 0.6;
/** An outline holds only what is smaller than this share of it. */
const SMALLER = 0.9;

export function hasWords({ place }: PlainItem): boolean {
  return !!(place.name ?? place.category);
}

/** Tells by their geometry which of a level's polygons is its outline: one that holds the rooms, and lies in none. */
function findOutlines(items: PlainItem[], context: ImportContext): void {
  const drawn = items.filter(({ shape }) => shape.polygons.length);
  const sizes = new Map(items.map((item) => [item, regionArea(item.shape.polygons)]));
  const rooms = items.filter(
    (item) => hasWords(item) && !item.shape.lines.length && (item.role ?? 'room') === 'room',
  );
  const centres = new BoxIndex(
    context.work,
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
            inRegion(context.work, outer.shape.polygons, at),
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
    if (!item.isEverywhere) context.count('inferred', 'outlines of levels');
  }
}

/** A door in the outer wall, and in no room's, is an entrance. */
function findEntrances(work: Work, items: PlainItem[]): void {
  const rings = new BoxIndex(
    work,
    items.flatMap(({ role, shape }) => shape.polygons.map((polygon) => ({ role, polygon }))),
    ({ polygon }) => polygon[0],
  );
  for (const door of items.filter(({ role, shape }) => role === 'door' && !shape.polygons.length)) {
    const at = centreOf(door);
    const walls = rings
      .near([at], IN_WALL)
      .filter(({ polygon }) => distanceToOutline(work, polygon, at) <= IN_WALL);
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
function takeLabels({ work, features }: ImportContext, items: PlainItem[]): Set<PlainItem> {
  const isRoom = (item: PlainItem): boolean => (item.role ?? 'room') === 'room';
  const labels = new BoxIndex(
    work,
    items.filter((item) => item.shape.points.length === 1 && isRoom(item) && hasWords(item)),
    ({ shape }) => shape.points,
  );
  const used = new Set<PlainItem>();
  const rooms = items.filter((item) => item.shape.polygons.length && isRoom(item));
  for (const room of rooms.sort((a, b) => regionArea(a.shape.polygons) - regionArea(b.shape.polygons))) {
    const inside = labels
      .near(outlinesOf(room.shape))
      .filter((label) => !used.has(label) && inRegion(work, room.shape.polygons, label.shape.points[0]));
    if (inside.length) room.role = 'room';
    for (const label of inside) {
      const isOwn = inside.length === 1 && !room.place.name && (room.place.category ?? 'shop') === 'shop';
      const merged = isOwn ? { room: label.place } : pointInRoom(room.place, label.place);
      room.place = merged.room;
      if (merged.point) continue;
      room.restriction = stricter(room.restriction, label.restriction);
      used.add(label);
      features.merge(label.id, room.id);
    }
  }
  return used;
}

/** Settles the role of each of a level's polygons. One of which nothing is said keeps none, unless it has a door. */
export function settleRoles(items: PlainItem[], context: ImportContext): PlainItem[] {
  findOutlines(items, context);
  findEntrances(context.work, items);
  const used = takeLabels(context, items);
  const doors = new BoxIndex(
    context.work,
    items.filter(({ role }) => role === 'door').map(centreOf),
    (at) => [at],
  );
  for (const item of items) {
    const { polygons } = item.shape;
    const hasDoor = (): boolean =>
      doors
        .near(outlinesOf(item.shape), IN_WALL)
        .some((at) => polygons.some((polygon) => distanceToOutline(context.work, polygon, at) <= IN_WALL));
    if (!item.role && polygons.length && (hasWords(item) || hasDoor())) item.role = 'room';
  }
  return items.filter((item) => !used.has(item));
}
