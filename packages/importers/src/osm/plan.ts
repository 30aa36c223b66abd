import { containsPoint } from '@tikrq/indoor-graph';
import { maxBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf } from '../geometry/clip.js';
import { restrictArea } from '../plan/model/areas.js';
import { stricter, undirected } from '../plan/model/restriction.js';
import type { SiteOptions } from '../plan/model/site.js';
import type { Area, FloorPlan, Line, Outline, Path } from '../plan/model/types.js';
import { isVacant, osmWords } from '../words/index.js';
import type { Work } from '../work.js';
import { barriersIn } from './barriers.js';
import { Buildings } from './buildings.js';
import { readOpenings } from './doors.js';
import type { OsmFeature } from './elements.js';
import { climbOf, readFlights } from './flights.js';
import { landscapeObstacles } from './landscape.js';
import { levelSigns, signOf } from './level-signs.js';
import { inferLevels } from './missing-levels.js';
import { facilityPois, readPois } from './places.js';
import { Platforms } from './platforms.js';
import { levelsOf, selectItems, type OsmItem } from './select.js';
import { liftLinks, preferLines, stepLinks } from './shafts.js';
import { hasWheelchairRamp } from './step-free.js';
import { isFlight, Surroundings } from './surroundings.js';
import { has, isCarParkDeck, isPlatform, transportKind, type OsmRole } from './tags.js';

const ATTRIBUTION = '© OpenStreetMap contributors, ODbL (https://www.openstreetmap.org/copyright)';

