import {
  parseVenue,
  polygonArea,
  quote,
  TikrqError,
  type Door,
  type Partition,
  type Polygon,
  type Transport,
  type TransportKind,
  type Venue,
} from '@tikrq/indoor-graph';
import { maxBy, unique } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { grow } from '../../geometry/clip.js';
import { clipped } from '../../text.js';
import type { Work } from '../../work.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type DraftPartition, type DraftTransport } from '../draft/spaces.js';
import { isWalkway } from '../model/areas.js';
import { inOneText, stricter } from '../model/restriction.js';
import type { Area, FloorPlan, PlaceWords } from '../model/types.js';
import { nameLevels } from './level-names.js';
import { wordsOfPartitions } from './namesakes.js';
import { isStepFree, noThroughWay } from './through.js';

/** Metres. No format says how high a level is. */
const LEVEL_HEIGHT = 4;

/** Seconds and m/s. `lengthPerLevel` serves where the way between the doors is not drawn. */
export const TRANSPORT_DEFAULTS: Record<
  TransportKind,
  Pick<Transport, 'waitTime' | 'speed' | 'lengthPerLevel'>
> = {
  elevator: { waitTime: 30, speed: 1, lengthPerLevel: LEVEL_HEIGHT },
  stairs: { speed: 0.6, lengthPerLevel: 12 },
  escalator: { speed: 0.6, lengthPerLevel: 10 },
  ramp: {},
  'moving-walkway': { speed: 1.9 },
  'people-mover': {},
};

/** m/s along the steps. A ramp beside them winds, so it takes a little longer than they do. */
const RAMP_BESIDE_STEPS = { speed: 0.55, lengthPerLevel: 12 };

