import { interiorPoint, polygonArea } from '@tikrq/indoor-graph';
import type { Tally } from '../report.js';
import { bareFloors } from './bare-floors.js';
import { BoxIndex } from './box-index.js';
import { outlinesOf, tidy, type Region } from './clip.js';
import { groupBy, unique } from './collections.js';
import { joinOpenSides, joinUnsure } from './contacts.js';
import { followPaths } from './crossings.js';
import { cutLevel } from './cuts.js';
import { Draft, isCell } from './draft.js';
import { markTicketGates } from './fares.js';
import { inferDoor, LONG_APPROACH } from './frontage.js';
import { isSolid, layOut, splitLarge } from './layout.js';
import { last } from './lines.js';
import { addOpenGround, outlinesOn } from './open-ground.js';
import { entrancesOf, openReserve, placeOpenings } from './openings.js';
import { servePaidShops } from './paid-areas.js';
import { addQueues } from './queues.js';
import { isFree, undirected } from './restriction.js';
import { placeRides } from './rides.js';
import { enforceSecurity, splitAtZones } from './security.js';
import { closureAt, findHost, placeSpots } from './spots.js';
import { completeLinks } from './stacks.js';
import { Storey } from './storey.js';
import { dropNeighbours, dropStreets, dropUpperFloors } from './strays.js';
import { isWalked, pathAreas, wallGround } from './strips.js';
import { addThresholds } from './thresholds.js';
import { applyTraversals } from './traversals.js';
import type { Opening, Piece, Plan, Spot } from './types.js';

/** One level in the making. */
interface Floor {
  storey: Storey;
  /** Those that are yet to be placed. */
  openings: Opening[];
  /** The ground that mapped walls stand on. */
  walls: Region;
}

function on<T extends { level: number }>(level: number, items: T[]): T[] {
  return items.filter((item) => item.level === level);
}

/** Cuts one level into pieces. A place that others cover wholly is added to `spots`. */
function buildFloor(draft: Draft, plan: Plan, level: number, spots: Spot[], repeated: Set<string>): Floor {
  const paths = on(level, plan.paths);
  const drawn = on(level, plan.areas);
  const floor = [...drawn, ...bareFloors(plan, level, drawn, draft.tally)];
  const cuts = cutLevel(floor, on(level, plan.walls), on(level, plan.openings), paths, draft.tally);
  const [areas, { openings }] = [[...floor, ...cuts.steps], cuts];
  const walls = wallGround(cuts.walls);
  const regions = layOut(areas, [...walls, ...wallGround(cuts.acrossAreas)]);
  for (const area of pathAreas(paths, areas, [...walls, ...wallGround(cuts.acrossPaths)]))
    regions.set(area, area.polygons);
  const likelyDoors = new BoxIndex(
    [
      ...openings.map(({ line }) => line[0]),
      ...on(level, spots).map(({ at }) => at),
      ...(openings.length < areas.length / 2 ? areas.map((area) => outlinesOf(area)[0]) : []),
    ],
    (at) => [at],
  );
  const pieces = [...regions].flatMap(([area, region]): Piece[] => {
    const id = repeated.has(area.id) ? `${area.id}@${draft.tally.level(level)}` : area.id;
    const { place, restriction, within } = area;
    if (!region.length && area.role === 'room' && (place.name || place.category))
      spots.push({ id, level, at: interiorPoint(area.polygons[0]), place, restriction, within });
    else if (!region.length && area.role === 'room')
      draft.tally.skip('rooms that others cover', area.id, 'other rooms cover all of it.');
    const parts =
      isSolid(area) || area.role === 'shaft'
        ? region
        : splitAtZones(splitAtZones(region, level, plan.security?.after), level, plan.fares?.paid).flatMap(
            (polygon) => splitLarge(polygon, likelyDoors),
          );
    return parts
      .toSorted((a, b) => polygonArea(b) - polygonArea(a))
      .map((polygon, i) => {
        // A shop that is closed to the public stays on the map, with no door, for a check to report.
        const shown = !isSolid(area) || (place.name && place.category && i === 0);
        return shown && area.role !== 'shaft'
          ? draft.addCell({ id, area, polygon })
          : { id: `${id}:${i}`, area, polygon };
      });
  });
  const storey = new Storey(level, pieces, {
    walls: [...cuts.walls, ...cuts.acrossAreas, ...cuts.acrossPaths],
    paths: paths.filter(isWalked).map(({ line }) => line),
    ends: paths.flatMap((path) =>
      isWalked(path)
        ? []
        : [path.line[0], last(path.line)].map((at) => ({
            at,
            restriction: undirected(path.restriction ?? {}),
          })),
    ),
    tracks: on(level, plan.tracks).map(({ line }) => line),
  });
  return { storey, openings, walls };
}