const READ: Partial<Record<OsmRole, string>> = {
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
function settingOf({ tags, role }: OsmItem, level: number): Area['setting'] {
  if (isPlatform(tags)) return 'platform';
  if (has(tags, 'indoor')) return 'indoor';
  if (tags.get('area:highway') === 'steps') return undefined;
  return role === 'hallway' && (level === 0 || !tags.has('level') || isCarParkDeck(tags))
    ? 'outdoor'
    : undefined;
}

function edgeOf({ tags, role }: OsmItem): Area['edge'] {
  if (tags.get('indoor') === 'room' || barriersIn(tags.get('barrier')).some(({ isWall }) => isWall))
    return 'wall';
  if (role === 'shaft') return 'unsure';
  return role === 'hallway' || tags.get('indoor') === 'area' ? 'open' : 'wall';
}

function toAreas(item: OsmItem, buildings: Buildings, platforms: Platforms, context: ImportContext): Area[] {
  const { id, tags, shape } = item;
  const role = item.role as Area['role'];
  const place = role === 'obstacle' ? {} : isPlatform(tags) ? platforms.wordsOf(item) : osmWords(tags);
  const areas = levelsOf(item).map((level) => {
    const area: Area = {
      id,
      level,
      role,
      polygons: shape.polygons,
      edge: edgeOf(item),
      place,
      setting: settingOf(item, level),
      destination:
        role === 'room' && [place.name, place.category, tags.get('shop'), isVacant(tags)].some(Boolean),
      within: role === 'obstacle' ? undefined : buildings.round(item, level),
      levelName: signOf(item, level),
      kind: role === 'shaft' ? transportKind(tags) : undefined,
      climb: transportKind(tags) === 'escalator' ? climbOf(item) : undefined,
      hasRamp: hasWheelchairRamp(tags),
    };
    restrictArea(area, stricter(undirected(item.restriction), { closed: area.within?.closed }));
    return area;
  });
  if (areas.some((area) => area.role === 'closed')) context.leave('spaces closed to the public', id);
  return areas;
}

function toLines(item: OsmItem): Line[] {
  return levelsOf(item).flatMap((level) => item.shape.lines.map((line) => ({ id: item.id, level, line })));
}

function toPaths(item: OsmItem, buildings: Buildings): Path[] {
  return toLines(item).map((line) => {
    const within = buildings.round(item, line.level);
    return { ...line, within, restriction: stricter(item.restriction, { closed: within.closed }) };
  });
}

function toOutlines(item: OsmItem, buildings: Buildings): Outline[] {
  const outline = { id: item.id, polygons: item.shape.polygons };
  return item.role === 'building'
    ? [{ ...outline, restriction: buildings.of(item) }]
    : levelsOf(item).map((level) => ({ ...outline, level, restriction: buildings.round(item, level) }));
}

/** The name of the building that holds the most rooms. */
function venueName(work: Work, items: OsmItem[], areas: Area[]): string | undefined {
  const corners = new BoxIndex(
    work,
    areas.filter(({ setting }) => setting === 'indoor').map((area) => area.polygons[0][0][0]),
    (at) => [at],
  );
  const held = ({ shape }: OsmItem): number =>
    corners
      .near(outlinesOf(shape), 1)
      .filter((at) => shape.polygons.some(([outline]) => containsPoint([outline], at))).length;
  const named = items.filter(({ role, tags }) => role === 'building' && tags.has('name'));
  return maxBy(named, (building) => held(building) || -Infinity)?.tags.get('name');
}

/** Reads Simple Indoor Tagging, and the footways in and round it. */
export function osmPlan(features: OsmFeature[], options: SiteOptions, context: ImportContext): FloorPlan {
  const { site, items: selected } = selectItems(features, options, context);
  const items = inferLevels(selected, context);
  for (const item of items) {
    const what = READ[item.role];
    if (what && (item.role !== 'door' || levelsOf(item).length)) context.count('read', what);
  }
  const withRole = (...roles: OsmRole[]): OsmItem[] => items.filter(({ role }) => roles.includes(role));
  const closed = withRole('way', 'lift', 'steps').filter(({ restriction }) => restriction.closed);
  for (const { id } of closed) context.leave('ways and places closed to the public', id);
  for (const item of withRole('door'))
    if (!levelsOf(item).length) context.features.leave(item.id, 'features with no level');
  for (const { id } of withRole('site')) context.features.use(id);
  const buildings = new Buildings(items, context);
  const platforms = new Platforms(items, context);
  const areas = withRole('room', 'hallway', 'shaft', 'obstacle').flatMap((item) =>
    toAreas(item, buildings, platforms, context),
  );

  const around = new Surroundings(context.work, items);
  const flights = withRole('way').filter(isFlight);
  const gates = withRole('door', 'barrier', 'steps').filter(({ shape }) => shape.points.length);
  const climbs = readFlights(flights, gates, around, context);
  const links = [
    ...preferLines(
      context,
      climbs.map(({ link }) => link),
      areas,
    ),
    ...stepLinks(withRole('steps'), flights, areas, context),
    ...liftLinks(context, withRole('lift'), areas, around),
  ];
  for (const { id, restriction } of links)
    if (restriction?.closed) context.features.leave(id, 'ways and places closed to the public');
  const paths = [
    ...withRole('way').flatMap((item) => (isFlight(item) ? [] : toPaths(item, buildings))),
    ...climbs.flatMap(({ steps }) => steps ?? []),
  ];
  return {
    name: venueName(context.work, items, areas),
    origin: site.origin,
    timeZone: site.timeZone,
    attribution: ATTRIBUTION,
    hasNeighbours: true,
    levelNames: levelSigns(items),
    outlines: withRole('floor', 'building').flatMap((item) => toOutlines(item, buildings)),
    areas: [...areas, ...landscapeObstacles(withRole('landscape'), areas, paths, context)],
    walls: withRole('wall').flatMap(toLines),
    tracks: withRole('track').flatMap(toLines),
    openings: readOpenings(context, items),
    paths,
    pois: [
      ...readPois(withRole('place'), areas, buildings, context),
      ...withRole('place', 'room').flatMap((item) => facilityPois(item, buildings, context)),
      ...platforms.pois,
    ],
    links: links.filter(({ restriction }) => !restriction?.closed),
  };
}
