// For input that needs more than a shape can say, such as a transform, and for the exports that are valibot schemas.
// Nothing that plans imports this file, so valibot stays out of the planner's bundle.
import * as v from 'valibot';
import type { ErrorCode } from '../errors.js';
import * as faults from './faults.js';
import type { Fault } from './faults.js';
import type { NumberShape, RecordShape, Shape } from './types.js';
import { choose, isObject, isRecord, isShallow } from './values.js';

type Issue = v.BaseIssue<unknown>;

/** An object schema that refuses unknown keys, and keeps the known ones for the error. */
export function fields<const T extends v.ObjectEntries>(entries: T): v.StrictObjectSchema<T, string> {
  // Without a prototype, "constructor" is as unknown a key as any other.
  return v.strictObject(Object.assign(Object.create(null) as T, entries), Object.keys(entries).join(', '));
}

/** A finite number in a range. */
export function between(min: number, max: number): v.GenericSchema<number> {
  return fromNumber({ type: 'number', min, max });
}

/** The length is checked first, so that a huge list is refused unread. */
export function list<T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<T[]> {
  const tooLong = v.pipe(v.array(v.any()), v.maxLength(most));
  const items = v.array(item);
  return v.lazy((input) => (Array.isArray(input) && input.length > most ? tooLong : items));
}

function fromNumber(shape: NumberShape): v.GenericSchema<number> {
  const { min, aboveMin, max, whole, unit } = shape;
  const { type, low, high } = faults.numberFixes(shape);
  const rules: v.GenericValidation<number>[] = [
    aboveMin ? v.gtValue(min, low) : v.minValue(min, low),
    max === undefined ? v.finite(high) : v.maxValue(max, high),
  ];
  if (whole) rules.push(v.integer(faults.WHOLE_FIX));
  return v.pipe(v.number(unit && type), ...rules);
}

/** Any text is a key here, "constructor" too, which `v.record` would drop. */
function fromRecord({ value, most, fix }: RecordShape): v.GenericSchema {
  const inner = toValibot(value);
  const tooMany = v.pipe(v.any(), v.transform<object, string[]>(Object.keys), v.maxLength(most));
  const copied = v.pipe(
    v.any(),
    v.transform((all: object) => ({ ...all })),
  );
  return v.lazy((input): v.GenericSchema => {
    if (!isRecord(input)) return v.never(fix);
    const keys = Object.keys(input);
    if (keys.length > most) return tooMany;
    const bad = keys.find((key) => !v.is(inner, input[key]));
    return bad === undefined ? copied : v.object({ [bad]: inner });
  });
}

function convert(shape: Shape): v.GenericSchema {
  switch (shape.type) {
    case 'text': {
      const rules: v.GenericValidation<string>[] = [];
      if (shape.ifEmpty) rules.push(v.minLength(1, shape.ifEmpty));
      if (shape.maxLength !== undefined) rules.push(v.maxLength(shape.maxLength));
      if (shape.date) rules.push(v.regex(faults.DATE, faults.DATE_FIX));
      return v.pipe(v.string(), ...rules);
    }
    case 'number':
      return fromNumber(shape);
    case 'boolean':
      return v.boolean();
    case 'enum':
      return shape.values.length === 1 ? v.literal(shape.values[0], shape.fix) : v.picklist(shape.values);
    case 'list': {
      const items = list(toValibot(shape.item), shape.most);
      return shape.ifEmpty ? v.pipe(items, v.minLength(1, shape.ifEmpty)) : items;
    }
    case 'pair':
      return v.strictTuple([toValibot(shape.item), toValibot(shape.item)]);
    case 'record':
      return fromRecord(shape);
    case 'object':
      return fields(
        Object.fromEntries(Object.entries(shape.fields).map(([key, one]) => [key, toValibot(one)])),
      );
    case 'free-object':
      return v.custom(
        (value) => isObject(value) && !Array.isArray(value) && isShallow(value, shape.depth),
        faults.depthFix(shape.depth),
      );
    case 'choice': {
      const shapes = [...shape.cases.map(([, one]) => one), shape.otherwise];
      const schemas = shapes.map(toValibot);
      return v.lazy((input) => schemas[shapes.indexOf(choose(shape, input))]);
    }
    case 'optional': {
      const inner = toValibot(shape.shape);
      return shape.nullable ? v.nullish(inner, shape.default) : v.optional(inner, shape.default);
    }
    case 'anything':
      return v.unknown();
    case 'nothing':
      return v.never(shape.fix);
  }
}

/** The valibot schema that passes what a shape passes. */
export function toValibot<T>(shape: Shape<T>): v.GenericSchema<T> {
  return convert(shape) as v.GenericSchema<T>;
}

/** The fault of an issue, with the keys that lead to it. */
function explain(issue: Issue): Fault {
  const { type, input, message } = issue;
  const path = issue.path?.map(({ key }) => key) ?? [];
  const last = issue.path?.at(-1);
  const here = (fault: Fault): Fault => ({ ...fault, path });
  // These faults name the last key themselves.
  const inParent = (fault: Fault): Fault => ({ ...fault, path: [...path.slice(0, -1), ...fault.path] });
  if (type === 'strict_object') {
    const known = message.split(', ');
    return last?.origin === 'key'
      ? inParent(faults.wrongKey(last.input as object, last.key, known))
      : here(faults.notAnObject(input, known));
  }
  if (type === 'picklist') {
    const options = [...String(issue.expected).matchAll(/"([^"]+)"/g)].map((match) => match[1]);
    return here(faults.notAmong(input, options));
  }
  if (type === 'max_length') return here(faults.tooLong(issue.received, issue.requirement));
  if (type === 'strict_tuple' && issue.expected === 'never') return inParent(faults.overTwo());
  if (message.startsWith('Invalid type')) {
    if (type === 'strict_tuple') return here(faults.wrongType(input, 'pair'));
    if (type === 'string' || type === 'number' || type === 'boolean' || type === 'array')
      return here(faults.wrongType(input, type));
  }
  return here(faults.wrongValue(input, message));
}

/**
 * Checks input against a valibot schema built with `fields`, and throws its first fault in the words of `checkInput`.
 * The message given to a validation is shown as the fix.
 */
export function checkShape<T>(schema: v.GenericSchema<unknown, T>, input: unknown, code: ErrorCode): T {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  throw faults.toError(explain(result.issues[0]), code);
}
