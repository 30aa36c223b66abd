import type { ObjectShape, Shape } from './types.js';
import { choose, isObject, isPlain } from './values.js';

function copyObject({ fields, copy: manner }: ObjectShape, value: Record<string, unknown>): object {
  const asGiven = manner !== undefined && isPlain(value);
  if (asGiven && manner === 'shallow') return { ...value };
  const copied: Record<string, unknown> = {};
  for (const key in asGiven ? value : fields) {
    const field = copy(fields[key], value[key]);
    if (field !== undefined || key in value) copied[key] = field;
  }
  return copied;
}

/** An object with no prototype is a hash table from the start, and fills several times faster than by a spread. */
function copyRecord(value: Record<string, unknown>): object {
  const copied: Record<string, unknown> = Object.create(null);
  for (const key of Object.keys(value)) copied[key] = value[key];
  return Object.setPrototypeOf(copied, Object.prototype);
}

/** A copy of a value that has passed its check, with defaults filled in. The caller may then change the original. */
export function copy(shape: Shape, value: unknown): unknown {
  if (shape.type === 'optional') return copy(shape.shape, value === undefined ? shape.default : value);
  if (!isObject(value)) return value;
  switch (shape.type) {
    case 'object':
      return copyObject(shape, value);
    case 'list':
    case 'pair':
      return (value as unknown as unknown[]).map((item) => copy(shape.item, item));
    case 'record':
      return copyRecord(value);
    case 'choice':
      return copy(choose(shape, value), value);
    default:
      return value;
  }
}
