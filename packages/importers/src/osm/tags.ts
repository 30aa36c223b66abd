import type { TransportKind } from '@tikrq/indoor-graph';
import { isOsmPlace } from '../words/index.js';
import { osmWords } from '../words/osm.js';
import { barriersIn } from './barriers.js';
import type { Tags } from './elements.js';

/** What a feature is to a walker. */
export type OsmRole =
  | 'room'
  | 'hallway'
  | 'shaft'
  | 'obstacle'
  /** Water or planting. It becomes an obstacle where it lies in a hallway. */
  | 'landscape'
  /** A platform's edge, or a node on a platform, that gives its number. */
  | 'platform number'
  | 'floor'
  | 'building'
  /** A mall or a station, of which only the hours matter. */
  | 'site'
  | 'wall'
  | 'track'
  | 'way'
  | 'door'
  /** A kerb, a bollard or any other node that may restrict the way that it is on. */
  | 'barrier'
  | 'lift'
  /** Stairs or an escalator mapped as a node. */
  | 'steps'
  | 'place'
  /** A node that only says which level a way is on there. */
  | 'mark';

export type Form = 'point' | 'line' | 'ring' | 'polygon';

const words = (list: string): Set<string> => new Set(list.split(' '));

const FOOTWAYS = words('footway corridor path pedestrian steps platform living_street elevator');
const ALLOWED = words('yes designated');
const TRACKS = words('rail subway light_rail tram narrow_gauge monorail funicular');
const VOIDS = words('void open_to_below opentobelow');
const TOILETS = words('toilet toilets restroom restrooms');
const LIFTS = words('elevator lift');
const STAIRS = words('steps stairs stairway staircase stairwell');
const WATER_AND_BEDS = {
  amenity: words('fountain'),
  natural: words('water wetland shrubbery scrub'),
  leisure: words('swimming_pool paddling_pool'),
  landuse: words('flowerbed basin reservoir'),
  landcover: words('water flowerbed'),
  man_made: words('planter flowerbed'),
  indoor: words('fountain pool water planter flowerbed'),
};
const GREENERY = {
  leisure: words('garden'),
  landuse: words('grass greenery village_green meadow forest'),
  landcover: words('grass greenery trees'),
  natural: words('wood grassland heath'),
};
const STAGES = [
  'construction',
  'proposed',
  'planned',
  'disused',
  'abandoned',
  'razed',
  'demolished',
  'removed',
];
/** What is walked on or through, as a key and its values. */
const WALKED =
  /^(highway=(footway|corridor|path|pedestrian|steps|platform|elevator)|railway=platform|(indoor|entrance|door|stairs|elevator)=.*)$/;
/** Keys that make an outline with `indoor=yes` some thing, and no floor. */
const THINGS = [
  'amenity',
  'barrier',
  'building',
  'building:part',
  'highway',
  'landuse',
  'leisure',
  'man_made',
  'natural',
  'power',
  'public_transport',
  'railway',
  'tourism',
  'advertising',
];
const RESTRICTING_KEYS =
  /^(barrier|kerb|wheelchair|access|foot|locked|oneway|step_count|step|opening_hours|maxwidth:physical)(:|$)/;

function is(tags: Tags, key: string, values: Set<string> | string): boolean {
  const value = tags.get(key) ?? '';
  return typeof values === 'string' ? value === values : values.has(value);
}

/** Whether the key is there with any value but `no`. */
export function has(tags: Tags, key: string): boolean {
  return tags.has(key) && !is(tags, key, 'no');
}

/** The prefix that keys about this very feature may bear: on toilets, `toilets:access` is their access. */
function ownPrefix(tags: Tags): string | undefined {
  if (
    is(tags, 'amenity', 'toilets') ||
    (!tags.has('amenity') && !tags.has('shop') && is(tags, 'room', TOILETS))
  )
    return 'toilets';
  if (is(tags, 'amenity', 'atm')) return 'atm';
  const kind = transportKind(tags);
  return kind ?? (tags.has('door') ? 'door' : undefined);
}

/** A tag of the feature itself, with or without the prefix of its kind. The one with the prefix is the more exact. */
export function ownTag(tags: Tags, key: string): string | undefined {
  const [plain, ending] = [tags.get(key), `:${key}`];
  for (const other of tags.keys())
    if (other.endsWith(ending)) return tags.get(`${ownPrefix(tags)}${ending}`) ?? plain;
  return plain;
}

