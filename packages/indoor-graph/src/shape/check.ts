// The checker. Each shape is compiled once into a closure, which allocates nothing for a sound value: a venue has
// hundreds of thousands.
import type { ErrorCode } from '../errors.js';
import { copy } from './copy.js';
import * as faults from './faults.js';
import type { Fault } from './faults.js';
import type { ListShape, NumberShape, ObjectShape, RecordShape, Shape } from './types.js';
import { choose, flatten, isObject, isPlain, isRecord, isShallow } from './values.js';

/** Gives the first fault, if there is one. */
type Check = (value: unknown) => Fault | undefined;

function under(key: unknown, fault: Fault): Fault {
  fault.path.unshift(key);
  return fault;
}

function numberCheck(shape: NumberShape): Check {
  const { min, aboveMin, max = Number.MAX_VALUE, whole, unit } = shape;
  const fixes = faults.numberFixes(shape);
  return (value) => {
    if (typeof value !== 'number' || Number.isNaN(value))
      return unit ? faults.wrongValue(value, fixes.type) : faults.wrongType(value, 'number');
    if (aboveMin ? value <= min : value < min) return faults.wrongValue(value, fixes.low);
    if (value > max) return faults.wrongValue(value, fixes.high);
    return whole && !Number.isInteger(value) ? faults.wrongValue(value, faults.WHOLE_FIX) : undefined;
  };
}

function listCheck({ item, most, ifEmpty }: ListShape): Check {
  const check = checkOf(item);
  return (value) => {
    if (!Array.isArray(value)) return faults.wrongType(value, 'array');
    // The length comes first, so that a huge list is refused unread.
    if (value.length > most) return faults.tooLong(value.length, most);
    for (let i = 0; i < value.length; i++) {
      const fault = check(value[i]);
      if (fault) return under(i, fault);
    }
    return ifEmpty && value.length === 0 ? faults.wrongValue(value, ifEmpty) : undefined;
  };
}

function pairCheck(item: Shape): Check {
  const check = checkOf(item);
  return (value) => {
    if (!Array.isArray(value)) return faults.wrongType(value, 'pair');
    const first = check(value[0]);
    const fault = first ?? check(value[1]);
    if (fault) return under(first ? 0 : 1, fault);
    return value.length > 2 ? faults.overTwo() : undefined;
  };
}

function recordCheck({ value: inner, most, fix }: RecordShape): Check {
  const check = checkOf(inner);
  return (value) => {
    if (!isRecord(value)) return faults.wrongValue(value, fix);
    const keys = Object.keys(value);
    if (keys.length > most) return faults.tooLong(keys.length, most);
    for (const key of keys) {
      const fault = check(value[key]);
      if (fault) return under(key, fault);
    }
    return undefined;
  };
}

/**
 * It visits the keys that are there, as most fields are left out. Of several faults it gives that of the field declared
 * first, so that the error does not depend on a file's layout.
 */
function objectCheck({ fields }: ObjectShape): Check {
  const keys = Object.keys(fields);
  const rows = keys.map((key, rank) => ({ key, rank, shape: fields[key], check: checkOf(fields[key]) }));
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const neverSkipped = rows.filter(({ shape }) => shape.type !== 'optional' || shape.default !== undefined);
  return (value) => {
    if (!isObject(value)) return faults.notAnObject(value, keys);
    const given = isPlain(value) ? value : flatten(value, keys);
    let first: Fault | undefined;
    let firstRank = keys.length;
    for (const key in given) {
      const row = byKey.get(key);
      if (!row) first ??= faults.wrongKey(value, key, keys);
      else if (row.rank < firstRank) {
        const fault = row.check(given[key]);
        if (!fault) continue;
        first = under(key, fault);
        firstRank = row.rank;
      }
    }
    // An index loop, as an iterator is slow until it is compiled, and a venue is checked only once.
    for (let i = 0; i < neverSkipped.length; i++) {
      const row = neverSkipped[i];
      if (row.rank >= firstRank || row.key in given) continue;
      if (row.shape.type !== 'optional') return faults.wrongKey(value, row.key, keys);
      const fault = row.check(undefined);
      if (fault) return under(row.key, fault);
    }
    return first;
  };
}

function compile(shape: Shape): Check {
  switch (shape.type) {
    case 'text': {
      const { maxLength = Infinity, ifEmpty, date } = shape;
      return (value) => {
        if (typeof value !== 'string') return faults.wrongType(value, 'string');
        if (value.length > maxLength) return faults.tooLong(value.length, maxLength);
        if (date && !faults.DATE.test(value)) return faults.wrongValue(value, faults.DATE_FIX);
        return ifEmpty && value === '' ? faults.wrongValue(value, ifEmpty) : undefined;
      };
    }
    case 'number':
      return numberCheck(shape);
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? undefined : faults.wrongType(value, 'boolean'));
    case 'enum': {
      const { values, fix } = shape;
      return (value) => {
        if (values.includes(value as string)) return undefined;
        return fix ? faults.wrongValue(value, fix) : faults.notAmong(value, values);
      };
    }
    case 'list':
      return listCheck(shape);
    case 'pair':
      return pairCheck(shape.item);
    case 'record':
      return recordCheck(shape);
    case 'object':
      return objectCheck(shape);
    case 'free-object': {
      const fix = faults.depthFix(shape.depth);
      return (value) => {
        if (!isObject(value) || Array.isArray(value)) return faults.wrongValue(value, fix);
        return isShallow(value, shape.depth) ? undefined : faults.fault('This is nested too deep.', fix);
      };
    }
    case 'choice':
      return (value) => checkOf(choose(shape, value))(value);
    case 'optional': {
      const { nullable, default: byDefault } = shape;
      const check = checkOf(shape.shape);
      return (value = byDefault) =>
        value === undefined || (nullable && value === null) ? undefined : check(value);
    }
    case 'anything':
      return () => undefined;
    case 'nothing':
      return (value) => faults.wrongValue(value, shape.fix);
  }
}

const compiled = new WeakMap<Shape, Check>();

function checkOf(shape: Shape): Check {
  let check = compiled.get(shape);
  if (!check) compiled.set(shape, (check = compile(shape)));
  return check;
}

/** Gives a checked copy of the input, or throws its first fault. A value past a limit has the code `limit-exceeded`. */
export function checkInput<T>(shape: Shape<T>, input: unknown, code: ErrorCode): T {
  const fault = checkOf(shape)(input);
  if (fault) throw faults.toError(fault, code);
  return copy(shape, input) as T;
}