const INFERRED_DOORS = new Map([
  ['frontage', 'doors on a frontage'],
  ['footway', 'doors where a footway crosses'],
  ['open boundary', 'doors along open boundaries'],
  ['threshold', 'second doors of thresholds'],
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
function mended(work: Work, polygon: Polygon): Polygon | undefined {
  if (isValid(polygon)) return polygon;
  return maxBy(grow(work, [polygon], -0.005).filter(isValid), polygonArea);
}

/** Writes hours that all have to hold as one text, and each such list once. With no id to warn of, it writes all or nothing. */
type WriteHours = (id: string | undefined, hours: string[] | undefined) => string | undefined;

function hoursWriter(context: ImportContext): WriteHours {
  const written = new Map<string, ReturnType<typeof inOneText>>();
  return (id, hours = []) => {
    const key = hours.join('\n');
    const { text, lost } = written.get(key) ?? inOneText(context.work, hours);
    written.set(key, { text, lost });
    if (id === undefined) return lost.length ? undefined : text;
    for (const other of lost)
      context.warn(id, `The hours ${quote(other)} also hold for it, but cannot be combined with its own.`);
    return text;
  };
}

/** A place with hours of its own keeps them. Its building's then hold for its doors into the building. */
function keepsOwnHours({ destination, restriction }: Area): boolean {
  return !!destination && !!restriction?.hours;
}

function withProperties(properties: Record<string, unknown>): Record<string, unknown> | undefined {
  return Object.values(properties).some((value) => value !== undefined) ? properties : undefined;
}

function toPartition(
  { id, area, polygon }: DraftPartition,
  barred: boolean,
  words: PlaceWords | undefined,
  levelName: string | undefined,
  write: WriteHours,
): Partition {
  const { hours, closed, unreadHours } = stricter(
    area.restriction,
    keepsOwnHours(area) ? undefined : { hours: area.within?.hours },
  );
  const ownLevelName = area.levelName === levelName ? undefined : area.levelName;
  return {
    id,
    level: String(area.level),
    kind: isWalkway(area) ? 'hallway' : 'room',
    ...words,
    openingHours: write(area.id, hours),
    properties: withProperties({
      ...area.place.properties,
      access: closed,
      unreadHours,
      levelName: ownLevelName,
    }),
    through: barred ? false : undefined,
    polygon,
  };
}

function toTransport({ id, link }: DraftTransport, write: WriteHours): Transport {
  const { kind, name, restriction, length, points, hasRamp, inferred } = link;
  const rise = length === undefined ? 0 : Math.abs(points[0].level - points[1].level);
  const drawn =
    length === undefined
      ? {}
      : { lengthPerLevel: rise ? rounded(Math.hypot(length / rise, LEVEL_HEIGHT)) : undefined };
  const pace = kind === 'ramp' && hasRamp ? RAMP_BESIDE_STEPS : TRANSPORT_DEFAULTS[kind];
  const properties = inferred ? { inferred: true, why: inferred } : undefined;
  return { id, kind, name, ...pace, ...drawn, openingHours: write(link.id, restriction?.hours), properties };
}

/** The hours of the building that a door leads into, where they are shorter than those of the place behind it. */
function buildingHours({ from, to }: DraftDoor, write: WriteHours): string[] {
  return [
    [from, to],
    [to, from],
  ].flatMap(([place, hall]) => {
    if (!isPartition(place) || !isPartition(hall) || !keepsOwnHours(place.area) || keepsOwnHours(hall.area))
      return [];
    const [own, shared] = [place.area.restriction?.hours ?? [], hall.area.within?.hours ?? []];
    const isWithin = shared.length && write(undefined, own) === write(undefined, [...own, ...shared]);
    return isWithin ? [] : shared;
  });
}

function toDoor(door: DraftDoor, id: string, write: WriteHours): Door {
  const { level, at, from, to, oneWay, restriction, inferred, queue } = door;
  return {
    id,
    level: String(level),
    x: rounded(at[0]),
    y: rounded(at[1]),
    connects: [from.id, to.id],
    oneWay: oneWay || undefined,
    stepFree: isStepFree(door) ? undefined : false,
    waitTime: queue,
    openingHours: write(door.id, unique([...(restriction?.hours ?? []), ...buildingHours(door, write)])),
    properties: withProperties({
      inferred: inferred && true,
      why: inferred,
      checkpoint: restriction?.checkpoint,
      assumed: queue && 'waitTime',
    }),
  };
}

/** Writes the draft as a venue, which is yet to be checked. */
export function assemble(draft: VenueDraft, plan: FloorPlan, name: string): Venue {
  for (const partition of draft.partitions) {
    if (!partition.polygon || (partition.polygon = mended(draft.work, partition.polygon))) continue;
    draft.remove(partition);
    draft.context.skip('outlines with no area', partition.area.id, 'its outline cannot be mended.');
  }
  const barred = noThroughWay(draft);
  const words = wordsOfPartitions(draft);
  const write = hoursWriter(draft.context);
  const partitions = [...draft.partitions].map((partition) =>
    toPartition(
      partition,
      barred.has(partition),
      words.get(partition),
      plan.levelNames.get(partition.area.level),
      write,
    ),
  );
  for (const { inferred } of draft.doors)
    if (inferred) draft.context.count('inferred', INFERRED_DOORS.get(inferred) ?? inferred);
  const ordinals = unique(
    [...[...draft.partitions].map(({ area }) => area), ...draft.doors].map(({ level }) => level),
  ).sort((a, b) => a - b);
  const levelNames = nameLevels(ordinals, plan.levelNames);
  const onLevel = <T extends { level: string }>(item: T): T => ({
    ...item,
    level: draft.context.level(Number(item.level)),
  });
  return {
    format: 'tikrq-venue',
    version: 1,
    name: clipped(name),
    origin: plan.origin,
    timeZone: plan.timeZone,
    attribution: plan.attribution,
    levels: ordinals.map((ordinal) => ({
      id: draft.context.level(ordinal),
      ordinal,
      elevation: rounded(ordinal * LEVEL_HEIGHT),
      name: levelNames.get(ordinal),
    })),
    partitions: partitions.map(onLevel),
    transports: [...draft.transports].map((transport) => toTransport(transport, write)),
    doors: [...draft.doors].map((door) => onLevel(toDoor(door, draft.claimId(door.id), write))),
  };
}