/** Water and planting, which are walked round. `soft` is what may as well be ground that is walked on. */
export function landscapeOf(tags: Tags): 'firm' | 'soft' | undefined {
  const isOneOf = (kinds: Record<string, Set<string>>): boolean =>
    Object.entries(kinds).some(([key, values]) => is(tags, key, values));
  if (isOneOf(WATER_AND_BEDS) || has(tags, 'water')) return 'firm';
  return isOneOf(GREENERY) ? 'soft' : undefined;
}

function hasPlatformNumber(tags: Tags): boolean {
  return (tags.has('ref') || tags.has('local_ref')) && !is(tags, 'highway', 'bus_stop');
}

export function isPlatform(tags: Tags): boolean {
  return ['railway', 'public_transport', 'highway'].some((key) => is(tags, key, 'platform'));
}

/** One level of a car park, which often is all that joins the lifts below a mall. */
export function isCarParkDeck(tags: Tags): boolean {
  return is(tags, 'amenity', 'parking') && /^-?[1-9]$/.test(tags.get('level') ?? '');
}

export function isRailPlatform(tags: Tags): boolean {
  return is(tags, 'railway', 'platform') && !has(tags, 'bus');
}

/** The stage of something that is not built yet, or no longer in use. */
export function isUnbuilt(tags: Tags): string | undefined {
  return STAGES.find(
    (stage) =>
      (has(tags, stage) &&
        !/^(minor|widening)$/.test(tags.get(stage) ?? '') &&
        (is(tags, stage, 'yes') || stage === 'construction')) ||
      ['highway', 'indoor', 'room', 'landuse', 'building'].some((key) => is(tags, key, stage)) ||
      [...tags].some(([key, value]) => {
        const live = key.slice(stage.length + 1);
        return key.startsWith(`${stage}:`) && !tags.has(live) && WALKED.test(`${live}=${value}`);
      }),
  );
}

function isSite(tags: Tags): boolean {
  const isKnown =
    is(tags, 'shop', 'mall') ||
    is(tags, 'amenity', 'marketplace') ||
    is(tags, 'aeroway', 'terminal') ||
    is(tags, 'landuse', 'retail') ||
    ['railway', 'public_transport'].some((key) => is(tags, key, 'station'));
  return isKnown && tags.has('opening_hours');
}

export function transportKind(tags: Tags): TransportKind | undefined {
  const holds = (kinds: Set<string> | string): boolean =>
    ['highway', 'room', 'indoor', 'buildingpart:verticalpassage'].some((key) => is(tags, key, kinds));
  // Parts of buildings are mostly drawn for their looks, and a flight of steps among them joins no floors.
  const isPart = (kinds: Set<string> | string): boolean =>
    is(tags, 'building:part', kinds) && (kinds === LIFTS || tags.has('level') || has(tags, 'indoor'));
  const steps =
    holds(STAIRS) || isPart(STAIRS) || has(tags, 'stairs') || is(tags, 'stairwell', 'flight_of_stairs');
  const isLift =
    holds(LIFTS) ||
    isPart(LIFTS) ||
    is(tags, 'building', LIFTS) ||
    is(tags, 'amenity', LIFTS) ||
    (is(tags, 'elevator', 'yes') && is(tags, 'indoor', 'room') && !isOsmPlace(tags));
  if (isLift) return 'elevator';
  if (holds('escalator') || isPart('escalator') || (steps && has(tags, 'conveying'))) return 'escalator';
  if (has(tags, 'conveying')) return 'moving-walkway';
  return steps ? 'stairs' : undefined;
}

