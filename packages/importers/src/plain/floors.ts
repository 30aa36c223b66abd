import { BoxIndex } from '../plan/box-index.js';
import { grow, intersect, outlinesOf, sizeOf, subtract, tidy, unite } from '../plan/clip.js';
import type { Outline } from '../plan/types.js';
import type { Tally } from '../report.js';
import { hasWords } from './geometry-roles.js';
import type { Item } from './items.js';

/** Metres. Rooms that are up to twice this far apart have floor between them. */
const HALF_SPAN = 10;
/** A share of the rooms' ground. Less than this between them is their walls. */
const LEAST_FLOOR = 0.04;
const TOUCHING = 0.3;

/** Where the rooms fill a level, its corridors are among them: the unnamed ones that several named ones border. */
function findCorridors(drawn: Item[], tally: Tally): void {
  const named = new BoxIndex(drawn.filter(hasWords), ({ shape }) => outlinesOf(shape));
  for (const item of drawn.filter((one) => (one.role ?? 'room') === 'room' && !hasWords(one))) {
    const around = grow(tidy(item.shape.polygons), TOUCHING);
    const neighbours = named
      .near(outlinesOf(item.shape), TOUCHING)
      .filter(({ shape }) => intersect(around, tidy(shape.polygons)).length);
    if (neighbours.length < 2) continue;
    item.role = 'floor';
    tally.warn(item.id, 'It has no name or type, and is taken as floor, since the level has no other.');
  }
}

/**
 * The outlines of one level. A building's outline is the level's own, unless corridors or paths show where people walk.
 * With nothing to walk on at all, the outline is drawn round the rooms, by a morphological closing.
 */
export function outlinesOfLevel(items: Item[], level: number, tally: Tally): Outline[] {
  const all = items.filter(({ role, shape }) => role === 'outline' && shape.polygons.length);
  const own = all.filter(({ isEverywhere }) => !isEverywhere);
  const hasPaths = items.some(({ role }) => role === 'path');
  if (all.length)
    return (own.length ? own : all).map(({ id, shape: { polygons }, restriction }) => ({
      id,
      level: hasPaths ? undefined : level,
      polygons,
      restriction,
    }));
  const drawn = items.filter(({ shape, role }) => shape.polygons.length && role !== 'secure');
  if (hasPaths || !drawn.length || items.some(({ role }) => role === 'floor')) return [];
  const rooms = unite(drawn.flatMap(({ shape }) => tidy(shape.polygons)));
  const polygons = grow(grow(rooms, HALF_SPAN), -HALF_SPAN);
  if (sizeOf(grow(subtract(polygons, rooms), -TOUCHING)) < LEAST_FLOOR * sizeOf(rooms)) {
    findCorridors(drawn, tally);
    return [];
  }
  const id = `floor@${tally.level(level)}`;
  tally.warn(
    id,
    'The level has no outline, corridor or path, so the ground between its rooms is taken as floor.',
  );
  return [{ id, level, polygons }];
}
