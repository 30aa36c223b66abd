import { containsPoint, interiorPoint } from '@tikrq/indoor-graph';
import { BoxIndex, type Box } from '../plan/box-index.js';
import { outlinesOf } from '../plan/clip.js';
import { best } from '../plan/collections.js';
import type { Area, Opening, Path, Place, Plan, Spot } from '../plan/types.js';
import type { Tally } from '../report.js';
import { readHours } from '../hours/read.js';
import { isOsmPlace, isVacant, osmFacilities, pointInRoom } from '../words/index.js';
import type { OsmFeature } from './elements.js';
import { climbOf, flightLinks, flowOf } from './flights.js';
import { inferLevels } from './missing-levels.js';
import { levelsOf, selectItems, type Item } from './select.js';
import { liftLinks, preferLines, stepLinks } from './shafts.js';
import { isFlight, Surroundings } from './surroundings.js';
import {
  has,
  isCarParkDeck,
  isClosedToPublic,
  isPlatform,
  placeOf,
  stepFreeOf,
  transportKind,
  type Role,
} from './tags.js';

const ATTRIBUTION = '© OpenStreetMap contributors, ODbL (https://www.openstreetmap.org/copyright)';

const READ: Partial<Record<Role, string>> = {
  room: 'rooms',
  hallway: 'corridors and areas',
  shaft: 'lifts and stairs as outlines',
  obstacle: 'walls and columns',
  wall: 'walls and columns',
  way: 'footways and steps',
  door: 'doors',
  lift: 'lifts as points',
  steps: 'stairs and escalators as points',
  place: 'places as points',
};

/** A square or a car park meets a hall at a facade. A platform or a raised deck may well be open to it. */
function settingOf({ tags, role }: Item, level: number): Area['setting'] {
  if (isPlatform(tags)) return undefined;
  if (has(tags, 'indoor')) return 'indoor';
  return role === 'hallway' && (level === 0 || !tags.has('level') || isCarParkDeck(tags))
    ? 'outdoor'
    : undefined;
}

function edgeOf({ tags, role }: Item): Area['edge'] {
  if (tags.get('indoor') === 'room') return 'wall';
  if (role === 'shaft') return 'unsure';
  return role === 'hallway' || tags.get('indoor') === 'area' ? 'open' : 'wall';
}

function toAreas(item: Item, tally: Tally): Area[] {
  const { id, tags, shape } = item;
  const role = item.role as Area['role'];
  const closed = role !== 'obstacle' && isClosedToPublic(tags);
  const place = role === 'obstacle' ? {} : placeOf(id, tags, tally);
  if (closed) {
    tally.count('skipped', 'spaces closed to the public');
    if (place.name && place.category) tally.warn(id, 'It is closed to the public, so it has no door.');
    place.properties = { ...place.properties, access: tags.get('foot') ?? tags.get('access') };
  }

  return levelsOf(item).map((level) => ({
    id,
    level,
    role: closed ? 'closed' : role,
    polygons: shape.polygons,
    edge: edgeOf(item),
    place,
    setting: settingOf(item, level),
    destination:
      role === 'room' && [place.name, place.category, tags.get('shop'), isVacant(tags)].some(Boolean),
    stepFree: stepFreeOf(tags),
    kind: role === 'shaft' && !closed ? transportKind(tags) : undefined,
    climb: transportKind(tags) === 'escalator' ? climbOf(tags) : undefined,
  }));
}

function useOf({ tags }: Item): Opening['use'] {
  const entrance = tags.get('entrance');
  const forStaff = entrance === 'service' && !tags.has('access');
  const forEmergencies = entrance === 'emergency' || (tags.get('exit') === 'emergency' && !entrance);
  if (isClosedToPublic(tags) || forStaff || forEmergencies || tags.get('locked') === 'yes') return 'none';
  if (entrance === 'exit' || tags.get('exit') === 'only' || (entrance === 'no' && has(tags, 'exit')))
    return 'exit';
  return entrance === 'entrance' || (entrance && tags.get('exit') === 'no') ? 'entrance' : undefined;
}

function toOpenings(item: Item, tally: Tally): Opening[] {
  const { id, tags, shape } = item;
  const isNamedEntrance = tags.get('entrance') === 'main' || (has(tags, 'entrance') && tags.has('name'));
  // A door can be a place as well: a boarding gate, or a shop mapped at its entrance.
  const isPlace = isOsmPlace(tags) || isNamedEntrance;
  const opening = {
    id,
    line: shape.lines[0] ?? shape.points.slice(0, 1),
    use: useOf(item),
    doorless: tags.get('door') === 'no',
    stepFree: stepFreeOf(tags),
    openingHours: readHours(id, tags.get('opening_hours'), tally),
    place: isPlace ? placeOf(id, tags, tally, 'entrance') : undefined,
  };
  return levelsOf(item).map((level) => ({ ...opening, level }));
}

