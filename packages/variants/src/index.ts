export type { ConditionedErrand } from './conditions.js';
export { endAtAny, openEnd } from './ending.js';
export { gapToBound } from './gap.js';
export { editKeywords, fullKeyword, wordOf } from './keywords.js';
export { addErrand, isLast, putLast } from './last.js';
export { commonNeeds } from './needs.js';
export { givenOrder, precedence } from './order.js';
export { changeShape, parseQuery, queryShape } from './query-fields.js';
export type { FullKeyword, Keyword, Query, QueryChange, Target } from './query.js';
export { queueIds } from './queues.js';
export { resultOf, type QueryResult, type QueryWarning } from './result.js';
export { resolveChange, resolveQuery, type ResolvedQuery } from './resolve.js';

export { changeSchema, querySchema } from './deprecated.js';
