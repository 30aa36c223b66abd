import { polygonArea, quote, toLocal, type Point } from '@tikrq/indoor-graph';
import { Recorded } from '../account/recorded.js';
import type { Bearer } from '../account/unread.js';
import type { ImportContext } from '../context.js';
import { BoxIndex, type Box } from '../geometry/box-index.js';
import { lineLength, pointKey, segments } from '../geometry/lines.js';
import { cornersOf, mapShape, shapeOf, type Shape } from '../input/shape.js';
import type { Restriction } from '../plan/model/restriction.js';
import { originOf, Site, touchesBox, type SiteOptions } from '../plan/model/site.js';
import { clipped, decodeEntities } from '../text.js';
import { barriersIn, UNKNOWN_BARRIER } from './barriers.js';
import { isClosed, NOT_FOR_WALKERS, type OsmFeature, type Tags } from './elements.js';
import { parseLevels, spannedLevels } from './levels.js';
import { restrictionOf } from './restrictions.js';
import { has, isRailPlatform, roleOf, transportKind, type Form, type OsmRole } from './tags.js';

/** Metres round the indoor features within which outdoor footways are kept, to join one building to the next. */
const SURROUNDINGS = 60;
/** Metres. A closed wall that is thinner than this on average, or shorter round, is solid. */
const THICKEST_WALL = 0.8;
const LARGEST_COLUMN = 12;

/** A feature that matters to a walker, in metres. */
export interface OsmItem {
  id: string;
  tags: Recorded<string>;
  role: OsmRole;
  shape: Shape;
  /** From `level`, as written. Empty where it has none, until one is inferred. */
  levels: number[];
  /** From `repeat_on`. */
  repeats: number[];
  restriction: Restriction;
}

const AREA_ROLES: OsmRole[] = [
  'room',
  'hallway',
  'shaft',
  'obstacle',
  'landscape',
  'floor',
  'building',
  'site',
];
/** Nobody passes these, whatever their tags say. */
const INERT_ROLES: OsmRole[] = ['obstacle', 'landscape', 'wall', 'track', 'mark'];

const MAIN_KEYS = [
  'amenity',
  'railway',
  'public_transport',
  'highway',
  'emergency',
  'man_made',
  'tourism',
  'leisure',
  'natural',
  'landuse',
  'advertising',
  'building:part',
  'building',
  'indoor',
];
const BROKEN = 'features with broken geometry';
const OUTSIDE_BOX = 'features outside the bounding box';
const BEARERS: Partial<Record<OsmRole, Bearer>> = {
  way: 'ways',
  hallway: 'ways',
  door: 'doors',
  barrier: 'doors',
  shaft: 'transports',
  lift: 'transports',
  steps: 'transports',
  room: 'places',
  place: 'places',
};

function isArea({ role }: OsmItem): boolean {
  return AREA_ROLES.includes(role);
}

export function levelsOf({ levels, repeats }: OsmItem): number[] {
  return [...new Set([...levels, ...repeats])];
}

export function nodeKeys({ shape }: OsmItem): string[] {
  return cornersOf(shape).map(pointKey);
}

export function isIndoor(tags: Tags): boolean {
  return (
    has(tags, 'indoor') || tags.has('level') || tags.has('repeat_on') || tags.get('highway') === 'corridor'
  );
}

function formOf({ points, lines }: Shape): Form {
  return points.length ? 'point' : !lines.length ? 'polygon' : lines.every(isClosed) ? 'ring' : 'line';
}

function withoutRepeats(line: Point[]): Point[] {
  return line.filter((point, i) => i === 0 || pointKey(point) !== pointKey(line[i - 1]));
}

