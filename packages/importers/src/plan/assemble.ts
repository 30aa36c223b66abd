import tzLookup from '@photostructure/tz-lookup';
import {
  parseVenue,
  polygonArea,
  TikrqError,
  type Door,
  type Partition,
  type Polygon,
  type Transport,
  type TransportKind,
  type Venue,
} from '@tikrq/indoor-graph';
import { clipped } from '../words/place.js';
import { grow } from './clip.js';
import { best, unique } from './collections.js';
import type { Draft } from './draft.js';
import { isWalkway } from './layout.js';
import { isStepFree, noThroughWay } from './through.js';
import type { Cell, Join, Plan, Ride } from './types.js';

/** Metres. Neither format says how high a level is. */
const LEVEL_HEIGHT = 4;

/** Seconds and m/s. `lengthPerLevel` serves where the way between the doors is not drawn. */
const RIDES: Record<TransportKind, Pick<Transport, 'waitTime' | 'speed' | 'lengthPerLevel'>> = {
  elevator: { waitTime: 30, speed: 1, lengthPerLevel: LEVEL_HEIGHT },
  stairs: { speed: 0.6, lengthPerLevel: 12 },
  escalator: { speed: 0.6, lengthPerLevel: 10 },
  ramp: {},
  'moving-walkway': { speed: 1.9 },
  'people-mover': {},
};

const INFERRED_DOORS = new Map([
  ['frontage', 'doors on a frontage'],
  ['footway', 'doors where a footway crosses'],
  ['open boundary', 'doors along open boundaries'],
  ['point', 'doors of places mapped as points'],
]);

const rounded = (metres: number): number => Math.round(metres * 1000) / 1000 + 0;

function isValid(polygon: Polygon): boolean {
  const [levels, partitions] = [
    [{ id: '0', ordinal: 0, elevation: 0 }],
    [{ id: 'p', level: '0', kind: 'room', polygon }],
  ];
  try {
    return !!parseVenue({ format: 'tikrq-venue', version: 1, name: '', levels, partitions, doors: [] });
  } catch (error) {
    if (error instanceof TikrqError) return false;
    throw error;
  }
}

/** Rounding to millimetres can leave a ring that crosses itself by a hair; a slightly smaller one does not. */
function mended(polygon: Polygon): Polygon | undefined {
  if (isValid(polygon)) return polygon;
  return best(grow([polygon], -0.005).filter(isValid), polygonArea);
}

function toPartition({ id, area, polygon }: Cell, barred: boolean, first: boolean): Partition {
  const { openingHours, properties } = area.place;
  return {
    id,
    level: String(area.level),
    kind: isWalkway(area) ? 'hallway' : 'room',
    // Of an area in several pieces the largest bears the name, so that the name means one place.
    ...(first ? area.place : { openingHours, properties }),
    through: barred ? false : undefined,
    polygon,
  };
}

function toTransport({ id, link }: Ride): Transport {
  const { kind, name, openingHours, length, points, inferred } = link;
  const rise = length === undefined ? 0 : Math.abs(points[0].level - points[1].level);
  const drawn =
    length === undefined
      ? {}
      : { lengthPerLevel: rise ? rounded(Math.hypot(length / rise, LEVEL_HEIGHT)) : undefined };
  const properties = inferred ? { inferred: true, why: inferred } : undefined;
  return { id, kind, name, ...RIDES[kind], ...drawn, openingHours, properties };
}

function toDoor(join: Join, id: string): Door {
  const { level, at, from, to, oneWay, openingHours, inferred } = join;
  return {
    id,
    level: String(level),
    x: rounded(at[0]),
    y: rounded(at[1]),
    connects: [from.id, to.id],
    oneWay: oneWay || undefined,
    stepFree: isStepFree(join) ? undefined : false,
    openingHours,
    properties: inferred ? { inferred: true, why: inferred } : undefined,
  };
}

/** Writes the draft as a checked venue. */
export function assemble(draft: Draft, plan: Plan, name: string, timeZone: string | undefined): Venue {
  for (const cell of draft.cells) {
    if (!cell.polygon || (cell.polygon = mended(cell.polygon))) continue;
    draft.remove(cell);
    draft.tally.skip('outlines with no area', cell.area.id, 'its outline cannot be mended.');
  }
  const barred = noThroughWay(draft);
  const firsts = new Map([...draft.cells].reverse().map((cell) => [cell.area, cell]));
  const partitions = [...draft.cells].map((cell) =>
    toPartition(cell, barred.has(cell), firsts.get(cell.area) === cell),
  );
  for (const { inferred } of draft.joins)
    if (inferred) draft.tally.count('inferred', INFERRED_DOORS.get(inferred) ?? inferred);
  const ordinals = unique(
    [...[...draft.cells].map(({ area }) => area), ...draft.joins].map(({ level }) => level),
  );
  const venue: Venue = {
    format: 'tikrq-venue',
    version: 1,
    name: clipped(name),
    origin: plan.origin,
    timeZone: timeZone ?? tzLookup(plan.origin.lat, plan.origin.lon),
    attribution: plan.attribution,
    levels: ordinals
      .sort((a, b) => a - b)
      .map((ordinal) => ({
        id: String(ordinal),
        ordinal,
        elevation: rounded(ordinal * LEVEL_HEIGHT),
        name: clipped(plan.levelNames.get(ordinal) ?? `Level ${ordinal}`),
      })),
    partitions,
    transports: [...draft.rides].map(toTransport),
    doors: [...draft.joins].map((join) => toDoor(join, draft.claimId(join.id))),
  };
  // Through JSON, so that absent fields are absent and the venue equals what is read back from its file.
  return parseVenue(JSON.parse(JSON.stringify(venue)));
}
