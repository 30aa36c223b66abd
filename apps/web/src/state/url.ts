import type { TransportKind } from '@tikrq/indoor-graph';
import type { FullKeyword, Keyword, Place, Query } from '@tikrq/planner';
import { inFull, merged } from './query.js';

const NUMBERS = ['timeLimit', 'k', 'alpha', 'minRelevance', 'walkingSpeed', 'timeWeight'] as const;
const SWITCHES = ['ordered', 'stepFree'] as const;

/** Text that is no JSON stays text, for the planner to refuse. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function writePlace(params: URLSearchParams, key: string, place: Query['target']): void {
  if (typeof place === 'string') params.set(key, place);
  else if (!place) return;
  else if ('nearest' in place) params.set(`${key}Nearest`, place.nearest);
  else if ('x' in place && Object.keys(place).length === 3)
    params.set(`${key}At`, `${place.x},${place.y},${place.level}`);
  else params.set(`${key}Json`, JSON.stringify(place));
}

function readPlace(params: URLSearchParams, key: string): Place | null {
  const json = params.get(`${key}Json`);
  if (json !== null) return parsed(json) as Place;
  const [x, y, ...level] = params.get(`${key}At`)?.split(',') ?? [];
  return x === undefined ? params.get(key) : { level: level.join(','), x: Number(x), y: Number(y) };
}

/** The words are `via`; their stays and their other conditions are lists in the same order. */
function writeErrands(params: URLSearchParams, keywords: readonly Keyword[]): void {
  const errands = keywords
    .map(inFull)
    .map(({ word, stay = 0, ...conditions }) => ({ word, stay, conditions }));
  for (const { word } of errands) params.append('via', word);
  if (errands.some(({ stay }) => stay)) params.set('stays', errands.map(({ stay }) => stay).join());
  if (errands.some(({ conditions }) => Object.keys(conditions).length))
    params.set('conditions', JSON.stringify(errands.map(({ conditions }) => conditions)));
}

function readErrands(params: URLSearchParams): Keyword[] {
  const stays = params.get('stays')?.split(',').map(Number) ?? [];
  const conditions = parsed(params.get('conditions') ?? '[]');
  return params.getAll('via').map((word, i) => {
    // Broken conditions go to the planner as an unknown field, so that the trip is not quietly another.
    const own: unknown = Array.isArray(conditions) ? conditions[i] : { conditions };
    const errand = { ...Object(own), word, ...(stays[i] && { stay: stays[i] }) } as FullKeyword;
    return Object.keys(errand).length > 1 ? errand : word;
  });
}

function readWaits(params: URLSearchParams): Query['waits'] | null {
  const waits = params.getAll('wait').map((text) => /^(?:(.*):)?(.*)$/s.exec(text) as RegExpExecArray);
  return waits.length ? Object.fromEntries(waits.map(([, id = '', seconds]) => [id, Number(seconds)])) : null;
}

/** A query as URL parameters. */
export function writeQuery(query: Query): URLSearchParams {
  const params = new URLSearchParams();
  writePlace(params, 'from', query.source);
  writePlace(params, 'to', query.target);
  writeErrands(params, query.keywords);
  for (const field of NUMBERS) if (query[field] !== undefined) params.set(field, String(query[field]));
  for (const field of SWITCHES) if (query[field]) params.set(field, '1');
  if (query.departAt) params.set('departAt', query.departAt);
  for (const field of ['avoid', 'closed'] as const)
    for (const item of query[field] ?? []) params.append(field, item);
  for (const [id, seconds] of Object.entries(query.waits ?? {})) params.append('wait', `${id}:${seconds}`);
  return params;
}

/** The query in a URL, if it has one. Its values are not checked here: the planner does that. */
export function readQuery(params: URLSearchParams): Query | undefined {
  const source = readPlace(params, 'from');
  if (source === null) return undefined;
  const nearest = params.get('toNearest');
  const list = (key: string): string[] | null => (params.has(key) ? params.getAll(key) : null);
  return merged(
    { source, keywords: readErrands(params) },
    {
      target: nearest === null ? readPlace(params, 'to') : { nearest },
      ...Object.fromEntries(
        NUMBERS.map((field) => [field, params.has(field) ? Number(params.get(field)) : null]),
      ),
      ...Object.fromEntries(SWITCHES.map((field) => [field, params.get(field) === '1' || null])),
      departAt: params.get('departAt'),
      avoid: list('avoid') as TransportKind[] | null,
      closed: list('closed'),
      waits: readWaits(params),
    },
  );
}

/** The address of `?venue=`, if it is on the page's own origin. */
export function venueAddress(given: string, page: string): string | undefined {
  try {
    const { href, origin } = new URL(given, page);
    return origin === new URL(page).origin ? href : undefined;
  } catch {
    return undefined;
  }
}
