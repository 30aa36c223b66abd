import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword, Keyword } from './query.js';

export function fullKeyword(keyword: Keyword): FullKeyword {
  return typeof keyword === 'string' ? { word: keyword } : keyword;
}

export function wordOf(keyword: Keyword): string {
  return fullKeyword(keyword).word;
}

/**
 * The keywords with each word replaced, or dropped where `edit` gives none. `after` follows suit, so the list stays
 * valid, and an errand that is gone binds nothing.
 */
export function editKeywords(
  keywords: readonly Keyword[],
  edit: (keyword: FullKeyword, index: number) => string | undefined,
): Keyword[] {
  const words = keywords.map((keyword, i) => edit(fullKeyword(keyword), i));
  const normals = keywords.map((keyword) => normalizeWord(wordOf(keyword)));
  const now = (earlier: string): string[] => {
    const at = normals.findIndex((normal, i) => normal === normalizeWord(earlier) && words[i] !== undefined);
    return at < 0 ? [] : [words[at] === wordOf(keywords[at]) ? earlier : (words[at] as string)];
  };
  return keywords.flatMap((keyword, i): Keyword[] => {
    const word = words[i];
    if (word === undefined) return [];
    if (typeof keyword === 'string') return [word];
    const after = keyword.after?.flatMap(now).filter((other) => normalizeWord(other) !== normalizeWord(word));
    return [{ ...keyword, word, ...(after && { after }) }];
  });
}
