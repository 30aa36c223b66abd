import type { TransportKind } from '@tikrq/indoor-graph';
import type { Place, Query } from '@tikrq/planner';
import { merged, stayOf, wordOf } from './query.js';

const NUMBERS = ['timeLimit', 'k', 'alpha', 'minRelevance', 'walkingSpeed'] as const;
const SWITCHES = ['ordered', 'stepFree'] as const;

function writePlace(params: URLSearchParams, key: string, place: Query['target']): void {
  if (typeof place === 'string') params.set(key, place);
  else if (place && 'x' in place) params.set(`${key}At`, `${place.x},${place.y},${place.level}`);
}

function readPlace(params: URLSearchParams, key: string): Place | null {
  const [x, y, ...level] = params.get(`${key}At`)?.split(',') ?? [];
  return x === undefined ? params.get(key) : { level: level.join(','), x: Number(x), y: Number(y) };
}

/** A query as URL parameters. */
export function writeQuery(query: Query): URLSearchParams {
  const params = new URLSearchParams();
  writePlace(params, 'from', query.source);
  writePlace(params, 'to', query.target);
  for (const keyword of query.keywords) params.append('via', wordOf(keyword));
  if (query.keywords.some(stayOf)) params.set('stays', query.keywords.map(stayOf).join());
  for (const field of NUMBERS) if (query[field] !== undefined) params.set(field, String(query[field]));
  for (const field of SWITCHES) if (query[field]) params.set(field, '1');
  if (query.departAt) params.set('departAt', query.departAt);
  for (const field of ['avoid', 'closed'] as const)
    for (const item of query[field] ?? []) params.append(field, item);
  return params;
}

/** The query in a URL, if it has one. Its values are not checked here: the planner does that. */
export function readQuery(params: URLSearchParams): Query | undefined {
  const source = readPlace(params, 'from');
  if (source === null) return undefined;
  const stays = params.get('stays')?.split(',').map(Number) ?? [];
  const keywords = params.getAll('via').map((word, i) => (stays[i] ? { word, stay: stays[i] } : word));
  const list = (key: string): string[] | null => (params.has(key) ? params.getAll(key) : null);
  return merged(
    { source, keywords },
    {
      target: readPlace(params, 'to'),
      ...Object.fromEntries(
        NUMBERS.map((field) => [field, params.has(field) ? Number(params.get(field)) : null]),
      ),
      ...Object.fromEntries(SWITCHES.map((field) => [field, params.get(field) === '1' || null])),
      departAt: params.get('departAt'),
      avoid: list('avoid') as TransportKind[] | null,
      closed: list('closed'),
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
