import { clipped } from '../text.js';
import { ALSO, SPECIALITIES } from './specialities.js';
import { KINDS, NAME_HINTS, type Kind } from './vocabulary.js';

const UNLISTED_SHOP_WAIT = 300;

/** Parts of an IMDF category that make it another business than its first part: `furniture.rental` sells none. */
const OTHER_BUSINESS = /\.(rental|repair|removal|cryptocurrency|instruction|drivein|emergency)\b|^pets\./;

/** Equal for `fast_food` and `fastfood`, and for `bakeries` and `bakery`. */
export function valueKey(value: string): string {
  return value
    .replace(/[_ .-]/g, '')
    .replace(/ies$/, 'y')
    .replace(/(?<=[cs]h)es$|s$/, '');
}

export function asWords(value: string): string {
  return clipped(value.replace(/[_.]/g, ' ').trim());
}

/** A cuisine or a line of goods as tags. */
export function specialityTags(value: string): string[] {
  const words = asWords(value);
  return Object.hasOwn(ALSO, words) ? [words, ALSO[words] ?? words] : [words];
}

/** Each listed value's kind. The value stays as a tag, for those who know the map by its own words. */
const BY_SOURCE = new Map<string, Kind>();
for (const { sources, ...kind } of KINDS) {
  for (const source of sources) {
    // Toilets have no tags of their own (see toilets.ts), and the map's "chemist" is not a pharmacy, as a person's is.
    const isNew =
      valueKey(source) !== valueKey(kind.category) && !/^(shop|toilets|drugstore)$/.test(kind.category);
    BY_SOURCE.set(valueKey(source), isNew ? { ...kind, tags: [...kind.tags, asWords(source)] } : kind);
  }
}

/** IMDF's values too. They are kept apart because OpenStreetMap's `shop=pasta` is no restaurant. */
const BY_IMDF = new Map([...BY_SOURCE, ['phone', kindOf('payphone')]]);
for (const [source, values] of Object.entries(SPECIALITIES)) {
  const kind = kindOf(source);
  for (const value of values.split(/\s+/))
    BY_IMDF.set(valueKey(value), { ...kind, tags: [...kind.tags, ...specialityTags(value)] });
}

function unlisted(source: string, isShop: boolean, tags: string[] = []): Kind {
  return {
    category: asWords(source) || 'other',
    waitTime: isShop ? UNLISTED_SHOP_WAIT : 0,
    tags: tags.map(clipped),
  };
}

/** What an OpenStreetMap value means. One that is not listed is its own category. */
export function kindOf(value: string, isShop = false): Kind {
  return BY_SOURCE.get(valueKey(value.toLowerCase())) ?? unlisted(value, isShop);
}

/** The same for an IMDF category. `japanese.ramen` is read as `japanese`, with the tag "ramen". */
export function imdfKind(source: string, isShop: boolean): Kind {
  const parts = source.toLowerCase().split('.', 4);
  const shortest = OTHER_BUSINESS.test(source) ? parts.length : 1;
  for (let length = parts.length; length >= shortest; length--) {
    const listed = BY_IMDF.get(valueKey(parts.slice(0, length).join('.')));
    if (!listed) continue;
    const isDish = listed.tags.includes('lunch');
    const details = parts.slice(length).map((part) => asWords(isDish ? part : `${part} ${listed.category}`));
    return { ...listed, tags: [...listed.tags, ...details] };
  }
  // `auto.carwash` is asked for as "car wash", and `lawyer.tax` as "tax lawyer" or "lawyer".
  const [first, ...rest] = parts.map(asWords);
  const detail = rest.join(' ');
  if (!detail) return unlisted(source, isShop);
  if (first === 'auto') return unlisted(source, isShop, [`car ${detail.replace(/^car/, '')}`]);
  return unlisted(source, isShop, [`${detail} ${first}`, ...(shortest === 1 ? [first] : [])]);
}

export function narrowByName(kind: Kind, name: string | undefined): Kind {
  const hint = NAME_HINTS.find(
    ([broad, pattern]) => broad.includes(kind.category) && pattern.test(name ?? ''),
  );
  return hint ? kindOf(hint[2]) : kind;
}

const PARENTS = new Map(KINDS.map(({ category, parent }) => [category, parent]));

export function parentOf(category: string | undefined): string | undefined {
  return PARENTS.get(category ?? '');
}

export function isListed(category: string): boolean {
  return PARENTS.has(category) || KINDS.some(({ parent }) => parent === category);
}
