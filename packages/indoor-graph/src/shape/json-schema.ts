import type { ChoiceShape, EnumShape, NumberShape, ObjectShape, Shape } from './types.js';

type JsonSchema = Record<string, unknown>;
type Convert = (shape: Shape) => JsonSchema;

function fromNumber({ min, aboveMin, max, whole }: NumberShape): JsonSchema {
  return {
    type: whole ? 'integer' : 'number',
    [aboveMin ? 'exclusiveMinimum' : 'minimum']: min,
    maximum: max === Infinity ? undefined : max,
  };
}

function fromEnum({ values }: EnumShape): JsonSchema {
  return values.length === 1 ? { const: values[0] } : { enum: values, type: typeof values[0] };
}

function fromObject({ fields }: ObjectShape, convert: Convert): JsonSchema {
  const keys = Object.keys(fields);
  return {
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key, convert(fields[key])])),
    required: keys.filter((key) => fields[key].type !== 'optional'),
    additionalProperties: false,
  };
}

/** Text comes first and the forms told by their keys last. Generators name forms by their place, so keep this order. */
function fromChoice({ cases, otherwise }: ChoiceShape, convert: Convert): JsonSchema {
  const keyed = cases.flatMap(([condition, shape]) => (Array.isArray(condition) ? shape : []));
  const shapes = [...new Set([...cases.map(([, shape]) => shape), otherwise])];
  const rank = (shape: Shape): number =>
    shape.type === 'text' ? 0 : shape !== otherwise && keyed.includes(shape) ? 2 : 1;
  const shown = shapes.filter(({ faultOnly }) => !faultOnly).sort((a, b) => rank(a) - rank(b));
  return { anyOf: shown.map(convert) };
}

function spellOut(shape: Shape, convert: Convert): JsonSchema {
  switch (shape.type) {
    case 'text': {
      const { ifEmpty, maxLength, date } = shape;
      return { type: 'string', minLength: ifEmpty && 1, maxLength, format: date ? 'date' : undefined };
    }
    case 'number':
      return fromNumber(shape);
    case 'boolean':
      return { type: 'boolean' };
    case 'enum':
      return fromEnum(shape);
    case 'list':
      return {
        type: 'array',
        items: convert(shape.item),
        maxItems: shape.most,
        minItems: shape.ifEmpty && 1,
      };
    case 'pair':
      return { type: 'array', items: convert(shape.item), minItems: 2, maxItems: 2 };
    case 'record':
      return { type: 'object', additionalProperties: convert(shape.value), maxProperties: shape.most };
    case 'object':
      return fromObject(shape, convert);
    case 'free-object':
      return { type: 'object' };
    case 'choice':
      return fromChoice(shape, convert);
    case 'optional': {
      if (shape.nullable && shape.shape.type === 'nothing') return { type: 'null' };
      const inner = convert(shape.shape);
      return { ...(shape.nullable ? { anyOf: [inner, { type: 'null' }] } : inner), default: shape.default };
    }
    case 'anything':
      return {};
    case 'nothing':
      return { not: {} };
  }
}

/**
 * A shape as JSON Schema that holds in draft 7 and in 2020-12. `define` is handed each inner shape that has a name, and
 * gives the `$ref` to put in its place. Without it, all is spelt out.
 */
export function toJsonSchema(shape: Shape, define?: (name: string, shape: Shape) => string): JsonSchema {
  const convert: Convert = (inner) =>
    define && inner.name ? { $ref: define(inner.name, inner) } : toJsonSchema(inner, define);
  const entries = Object.entries({ ...spellOut(shape, convert), description: shape.description });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
