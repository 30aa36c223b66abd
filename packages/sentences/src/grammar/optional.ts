import { isDispensable } from '../needs/item.js';
import { errandBeside, type Errand } from './errands.js';
import type { Sentence } from './sentence.js';

/** The errands that a word such as "maybe" or "if" speaks of. */
function scopeOf(sentence: Sentence, errands: readonly Errand[], word: number): Errand[] {
  const next = errands.find(({ at }) => at > word);
  // A condition holds for all that is joined to the next errand by nothing but "and".
  const end =
    next && sentence.is(word, 'if')
      ? sentence.nextWith(next.at, 'pause', 'stop', 'then', 'last')
      : (next?.at ?? 0) + 1;
  const following = (): Errand[] => errands.filter(({ at }) => at > word && at < end);
  if (errandBeside(sentence, errands, word, 1)) return following();
  const own = errandBeside(sentence, errands, word, -1);
  if (own) return [own];
  // It stands in a clause of its own, and speaks of what follows unless "and" or a full stop starts that afresh.
  const isCutOff = !next || sentence.nextWith(word, 'and', 'stop') < next.at;
  // "A snorkel if there is time, a book": the word is taken.
  if (sentence.nearest(word, -1, (at) => !isDispensable(sentence.items[at])) !== undefined) return [];
  if (!isCutOff) return following();
  // If the need that it speaks of is unread, the errand before that one is not meant.
  const previous = errands.findLast(({ at }) => at < word);
  const isMeant = previous && sentence.items.slice(previous.at + 1, word).every(isDispensable);
  return isMeant ? [previous] : [];
}

/** "Maybe a book", "a souvenir if there is time", "wenn noch Zeit ist, Schokolade". */
export function readOptional(sentence: Sentence, errands: readonly Errand[]): void {
  for (const word of sentence.withRole('if', 'maybe'))
    for (const errand of scopeOf(sentence, errands, word)) errand.optional = true;
}
