import * as v from 'valibot';
import { TikrqError, type ErrorCode } from './errors.js';
import { didYouMean, quote } from './wording.js';

type Issue = v.BaseIssue<unknown>;
/** `key` replaces the last key of the issue's path. */
type Explanation = [problem: string, fix: string, key?: string];

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function fieldName(keys: unknown[]): string | undefined {
  const parts = keys.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w{1,40}$/.test(String(key)) ? `.${String(key)}` : `[${quote(String(key))}]`;
  });
  return parts.join('').replace(/^\./, '') || undefined;
}

function explainObject(issue: Issue): Explanation {
  const last = issue.path?.at(-1);
  if (last?.origin !== 'key')
    return [`Expected an object, found ${describe(issue.input)}.`, `Its fields are: ${issue.message}.`];
  const known = issue.message.split(', ');
  if (Array.isArray(last.input))
    return ['Expected an object, found a list.', `Its fields are: ${issue.message}.`];
  // A missing field is most often a misspelt one, so an unknown key is the better news.
  const unknown = Object.keys(last.input as object).find((key) => !known.includes(key));
  if (unknown === undefined) return ['This field is missing.', 'Add it.'];
  return [
    `Unknown field ${quote(unknown)}.`,
    didYouMean(unknown, known) ?? `The fields are: ${issue.message}.`,
    unknown,
  ];
}

const TYPE_NAMES = new Map([
  ['string', 'text in quotes'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
  ['strict_tuple', 'a list of two'],
]);

function explain(issue: Issue): Explanation {
  const found = describe(issue.input);
  if (issue.type === 'strict_object') return explainObject(issue);
  if (issue.type === 'picklist') {
    const options = [...String(issue.expected).matchAll(/"([^"]+)"/g)].map((match) => match[1]);
    const near = typeof issue.input === 'string' ? didYouMean(issue.input, options) : undefined;
    return [`Cannot be ${found}.`, near ?? `Use one of: ${options.join(', ')}.`];
  }
  if (issue.type === 'max_length')
    return [`Too long: ${issue.received}.`, `The limit is ${String(issue.requirement)}.`];
  if (issue.type === 'strict_tuple' && issue.expected === 'never')
    return ['This list has too many items.', 'Give two.'];
  if (issue.type === 'custom' && found === 'an object') return ['This is nested too deep.', issue.message];
  const type = TYPE_NAMES.get(issue.type);
  if (type && issue.message.startsWith('Invalid type')) {
    return [issue.input === undefined ? 'This value is missing.' : `Cannot be ${found}.`, `Give ${type}.`];
  }
  return [`Cannot be ${found}.`, issue.message];
}

/**
 * Checks input against a valibot schema built with `fields`, and throws its first fault.
 * The message given to a validation is shown as the fix.
 */
export function checkShape<T>(schema: v.GenericSchema<unknown, T>, input: unknown, code: ErrorCode): T {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const [problem, fix, key] = explain(issue);
  const keys = issue.path?.map((item) => item.key) ?? [];
  const field = fieldName(key === undefined ? keys : [...keys.slice(0, -1), key]);
  throw new TikrqError(issue.type === 'max_length' ? 'limit-exceeded' : code, problem, fix, { field });
}
