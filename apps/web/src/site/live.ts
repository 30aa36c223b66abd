import { decodeText, didYouMean, parseJson, quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import type { Draft } from '../state/draft.js';

export const LIVE_BYTES = 2 ** 20;
const FIELDS = ['closed', 'waits', 'expires'];
const LONGEST_WAIT = 86_400;

/** Closures and waits that hold for everyone at the moment. */
export interface Live {
  closed: string[];
  waits: Record<string, number>;
}

export const NOTHING_LIVE: Live = { closed: [], waits: {} };

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fieldsOf(bytes: Uint8Array, now: number): Record<string, unknown> {
  const refuse = (problem: string, fix: string): never => {
    throw new TikrqError('invalid-argument', problem, fix);
  };
  if (bytes.length > LIVE_BYTES)
    refuse('The file is over the limit of 1 MiB.', 'List only what has changed.');
  const json = parseJson(decodeText(bytes));
  if (!isRecord(json)) return refuse('The file is no object.', 'Write { "closed": [], "waits": {} }.');
  const expires = json.expires ?? undefined;
  if (expires === undefined) return json;
  const hasZone = typeof expires === 'string' && /^\d{4}-\d\d-\d\d[T ].*(Z|[+-]\d\d:?\d\d)$/.test(expires);
  const end = hasZone ? Date.parse(expires) : NaN;
  if (Number.isNaN(end))
    refuse('"expires" is no time with a zone.', 'Write it as 2026-12-21T18:00:00+01:00.');
  return end > now ? json : refuse('The file has expired.', 'Write it again, or remove it.');
}

/** Reads a live file. What cannot be used is left out and reported, so that one wrong id does not reopen the rest. */
export function readLive(bytes: Uint8Array, venue: Venue, now: number): { live: Live; problems: string[] } {
  const problems: string[] = [];
  const reject = (problem: string): false => {
    problems.push(problem);
    return false;
  };
  let json: Record<string, unknown> = {};
  try {
    json = fieldsOf(bytes, now);
  } catch (error) {
    reject((error as Error).message);
  }
  for (const field of Object.keys(json).filter((key) => !FIELDS.includes(key)))
    reject(`There is no field ${quote(field)}. ${didYouMean(field, FIELDS) ?? `Use ${FIELDS.join(', ')}.`}`);

  const ids = new Set([...venue.partitions, ...venue.doors, ...(venue.transports ?? [])].map(({ id }) => id));
  const isKnown = (id: string, field: string): boolean =>
    ids.has(id) || reject(`${field}: The venue has no id ${quote(id)}. "tikrq places" lists them.`);
  const isWait = (entry: [string, unknown]): entry is [string, number] =>
    (typeof entry[1] === 'number' && entry[1] >= 0 && entry[1] <= LONGEST_WAIT) ||
    reject(`waits: The wait at ${quote(entry[0])} cannot be used. Give seconds, from 0 to ${LONGEST_WAIT}.`);

  const closed = [json.closed ?? []].flat().map((id) => (typeof id === 'string' ? id : JSON.stringify(id)));
  const waits = json.waits ?? {};
  if (!isRecord(waits)) reject('waits: This is no object. Write { "id": seconds }.');
  const entries = isRecord(waits) ? Object.entries(waits).filter(([id]) => isKnown(id, 'waits')) : [];
  return {
    live: {
      closed: [...new Set(closed)].filter((id) => isKnown(id, 'closed')),
      waits: Object.fromEntries(entries.filter(isWait)),
    },
    problems,
  };
}

/** The venue's word on a wait is fresher than a link's. */
export function withLive<T extends Draft>(query: T, { closed, waits }: Live): T {
  return {
    ...query,
    ...(closed.length > 0 && { closed: [...new Set([...(query.closed ?? []), ...closed])] }),
    ...(Object.keys(waits).length > 0 && { waits: { ...query.waits, ...waits } }),
  };
}
