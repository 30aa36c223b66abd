import { decodeText, didYouMean, parseJson, quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import type { Query } from '@tikrq/variants';
import type { Live } from './types.js';

/** The most that a live file may hold. */
export const LIVE_BYTES = 2 ** 20;
const FIELDS = ['closed', 'waits', 'expires'];
const LONGEST_WAIT = 86_400;
/** For how long a file that gives no `expires` is believed, if it cannot be read again. */
const USUAL_LIFE_MS = 86_400_000;

const NOTHING_LIVE: Live = { closed: [], waits: {} };

export interface LiveFile {
  live: Live;
  /** What could not be used, a sentence each. */
  problems: string[];
  /** Until when `live` holds, in milliseconds since 1970. Absent if the file is unreadable: then the last good one holds on. */
  until?: number;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function refuse(problem: string, fix: string): never {
  throw new TikrqError('invalid-argument', problem, fix);
}

function readFields(bytes: Uint8Array, now: number): { json: Record<string, unknown>; until: number } {
  if (bytes.length > LIVE_BYTES)
    refuse('The file is over the limit of 1 MiB.', 'List only what has changed.');
  const json = parseJson(decodeText(bytes));
  if (!isRecord(json)) refuse('The file is no object.', 'Write { "closed": [], "waits": {} }.');
  const keys = Object.keys(json);
  // A server's error page may be JSON too, and must not reopen everything.
  if (keys.length > 0 && !keys.some((key) => FIELDS.includes(key)))
    refuse(`There is no field ${quote(keys[0])}.`, adviceOn(keys[0]));
  const expires = json.expires ?? undefined;
  if (expires === undefined) return { json, until: now + USUAL_LIFE_MS };
  const hasZone = typeof expires === 'string' && /^\d{4}-\d\d-\d\d[T ].*(Z|[+-]\d\d:?\d\d)$/.test(expires);
  const until = hasZone ? Date.parse(expires) : NaN;
  if (Number.isNaN(until))
    refuse('"expires" is no time with a zone.', 'Write it as 2026-12-21T18:00:00+01:00.');
  return { json, until };
}

function adviceOn(field: string): string {
  return didYouMean(field, FIELDS) ?? `Use ${FIELDS.join(', ')}.`;
}

function idsOf({ partitions, doors, transports = [] }: Venue): Set<string> {
  return new Set([...partitions, ...doors, ...transports].map(({ id }) => id));
}

/** Reads a live file. What cannot be used is left out and reported, so that one wrong id does not reopen the rest. */
export function readLive(bytes: Uint8Array, venue: Venue, now: number): LiveFile {
  let read: ReturnType<typeof readFields>;
  try {
    read = readFields(bytes, now);
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    return { live: NOTHING_LIVE, problems: [error.message] };
  }
  const { json, until } = read;
  if (until <= now)
    return { live: NOTHING_LIVE, problems: ['The file has expired. Write it again, or remove it.'], until };

  const problems: string[] = [];
  const reject = (problem: string): false => {
    problems.push(problem);
    return false;
  };
  for (const field of Object.keys(json).filter((key) => !FIELDS.includes(key)))
    reject(`There is no field ${quote(field)}. ${adviceOn(field)}`);
  const ids = idsOf(venue);
  const isKnown = (id: string, field: string): boolean =>
    ids.has(id) || reject(`${field}: The venue has no id ${quote(id)}. "tikrq places" lists them.`);
  const isWait = (entry: [string, unknown]): entry is [string, number] =>
    (typeof entry[1] === 'number' && entry[1] >= 0 && entry[1] <= LONGEST_WAIT) ||
    reject(`waits: The wait at ${quote(entry[0])} cannot be used. Give seconds, from 0 to ${LONGEST_WAIT}.`);

  const closed = [json.closed ?? []].flat().map((id) => (typeof id === 'string' ? id : JSON.stringify(id)));
  const waits = json.waits ?? {};
  if (!isRecord(waits)) reject('waits: This is no object. Write { "id": seconds }.');
  const entries = isRecord(waits) ? Object.entries(waits).filter(([id]) => isKnown(id, 'waits')) : [];
  const live = {
    closed: [...new Set(closed)].filter((id) => isKnown(id, 'closed')),
    waits: Object.fromEntries(entries.filter(isWait)),
  };
  return { live, problems, until };
}

/** Without the ids that this venue lacks. */
export function liveWithin(venue: Venue, { closed, waits }: Live): Live {
  const ids = idsOf(venue);
  return {
    closed: closed.filter((id) => ids.has(id)),
    waits: Object.fromEntries(Object.entries(waits).filter(([id]) => ids.has(id))),
  };
}

/** What a file that was read earlier says now, in a venue that may have changed since: nothing, once it has expired. */
export function liveAt({ live, until = 0 }: Omit<LiveFile, 'problems'>, venue: Venue, now: number): Live {
  return now < until ? liveWithin(venue, live) : NOTHING_LIVE;
}

/** A query with the live data in it. A live wait is fresher than the query's own, and so replaces it. */
export function withLive<T extends Pick<Query, 'closed' | 'waits'>>(query: T, { closed, waits }: Live): T {
  return {
    ...query,
    ...(closed.length > 0 && { closed: [...new Set([...(query.closed ?? []), ...closed])] }),
    ...(Object.keys(waits).length > 0 && { waits: { ...query.waits, ...waits } }),
  };
}
