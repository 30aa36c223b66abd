import { quote } from '@tikrq/indoor-graph';
import { closureInName, isInUse, restrictionInNames } from '../plan/model/closures.js';
import {
  isDirected,
  isNever,
  NEVER,
  ONE_WAY,
  reversed,
  stricter,
  undirected,
  type Restriction,
} from '../plan/model/restriction.js';
import { readHours, readPeriod, type Warn } from '../plan/model/times.js';
import { isVacant } from '../words/index.js';
import type { Work } from '../work.js';
import { admits, conditionalHours } from './access.js';
import { barriersIn, UNKNOWN_BARRIER } from './barriers.js';
import type { Tags } from './elements.js';
import { stepsOf } from './step-free.js';
import { has, isPassed, isUnbuilt, ownTag, transportKind, type OsmRole } from './tags.js';

/** The most specific first, which overrides the rest. */
const ACCESS_KEYS = ['foot', 'access:foot', 'access'];
/** Keys that may restrict a walker in ways that a venue cannot hold. */
const UNREAD_KEYS =
  /^((wheelchair|conveying|entrance|door|barrier|highway):conditional|(foot|access):(forward|backward):conditional|temporary:(access|foot|highway)|authentication:.*|seasonal|intermittent|min_age|security_zone)$/;
/** The direction that each value of `oneway` allows. */
const ONEWAY = new Map(
  Object.entries({
    yes: 'forward',
    true: 'forward',
    1: 'forward',
    '-1': 'backward',
    reverse: 'backward',
    no: 'both',
    false: 'both',
    0: 'both',
  }),
);

function lifecycle(tags: Tags, role: OsmRole, today: string): Restriction {
  // A shop that has gone leaves a room like any other.
  if (role === 'room' && isVacant(tags) && [...tags.keys()].some((key) => /(^|:)(shop|amenity)$/.test(key)))
    return {};
  const stage = isUnbuilt(tags);
  if (stage) return { closed: stage };
  if (isInUse(tags.get('operational_status') ?? 'open') === false) return { closed: 'out of service' };
  const date = (key: string, rest: string): string | undefined => {
    const text = tags.get(key) ?? '';
    return /^\d{4}(-(0\d|1[0-2])(-[0-3]\d)?)?$/.test(text) && !Number.isNaN(Date.parse(text))
      ? text + rest.slice(text.length)
      : undefined;
  };
  return readPeriod(date('opening_date', '0000-01-01T00:00'), date('end_date', '0000-12-28T23:59'), today);
}

/** Whether the access tags let a visitor pass, and when. `admitted` is undefined where they are silent. */
function access(work: Work, tags: Tags, role: OsmRole, warn: Warn): Restriction & { admitted?: boolean } {
  const index = ACCESS_KEYS.findIndex((key) => ownTag(tags, key));
  const value = index < 0 ? undefined : ownTag(tags, ACCESS_KEYS[index]);
  // Two values admit visitors after all: `bus` on a footway means its passengers, and a toilet's `key` can be asked for.
  const isForAll = isPassed(role)
    ? tags.get('highway') === 'footway' && /^(psv|bus)$/.test(value ?? '')
    : value === 'key';
  const usually = value === undefined ? undefined : isForAll || admits(value);
  if (value !== undefined && usually === undefined)
    warn(`Its ${ACCESS_KEYS[index]} ${quote(value)} is not understood, so it counts as closed.`);
  const closed = value !== undefined && !usually ? value : undefined;
  const key = ACCESS_KEYS.slice(0, index < 0 ? undefined : index + 1)
    .map((one) => `${one}:conditional`)
    .find((one) => tags.has(one));
  const through = value === 'destination' && role !== 'way' ? false : undefined;
  if (!key) return { closed, through, admitted: usually };
  const hours = conditionalHours(work, key, tags.get(key) ?? '', closed ? false : usually, admits, warn);
  return hours === NEVER
    ? { closed: closed ?? 'no' }
    : { hours: hours ? [hours] : undefined, through, admitted: true };
}

