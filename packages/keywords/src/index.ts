export { createKeywordIndex } from './keyword-index.js';
export { normalizeWord } from './normalize.js';
export { keepsNumbers } from './numbers.js';
export type {
  KeywordCategory,
  KeywordIndex,
  KeywordMatch,
  KeywordRecord,
  Lexicon,
  ReadAs,
  SearchResult,
  Suggestion,
} from './types.js';
