// Each of these gives a shape, and with it the type of what passes.
import type { Checked, Condition, NumberShape, ObjectShape, Shape } from './types.js';

type MayBeAbsent = { type: 'optional' };
type Optional<T> = Shape<T | undefined> & MayBeAbsent;
type Fields = Readonly<Record<string, Shape>>;
type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type ObjectOf<F extends Fields> = Flat<
  { [Key in keyof F as F[Key] extends MayBeAbsent ? never : Key]: Checked<F[Key]> } & {
    [Key in keyof F as F[Key] extends MayBeAbsent ? Key : never]?: Checked<F[Key]> | undefined;
  }
>;

const anything: Shape = { type: 'anything' };
export const boolean: Shape<boolean> = { type: 'boolean' };
export const date: Shape<string> = { type: 'text', date: true };

export function text(maxLength: number, ifEmpty?: string): Shape<string> {
  return { type: 'text', maxLength, ifEmpty };
}

export function number(
  min: number,
  max?: number,
  more?: Pick<NumberShape, 'aboveMin' | 'whole' | 'unit'>,
): Shape<number> {
  return { type: 'number', min, max, ...more };
}

export function oneOf<const T extends string | number>(values: readonly T[], fix?: string): Shape<T> {
  return { type: 'enum', values, fix };
}

export function list<T>(item: Shape<T>, most: number, ifEmpty?: string): Shape<T[]> {
  return { type: 'list', item, most, ifEmpty };
}

export function pair<T>(item: Shape<T>): Shape<[T, T]> {
  return { type: 'pair', item };
}

/** `fix` is for a value that is no object. */
function record<T extends string | number>(
  value: Shape<T>,
  most: number,
  fix: string,
): Shape<Record<string, T>> {
  return { type: 'record', value, most, fix };
}

export function object<F extends Fields>(
  fields: F,
  more?: Pick<Shape, 'name' | 'faultOnly'> & Pick<ObjectShape, 'copy'>,
): Shape<ObjectOf<F>> & { fields: Fields } {
  return { type: 'object', fields, ...more };
}

/** `otherwise` is the shape of any other value, or the fix with which it is refused. */
function choice<T>(
  cases: readonly (readonly [Condition, Shape])[],
  otherwise: Shape | string,
  name?: string,
): Shape<T> {
  const last: Shape =
    typeof otherwise === 'string' ? { type: 'nothing', fix: otherwise, faultOnly: true } : otherwise;
  return { type: 'choice', cases, otherwise: last, name };
}

/** It may be left out. */
export function optional<T>(inner: Shape<T>, byDefault?: T): Optional<T> {
  return { type: 'optional', shape: inner, default: byDefault };
}

/** It may be left out, or be null. */
function nullish<T>(inner: Shape<T>): Optional<T | null> {
  return { type: 'optional', shape: inner, nullable: true };
}

/** The builders of shapes, under one name. The casts keep the declarations from spelling `Shape` out. */
export const shape = {
  anything: anything as Shape,
  boolean: boolean as Shape<boolean>,
  choice,
  date: date as Shape<string>,
  list,
  nullish,
  number,
  object,
  oneOf,
  optional,
  pair,
  record,
  text,
};
