import { progressSchema, savedSchema } from '@tikrq/sessions';
import { changeSchema, querySchema } from '@tikrq/variants';
import { toJsonSchemaDefs, type JsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { planBody, searchParameters, sessionBody } from './requests.js';
import generated from './types.generated.json';
import { createUnfolder, partsOf } from './unfold.js';

type Schemas = Record<string, JsonSchema>;

// TypeScript widens the literals of a JSON file.
const fromTypes = generated as unknown as Schemas;

export const pathTo = (name: string): string => `#/components/schemas/${name}`;

/** The schemas of requests, from the very checks that they go through. */
function fromChecks(): Schemas {
  const unfold = createUnfolder();
  const entriesOf = (schema: v.GenericSchema): v.ObjectEntries => partsOf(unfold(schema)).entries ?? {};
  const [Query, QueryChange, Progress] = [querySchema, changeSchema, progressSchema].map(unfold);
  const { source, target, keywords } = entriesOf(querySchema);
  const inside = (schema: v.GenericSchema): v.GenericSchema => {
    const { wrapped, item, pipe, options } = partsOf(schema);
    const inner = wrapped ?? item ?? pipe?.[0] ?? options?.at(-1);
    return inner ? inside(inner) : schema;
  };
  const SavedSession = v.strictObject({ ...entriesOf(savedSchema), query: Query });
  const goingOn = {
    ...entriesOf(sessionBody),
    progress: v.nullish(Progress),
    change: v.nullish(QueryChange),
  };
  const definitions = {
    Place: source,
    Target: partsOf(target).wrapped ?? target,
    FullKeyword: inside(keywords),
    Query,
    QueryChange,
    Progress,
    SavedSession,
    PlanRequest: v.strictObject({ ...entriesOf(planBody), query: Query }),
    SessionStart: v.strictObject({ ...goingOn, query: Query, saved: v.optional(v.null()) }),
    SessionStep: v.strictObject({ ...goingOn, query: v.nullish(Query), saved: SavedSession }),
    SearchParameters: unfold(searchParameters),
  };
  return toJsonSchemaDefs(definitions, {
    target: 'draft-2020-12',
    // All numbers of JSON are finite.
    ignoreActions: ['finite'],
    overrideRef: ({ referenceId }) => pathTo(referenceId),
  });
}

/** A check has no words, so it takes the doc comments of the type of its name. */
function withComments(checked: JsonSchema, typed: JsonSchema = {}): JsonSchema {
  const fields = Object.entries(checked.properties ?? {}).map(([name, field]) => {
    const { description } = (typed.properties?.[name] ?? {}) as JsonSchema;
    const usual = name === 'budget' ? "Ignored: the server's own is used." : description;
    return [name, { description: usual, ...(field as JsonSchema) }];
  });
  return {
    description: typed.description,
    ...checked,
    ...(fields.length && { properties: Object.fromEntries(fields) }),
  };
}

/** JSON Schemas, by name, of all that the service takes and gives. */
export function allSchemas(): Schemas {
  const requests = Object.entries(fromChecks()).map(([name, one]) => [
    name,
    withComments(one, fromTypes[name]),
  ]);
  return { ...fromTypes, ...Object.fromEntries(requests) };
}
