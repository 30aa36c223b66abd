import { VENUE_LIMITS, type Category, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex, normalizeWord } from '@tikrq/keywords';
import { unique } from '../plan/collections.js';
import { GOODS } from './goods.js';
import { valueKey } from './kinds.js';
import { termsFor } from './languages.js';
import { KINDS } from './vocabulary.js';

/** The OpenStreetMap values whose words fit a tag or category, where its own name is not enough. */
const VALUES = new Map(
  Object.entries({
    'baby care': 'baby changing',
    'coffee shop': 'cafe',
    'ticket machine': 'public_transport_tickets machine',
    childrenswear: 'children',
    coffee: 'coffee_shop',
    menswear: 'men',
    perfume: 'perfumery',
    phone: 'mobile_phone',
    steak: 'steak_house',
    tickets: 'public_transport_tickets',
    womenswear: 'women',
  }),
);

/** The listed kinds that a word names: "bookshop" and "books" are one, and so are "clothes" and "clothing". */
function kindsCalled(word: string): typeof KINDS {
  const key = valueKey(word);
  const named = KINDS.filter(({ category }) => valueKey(category) === key);
  const bare = valueKey(word.replace(/ (shop|store)$/, ''));
  return named.length
    ? named
    : KINDS.filter(({ sources }) => sources.some((source) => [key, bare].includes(valueKey(source))));
}

/**
 * Gives each category and tag of a venue the other words for it in these languages, as category aliases. A word that
 * the venue is already understood by is left out.
 */
export function addAliases(venue: Venue, codes: readonly string[]): Venue {
  const { partitions, categories: listed = [] } = venue;
  const index = createKeywordIndex(
    partitions,
    listed.map((category) => ({ ...category, aliases: [] })),
  );
  const isNew = (alias: string): boolean => {
    const { known, readAs } = index.match(alias, 1);
    return !known || readAs?.why === 'name' || readAs?.why === 'phrase';
  };
  const categories = new Map<string, Category>(
    listed.map((category) => [normalizeWord(category.name), category]),
  );
  const kinds = new Set(
    [
      ...partitions.map(({ category }) => category),
      ...listed.flatMap(({ name, parent }) => [name, parent]),
    ].flatMap((name) => (name ? normalizeWord(name) : [])),
  );
  for (const word of unique([...kinds, ...partitions.flatMap(({ tags = [] }) => tags.map(normalizeWord))])) {
    const own = kinds.has(word) ? kindsCalled(word) : [];
    // A listed category's name may be another thing's value, as "charging station" is for cars.
    const values = [
      ...(own.length ? own.flatMap(({ sources }) => sources) : [word]),
      VALUES.get(word) ?? [],
    ].flat();
    const aliases = [
      ...(codes.includes('en') ? own.flatMap(({ category }) => GOODS[category]?.split(', ') ?? []) : []),
      ...codes.flatMap((code) => values.flatMap((value) => termsFor(code, value))),
    ].filter(isNew);
    const category = categories.get(word) ?? { name: word };
    const all = unique([...(category.aliases ?? []), ...aliases]).slice(0, VENUE_LIMITS.wordsPerPartition);
    if (all.length) categories.set(word, { ...category, aliases: all });
  }
  return { ...venue, categories: [...categories.values()] };
}
