import { groupBy, maxBy } from '../collections.js';
import { platformNumbers } from '../words/osm.js';
import type { Tags } from './elements.js';
import { levelsOf, type OsmItem } from './select.js';
import { isPlatform } from './tags.js';

/** A platform's numbers, such as `33-34`, which mappers also put in `level:ref`. */
function isPlatformNumber(sign: string, tags: Tags): boolean {
  if (/^\D*\d+ ?[-–/+&,] ?\d+$/.test(sign)) return true;
  return isPlatform(tags) && platformNumbers(tags).some((number) => sign.split(' ').includes(number));
}

/** What the signs call one of a feature's levels. `level:ref` lists as many as `level` does. */
export function signOf({ tags, levels }: OsmItem, level: number): string | undefined {
  const refs = tags.get('level:ref')?.split(';') ?? [];
  const ref = refs.length === levels.length ? refs[levels.indexOf(level)]?.trim() : undefined;
  const sign = ref || (tags.get('indoor') === 'level' && levels.length === 1 ? tags.get('name') : undefined);
  if (!sign || isPlatformNumber(sign, tags)) return undefined;
  // "F1", "B2" and "EG" hold their own word for a level; "2" and "G" need one.
  return ref && /^([+−-]?[\d.,]+|\p{L})$/u.test(ref) ? `Level ${ref}` : sign;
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
