import { fields, list, toValibot } from '@tikrq/indoor-graph';
import * as v from 'valibot';
import { DEFAULTS, PROBLEM_INPUT, type Place, type ProblemFields } from './fields.js';
import { QUERY_LIMITS } from './limits.js';

type Text = v.SchemaWithPipe<
  readonly [v.StringSchema<undefined>, v.MaxLengthAction<string, 2000, undefined>]
>;

interface ValibotInput {
  text: Text;
  place: v.GenericSchema<Place>;
  keywordsWith: (more: v.ObjectEntries) => v.GenericSchema;
  fields: Record<keyof ProblemFields, v.GenericSchema>;
  defaults: typeof DEFAULTS;
}

function deriveInput(): ValibotInput {
  const text = toValibot(PROBLEM_INPUT.text) as Text;
  const entries = Object.entries(PROBLEM_INPUT.fields).map(([name, shape]) => [name, toValibot(shape)]);
  return {
    text,
    place: toValibot(PROBLEM_INPUT.place),
    keywordsWith(more) {
      const full = fields({ word: text, stay: v.optional(toValibot(PROBLEM_INPUT.duration)), ...more });
      const keyword = v.lazy((input) => (typeof input === 'object' && input ? full : text));
      return list(keyword, QUERY_LIMITS.keywords);
    },
    fields: Object.fromEntries(entries),
    defaults: DEFAULTS,
  };
}

/** @deprecated Use `PROBLEM_INPUT`, with `toValibot` where a valibot schema is needed. */
export const INPUT = /* @__PURE__ */ deriveInput();
