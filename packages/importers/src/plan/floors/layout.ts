import { polygonArea, type Point, type Polygon } from '@tikrq/indoor-graph';
import { DisjointSets } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { BoxIndex, boxOf } from '../../geometry/box-index.js';
import {
  grow,
  intersect,
  outlinesOf,
  regionArea,
  shareIn,
  simplify,
  subtract,
  unite,
} from '../../geometry/clip.js';
import { distanceTo, type Region } from '../../geometry/lines.js';
import { closePinches } from '../../geometry/pinches.js';
import type { Work } from '../../work.js';
import { isUnrestricted, restrictionKey } from '../model/restriction.js';
import type { Area } from '../model/types.js';

/** Metres. Nobody passes a gap narrower than this; such gaps are outlines that do not quite match. */
const NARROWEST = 0.3;
/** Metres by which outlines overlap through rounding alone. */
const ROUNDING = 0.005;
/** Square metres. */
const SMALLEST = 0.2;
const NESTED = 0.9;
const OVERLAPPING = 0.3;
/** The planner's work grows with the square of each, so a hallway with more is cut in two. */
const MOST_CORNERS = 800;
const MOST_DOORS = 200;
const MOST_CUTS = 12;

/** Hallways drawn over one another are one floor, unless something tells them apart. */
function mergeHallways({ work, features }: ImportContext, areas: Area[]): Area[] {
  const open = areas.filter(({ role, edge }) => role === 'hallway' && edge === 'open');
  open.sort((a, b) => regionArea(b.polygons) - regionArea(a.polygons));
  const index = new BoxIndex(work, open, outlinesOf);
  const groups = new DisjointSets<Area>();
  for (const area of open) {
    const { name } = area.place;
    const own = restrictionKey(area.restriction, area.within);
    const near = index.near(outlinesOf(area));
    const host = near
      .slice(0, near.indexOf(area))
      .find(
        (other) =>
          (name === undefined || name === other.place.name) &&
          (!own || own === restrictionKey(other.restriction, other.within)) &&
          area.restriction?.stepFree === other.restriction?.stepFree &&
          shareIn(work, area.polygons, other.polygons) > OVERLAPPING,
      );
    if (host) groups.join(host, area);
  }
  for (const [host, ...rest] of groups.split(open).filter((group) => group.length > 1)) {
    host.polygons = unite(
      work,
      [host, ...rest].flatMap(({ polygons }) => polygons),
    );
    const properties = { ...host.place.properties, merged: rest.map(({ id }) => id) };
    for (const { id } of rest) features.merge(id, host.id);
    host.place = { ...host.place, properties };
  }
  return areas.filter((area) => groups.find(area) === area);
}

/** Where outlines overlap, obstacles win, then the smaller of two walled areas, then hallways that lie in a room. */
function byPrecedence(work: Work, areas: Area[]): Area[] {
  const walled = new BoxIndex(
    work,
    areas.filter((area) => area.role !== 'hallway'),
    outlinesOf,
  );
  const rank = (area: Area, size: number): number => {
    if (area.role === 'obstacle') return 0;
    if (area.role !== 'hallway') return 1;
    const holds = (other: Area): boolean =>
      other.role !== 'obstacle' &&
      regionArea(other.polygons) * NESTED > size &&
      shareIn(work, area.polygons, other.polygons) > NESTED;
    if (walled.near(outlinesOf(area)).some(holds)) return 1;
    return area.setting === 'outdoor' && isUnrestricted(area.restriction) ? 3 : 2;
  };
  // Of two equal outlines, a closed one is kept, or else the one that says more.
  const detail = ({ role, place }: Area): number =>
    role === 'closed' ? 10 : role === 'shaft' ? 9 : Object.values(place).filter(Boolean).length;
  return areas
    .map((area) => ({
      area,
      size: Math.round(regionArea(area.polygons) * 100),
      rank: rank(area, regionArea(area.polygons)),
    }))
    .sort((a, b) => a.rank - b.rank || a.size - b.size || detail(b.area) - detail(a.area))
    .map(({ area }) => area);
}

/** The region without hairlines, pinches, crumbs and needless corners. */
export function walkable(work: Work, region: Region): Region {
  const roomy = grow(work, grow(work, region, -NARROWEST / 2), NARROWEST / 2 + 0.002);
  return simplify(work, intersect(work, region, roomy), 0.004)
    .flatMap((one) => closePinches(work, one))
    .filter((polygon) => polygonArea(polygon) > SMALLEST);
}

/** Gives each stretch of one level's ground to one area. `walls` is the ground that mapped walls stand on. */
export function layOut(context: ImportContext, areas: Area[], walls: Region): Map<Area, Region> {
  const { work } = context;
  const ordered = byPrecedence(work, mergeHallways(context, areas));
  const index = new BoxIndex(work, ordered, outlinesOf);
  const wallIndex = new BoxIndex(work, walls, ([outline]) => outline);
  return new Map(
    ordered.map((area) => {
      if (area.role === 'obstacle') return [area, area.polygons];
      const near = index.near(outlinesOf(area));
      const over = near.slice(0, near.indexOf(area)).flatMap(({ polygons }) => polygons);
      const cover = [...over, ...wallIndex.near(outlinesOf(area))];
      const lost = cover.length ? intersect(work, area.polygons, cover) : [];
      if (lost.length && grow(work, lost, -ROUNDING).length)
        return [area, walkable(work, subtract(work, area.polygons, cover))];
      // Rounded degrees leave a crack between holes that are meant to meet each other, or the wall.
      return [
        area,
        area.polygons.flatMap((polygon) => (polygon.length > 1 ? walkable(work, [polygon]) : [polygon])),
      ];
    }),
  );
}

/** Halves a polygon until each part is small enough to plan in. `doors` are the points where doors are likely. */
export function splitLarge(work: Work, polygon: Polygon, doors: BoxIndex<Point>, cuts = 0): Region {
  const corners = polygon.flat();
  const near = doors.near(polygon[0], 1);
  const own = near.length > MOST_DOORS ? near.filter((at) => distanceTo(work, polygon, at) < 1) : [];
  if (cuts === MOST_CUTS || (corners.length <= MOST_CORNERS && own.length <= MOST_DOORS)) return [polygon];
  const [west, south, east, north] = boxOf(polygon[0], 1);
  const axis = east - west > north - south ? 0 : 1;
  const stops = (own.length > MOST_DOORS ? own : corners).map((point) => point[axis]).sort((a, b) => a - b);
  // Between two doors, not through one.
  const above = Math.max(
    1,
    stops.findIndex((stop) => stop > stops[stops.length >> 1] + NARROWEST),
  );
  const cut = (stops[above - 1] + stops[above]) / 2;
  const [x, y] = axis === 0 ? [cut, north] : [east, cut];
  const half: Region = [
    [
      [
        [west, south],
        [x, south],
        [x, y],
        [west, y],
      ],
    ],
  ];
  return [...intersect(work, [polygon], half), ...subtract(work, [polygon], half)].flatMap((part) =>
    splitLarge(work, part, doors, cuts + 1),
  );
}
