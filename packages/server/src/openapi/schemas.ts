import { shape, toJsonSchema, type Shape } from '@tikrq/indoor-graph';
import { progressShape, savedShape } from '@tikrq/sessions';
import { changeShape, queryShape } from '@tikrq/variants';
import { carryOverShape, EXTRAS, searchParameters, sentenceShape } from '../requests.js';
import generated from './types.generated.json';

interface JsonSchema {
  description?: string;
  properties?: Record<string, JsonSchema>;
}

type Schemas = Record<string, JsonSchema>;

// TypeScript widens the literals of a JSON file.
const fromTypes = generated as unknown as Schemas;

export const pathTo = (name: string): string => `#/components/schemas/${name}`;

/** The schemas of requests, from the shapes that they are checked against. */
function fromShapes(): Schemas {
  const { nullish, object } = shape;
  const saved = object({ ...savedShape.fields, query: queryShape }, { name: 'SavedSession' });
  const goingOn = {
    progress: nullish(progressShape),
    change: nullish(changeShape),
    carryOver: carryOverShape,
    ...EXTRAS,
  };
  const noSession = nullish({ type: 'nothing', fix: 'Leave it out.' });
  const schemas: Schemas = {};
  const define = (name: string, named: Shape): string => {
    schemas[name] ??= toJsonSchema(named, define);
    return pathTo(name);
  };
  define('PlanRequest', object({ query: queryShape, ...EXTRAS }));
  define('PlanFromText', object({ text: sentenceShape, query: nullish(changeShape), ...EXTRAS }));
  define(
    'SessionFromText',
    object({ text: sentenceShape, query: nullish(changeShape), saved: noSession, ...goingOn }),
  );
  define('SessionStart', object({ query: queryShape, saved: noSession, ...goingOn }));
  define('SessionStep', object({ query: nullish(queryShape), saved, ...goingOn }));
  define('SearchParameters', searchParameters);
  return schemas;
}

/** A shape has no words, so it takes the doc comments of the type of its name. */
function withComments(checked: JsonSchema, typed: JsonSchema = {}): JsonSchema {
  const fields = Object.entries(checked.properties ?? {}).map(([name, field]) => {
    const { description } = typed.properties?.[name] ?? {};
    const usual = name === 'budget' ? "Ignored: the server's own is used." : description;
    return [name, { description: usual, ...field }];
  });
  return {
    description: typed.description,
    ...checked,
    ...(fields.length && { properties: Object.fromEntries(fields) }),
  };
}

/** JSON Schemas, by name, of all that the service takes and gives. */
export function allSchemas(): Schemas {
  const requests = Object.entries(fromShapes()).map(([name, one]) => [
    name,
    withComments(one, fromTypes[name]),
  ]);
  return { ...fromTypes, ...Object.fromEntries(requests) };
}
