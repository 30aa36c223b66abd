// "Do it last" is an `after` that names every other errand.
import { normalizeWord } from '@tikrq/keywords';
import { fullKeyword, wordOf } from './keywords.js';
import type { Keyword } from './query.js';

function isSame(word: string, other: string): boolean {
  return normalizeWord(word) === normalizeWord(other);
}

/** Whether an errand comes after all the others. Alone, it is marked by an empty `after`. */
export function isLast(keywords: readonly Keyword[], index: number): boolean {
  const { word, after } = fullKeyword(keywords[index]);
  return !!after && keywords.every((other) => [word, ...after].some((one) => isSame(one, wordOf(other))));
}

/** The errands with one put last. No other waits for it any more, and the one that was last waits for none. */
export function putLast(keywords: readonly Keyword[], index: number): Keyword[] {
  const isOther = (word: string): boolean => !isSame(word, wordOf(keywords[index]));
  return keywords.map((keyword, i): Keyword => {
    const { after, ...errand } = fullKeyword(keyword);
    if (i === index) return { ...errand, after: keywords.map(wordOf).filter(isOther) };
    if (after && !isLast(keywords, i)) return { ...errand, after: after.filter(isOther) };
    return Object.keys(errand).length > 1 ? errand : errand.word;
  });
}

/** The errands and one more. The one that was last stays last. */
export function addErrand(keywords: readonly Keyword[], keyword: Keyword): Keyword[] {
  const last = keywords.findIndex((_, i) => isLast(keywords, i));
  return last < 0 ? [...keywords, keyword] : putLast([...keywords, keyword], last);
}
