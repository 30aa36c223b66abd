import { between, checkShape, fields, inFile, list } from '@tikrq/indoor-graph';
import * as v from 'valibot';
import { readSettings } from '../input/json.js';
import type { SourceFile } from '../input/packed.js';
import { decodeEntities, fold } from '../text.js';
import type { Work } from '../work.js';
import { valuesOf, type PlainFeature } from './features.js';
import { ROLES } from './roles.js';

const MOST_RULES = 1000;
const STEPS_PER_RULE = 2;

/** Metres in each unit that a plan may be drawn in. */
export const UNITS = { metres: 1, centimetres: 0.01, millimetres: 0.001, feet: 0.3048, inches: 0.0254 };

const text = v.pipe(v.string(), v.maxLength(200));
const scalar = v.union([text, v.number(), v.boolean(), v.null()]);
const values = v.union([scalar, list(scalar, MOST_RULES)], 'Give a value, or a list of values.');
const keys = v.optional(v.union([text, list(text, 20)], 'Give the name of a property, or a list of them.'));
const metres = between(-1e7, 1e7);

const rule = fields({
  note: v.optional(v.string()),
  layer: v.optional(values),
  where: v.optional(v.record(text, values, 'Give properties and their values, as {"type": "lift"}.')),
  is: v.optional(v.picklist(ROLES)),
  name: v.optional(text),
  category: v.optional(text),
  tags: v.optional(list(text, 100)),
  level: v.optional(values),
  direction: v.optional(v.picklist(['up', 'down'])),
  closed: v.optional(v.boolean()),
  stepFree: v.optional(v.boolean()),
});

const level = fields({
  ordinal: v.optional(between(-999, 999)),
  name: v.optional(text),
  shift: v.optional(fields({ east: v.optional(metres), north: v.optional(metres) })),
});

const schema = fields({
  note: v.optional(v.string()),
  name: v.optional(text),
  attribution: v.optional(text),
  units: v.optional(v.picklist(['degrees', ...(Object.keys(UNITS) as (keyof typeof UNITS)[])])),
  origin: v.optional(fields({ lon: between(-180, 180), lat: between(-89.9, 89.9) })),
  properties: v.optional(fields({ id: keys, name: keys, category: keys, level: keys, hours: keys })),
  levels: v.optional(v.record(text, level, 'Give each level by its name, as {"B1": {"ordinal": -1}}.')),
  rules: v.optional(list(rule, MOST_RULES)),
});

/** What a plain floor plan means, where guessing is not enough. */
export type Mapping = v.InferOutput<typeof schema>;
export type Rule = v.InferOutput<typeof rule>;

export function readMapping({ name, bytes }: SourceFile): Mapping {
  return inFile(name, () => checkShape(schema, readSettings(bytes), 'invalid-import'));
}

/** Glob matching by the leftmost fit of each part, which cannot backtrack. `*` alone needs some text. */
function fits(parts: string[], value: string): boolean {
  if (parts.length === 1) return value === parts[0];
  let at = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    const found = value.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  const end = parts[parts.length - 1];
  return !!value && value.startsWith(parts[0]) && value.endsWith(end) && at <= value.length - end.length;
}

function anyOf(work: Work, wanted: unknown): (found: string[]) => boolean {
  const patterns = [wanted].flat().map((pattern) => fold(decodeEntities(String(pattern ?? ''))).split('*'));
  return (found) => {
    work.spend(STEPS_PER_RULE * patterns.length * (found.length + 1));
    return (found.length ? found.map(fold) : ['']).some((value) => patterns.some((one) => fits(one, value)));
  };
}

/** A mapping's rules. Of those that fit a feature, the first to give a field decides it. */
export class Rules {
  private readonly tests: { rule: Rule; fits: (feature: PlainFeature) => boolean }[];
  private readonly used = new Set<Rule>();

  constructor(work: Work, rules: Rule[] = []) {
    this.tests = rules.map((rule) => {
      const inLayer = anyOf(work, rule.layer ?? ['*', '']);
      const conditions = Object.entries(rule.where ?? {}).map(([key, wanted]) => ({
        key: fold(key),
        holds: anyOf(work, wanted),
      }));
      return {
        rule,
        fits: ({ layer, properties }) =>
          conditions.every(({ key, holds }) => holds(properties.peek(key) ?? [])) &&
          inLayer([layer.file, layer.path, ...layer.path.split('/'), layer.title]),
      };
    });
  }

  of(feature: PlainFeature): Rule {
    const fitting = this.tests.flatMap(({ rule, fits }) => (fits(feature) ? [rule] : []));
    for (const rule of fitting) {
      this.used.add(rule);
      // A property is read only by a rule that fits, and not by those that were tried on it.
      valuesOf(feature, Object.keys(rule.where ?? {}).map(fold));
    }
    return { ...Object.assign({}, ...fitting.toReversed()), tags: fitting.flatMap(({ tags }) => tags ?? []) };
  }

  /** The indexes of the rules that have fitted nothing. */
  get unused(): number[] {
    return this.tests.flatMap(({ rule }, i) => (this.used.has(rule) ? [] : [i]));
  }
}
