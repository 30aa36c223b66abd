import { occursIn } from './boundaries.js';
import { best, type Entry } from './entries.js';
import { foldAccents } from './normalize.js';
import type { Suggestion } from './types.js';

/** The word itself, then words that start with the text, then those with a later word that does. */
export function suggest(entries: readonly Entry[], prefix: string, limit: number): Suggestion[] {
  const typed = foldAccents(prefix);
  const rank = ({ normal, folded, kind, count }: Entry): number => {
    if (!count) return Infinity;
    if (!typed) return kind === 'category' ? 0 : Infinity;
    if (folded.startsWith(typed)) return normal === prefix ? 0 : folded === typed ? 1 : 2;
    return occursIn(folded, typed, false) ? 3 : Infinity;
  };
  return best(entries, limit, rank).map(({ word, kind, count }) => ({ word, kind, count }));
}
