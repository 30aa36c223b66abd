import { groupBy, maxBy } from '../collections.js';
import { levelsOf, type OsmItem } from './select.js';

/** What the signs call one of a feature's levels. `level:ref` lists as many as `level` does. */
export function signOf({ tags, levels }: OsmItem, level: number): string | undefined {
  const refs = tags.get('level:ref')?.split(';') ?? [];
  const ref = refs.length === levels.length ? refs[levels.indexOf(level)]?.trim() : undefined;
  if (ref) return /\p{L}{4}/u.test(ref) ? ref : `Level ${ref}`;
  return tags.get('indoor') === 'level' && levels.length === 1 ? tags.get('name') : undefined;
}

/** Each level's name: that of its outlines, or else the commonest among its features. */
export function levelSigns(items: OsmItem[]): Map<number, string> {
  const signs = items.flatMap((item) =>
    levelsOf(item).flatMap((level) => {
      const name = item.role === 'building' ? undefined : signOf(item, level);
      return name ? [{ level, name, votes: item.role === 'floor' ? items.length : 1 }] : [];
    }),
  );
  return new Map(
    [...groupBy(signs, ({ level }) => level)].map(([level, own]) => {
      const alike = groupBy(own, ({ name }) => name).values();
      const [{ name }] = maxBy(alike, (same) => same.reduce((sum, { votes }) => sum + votes, 0)) ?? own;
      return [level, name];
    }),
  );
}
