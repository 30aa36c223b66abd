import { QUERY_LIMITS } from '@tikrq/planner';
import * as v from 'valibot';

type Schema = v.GenericSchema;
type Choose = (input: unknown) => Schema;

/** The parts of valibot's schemas that hold other schemas. */
interface Parts {
  pipe?: [Schema, ...v.GenericValidation[]];
  getter?: Choose;
  wrapped?: Schema;
  item?: Schema;
  options?: Schema[];
  entries?: Record<string, Schema>;
}

export const partsOf = (schema: Schema): Parts => schema as Parts;

/** The keys that `choose` looks for in an object, in order to tell its kind. */
function keysAskedFor(choose: Choose): string[] {
  const keys = new Set<string>();
  const note = (_: object, key: string | symbol): undefined => void keys.add(String(key));
  choose(new Proxy({}, { has: (all, key) => note(all, key) ?? false, get: note }));
  return [...keys];
}

/** A branch that only names a fault is one that its own smallest input does not lead to. */
function isReachable(choose: Choose, branch: Schema, probe: unknown): boolean {
  const { getter, entries } = partsOf(branch);
  if (getter) return true;
  if (!entries) return branch.type === typeof probe;
  const required = Object.keys(entries).filter((key) => !/^(optional|nullish)$/.test(entries[key].type));
  return choose(Object.fromEntries(required.map((key) => [key, 0]))) === branch;
}

/** Lists the branches of a `v.lazy`, by showing it an input of each kind that it can tell apart. */
function unfoldChoice(choose: Choose, unfold: (schema: Schema) => Schema): Schema {
  const overlong = choose(new Array(2 ** 31));
  if (overlong.type === 'array') {
    const [, ...limit] = partsOf(overlong).pipe ?? [];
    return v.pipe(unfold(choose(null)), ...limit);
  }
  // A record checks whichever key it is given.
  const value = partsOf(choose({ 'any key': null })).entries?.['any key'];
  if (value) return v.pipe(v.record(v.string(), unfold(value)), v.maxEntries(QUERY_LIMITS.waits));
  const probes = ['', 0, false, {}, ...keysAskedFor(choose).map((key) => ({ [key]: 0 }))];
  const branches = probes.flatMap((probe) => {
    const branch = choose(probe);
    return isReachable(choose, branch, probe) ? [unfold(branch)] : [];
  });
  return v.union([...new Set(branches)]);
}

/**
 * The planner's checks choose a schema by looking at the input, for the sake of clear errors, and JSON Schema cannot.
 * This makes a function that copies a check with each such choice spelt out. A schema always gets the same copy.
 */
export function createUnfolder(): (schema: Schema) => Schema {
  const copies = new Map<Schema, Schema>();
  const copy = (schema: Schema): Schema => {
    const { pipe, getter, wrapped, item, entries } = partsOf(schema);
    if (pipe) return v.pipe(unfold(pipe[0]), ...(pipe.slice(1) as v.GenericValidation[]));
    if (getter) return unfoldChoice(getter, unfold);
    if (item) return v.array(unfold(item));
    if (wrapped) return { ...schema, wrapped: unfold(wrapped) } as Schema;
    if (!entries) return schema;
    return v.strictObject(
      Object.fromEntries(Object.entries(entries).map(([key, one]) => [key, unfold(one)])),
    );
  };
  const unfold = (schema: Schema): Schema => {
    const known = copies.get(schema) ?? copy(schema);
    copies.set(schema, known);
    return known;
  };
  return unfold;
}
