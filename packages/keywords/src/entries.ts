import { foldAccents, normalizeWord } from './normalize.js';
import type { Suggestion } from './types.js';
import type { Vocabulary } from './vocabulary.js';

/** A word that has candidates. `count` is 0 for a brand that is not here, but whose category is. */
export interface Entry extends Suggestion {
  normal: string;
  folded: string;
  /** Letters and digits alone, and no "and". */
  key: string;
  mask: number;
  /** One of the records' own words, rather than an alias or a synonym for one. */
  isOwn: boolean;
}

export function lettersOf(folded: string): string {
  return folded.replace(/ and |[^\p{L}\p{N}\p{M}]/gu, '');
}

/** A bit for each letter, modulo 32. An edit brings in at most one new letter, which rules out most entries at once. */
export function letterMask(text: string): number {
  let mask = 0;
  for (let i = 0; i < text.length; i++) mask |= 1 << text.charCodeAt(i);
  return mask;
}

export function toEntry({ word, kind, count }: Suggestion, isOwn: boolean): Entry {
  const normal = normalizeWord(word);
  const folded = foldAccents(normal);
  return { word, kind, count, normal, folded, key: lettersOf(folded), mask: letterMask(folded), isOwn };
}

/** People look for kinds of shop and for shops more than for tags, of which there are many. */
const WEIGHT = { category: 4, name: 3, tag: 1 };

/** The words that can be offered to a user, likeliest first. */
export function listEntries(vocabulary: Vocabulary): Entry[] {
  const { categoryRecords, nameRecords, tagRecords } = vocabulary;
  const entries = vocabulary.words.flatMap((_, id): Entry[] => {
    const isCategory = [...vocabulary.family(id)].some((category) => categoryRecords.size(category));
    const kind = isCategory ? 'category' : nameRecords.size(id) || !tagRecords.size(id) ? 'name' : 'tag';
    const count = kind === 'tag' ? tagRecords.size(id) : vocabulary.exact(id).size;
    if (!count && ![...vocabulary.categoriesOf(id)].some((category) => categoryRecords.size(category)))
      return [];
    return [toEntry({ word: vocabulary.spelling(id), kind, count }, true)];
  });
  return entries.sort(
    (a, b) =>
      b.count * WEIGHT[b.kind] - a.count * WEIGHT[a.kind] ||
      a.normal.length - b.normal.length ||
      (a.normal < b.normal ? -1 : 1),
  );
}

/** The entries of lowest finite rank; equal ranks stay in their order. */
export function best(entries: readonly Entry[], limit: number, rank: (entry: Entry) => number): Entry[] {
  const ranked: [number, Entry][] = [];
  let worst = limit >= 1 ? Infinity : -Infinity;
  for (const entry of entries) {
    const value = rank(entry);
    if (value >= worst) continue;
    ranked.splice(ranked.findLastIndex(([other]) => other <= value) + 1, 0, [value, entry]);
    if (ranked.length > limit) ranked.pop();
    if (ranked.length + 1 > limit) worst = ranked[ranked.length - 1][0];
  }
  return ranked.map(([, entry]) => entry);
}
