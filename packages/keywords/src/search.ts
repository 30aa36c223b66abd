import { occursIn } from './boundaries.js';
import { best, letterMask, type Entry } from './entries.js';
import { editDistance, LONGEST_TYPO, mostEdits } from './near.js';
import { keepsNumbers } from './numbers.js';

/** The entries that the text is, starts, or starts a word of. With no text, all but tags. */
export function completions(entries: readonly Entry[], key: string, text: string, limit: number): Entry[] {
  const letters = letterMask(key);
  return best(entries, limit, (entry) => {
    if (letters & ~entry.mask || !entry.count || (!key && entry.kind === 'tag')) return Infinity;
    if (entry.key.startsWith(key)) return entry.key === key ? 0 : entry.isOwn ? 1 : 3;
    return occursIn(entry.folded, text, false) ? (entry.isOwn ? 2 : 4) : Infinity;
  });
}

/** The entries that the text would start, or start a word of, but for a typo. */
export function corrections(entries: readonly Entry[], text: string, limit: number): Entry[] {
  if (text.length < 4 || text.length > LONGEST_TYPO) return [];
  const most = mostEdits(text);
  const [first, second] = text;
  const letters = letterMask(text);
  return best(entries, limit, ({ count, folded, mask, isOwn }) => {
    let missing = letters & ~mask;
    for (let i = 0; i < most; i++) missing &= missing - 1;
    if (missing || !count) return Infinity;
    let least = Infinity;
    let at = 0;
    do {
      // Nobody mistypes both of the first two letters, and to test that is far cheaper than the distance.
      if (
        folded[at] === first ||
        folded[at] === second ||
        folded[at + 1] === first ||
        folded[at + 1] === second
      )
        least = Math.min(least, editDistance(text, folded.slice(at, at + text.length + most), most, true));
    } while ((at = folded.indexOf(' ', at) + 1));
    if (least === Infinity || !keepsNumbers(text, folded)) return Infinity;
    // Of equal corrections, one of about the typed length is likelier than the start of a long word.
    return least + (isOwn ? 0 : 0.5) + (folded.length > text.length + most ? 0.25 : 0);
  });
}
