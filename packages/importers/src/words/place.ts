import { VENUE_LIMITS, type Category, type Partition } from '@tikrq/indoor-graph';
import { KINDS, NAME_HINTS, type Kind } from './vocabulary.js';

const BY_SOURCE = new Map(KINDS.flatMap((kind) => kind.sources.map((source) => [source, kind])));
const PARENTS = new Map(KINDS.map(({ category, parent }) => [category, parent]));
const UNLISTED_SHOP_WAIT = 300;

export function clipped(text: string): string {
  return text.slice(0, VENUE_LIMITS.textLength);
}

export function asWords(value: string): string {
  return clipped(value.replace(/[_.]/g, ' ').trim());
}

/**
 * What a source's value means. `restroom.female` is read as `restroom` and `bakeries` as `bakery`. The value stays as a
 * tag, for those who know the map by its own words. One that is not listed is its own category.
 */
export function kindOf(source: string, isShop = false): Kind {
  const parts = source.toLowerCase().split('.', 4);
  const value = parts
    .map((_, i) => parts.slice(0, parts.length - i).join('.'))
    .flatMap((word) => [word, word.replace(/ies$/, 'y').replace(/s$/, '')])
    .find((word) => BY_SOURCE.has(word));
  const listed = BY_SOURCE.get(value ?? '');
  if (!value || !listed)
    return { category: asWords(source) || 'other', waitTime: isShop ? UNLISTED_SHOP_WAIT : 0, tags: [] };
  const isNew = asWords(value) !== listed.category && listed.category !== 'shop';
  return isNew ? { ...listed, tags: [...listed.tags, asWords(value)] } : listed;
}

export function narrowByName(kind: Kind, name: string | undefined): Kind {
  const hint = NAME_HINTS.find(
    ([broad, pattern]) => broad.includes(kind.category) && pattern.test(name ?? ''),
  );
  return hint ? kindOf(hint[2]) : kind;
}

/** The categories in use that have a parent, and their parents'. Only shops have a wait without being listed. */
export function categoriesFor(partitions: Partition[]): Category[] {
  const parents = new Map<string, string>();
  for (const { category, waitTime } of partitions) {
    let name = category;
    while (name !== undefined) {
      const listed = PARENTS.has(name) || KINDS.some(({ parent }) => parent === name);
      const parent = listed ? PARENTS.get(name) : name === category && waitTime ? 'shop' : undefined;
      if (parent) parents.set(name, parent);
      name = parent;
    }
  }
  return [...parents].map(([name, parent]) => ({ name, parent })).sort((a, b) => (a.name < b.name ? -1 : 1));
}