function toPaths(item: Item, tally: Tally): Path[] {
  const { id, tags, shape } = item;
  const flow = flowOf(tags);
  const limits = {
    oneWay: flow !== 0,
    stepFree: stepFreeOf(tags),
    openingHours: readHours(id, tags.get('opening_hours'), tally),
  };
  return levelsOf(item).flatMap((level) =>
    shape.lines.map((line) => ({ id, level, line: flow < 0 ? line.toReversed() : line, ...limits })),
  );
}

/** A shop drawn as both a room and a node is one shop: the room takes the node's words if it has fewer. */
function toSpots(items: Item[], areas: Area[], tally: Tally): Spot[] {
  const rooms = new BoxIndex(
    areas.filter(({ role, place }) => role === 'room' && (place.name || place.category)),
    outlinesOf,
  );
  return items.flatMap((item) => {
    const {
      id,
      tags,
      shape: {
        points: [at],
      },
    } = item;
    const place = placeOf(id, tags, tally);
    return levelsOf(item).flatMap((level) => {
      let point: Place | undefined = place;
      for (const room of rooms.near([at])) {
        if (!point || room.level !== level || !room.polygons.some((polygon) => containsPoint(polygon, at)))
          continue;
        ({ room: room.place, point } = pointInRoom(room.place, point));
      }
      if (point) return [{ id, level, at, place: point, stepFree: stepFreeOf(tags) }];
      tally.count('skipped', 'points that repeat their room');
      return [];
    });
  });
}

/** A bank's ATM and the like: a point inside its host, with the host's hours. */
function facilitySpots(item: Item, tally: Tally): Spot[] {
  const { id, tags, shape } = item;
  return osmFacilities(tags).flatMap((words) =>
    levelsOf(item).map((level) => ({
      id: `${id}:${words.category}`,
      level,
      at: shape.points[0] ?? interiorPoint(shape.polygons[0]),
      host: id,
      place: { ...words, openingHours: readHours(id, tags.get('opening_hours'), tally) },
      stepFree: stepFreeOf(tags),
    })),
  );
}

/** The name of the building that holds the most rooms. */
function venueName(items: Item[], areas: Area[]): string | undefined {
  const corners = new BoxIndex(
    areas.filter(({ setting }) => setting === 'indoor').map((area) => area.polygons[0][0][0]),
    (at) => [at],
  );
  const held = ({ shape }: Item): number =>
    corners
      .near(outlinesOf(shape), 1)
      .filter((at) => shape.polygons.some(([outline]) => containsPoint([outline], at))).length;
  const named = items.filter(({ role, tags }) => role === 'building' && tags.has('name'));
  return best(named, (building) => held(building) || -Infinity)?.tags.get('name');
}

/** Reads Simple Indoor Tagging, and the footways in and round it. */
export function osmPlan(features: OsmFeature[], bbox: Box | undefined, tally: Tally): Plan {
  const { site, items: selected } = selectItems(features, bbox, tally);
  const items = inferLevels(selected, tally);
  for (const { role } of items) if (READ[role]) tally.count('read', READ[role]);
  const withRole = (...roles: Role[]): Item[] => items.filter(({ role }) => roles.includes(role));
  const isPublic = ({ tags }: Item): boolean => {
    if (isClosedToPublic(tags)) tally.count('skipped', 'ways and places closed to the public');
    return !isClosedToPublic(tags);
  };
  const ways = withRole('way').filter(isPublic);
  const areas = withRole('room', 'hallway', 'shaft', 'obstacle').flatMap((item) => toAreas(item, tally));

  const around = new Surroundings(items);
  const flights = preferLines(flightLinks(ways.filter(isFlight), around, tally), areas);
  const floors = withRole('floor');
  return {
    name: venueName(items, areas),
    origin: site.origin,
    attribution: ATTRIBUTION,
    levelNames: new Map(
      floors.flatMap(({ levels, tags }) =>
        levels.length === 1 && tags.has('level:ref') ? [[levels[0], `Level ${tags.get('level:ref')}`]] : [],
      ),
    ),
    floors: floors.flatMap((item) =>
      levelsOf(item).map((level) => ({ id: item.id, level, polygons: item.shape.polygons })),
    ),
    buildings: withRole('building').map(({ id, shape: { polygons } }) => ({ id, polygons })),
    areas,
    walls: withRole('wall').flatMap((item) =>
      levelsOf(item).flatMap((level) => item.shape.lines.map((line) => ({ id: item.id, level, line }))),
    ),
    openings: withRole('door').flatMap((item) => toOpenings(item, tally)),
    paths: ways.filter((way) => !isFlight(way)).flatMap((item) => toPaths(item, tally)),
    spots: [
      ...toSpots(withRole('place').filter(isPublic), areas, tally),
      ...withRole('place', 'room').flatMap((item) =>
        isClosedToPublic(item.tags) ? [] : facilitySpots(item, tally),
      ),
    ],
    links: [
      ...flights,
      ...stepLinks(withRole('steps').filter(isPublic), ways.filter(isFlight), areas, tally),
      ...liftLinks(withRole('lift').filter(isPublic), areas, around, tally),
    ],
  };
}
