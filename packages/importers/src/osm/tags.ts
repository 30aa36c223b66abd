import type { TransportKind } from '@tikrq/indoor-graph';
import type { Place } from '../plan/types.js';
import type { Tally } from '../report.js';
import { placeHours } from '../hours/read.js';
import { isOsmPlace, isVacant, osmWords } from '../words/index.js';
import type { Tags } from './elements.js';

/** What a feature is to a walker. */
export type Role =
  | 'room'
  | 'hallway'
  | 'shaft'
  | 'obstacle'
  | 'floor'
  | 'building'
  | 'wall'
  | 'way'
  | 'door'
  | 'lift'
  /** Stairs or an escalator mapped as a node. */
  | 'steps'
  | 'place'
  /** A node that only says which level a way is on there. */
  | 'mark';

export type Form = 'point' | 'line' | 'ring' | 'polygon';

const words = (list: string): Set<string> => new Set(list.split(' '));

const FOOTWAYS = words('footway corridor path pedestrian steps platform living_street elevator');
const WALLS = words('wall fence retaining_wall city_wall hedge handrail railing guard_rail glass_wall');
const GATES = words(
  'door gate turnstile full-height_turnstile entrance sliding_gate swing_gate kissing_gate stile',
);
const STEPS_ONLY = words('turnstile full-height_turnstile kissing_gate stile');
const ALLOWED = words('yes designated');
const NO_ENTRY = words('no private emergency delivery staff employees military');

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

export function isClosedToPublic(tags: Tags): boolean {
  return is(tags, tags.has('foot') ? 'foot' : 'access', NO_ENTRY);
}

export function stepFreeOf(tags: Tags): false | undefined {
  if (tags.has('wheelchair')) return is(tags, 'wheelchair', 'no') ? false : undefined;
  return is(tags, 'barrier', STEPS_ONLY) || Number(tags.get('step_count')) > 0 ? false : undefined;
}

export function transportKind(tags: Tags): TransportKind | undefined {
  const holds = (kind: string): boolean =>
    ['highway', 'room', 'indoor', 'buildingpart:verticalpassage'].some((key) => is(tags, key, kind));
  const steps = holds('steps') || holds('stairs') || holds('stairway') || has(tags, 'stairs');
  if (holds('elevator') || (is(tags, 'elevator', 'yes') && is(tags, 'indoor', 'room') && !isOsmPlace(tags)))
    return 'elevator';
  if (holds('escalator') || (steps && has(tags, 'conveying'))) return 'escalator';
  if (has(tags, 'conveying')) return 'moving-walkway';
  return steps ? 'stairs' : undefined;
}

function areaRole(tags: Tags, form: Form): Role | undefined {
  const indoor = tags.get('indoor');
  const drawnAsArea = form === 'polygon' ? !is(tags, 'area', 'no') : is(tags, 'area', 'yes');
  const kind = transportKind(tags);
  if (indoor === 'column' || (indoor === 'wall' && drawnAsArea)) return 'obstacle';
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
  return isOsmPlace(tags) || has(tags, 'room') ? 'room' : undefined;
}

/** A closed way is a `ring`: an area or a line, as its tags decide. */
export function roleOf(tags: Tags, form: Form): Role | undefined {
  if (form === 'point') {
    if (is(tags, 'highway', 'elevator')) return 'lift';
    const isDoor =
      tags.has('door') || has(tags, 'entrance') || is(tags, 'indoor', 'door') || is(tags, 'barrier', GATES);
    if (isDoor || /_entrance$/.test(tags.get('railway') ?? '')) return 'door';
    if (isOsmPlace(tags) || (is(tags, 'indoor', 'room') && (tags.has('name') || tags.has('ref'))))
      return 'place';
    if (/^(stairs|escalator)$/.test(transportKind(tags) ?? '')) return 'steps';
    return tags.has('level') ? 'mark' : undefined;
  }
  const role = form === 'line' ? undefined : areaRole(tags, form);
  if (role) return role;
  if (is(tags, 'indoor', 'wall') || is(tags, 'barrier', WALLS)) return 'wall';
  if (is(tags, 'indoor', 'door') || (form === 'line' && tags.has('door'))) return 'door';
  const forWalkers = is(tags, 'highway', FOOTWAYS) || (tags.has('highway') && is(tags, 'foot', ALLOWED));
  return forWalkers || isPlatform(tags) || is(tags, 'indoor', 'corridor') ? 'way' : undefined;
}

export function mayMatter(tags: Tags): boolean {
  return (['point', 'ring'] as const).some((form) => roleOf(tags, form));
}

/** The words of a room, a hallway or a place mapped as a point. */
export function placeOf(id: string, tags: Tags, tally: Tally, fallback?: 'entrance'): Place {
  if (isVacant(tags)) return {};
  const hours = isPlatform(tags) ? undefined : tags.get('opening_hours');
  return { ...osmWords(tags, fallback), ...placeHours(id, hours, tally) };
}
