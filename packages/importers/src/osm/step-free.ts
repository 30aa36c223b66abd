import { quote } from '@tikrq/indoor-graph';
import {
  clearancesIn,
  HIGHEST_STEP,
  lengthsIn,
  NARROWEST_GAP,
  SHORTEST_LIFT,
  slopesIn,
  STEEPEST_SLOPE,
} from '../plan/model/measures.js';
import type { Restriction } from '../plan/model/restriction.js';
import type { Warn } from '../plan/model/times.js';
import { barriersIn } from './barriers.js';
import type { Tags } from './elements.js';
import { has, isPassed, ownTag, transportKind, type OsmRole } from './tags.js';

const HEIGHT_KEYS = ['kerb:height', 'step:height', 'entrance:kerb:height', 'wheelchair:step_height'];
/** The width of the way in, on any feature. */
const DOORWAY_KEYS = [
  'door:width',
  'width:door',
  'entrance:width',
  'entrance:door:width',
  'elevator:door:width',
  'wheelchair:entrance_width',
];
/** The width of the feature itself, which matters where one has to pass through it. */
const WIDTH_KEYS = [
  'maxwidth:physical',
  'opening',
  'width',
  'est_width',
  'min_width',
  'wheelchair:width',
  'elevator:width',
];
const CABIN_LENGTH_KEYS = ['length', 'depth', 'elevator:length', 'elevator:depth'];
const SLOPE_KEYS = ['incline', 'incline:max', 'ramp:incline', 'ramp:wheelchair:incline'];
const WHEELCHAIR_KEYS = ['wheelchair', 'door:wheelchair', 'entrance:wheelchair'];

/** The measures under some keys. One that cannot be read is warned of, and left out. */
function measures(
  tags: Tags,
  keys: string[],
  read: (text: string | undefined) => number[],
  warn: Warn,
): number[] {
  return keys.flatMap((key) => {
    const all = read(tags.get(key));
    if (all.some(Number.isNaN))
      warn(
        `Its ${key} ${quote(tags.get(key) ?? '')} cannot be read, so it counts as no obstacle to a wheelchair.`,
      );
    return all.filter((measure) => !Number.isNaN(measure));
  });
}

/** Undefined where the tags do not say. */
function hasKerb(tags: Tags, warn: Warn): boolean | undefined {
  const isKerb = tags.get('barrier') === 'kerb' || tags.has('kerb');
  const heights = measures(tags, [...HEIGHT_KEYS, ...(isKerb ? ['height'] : [])], lengthsIn, warn);
  if (heights.some((height) => height > HIGHEST_STEP)) return true;
  const kinds = ['kerb', 'kerb:left', 'kerb:right', 'kerb:both'].flatMap(
    (key) => tags.get(key)?.split(';') ?? [],
  );
  if (kinds.some((kind) => /^(raised|rolled|regular|normal)$/.test(kind))) return true;
  if (heights.length) return false;
  return kinds.length
    ? !kinds.every((kind) => /^(lowered|flush|no|none|dropped|lowered_and_sloped)$/.test(kind.trim()))
    : undefined;
}

function isBarred(tags: Tags, role: OsmRole, warn: Warn): boolean {
  const kerb = hasKerb(tags, warn);
  if (kerb || tags.get('door') === 'turnstile') return true;
  if (tags.get('barrier') === 'kerb' && kerb === false) return false;
  const isSolid = role !== 'way' && !tags.has('door') && !has(tags, 'entrance');
  return barriersIn(tags.get('barrier')).some(
    ({ passing }) => passing === 'step' || (passing === 'none' && isSolid),
  );
}

function isNarrow(tags: Tags, role: OsmRole, warn: Warn): boolean {
  const isLift = transportKind(tags) === 'elevator';
  const isAlong = role === 'way' || role === 'hallway';
  // The width of a bollard or a kerb is that of the thing, and not of the gap beside it.
  const own =
    role === 'barrier' ? WIDTH_KEYS.slice(0, 2) : isAlong || isLift || role === 'door' ? WIDTH_KEYS : [];
  const widths = [
    ...measures(tags, DOORWAY_KEYS, clearancesIn, warn),
    ...measures(tags, own, isAlong ? lengthsIn : clearancesIn, warn),
  ];
  const lengths = isLift ? measures(tags, CABIN_LENGTH_KEYS, clearancesIn, warn) : [];
  return (
    widths.some((width) => width > 0 && width < NARROWEST_GAP) ||
    lengths.some((length) => length > 0 && length < SHORTEST_LIFT)
  );
}

function isSteep(tags: Tags, keys: string[], warn: Warn): boolean {
  return measures(tags, keys, slopesIn, warn).some((slope) => slope > STEEPEST_SLOPE);
}

/** Whether steps have a ramp beside them that a wheelchair can take. Their own `incline` is that of the steps. */
export function hasWheelchairRamp(tags: Tags): boolean {
  const isRamped = tags.has('ramp:wheelchair')
    ? tags.get('ramp:wheelchair') === 'yes'
    : tags.get('ramp') === 'yes' && /^(yes|designated)$/.test(tags.get('wheelchair') ?? '');
  return isRamped && tags.get('wheelchair') !== 'no' && !isSteep(tags, SLOPE_KEYS.slice(2), () => {});
}

/** Whether a wheelchair is kept out by a step, a barrier, a narrow gap, a steep slope or rough ground. */
export function stepsOf(tags: Tags, role: OsmRole, warn: Warn): Restriction {
  const wheelchair = WHEELCHAIR_KEYS.map((key) => ownTag(tags, key)).find(Boolean);
  const values = wheelchair?.split(/\s*;\s*/) ?? [];
  if (values.includes('no')) return { stepFree: false };
  const rolls = values.some((value) => /^(yes|designated|only)$/.test(value));
  const kind = transportKind(tags);
  const isFlight =
    kind === 'stairs' || tags.get('area:highway') === 'steps' || tags.get('highway') === 'ladder';
  if (hasWheelchairRamp(tags) && (isFlight || role !== 'way')) return {};
  if (isFlight && rolls)
    warn('It is marked for wheelchairs, but has no ramp:wheelchair=yes, so it does not count as step-free.');
  if (isFlight && (role === 'hallway' || role === 'barrier' || role === 'door')) return { stepFree: false };
  if (rolls || isFlight) return {};
  const isGround =
    kind !== 'escalator' && kind !== 'elevator' && ['way', 'hallway', 'shaft', 'barrier'].includes(role);
  const isObstacle =
    (!hasWheelchairRamp(tags) &&
      (['step_count', 'entrance:step_count'].some((key) => parseInt(tags.get(key) ?? '') > 0) ||
        (isPassed(role) && isBarred(tags, role, warn)))) ||
    (kind !== 'escalator' && role !== 'building' && role !== 'site' && isNarrow(tags, role, warn)) ||
    (isGround && isSteep(tags, SLOPE_KEYS, warn)) ||
    (isGround && /^(very_bad|(very_)?horrible|impassable)$/.test(tags.get('smoothness') ?? ''));
  if (isObstacle) return { stepFree: false };
  if (wheelchair !== undefined && !['room', 'place', 'building', 'site'].includes(role))
    warn(`Its wheelchair ${quote(wheelchair)} does not tell of a step, so it counts as step-free.`);
  return {};
}
