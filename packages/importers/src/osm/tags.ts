import type { TransportKind } from '@tikrq/indoor-graph';
import { isOsmPlace } from '../words/index.js';
import { barriersIn } from './barriers.js';
import type { Tags } from './elements.js';

/** What a feature is to a walker. */
export type OsmRole =
  | 'room'
  | 'hallway'
  | 'shaft'
  | 'obstacle'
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

export function hasWheelchairRamp(tags: Tags): boolean {
  const isRamped = tags.has('ramp:wheelchair')
    ? is(tags, 'ramp:wheelchair', 'yes')
    : is(tags, 'ramp', 'yes') && is(tags, 'wheelchair', ALLOWED);
  return isRamped && !is(tags, 'wheelchair', 'no');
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
  const holds = (kind: string): boolean =>
    ['highway', 'room', 'indoor', 'buildingpart:verticalpassage'].some((key) => is(tags, key, kind));
  const steps =
    holds('steps') ||
    holds('stairs') ||
    holds('stairway') ||
    has(tags, 'stairs') ||
    is(tags, 'stairwell', 'flight_of_stairs');
  if (holds('elevator') || (is(tags, 'elevator', 'yes') && is(tags, 'indoor', 'room') && !isOsmPlace(tags)))
    return 'elevator';
  if (holds('escalator') || (steps && has(tags, 'conveying'))) return 'escalator';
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
  if (isSpace && is(tags, 'room', 'corridor')) return 'hallway';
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
    if (isOsmPlace(tags) || (is(tags, 'indoor', 'room') && (tags.has('name') || tags.has('ref'))))
      return 'place';
    if (/^(stairs|escalator)$/.test(transportKind(tags) ?? '')) return 'steps';
    if (isSite(tags)) return 'site';
    if ([...tags.keys()].some((key) => RESTRICTING_KEYS.test(key))) return 'barrier';
    return tags.has('level') ? 'mark' : undefined;
  }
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
