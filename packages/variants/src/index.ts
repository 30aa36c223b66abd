export { openEnd } from './ending.js';
export { givenOrder } from './order.js';
export { changedFields, mergeChange } from './query-fields.js';
export { wordOf, type Keyword, type Query, type QueryChange } from './query.js';
export { resolveQuery, type ResolvedQuery } from './resolve.js';