function lock(work: Work, tags: Tags, warn: Warn): Restriction {
  const passes = (value: string): boolean | undefined =>
    value === 'no' ? true : value === 'yes' ? false : undefined;
  const [locked, when] = [tags.get('locked'), tags.get('locked:conditional')];
  const usually = locked === undefined ? undefined : passes(locked);
  if (locked !== undefined && usually === undefined)
    warn(`It does not say when it is locked (${quote(locked)}), so it counts as open.`);
  const text = when?.replace('opening_hours', tags.get('opening_hours') ?? '?');
  const hours = text
    ? conditionalHours(work, 'locked:conditional', text, usually, passes, warn)
    : usually === false
      ? NEVER
      : undefined;
  return hours === NEVER ? { closed: 'locked' } : { hours: hours ? [hours] : undefined };
}

/** What is not for visitors by its kind, unless its access tags say that it is. */
function purpose(tags: Tags, role: OsmRole, admitted: boolean | undefined, warn: Warn): Restriction {
  const entrance = tags.get('entrance');
  const uses = ['entrance', 'stairs', 'footway', 'door', ...(entrance ? [] : ['exit'])];
  if (uses.some((key) => /^(emergency|emergency_exit|escape|fire_escape)$/.test(tags.get(key) ?? '')))
    return { closed: 'emergency' };
  if (admitted || !isPassed(role)) return {};
  if (entrance === 'service') return { closed: 'service' };
  if (entrance === 'no' && tags.has('door') && tags.get('door') !== 'no' && tags.get('exit') === 'no')
    return { closed: 'no' };
  const barriers = role === 'way' ? [] : barriersIn(tags.get('barrier'));
  if (tags.has('door') || has(tags, 'entrance') || !barriers.some(({ passing }) => passing === 'none'))
    return {};
  if (barriers.includes(UNKNOWN_BARRIER))
    warn(`Its barrier ${quote(tags.get('barrier') ?? '')} is not understood, so it counts as closed.`);
  return { closed: 'barrier' };
}

/** What its name says, where its tags do not. The name of a street outside says nothing of who may walk there. */
function described(tags: Tags, role: OsmRole, admitted: boolean | undefined, warn: Warn): Restriction {
  const isWay =
    role === 'door' || ((role === 'way' || role === 'hallway') && (has(tags, 'indoor') || tags.has('level')));
  const of = transportKind(tags)
    ? 'transport'
    : isWay
      ? 'way'
      : role === 'room' || role === 'place'
        ? 'place'
        : undefined;
  if (!of) return {};
  const names = (of === 'transport' ? ['name', 'elevator', 'stairs', 'usage'] : ['name']).flatMap(
    (key) => tags.get(key) ?? [],
  );
  const isOverridden = (name: string): boolean =>
    closureInName(name, of) ? !!admitted : tags.has('wheelchair');
  return restrictionInNames(
    names.filter((name) => !isOverridden(name)),
    of,
    warn,
    'tag it access=yes',
  );
}

/** Whether a door is for going in only, or out only. */
export function entranceWay(tags: Tags): Restriction | undefined {
  const [entrance, exit] = [tags.get('entrance'), tags.get('exit')];
  if (entrance === 'exit' || exit === 'only' || (entrance === 'no' && has(tags, 'exit')))
    return reversed(ONE_WAY);
  return entrance === 'entrance' || entrance === 'entry' || (has(tags, 'entrance') && exit === 'no')
    ? ONE_WAY
    : undefined;
}

