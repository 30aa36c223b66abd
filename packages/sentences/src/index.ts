export type { SentenceQuery, Understood, UnreadPart } from './grammar/types.js';
export { lexicon } from './lexicon.js';
export {
  createSentenceReader,
  LONGEST_SENTENCE,
  type SentenceOptions,
  type SentenceReader,
} from './reader.js';
