import { between, checkShape, didYouMean, fields, list, quote, TikrqError } from '@tikrq/indoor-graph';
import { parseDuration } from '@tikrq/time-model';
import * as v from 'valibot';
import { validHours } from '../hours/valid.js';
import { asObject, readSettings } from '../input/json.js';
import type { Fix } from './fix.js';

const MOST_FIXES = 5000;

const text = v.pipe(v.string(), v.maxLength(500));
const name = v.pipe(v.union([text, v.number()], 'Give text in quotes.'), v.transform(String));
const metres = v.optional(between(-1e7, 1e7));
const position = v.pipe(
  fields({
    level: name,
    x: metres,
    y: metres,
    lon: v.optional(between(-180, 180)),
    lat: v.optional(between(-90, 90)),
  }),
  v.check(
    (at) => ['level,x,y', 'lat,level,lon'].includes(Object.keys(at).sort().join()),
    'Give a level, and either lon and lat or x and y.',
  ),
);
const DURATION = 'Give seconds, or a time such as "90s" or "10 min".';
const duration = v.pipe(
  v.union([v.number(), text], DURATION),
  v.transform((given) => (typeof given === 'number' ? given : (parseDuration(given, 1) ?? -1))),
  v.minValue(0, DURATION),
  v.maxValue(86_400, DURATION),
);
const hours = v.pipe(
  text,
  v.check((given) => validHours(given) !== undefined, 'Write hours as "Mo-Fr 09:00-17:00".'),
  v.transform((given) => validHours(given) as string),
);

const common = { note: v.optional(v.string()) };
const subject = { ...common, id: v.optional(name), at: v.optional(position) };
const doorFields = {
  into: v.optional(v.union([name, v.null()], 'Give an id, or null.')),
  stepFree: v.optional(v.boolean()),
  hours: v.optional(v.lazy((given) => (given === null ? v.null() : hours))),
};

const SCHEMAS = {
  'add door': fields({
    fix: v.literal('add door'),
    ...subject,
    at: position,
    between: v.optional(list(text, 2)),
    ...doorFields,
  }),
  'move door': fields({ fix: v.literal('move door'), ...subject, to: position }),
  'remove door': fields({ fix: v.literal('remove door'), ...subject }),
  'change door': fields({ fix: v.literal('change door'), ...subject, ...doorFields }),
  'join levels': fields({
    fix: v.literal('join levels'),
    ...common,
    id: v.optional(name),
    by: v.picklist(['lift', 'elevator', 'stairs', 'escalator', 'ramp']),
    at: position,
    to: position,
    oneWay: v.optional(v.boolean()),
    name: v.optional(text),
  }),
  'set direction': fields({
    fix: v.literal('set direction'),
    ...subject,
    direction: v.picklist(['up', 'down', 'both', 'from here', 'to here']),
  }),
  'set queue': fields({ fix: v.literal('set queue'), ...subject, wait: duration }),
};

function readFix(input: unknown): Fix {
  const kinds = Object.keys(SCHEMAS);
  const kind = String(asObject(input).fix ?? '')
    .trim()
    .toLowerCase();
  if (!kinds.includes(kind)) {
    const fix = didYouMean(kind, kinds) ?? `Give "fix" as one of: ${kinds.join(', ')}.`;
    throw new TikrqError(
      'invalid-import',
      kind ? `There is no fix ${quote(kind)}.` : 'It does not say what to fix.',
      fix,
    );
  }
  const fix = checkShape<Fix>(
    SCHEMAS[kind as Fix['fix']],
    { ...asObject(input), fix: kind },
    'invalid-import',
  );
  if (fix.id === undefined && !fix.at)
    throw new TikrqError('invalid-import', 'It does not say what it is about.', 'Give "id", "at" or both.');
  if (fix.fix === 'set direction' && fix.direction.endsWith('here') && !fix.at)
    throw new TikrqError('invalid-import', 'It does not say where "here" is.', 'Give "at".');
  return fix;
}

/** Reads a fixes file whole, or throws its first fault. */
export function readFixes(content: Uint8Array | string): Fix[] {
  const json = readSettings(content);
  if (!Array.isArray(json))
    throw new TikrqError(
      'invalid-import',
      'This is not a list of fixes.',
      'Write it as [{"fix": "remove door", "id": "…"}].',
    );
  if (json.length > MOST_FIXES)
    throw new TikrqError(
      'limit-exceeded',
      `The list is over the limit of ${MOST_FIXES} fixes.`,
      'Mend the map itself.',
    );
  return json.map((input, i) => {
    try {
      return readFix(input);
    } catch (error) {
      throw error instanceof TikrqError
        ? error.at({ field: [`fix ${i + 1}`, error.field].filter(Boolean).join(', ') })
        : error;
    }
  });
}
