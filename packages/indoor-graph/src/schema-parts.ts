import * as v from 'valibot';

// Schemas that come with a quick test: one that allocates nothing, which makes it several times quicker on a venue's
// thousands of items. It passes only what its schema accepts. It may fail valid input, so the schema has the last word.

export type Test = (value: unknown) => boolean;

const tests = new WeakMap<object, Test>();

/** Gives a schema its quick test. */
export function withTest<Schema extends object>(schema: Schema, test: Test): Schema {
  tests.set(schema, test);
  return schema;
}

/** A schema that was given no test passes nothing quickly. */
export function quickCheck(schema: object): Test {
  return tests.get(schema) ?? (() => false);
}

/** An object schema that refuses unknown keys, and keeps the known ones for the error. */
export function fields<const T extends v.ObjectEntries>(entries: T): v.StrictObjectSchema<T, string> {
  const keys = Object.keys(entries);
  const byKey = new Map(keys.map((key) => [key, quickCheck(entries[key])]));
  const required = keys.filter((key) => !v.is(v.object({ [key]: entries[key] }), {}));
  // Without a prototype, "constructor" is as unknown a key as any other.
  const schema = v.strictObject(Object.assign(Object.create(null) as T, entries), keys.join(', '));
  return withTest(schema, (value) => {
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
      return false;
    for (const key in value) if (!byKey.get(key)?.(value[key as keyof object])) return false;
    for (let i = 0; i < required.length; i++) if (!(required[i] in value)) return false;
    return true;
  });
}

/** A finite number in a range. */
export function between(min: number, max: number): v.GenericSchema<number> {
  const fix = `Give a number from ${min} to ${max}.`;
  return withTest(
    v.pipe(v.number(), v.minValue(min, fix), v.maxValue(max, fix)),
    (value) => typeof value === 'number' && value >= min && value <= max,
  );
}

/** The length is checked first, so that a huge list is refused unread. */
export function list<T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<T[]> {
  const itemPasses = quickCheck(item);
  const passes: Test = (value) => {
    if (!Array.isArray(value) || value.length > most) return false;
    for (let i = 0; i < value.length; i++) if (!itemPasses(value[i])) return false;
    return true;
  };
  const tooLong = v.pipe(v.array(v.any()), v.maxLength(most));
  const items = v.array(item);
  const copied = v.pipe(
    v.any(),
    v.transform((all: T[]) =>
      all.map((one) => (typeof one === 'object' && !Array.isArray(one) ? { ...one } : one)),
    ),
  );
  const schema: v.GenericSchema<T[]> = v.lazy((input) => {
    if (passes(input)) return copied;
    return Array.isArray(input) && input.length > most ? tooLong : items;
  });
  return withTest(schema, passes);
}

export function optional<T>(schema: v.GenericSchema<T>): v.OptionalSchema<v.GenericSchema<T>, undefined> {
  return withTest(v.optional(schema), quickCheck(schema));
}

export function pair<T>(item: v.GenericSchema<T>): v.GenericSchema<[T, T]> {
  const passes = quickCheck(item);
  return withTest(
    v.strictTuple([item, item]),
    (value) => Array.isArray(value) && value.length === 2 && passes(value[0]) && passes(value[1]),
  );
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return withTest(v.picklist(options), (value) => options.includes(value as string));
}
