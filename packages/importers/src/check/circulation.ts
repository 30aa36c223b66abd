import { polygonArea, type IndoorGraph } from '@tikrq/indoor-graph';
import { isShop } from '../shops/shop.js';
import type { Links } from './links.js';

/** Spaces in which one can walk from any to any other. */
export interface Island {
  spaces: number[];
  /** In it, or entered from it and left to it. */
  shops: number;
  floorArea: number;
  hasHallway: boolean;
}

/** How people get about a venue, judged from its main area. */
export interface Circulation {
  main: Island;
  /** Areas that one-way doors set apart by design, as security does the two sides of an airport. */
  zones: { area: Island; side: 'before' | 'after' }[];
  /** Spaces that visitors can get to. */
  reached: Set<number>;
  /** Spaces from which they can get back to the main area, or to a zone after it. */
  leavable: Set<number>;
}

function measure(spaces: number[], { venue: { partitions } }: IndoorGraph, links: Links): Island {
  const own = spaces.flatMap((space) => partitions[space] ?? []);
  const neighbours = (direction: Links['forwards']): Set<number> =>
    new Set(spaces.flatMap((space) => direction[space].map((link) => link.space)));
  const returning = neighbours(links.backwards);
  const closedRooms = [...neighbours(links.forwards)]
    .filter((space) => !links.passable[space] && returning.has(space))
    .map((space) => partitions[space]);
  return {
    spaces,
    shops: [...own, ...closedRooms].filter(isShop).length,
    floorArea: own.reduce((sum, { polygon }) => sum + (polygon ? polygonArea(polygon) : 0), 0),
    hasHallway: own.some(({ kind }) => kind === 'hallway'),
  };
}

/** A concourse, where a trip may well end, and not a room or a stub of corridor. */
function isConcourse({ shops, floorArea, hasHallway }: Island, main: Island): boolean {
  return hasHallway ? shops >= 2 || (shops === 1 && floorArea > main.floorArea / 4) : shops >= 3;
}

/** Undefined for a venue with nowhere to walk. */
export function findCirculation(graph: IndoorGraph, links: Links): Circulation | undefined {
  const areas = links
    .circuits()
    .filter((spaces) => spaces.some((space) => !graph.transport(space)))
    .map((spaces) => measure(spaces, graph, links));
  // A lone shop with no door must not outweigh the hallway that it should open on to.
  const weight = ({ shops, hasHallway, spaces }: Island): number =>
    hasHallway ? shops + 1.5 : spaces.length > 1 ? shops : shops / 2;
  const main = areas.sort((a, b) => weight(b) - weight(a) || b.floorArea - a.floorArea).at(0);
  if (!main) return undefined;
  const areaOf = new Map(areas.flatMap((area) => area.spaces.map((space) => [space, area])));
  // A one-way door between partitions is someone's decision. An escalator with no way back is an omission.
  const gates = links.sides.filter(
    ([from, to]) => areaOf.has(from) && areaOf.has(to) && areaOf.get(from) !== areaOf.get(to),
  );

  const upstream = links.reach(main.spaces, links.backwards);
  const beforeGates = links.reach(
    gates.flatMap(([from, to]) => (upstream.has(to) ? from : [])),
    links.backwards,
  );
  const before = areas.filter(
    (area) => beforeGates.has(area.spaces[0]) && (area.hasHallway || isConcourse(area, main)),
  );
  const spacesOf = (list: Island[]): number[] => list.flatMap(({ spaces }) => spaces);
  const reached = links.reach(spacesOf([main, ...before]), links.forwards);

  const onward = gates.filter(([from, to]) => reached.has(from) && !upstream.has(to));
  const afterGates = links.reach(
    onward.map(([, to]) => to),
    links.forwards,
  );
  const after = areas.filter((area) => afterGates.has(area.spaces[0]) && isConcourse(area, main));
  const zones = [
    ...before.filter((area) => isConcourse(area, main)).map((area) => ({ area, side: 'before' as const })),
    ...after.map((area) => ({ area, side: 'after' as const })),
  ];
  return { main, zones, reached, leavable: links.reach(spacesOf([main, ...after]), links.backwards) };
}