/** Gives areas polygons and the rest lines, whichever the file had. */
function reshape(item: OsmItem): OsmItem {
  if (item.shape.points.length) return item;
  const lines = [...item.shape.lines, ...item.shape.polygons.flat()]
    .map(withoutRepeats)
    .filter((line) => line.length > 1);
  const isThin = (ring: Point[]): boolean =>
    isClosed(ring) &&
    (lineLength(ring) < LARGEST_COLUMN || (2 * polygonArea([ring])) / lineLength(ring) < THICKEST_WALL);
  // Converters make a polygon of every closed way, so a wall right round a hall has to be told from a thick one.
  if (
    item.tags.get('indoor') === 'wall' &&
    item.tags.get('area') !== 'yes' &&
    item.shape.polygons.every((rings) => rings.length === 1)
  )
    item.role = lines.every(isThin) ? 'obstacle' : 'wall';

  const polygons = item.shape.polygons.length ? item.shape.polygons : item.shape.lines.map((ring) => [ring]);
  return { ...item, shape: isArea(item) ? shapeOf({ polygons }) : shapeOf({ lines }) };
}

/** Whether a node may bar a way. A way that reaches into the bounding box is kept whole, with such nodes. */
function isOnWays(role: OsmRole | undefined, { points }: Shape): boolean {
  return points.length > 0 && (role === 'door' || role === 'barrier' || role === 'steps');
}

/** Why a feature that has no role is unused. One that is indoors is told by its main tag, since it may be missed. */
function whyNoRole(tags: Tags): string {
  if (!isIndoor(tags)) return NOT_FOR_WALKERS;
  const key = MAIN_KEYS.find((one) => tags.has(one));
  return key
    ? `indoor features that are only ${key}=${clipped(tags.get(key) ?? '')}`
    : 'features that only give a level';
}

function classify(feature: OsmFeature, bbox: Box | undefined, context: ImportContext): OsmItem[] {
  const { id, shape, passedOver } = feature;
  const { features } = context;
  features.enter(id);
  if (passedOver) {
    features.leave(id, passedOver === NOT_FOR_WALKERS ? whyNoRole(feature.tags) : passedOver);
    return [];
  }
  const tags = new Recorded([...feature.tags].map(([key, value]) => [key, decodeEntities(value)]));
  // A multipolygon's type was read when its shape was made.
  if (tags.peek('type') === 'multipolygon') tags.delete('type');
  if (!shape) {
    if (isIndoor(tags)) context.skip(BROKEN, id, 'its geometry is missing, incomplete or not in degrees.');
    else features.leave(id, BROKEN);
    return [];
  }
  const role = roleOf(tags, formOf(shape));
  if (!touchesBox(shape, bbox) && !isOnWays(role, shape)) {
    if (isIndoor(tags)) context.leave(OUTSIDE_BOX, id);
    else features.leave(id, OUTSIDE_BOX);
    return [];
  }
  if (!role) {
    if (formOf(shape) === 'line' && /^(room|area)$/.test(tags.get('indoor') ?? ''))
      context.skip(BROKEN, id, 'its outline is not closed.');
    else features.leave(id, whyNoRole(tags));
    return [];
  }
  // Such a node may still tell the level of a way, which is no use of what it stands for.
  if (role === 'mark') features.leave(id, whyNoRole(tags));
  const [levels, repeats] = ['level', 'repeat_on'].map((key) => {
    const text = tags.get(key);
    const parsed = text === undefined ? [] : parseLevels(text);
    if (!parsed)
      context.skip(
        'features with an unreadable level',
        id,
        `its ${key} ${quote(text ?? '')} cannot be read.`,
      );
    return parsed;
  });
  if (!levels || !repeats) return [];
  if (role === 'lift' || role === 'shaft') levels.push(...spannedLevels(tags, [...levels, ...repeats]));
  // A node of steps on one level is a step in its footway, or the end of a flight.
  const isEnd = role === 'steps' && levels.length + repeats.length < 2;
  return [{ id, tags, role: isEnd ? 'barrier' : role, shape, levels, repeats, restriction: {} }];
}

