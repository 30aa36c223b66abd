import { quote, straight } from '@tikrq/indoor-graph';
import { groupBy, maxBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { regionArea } from '../geometry/clip.js';
import { inRegion } from '../geometry/lines.js';
import { cornersOf, type Shape } from '../input/shape.js';
import { IMPORT_LIMITS } from '../limits.js';
import type { Work } from '../work.js';
import { centreOf } from './centre.js';
import { columnOf, valuesOf } from './features.js';
import { UNITS } from './mapping.js';
import type { Meaning } from './meaning.js';
import type { Reading } from './readings.js';
import { TRANSPORT_ROLES } from './roles.js';

/** A feature in metres, before it has a level. */
export interface Located {
  reading: Reading;
  meaning: Meaning;
  shape: Shape;
}

/** Properties that may number the floors, and those that may give their heights. Both also order or extrude a drawing. */
const ORDER_KEY = /^(z(order|index|idx)?|(floor|level|stack)(order|ordinal))$/;
const HEIGHT_KEY =
  /^(base|min|floor|z)?(elevation|elev|ele|altitude|alt|height|hohe|hoehe)(m|ft|mm|cm|min|base|relative)?$|^(base|minz|zmin|zvalue)$/;
/** Metres. Heights that are closer are one floor with a step in it. */
const LEAST_STOREY = 2;
/** Heights further apart than this are no metres, so only their ratios tell. */
const HIGHEST_STOREY = 100;
/** Two rooms are rivals for one spot only if neither is this many times the other. A kiosk in a store is not. */
const ALIKE_IN_SIZE = 3;

type Sort = 'ground' | 'transport' | 'room';

function sortOf({ meaning: { role, place }, shape }: Located): Sort | undefined {
  if (role && TRANSPORT_ROLES[role]) return 'transport';
  if (role === 'floor' || role === 'outline' || role === 'path') return 'ground';
  return shape.polygons.length && (role ?? 'room') === 'room' && (place.name ?? place.category)
    ? 'room'
    : undefined;
}

/** For each feature that lies on one of its own sort and of another group, one such pair. */
function stackedPairs(work: Work, all: Located[], groupOf: (one: Located) => unknown): [Located, Located][] {
  const index = new BoxIndex(work, all.filter(sortOf), ({ shape }) => cornersOf(shape));
  return all.filter(sortOf).flatMap((one): [Located, Located][] => {
    const [at, size] = [centreOf(one), regionArea(one.shape.polygons)];
    const under = index.near([at], 1).find((other) => {
      if (sortOf(other) !== sortOf(one) || groupOf(other) === groupOf(one)) return false;
      if (!other.shape.polygons.length) return straight(at, centreOf(other)) <= 1;
      const ratio = regionArea(other.shape.polygons) / size;
      const isRival = sortOf(one) !== 'room' || (ratio < ALIKE_IN_SIZE && ratio > 1 / ALIKE_IN_SIZE);
      return isRival && inRegion(work, other.shape.polygons, at);
    });
    return under ? [[one, under]] : [];
  });
}

/** Whether groups are floors: their lifts or stairs coincide, or their ground does and each has rooms, or most rooms do. */
function areFloors(work: Work, all: Located[], groupOf: (one: Located) => unknown): boolean {
  const rooms = groupBy(
    all.filter((one) => sortOf(one) === 'room'),
    groupOf,
  );
  const pairs = groupBy(stackedPairs(work, all, groupOf), ([one]) => sortOf(one));
  const covered = groupBy(pairs.get('room') ?? [], ([one]) => groupOf(one));
  return (
    pairs.has('transport') ||
    !!pairs.get('ground')?.some((pair) => pair.every((one) => rooms.has(groupOf(one)))) ||
    [...covered].some(([group, own]) => 2 * own.length > (rooms.get(group)?.length ?? 0))
  );
}

/** The lowest height of each floor, by single-linkage clustering. */
function floorHeights(heights: number[]): number[] {
  const sorted = unique(heights).sort((a, b) => a - b);
  const widest = sorted.reduce((most, height, i) => Math.max(most, height - (sorted[i - 1] ?? height)), 0);
  const least = widest > HIGHEST_STOREY ? widest / 4 : Math.min(LEAST_STOREY, widest / 2);
  return sorted.filter((height, i) => !i || height - sorted[i - 1] >= least);
}

/** Numbers the floors by height. Level 0 is the one nearest to height 0, which above sea level is the lowest. */
function byHeight(all: Located[], heightsOf: (one: Located) => number[]): (one: Located) => string[] {
  const flat = all.filter((one) => sortOf(one) !== 'transport' && !one.shape.points.length);
  const lowest = (one: Located): number[] =>
    heightsOf(one)
      .toSorted((a, b) => a - b)
      .slice(0, 1);
  const floors = floorHeights(flat.flatMap(lowest));
  const ground = floors.indexOf(maxBy(floors, (height) => -Math.abs(height)) ?? 0);
  // What stands on a floor may be a little below its height, and well above it.
  const floorAt = (height: number): number =>
    Math.max(
      0,
      floors.findLastIndex((floor, i) => height >= floor - (floor - (floors[i - 1] ?? floor)) / 4),
    );
  return (one) =>
    unique(
      (sortOf(one) === 'transport' ? heightsOf(one) : lowest(one)).map((height) =>
        String(floorAt(height) - ground),
      ),
    );
}

/**
 * Gives levels to a plan that names none but whose floors lie on one another, from an order such as `z_order`, a
 * height, or the third coordinate. Returns each feature's labels, or undefined if nothing tells floors apart.
 */
export function labelsByHeight(
  all: Located[],
  scale: number,
  context: ImportContext,
): Map<Located, string[]> | undefined {
  const keys = unique(all.flatMap(({ reading }) => [...reading.feature.properties.keys()]));
  const keysLike = (pattern: RegExp): string[] =>
    keys.filter((key) => pattern.test(key.replace(/[\s_:-]/g, '')));
  const numbersUnder =
    (key: string) =>
    ({ reading }: Located): number[] =>
      columnOf([reading.feature], key).map(parseFloat).filter(Number.isFinite);
  const clues = [
    ...keysLike(ORDER_KEY).map((key) => ({ key, unit: 1, heightsOf: numbersUnder(key) })),
    ...keysLike(HEIGHT_KEY).map((key) => ({
      key,
      unit: /ft$/.test(key) ? UNITS.feet : scale,
      heightsOf: numbersUnder(key),
    })),
    { key: undefined, unit: scale, heightsOf: ({ reading }: Located) => reading.feature.heights },
  ];
  for (const { key, unit, heightsOf } of clues) {
    const known = all.filter((one) => heightsOf(one).length);
    if (2 * known.length < all.length) continue;
    const labelsOf = byHeight(known, (one) => heightsOf(one).map((height) => height * unit));
    const labels = new Map(all.map((one) => [one, labelsOf(one)]));
    const count = unique([...labels.values()].flat()).length;
    if (
      count < 2 ||
      count > IMPORT_LIMITS.levelsPerFeature ||
      !areFloors(context.work, known, (one) => labels.get(one)?.[0])
    )
      continue;
    context.guess(
      'level',
      key === undefined ? 'the heights in the coordinates' : `the order of ${quote(key)}`,
    );
    if (key !== undefined) for (const { reading } of known) valuesOf(reading.feature, [key]);
    return labels;
  }
  return undefined;
}

/** Two rooms that show that a level holds several floors: most of its named rooms lie on others. */
export function mergedFloors(work: Work, all: Located[]): [Located, Located] | undefined {
  const rooms = all.filter((one) => sortOf(one) === 'room' && one.meaning.place.name);
  const pairs = stackedPairs(work, rooms, ({ meaning }) => meaning.place.name);
  return 2 * pairs.length > rooms.length ? pairs[0] : undefined;
}
