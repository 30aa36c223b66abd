import type { ChoiceShape, Condition, Shape } from './types.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isPlain = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype;

/** A list is none, nor a Map or a Set, whose entries are no keys and would be passed over. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** An instance of a class as a plain object. Its getters are not enumerable, so they are read by these keys. */
export function flatten(value: Record<string, unknown>, keys: readonly string[]): Record<string, unknown> {
  const flat = { ...value };
  for (const key of keys) if (key in value) flat[key] = value[key];
  return flat;
}

function holds(condition: Condition, value: unknown): boolean {
  if (condition === 'text') return typeof value === 'string';
  if (condition === 'list') return Array.isArray(value);
  if (typeof condition === 'function') return condition(value);
  return isObject(value) && (condition === 'object' || condition.some((key) => key in value));
}

/** The shape that a choice holds this value to. */
export function choose({ cases, otherwise }: ChoiceShape, value: unknown): Shape {
  return cases.find(([condition]) => holds(condition, value))?.[1] ?? otherwise;
}

/** Whether free-form data is shallow enough for recursive code, such as `JSON.stringify`, to be safe on it. */
export function isShallow(value: unknown, depth: number): boolean {
  return (
    !isObject(value) || (depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1)))
  );
}
