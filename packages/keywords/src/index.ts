export { createKeywordIndex } from './keyword-index.js';
export { normalizeWord } from './normalize.js';
export type {
  KeywordCategory,
  KeywordIndex,
  KeywordMatch,
  KeywordRecord,
  ReadAs,
  SearchResult,
  Suggestion,
} from './types.js';
