import { createRequire } from 'node:module';
import type { KeywordIndex, Lexicon } from '@tikrq/keywords';

/** A planner cannot wait, so the bundle beside this one is required and not imported. */
const load = (): Lexicon =>
  (createRequire(__filename)('./sentences.js') as typeof import('@tikrq/sentences')).lexicon;

/** The lexicon of `@tikrq/sentences`, loaded by the first text that is no word of the venue. */
export const lexicon: Lexicon = (index, ...venue) => {
  let extended: KeywordIndex | undefined;
  const full = (): KeywordIndex => (extended ??= load()(index, ...venue));
  return {
    ...index,
    match(word, minRelevance) {
      const own = index.match(word, minRelevance);
      return own.known && !own.readAs ? own : full().match(word, minRelevance);
    },
    readName: (name) => (index.named(name).length ? index : full()).readName(name),
    near: (word, limit) => full().near(word, limit),
    search: (text, limit) => full().search(text, limit),
  };
};