function areaRole(tags: Tags, form: Form): OsmRole | undefined {
  const indoor = tags.get('indoor');
  const drawnAsArea = form === 'polygon' ? !is(tags, 'area', 'no') : is(tags, 'area', 'yes');
  const kind = transportKind(tags);
  if (indoor === 'column' || (indoor === 'wall' && drawnAsArea)) return 'obstacle';
  if (is(tags, 'indoor', VOIDS) || (indoor && is(tags, 'room', VOIDS))) return 'obstacle';
  if (indoor === 'level') return 'floor';
  const isSpace = indoor === 'room' || indoor === 'area' || indoor === 'corridor';
  if (kind && (isSpace || drawnAsArea || kind === 'elevator' || !tags.has('highway'))) return 'shaft';
  if (isSpace && (is(tags, 'room', 'corridor') || is(tags, 'amenity', 'parking_space'))) return 'hallway';
  // A pool with walls round it or a name is a place to go to, and a square with a lawn is still a square.
  const isGround = indoor === 'room' || isPlatform(tags) || tags.has('highway') || has(tags, 'building');
  if (!isGround && landscapeOf(tags) && !(isOsmPlace(tags) && tags.has('name')))
    if (!isSpace || landscapeOf(tags) === 'firm') return 'landscape';
  if (isSpace) return indoor === 'room' || (indoor === 'area' && isOsmPlace(tags)) ? 'room' : 'hallway';
  if (isPlatform(tags) || (tags.has('area:highway') && is(tags, 'area:highway', FOOTWAYS))) return 'hallway';
  if (is(tags, 'highway', FOOTWAYS) && drawnAsArea) return 'hallway';
  if (isCarParkDeck(tags)) return 'hallway';
  if (has(tags, 'building') || is(tags, 'shop', 'mall'))
    return is(tags, 'building', 'roof') ? undefined : 'building';
  if (isOsmPlace(tags) || has(tags, 'room')) return 'room';
  if (isSite(tags)) return 'site';
  if (indoor === 'yes' && tags.has('level') && /^(yes|floor)$/.test(tags.get('building:part') ?? ''))
    return 'floor';
  // Works close the floor under them.
  const isWorks = (indoor || tags.has('level')) && isUnbuilt(tags) === 'construction';
  if (isWorks && (drawnAsArea || !tags.has('highway'))) return 'hallway';
  const isFloor = indoor === 'yes' && (drawnAsArea || tags.has('level')) && !is(tags, 'area', 'no');
  return isFloor && !THINGS.some((key) => tags.has(key)) ? 'hallway' : undefined;
}

/** A closed way is a `ring`: an area or a line, as its tags decide. */
export function roleOf(tags: Tags, form: Form): OsmRole | undefined {
  const barriers = barriersIn(tags.get('barrier'));
  const isGate = barriers.some((barrier) => barrier.isGate);
  if (form === 'point') {
    if (is(tags, 'highway', 'elevator')) return 'lift';
    const isDoor =
      tags.has('door') ||
      has(tags, 'entrance') ||
      is(tags, 'indoor', 'door') ||
      isGate ||
      (!!isUnbuilt(tags) && [...tags.keys()].some((key) => /:(door|entrance)$/.test(key)));
    if (isDoor || /_entrance$/.test(tags.get('railway') ?? '')) return 'door';
    if (transportKind(tags) === 'elevator') return 'lift';
    if (isPlatform(tags) && hasPlatformNumber(tags) && !isOsmPlace(tags)) return 'platform number';
    if (isOsmPlace(tags) || (is(tags, 'indoor', 'room') && osmWords(tags).name)) return 'place';
    if (/^(stairs|escalator)$/.test(transportKind(tags) ?? '')) return 'steps';
    if (isSite(tags)) return 'site';
    if ([...tags.keys()].some((key) => RESTRICTING_KEYS.test(key))) return 'barrier';
    return tags.has('level') ? 'mark' : undefined;
  }
  if (is(tags, 'railway', 'platform_edge') && !tags.has('highway')) return 'platform number';
  const role = form === 'line' ? undefined : areaRole(tags, form);
  if (role) return role;
  const forWalkers = is(tags, 'highway', FOOTWAYS) || (tags.has('highway') && is(tags, 'foot', ALLOWED));
  if (forWalkers) return 'way';
  if (is(tags, 'indoor', 'wall') || barriers.some(({ isWall }) => isWall)) return 'wall';
  if (isGate || is(tags, 'indoor', 'door') || (form === 'line' && tags.has('door'))) return 'door';
  if (isPlatform(tags) || is(tags, 'indoor', 'corridor')) return 'way';
  if (is(tags, 'railway', TRACKS) && !isUnbuilt(tags)) return 'track';
  return barriers.length && !tags.has('highway') ? 'barrier' : undefined;
}

export function mayMatter(tags: Tags): boolean {
  return (['point', 'ring'] as const).some((form) => roleOf(tags, form));
}

/** Whether one passes through or along it, and does not stop in it. */
export function isPassed(role: OsmRole): boolean {
  return role === 'door' || role === 'barrier' || role === 'way';
}
