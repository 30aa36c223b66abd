import { toValibot } from '@tikrq/indoor-graph';
import type * as v from 'valibot';
import { changeShape, queryShape } from './query-fields.js';
import type { QueryChange } from './query.js';

/** @deprecated Use `queryShape`, with `toValibot` where a valibot schema is needed. */
export const querySchema: v.GenericSchema<QueryChange> = /* @__PURE__ */ toValibot(queryShape);

/** @deprecated Use `changeShape`, with `toValibot` where a valibot schema is needed. */
export const changeSchema: v.GenericSchema<QueryChange> = /* @__PURE__ */ toValibot(changeShape);
