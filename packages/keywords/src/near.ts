import { occursIn } from './boundaries.js';
import { best, type Entry } from './entries.js';
import { foldAccents } from './normalize.js';
import { keepsNumbers } from './numbers.js';

export const LONGEST_TYPO = 64;
/** "coffee" for "coffee shop" is a better guess than a word two edits away, and worse than one. */
const PART_OF_PHRASE = 1.5;

/** Insertions, deletions, substitutions and swaps of neighbours from a to b, or to any start of b; Infinity beyond `most`. */
export function editDistance(a: string, b: string, most: number, toPrefix = false): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let older: number[] = [];
  let above: number[] = [];
  for (let j = 0; j <= b.length; j++) above.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let edits = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        edits = Math.min(edits, older[j - 2] + 1);
      }
      row.push(edits);
      least = Math.min(least, edits);
    }
    if (least > most) return Infinity;
    older = above;
    above = row;
  }
  const edits = toPrefix ? Math.min(...above) : above[b.length];
  return edits > most ? Infinity : edits;
}

export function mostEdits({ length }: string): number {
  return Math.min(length - 1, length < 6 ? 1 : length < 10 ? 2 : 3);
}

/** Whether one is whole words of the other, and more than a word such as "of". */
function isPartOf(part: string, phrase: string): boolean {
  return part.length >= (part < '\u0e00' ? 3 : 2) && occursIn(phrase, part, true);
}

export function near(entries: readonly Entry[], word: string, limit: number): string[] {
  const typed = foldAccents(word.slice(0, LONGEST_TYPO));
  if (!typed) return [];
  const most = mostEdits(typed);
  const rank = ({ normal, folded }: Entry): number => {
    if (normal === word) return Infinity;
    // The longer the shared part, the better the guess.
    const shared = isPartOf(typed, folded) ? typed.length : isPartOf(folded, typed) ? folded.length : 0;
    const edits = Math.min(
      editDistance(typed, folded, most),
      shared ? PART_OF_PHRASE + 0.4 / shared : Infinity,
    );
    return edits < Infinity && keepsNumbers(typed, folded) ? edits : Infinity;
  };
  return best(entries, limit, rank).map((entry) => entry.word);
}
