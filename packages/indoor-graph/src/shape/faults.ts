// The wording of what is wrong with a value.
import { TikrqError, type ErrorCode } from '../errors.js';
import { didYouMean, quote } from '../wording.js';
import type { NumberShape } from './types.js';

export interface Fault {
  problem: string;
  fix: string;
  /** The keys that lead to the value, from the outermost. */
  path: unknown[];
  overLimit?: boolean;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Map || value instanceof Set) return `a ${value[Symbol.toStringTag]}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function fieldName(keys: unknown[]): string | undefined {
  const parts = keys.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w{1,40}$/.test(String(key)) ? `.${String(key)}` : `[${quote(String(key))}]`;
  });
  return parts.join('').replace(/^\./, '') || undefined;
}

export function toError({ problem, fix, path, overLimit }: Fault, code: ErrorCode): TikrqError {
  return new TikrqError(overLimit ? 'limit-exceeded' : code, problem, fix, { field: fieldName(path) });
}

export const fault = (problem: string, fix: string, ...path: unknown[]): Fault => ({ problem, fix, path });

export const wrongValue = (value: unknown, fix: string): Fault => fault(`Cannot be ${describe(value)}.`, fix);

const TYPE_NAMES = {
  string: 'text in quotes',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  pair: 'a list of two',
};

export function wrongType(value: unknown, wanted: keyof typeof TYPE_NAMES): Fault {
  const fix = `Give ${TYPE_NAMES[wanted]}.`;
  return value === undefined ? fault('This value is missing.', fix) : wrongValue(value, fix);
}

export function tooLong(length: unknown, limit: unknown): Fault {
  return { ...fault(`Too long: ${length}.`, `The limit is ${limit}.`), overLimit: true };
}

export const overTwo = (): Fault => fault('This list has too many items.', 'Give two.', 2);

export function notAmong(value: unknown, options: readonly unknown[]): Fault {
  const near = typeof value === 'string' ? didYouMean(value, options.map(String)) : undefined;
  return wrongValue(value, near ?? `Use one of: ${options.join(', ')}.`);
}

export function notAnObject(value: unknown, known: readonly string[]): Fault {
  return fault(`Expected an object, found ${describe(value)}.`, `Its fields are: ${known.join(', ')}.`);
}

/** For an object in which `key` is missing or unknown. */
export function wrongKey(value: object, key: unknown, known: readonly string[]): Fault {
  if (Array.isArray(value)) return { ...notAnObject(value, known), path: [key] };
  // A missing field is most often a misspelt one, so an unknown key is the better news.
  const unknown = Object.keys(value).find((given) => !known.includes(given));
  if (unknown === undefined) return fault('This field is missing.', 'Add it.', key);
  const fix = didYouMean(unknown, known) ?? `The fields are: ${known.join(', ')}.`;
  return fault(`Unknown field ${quote(unknown)}.`, fix, unknown);
}

export const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
export const DATE_FIX = 'Write dates as 2026-12-25.';
export const WHOLE_FIX = 'Give a whole number.';
export const depthFix = (depth: number): string => `Give an object nested at most ${depth} deep.`;

/** The fixes for what is no number, for one too low, and for one too high. */
export function numberFixes({
  min,
  aboveMin,
  max,
  unit,
}: NumberShape): Record<'type' | 'low' | 'high', string> {
  const number = unit ? `number of ${unit}` : 'number';
  const type = `Give a ${number}.`;
  if (max !== undefined && max < Infinity) {
    const range = `Give a ${number} ${aboveMin ? `above ${min} and at most` : `from ${min} to`} ${max}.`;
    return { type, low: range, high: range };
  }
  const least = aboveMin ? `above ${min}` : min === 0 ? 'that is not negative' : `of at least ${min}`;
  return { type, low: `Give a ${number} ${least}.`, high: `Give a finite ${number}.` };
}