/** Picks the indoor features of an extract and what lies close round them, and projects them. */
export function selectItems(
  features: OsmFeature[],
  options: SiteOptions,
  context: ImportContext,
): { site: Site; items: OsmItem[] } {
  const { bbox } = options;
  const all = features.flatMap((feature) => classify(feature, bbox, context));
  const core = all.filter(
    ({ tags, role }) => isIndoor(tags) && ['room', 'hallway', 'shaft', 'way'].includes(role),
  );
  const fix =
    'It needs indoor=room, area or corridor outlines, or footways with a level (Simple Indoor Tagging). ' +
    'From Overpass, ask for "out geom": "out center" leaves the outlines out.';
  const site = new Site(
    originOf(
      core.map(({ shape }) => shape),
      bbox,
      fix,
    ),
    options,
    context,
  );
  const local = ({ shape }: OsmItem): Shape => mapShape(shape, (point) => toLocal(site.origin, point));
  const inside = new BoxIndex(context.work, core.map(local), cornersOf);
  const isNear = (part: Point[]): boolean =>
    inside.near(
      part.map((point) => toLocal(site.origin, point)),
      SURROUNDINGS,
    ).length > 0;
  const isWanted = (item: OsmItem): boolean => {
    const { tags, role, shape } = item;
    if (!touchesBox(shape, bbox)) return false;
    if (isIndoor(tags) && role !== 'track' && role !== 'barrier') return true;
    const isWhole = isArea(item) || shape.points.length;
    return (isWhole ? [cornersOf(shape)] : [...shape.lines, ...shape.polygons.flat()].flatMap(segments)).some(
      isNear,
    );
  };
  const wanted = new Set(all.filter(isWanted));
  const nodes = new Set(
    [...wanted].flatMap(({ role, shape }) => (role === 'way' ? cornersOf(shape).map(String) : [])),
  );
  const items = all.flatMap((item) => {
    if (!wanted.has(item) && !(isOnWays(item.role, item.shape) && nodes.has(String(item.shape.points[0])))) {
      context.features.leave(
        item.id,
        touchesBox(item.shape, bbox) ? 'features far from anything indoor' : OUTSIDE_BOX,
      );
      return [];
    }
    // A railway runs on for miles.
    const own =
      item.role === 'track'
        ? shapeOf({ lines: item.shape.lines.flatMap(segments).filter(isNear) })
        : item.shape;
    const shape = site.project(item.id, own, Math.max(1, levelsOf(item).length));
    const placed = shape && reshape({ ...item, shape });
    if (placed && cornersOf(placed.shape).length) return [placed];
    if (placed) context.features.leave(item.id, BROKEN);
    return [];
  });
  for (const { id, role, tags } of items)
    context.features.watch(id, role === 'way' && transportKind(tags) ? 'transports' : BEARERS[role], tags);
  readRestrictions(items, site, context);
  return { site, items };
}

function readRestrictions(items: OsmItem[], { timeZone }: Site, context: ImportContext): void {
  const facts = { today: context.today(timeZone), inStation: items.some(({ tags }) => isRailPlatform(tags)) };
  for (const item of items) {
    const { id, tags, role } = item;
    if (!INERT_ROLES.includes(role))
      item.restriction = restrictionOf(context.work, tags, role, facts, (message) =>
        context.warn(id, message),
      );
    else if (role === 'wall' && barriersIn(tags.get('barrier')).includes(UNKNOWN_BARRIER))
      context.warn(
        id,
        `Its barrier ${quote(tags.get('barrier') ?? '')} is not understood, so it counts as a wall.`,
      );
  }
}

/** Whether it is a bridge or a tunnel, or otherwise lies over or under the ground. */
export function isOffGround({ tags }: OsmItem): boolean {
  const underBuilding = tags.get('tunnel') === 'building_passage';
  return !underBuilding && (has(tags, 'bridge') || has(tags, 'tunnel') || !!Number(tags.get('layer')));
}