/** Along a way, or for a node along the way that it is on. */
function direction(work: Work, tags: Tags, role: OsmRole, warn: Warn): Restriction {
  const conveying = tags.get('conveying');
  if (conveying === 'forward' || conveying === 'backward')
    return conveying === 'forward' ? ONE_WAY : reversed(ONE_WAY);
  // In the street, a plain `oneway` is for vehicles.
  const isForWalkers =
    role !== 'way' ||
    has(tags, 'indoor') ||
    /^(footway|steps|corridor|elevator)$/.test(tags.get('highway') ?? '');
  const keys = ['oneway:foot', 'foot:oneway', ...(isForWalkers ? ['oneway'] : [])];
  const key = keys.find((one) => tags.has(one) || tags.has(`${one}:conditional`));

  const [value = 'no', when] =
    key && conveying !== 'reversible' ? [tags.get(key), tags.get(`${key}:conditional`)] : [];
  if (!ONEWAY.has(value))
    warn(`Its ${key} ${quote(value)} gives no fixed direction, so it is used both ways.`);
  const [forward, backward] = (['forward', 'backward'] as const).map((way) => {
    const passes = (one: string): boolean | undefined =>
      ONEWAY.has(one) ? [way, 'both'].includes(ONEWAY.get(one) as string) : undefined;
    const own = tags.get(`foot:${way}`) ?? (tags.has('foot') ? undefined : tags.get(`access:${way}`));
    const usually = own === undefined ? (passes(value) ?? true) : !!admits(own);
    const hours = when
      ? conditionalHours(work, `${key}:conditional`, when, usually, passes, warn)
      : usually
        ? undefined
        : NEVER;
    return hours === undefined ? undefined : [hours];
  });
  return { forward, backward };
}

function checkpoint(tags: Tags, inStation: boolean): Restriction['checkpoint'] {
  const listed = barriersIn(tags.get('barrier')).find((barrier) => barrier.checkpoint)?.checkpoint;
  if (listed) return listed;
  if (tags.get('amenity') === 'security_control') return 'security';
  const isTurnstile = /turnstile/.test(`${tags.get('barrier')} ${tags.get('door')}`);
  const isPaid =
    has(tags, 'fee') ||
    (isTurnstile && tags.get('fee') !== 'no' && (inStation || tags.get('access') === 'customers'));
  return isPaid || tags.get('amenity') === 'ticket_validator' ? 'ticket' : undefined;
}

export interface MapFacts {
  /** The day of the import. */
  today: string;
  /** Whether the map has railway platforms, where a turnstile asks for a ticket. */
  inStation: boolean;
}

/** Reads all that a feature's tags say of who may pass, which way, when, and whether without steps. */
export function restrictionOf(
  work: Work,
  tags: Tags,
  role: OsmRole,
  { today, inStation }: MapFacts,
  warn: Warn,
): Restriction {
  const gone = lifecycle(tags, role, today);
  if (gone.closed) return gone;
  const { admitted, ...allowed } = access(work, tags, role, warn);
  const who = stricter(gone, allowed, lock(work, tags, warn), purpose(tags, role, admitted, warn));
  if (who.closed) return who;
  const named = described(tags, role, admitted, warn);
  if (named.closed) return named;
  const hours = readHours(ownTag(tags, 'opening_hours'), warn);
  if (isNever(hours.hours) && role !== 'room' && role !== 'place') return { closed: 'closed' };
  for (const [key, value] of tags)
    if (UNREAD_KEYS.test(key) && value !== 'no' && role !== 'place' && role !== 'room')
      warn(`Its ${key} ${quote(value)} is not understood, and is not applied.`);
  const way = (role === 'door' && entranceWay(tags)) || direction(work, tags, role, warn);
  const hasNoWay = isDirected(way) && !isPassed(role) && transportKind(tags) !== 'escalator';
  if (hasNoWay) warn('It is one-way, but only a line or a door has a direction, so it is used both ways.');
  const checked = role === 'door' || role === 'barrier' ? checkpoint(tags, inStation) : undefined;
  return stricter(hours, who, named, stepsOf(tags, role, warn), hasNoWay ? undirected(way) : way, {
    checkpoint: checked,
  });
}
