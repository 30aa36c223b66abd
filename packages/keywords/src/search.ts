import { occursIn } from './boundaries.js';
import { best, letterMask, type Entry } from './lexicon.js';
import { editDistance, LONGEST_TYPO, mostEdits } from './near.js';

/** The entries that the text is, starts, or starts a word of. */
export function completions(lexicon: readonly Entry[], key: string, text: string, limit: number): Entry[] {
  return best(lexicon, limit, (entry) => {
    if (!entry.count) return Infinity;
    if (entry.key.startsWith(key)) return entry.key === key ? 0 : entry.isOwn ? 1 : 3;
    return occursIn(entry.folded, text, false) ? (entry.isOwn ? 2 : 4) : Infinity;
  });
}

/** The entries that the text would start, or start a word of, but for a typo. */
export function corrections(lexicon: readonly Entry[], text: string, limit: number): Entry[] {
  const most = text.length < 4 || text.length > LONGEST_TYPO ? 0 : mostEdits(text);
  const letters = letterMask(text);
  return best(lexicon, most ? limit : 0, ({ count, folded, mask, isOwn }) => {
    let missing = letters & ~mask;
    for (let i = 0; i < most; i++) missing &= missing - 1;
    if (missing || !count || !most) return Infinity;
    let least = Infinity;
    let at = 0;
    do least = Math.min(least, editDistance(text, folded.substr(at, text.length + most), most, true));
    while ((at = folded.indexOf(' ', at) + 1));
    // Of equal corrections, one of about the typed length is likelier than the start of a long word.
    return least + (isOwn ? 0 : 0.5) + (folded.length > text.length + most ? 0.25 : 0);
  });
}
