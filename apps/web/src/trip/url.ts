import type { TransportKind } from '@tikrq/indoor-graph';
import type { FullKeyword, Keyword, Place, Query } from '@tikrq/planner';
import { fullKeyword } from '@tikrq/variants';
import { merged, type Draft } from './draft.js';

const NUMBERS = ['timeLimit', 'k', 'alpha', 'minRelevance', 'walkingSpeed', 'timeWeight'] as const;
const TIMES = ['departAt', 'by'] as const;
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
    .map(fullKeyword)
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
    const errand = { ...Object(own), word, ...((stays[i] ?? 0) !== 0 && { stay: stays[i] }) } as FullKeyword;
    return Object.keys(errand).length > 1 ? errand : word;
  });
}

function readWaits(params: URLSearchParams): Query['waits'] | null {
  const waits = params.getAll('wait').map((text) => /^(?:(.*):)?(.*)$/s.exec(text) as RegExpExecArray);
  return waits.length ? Object.fromEntries(waits.map(([, id = '', seconds]) => [id, Number(seconds)])) : null;
}

/** Text that is neither yes nor no stays text, for the planner to refuse: a wheelchair must not be sent by stairs in silence. */
function readSwitch(text: string | null): true | string | null {
  if (text === null || /^(0|false|no)$/i.test(text)) return null;
  return /^(1|true|yes)$/i.test(text) || text;
}

/** A draft as URL parameters. */
export function writeDraft(draft: Draft): URLSearchParams {
  const params = new URLSearchParams();
  writePlace(params, 'from', draft.source);
  writePlace(params, 'to', draft.target);
  writeErrands(params, draft.keywords);
  for (const field of [...NUMBERS, ...TIMES])
    if (draft[field] !== undefined) params.set(field, String(draft[field]));
  for (const field of SWITCHES) if (draft[field]) params.set(field, '1');
  for (const field of ['avoid', 'closed'] as const)
    for (const item of draft[field] ?? []) params.append(field, item);
  for (const [id, seconds] of Object.entries(draft.waits ?? {})) params.append('wait', `${id}:${seconds}`);
  return params;
}

/** Whatever parts of a trip a URL has. Their values are not checked here: the planner does that. */
export function readDraft(given: URLSearchParams): Draft {
  // A form or a template leaves empty what it does not know.
  const params = new URLSearchParams([...given].filter(([, value]) => value.trim()));
  const nearest = params.get('toNearest');
  const list = (key: string): string[] | null => (params.has(key) ? params.getAll(key) : null);
  return merged(
    { keywords: readErrands(params) },
    {
      source: readPlace(params, 'from'),
      target: nearest === null ? readPlace(params, 'to') : { nearest },
      ...Object.fromEntries(
        NUMBERS.map((field) => [field, params.has(field) ? Number(params.get(field)) : null]),
      ),
      ...Object.fromEntries(SWITCHES.map((field) => [field, readSwitch(params.get(field))])),
      ...Object.fromEntries(TIMES.map((field) => [field, params.get(field)])),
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