/** Rooms that open onto rooms get their turn once those have a door. Returns the shops that are still shut. */
function openRooms(draft: Draft, storey: Storey, spots: Spot[], approach?: number): Piece[] {
  let waiting = storey.pieces.filter((piece) => piece.area.role === 'room');
  const isShut = (piece: Piece): boolean =>
    draft.joinsOf(piece).every(({ from, to, oneWay }) => {
      const other = from === piece ? to : from;
      return oneWay || (isCell(other) && other.area.role === 'room' && draft.joinsOf(other).length === 1);
    }) && !draft.joinsOf(piece).some(({ to, oneWay }) => oneWay && to === piece);
  // A shop's back door says nothing of its front.
  const staffOnly = (piece: Piece): boolean =>
    draft.locked.some(
      ({ sides, isBackDoor }) => sides.includes(piece) && !(isBackDoor && piece.area.place.category),
    );
  const hosts = new Set(
    on(storey.level, spots).flatMap(({ at, place }) => (place.name ? [storey.pieceAt(at)] : [])),
  );
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter(
      (piece) =>
        isShut(piece) && !staffOnly(piece) && !inferDoor(draft, storey, piece, hosts.has(piece), approach),
    );
  }
  return waiting.filter((piece) => piece.area.destination || hosts.has(piece));
}

/** Gives doors to the rooms that have none, over unmapped ground if there is no other way. */
function reachStranded(draft: Draft, plan: Plan, floor: Floor, spots: Spot[]): void {
  const { storey, walls, openings: doors } = floor;
  const rooms = openRooms(draft, storey, spots);
  const outlines = outlinesOn(plan, storey);
  const points = on(storey.level, spots)
    .filter((spot) => spot.place.name && !spot.restriction?.closed && !closureAt(storey, spot.at))
    .flatMap((spot) => (findHost(storey, spot, outlines, new Set()) ? [] : [spot.at]));
  floor.storey = addOpenGround(draft, plan, storey, walls, { rooms, points, doors });
  if (rooms.length) openRooms(draft, floor.storey, spots, LONG_APPROACH);
  const used = new Set([...draft.joins].map(({ id }) => id));
  const unused = doors.filter(
    ({ id, inferred, doorless, freestanding, restriction }) =>
      !used.has(id) && !inferred && !freestanding && !(doorless && isFree(restriction)),
  );
  for (const { restriction } of unused)
    draft.tally.count(
      'skipped',
      restriction?.closed ? 'doors closed to the public' : 'doors with no second space to lead to',
    );
}

function warnOfDoorless(draft: Draft): void {
  for (const cell of draft.cells) {
    const { id, level, restriction } = cell.area;
    if (restriction?.closed)
      draft.tally.warn(id, `It is closed to the public (${restriction.closed}), so it has no door.`);
    else if (!cell.area.polygons.length && !draft.joinsOf(cell).length)
      draft.tally.warn(
        id,
        `No public floor is mapped near it on level ${draft.tally.level(level)}, so it has no door.`,
      );
  }
}

/** Turns a plan into partitions, transports and the doors between them. */
export function buildDraft(plan: Plan, tally: Tally): Draft {
  const draft = new Draft(tally);
  plan.areas = plan.areas.filter((area) => {
    area.polygons = tidy(area.polygons);
    if (!area.polygons.length) tally.skip('outlines with no area', area.id, 'its outline encloses no area.');
    return area.polygons.length;
  });
  for (const outline of plan.outlines) outline.polygons = tidy(outline.polygons);
  plan.outlines = plan.outlines.filter(({ polygons }) => polygons.length);
  const levels = unique(
    [...plan.areas, ...plan.paths.filter(isWalked), ...plan.outlines].flatMap(({ level }) => level ?? []),
  );
  const repeated = new Set(
    [...groupBy(plan.areas, ({ id }) => id)].flatMap(([id, [first, ...rest]]) =>
      rest.some(({ level }) => level !== first.level) ? [id] : [],
    ),
  );
  const doorless = new Set(
    plan.openings.flatMap(({ id, doorless, restriction }) => (doorless && isFree(restriction) ? [id] : [])),
  );
  const spots = [...plan.spots];
  const floors = levels.sort((a, b) => a - b).map((level) => buildFloor(draft, plan, level, spots, repeated));
  const storeys = (): Map<number, Storey> => new Map(floors.map(({ storey }) => [storey.level, storey]));
  const unsure = floors.flatMap((floor) => {
    const { storey, openings } = floor;
    for (const entrance of entrancesOf(storey, openings)) spots.push(entrance);
    floor.openings = placeOpenings(draft, storey, openings, plan.outlines);
    const contacts = joinOpenSides(draft, storey, doorless);
    followPaths(draft, storey, on(storey.level, plan.paths));
    return contacts;
  });
  openReserve(draft);
  for (const { storey } of floors) openRooms(draft, storey, spots);
  placeRides(draft, storeys(), completeLinks(plan.links, plan.areas));
  joinUnsure(draft, unsure);
  for (const floor of floors) reachStranded(draft, plan, floor, spots);
  const outlines = new Map(floors.map(({ storey }) => [storey.level, outlinesOn(plan, storey)]));
  placeSpots(draft, storeys(), outlines, spots);
  addThresholds(draft);
  if (plan.traversals?.length) applyTraversals(draft, plan.traversals);
  if (plan.fares) markTicketGates(draft, plan.fares);
  if (plan.security?.after.length) enforceSecurity(draft, plan.security);
  dropStreets(draft);
  if (plan.hasNeighbours) dropNeighbours(draft, plan.outlines);
  dropUpperFloors(draft);
  servePaidShops(draft);
  addQueues(draft);
  warnOfDoorless(draft);
  return draft;
}
