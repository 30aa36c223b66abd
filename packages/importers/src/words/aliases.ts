import { VENUE_LIMITS, type Category, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex, normalizeWord, type KeywordIndex, type KeywordMatch } from '@tikrq/keywords';
import { lexicon } from '@tikrq/sentences';
import { unique } from '../collections.js';
import { GOODS } from './goods.js';
import { asWords, valueKey } from './kinds.js';
import { englishIndex, termsFor, valuesIn } from './languages.js';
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

const LEXICON_LANGUAGES = ['de', 'fr', 'zh-CN'];

const ENGLISH_GOODS = new Set(Object.values(GOODS).flatMap((list = '') => list.split(', ').map(valueKey)));

/** The listed kinds that a word names: "bookshop" and "books" are one, and so are "clothes" and "clothing". */
function kindsCalled(word: string): typeof KINDS {
  const key = valueKey(word);
  const named = KINDS.filter(({ category }) => valueKey(category) === key);
  const bare = valueKey(word.replace(/ (shop|store)$/, ''));
  return named.length
    ? named
    : KINDS.filter(({ sources }) => sources.some((source) => [key, bare].includes(valueKey(source))));
}

/** The values whose words fit a category or tag. A listed category's name may be another's value, as "charging station" is. */
function valuesFor(word: string, kinds: typeof KINDS): string[] {
  // A parent's further sources are kinds below it: not every fashion shop sells accessories.
  const isParent = KINDS.some(({ parent }) => parent === word);
  const own = kinds.flatMap(({ sources }) => (isParent ? sources.slice(0, 1) : sources));
  return [kinds.length ? own : word, VALUES.get(word) ?? []].flat();
}

function isTermOf(index: KeywordIndex, word: string): boolean {
  const { known, readAs } = index.match(word, 1);
  return known && readAs?.why !== 'name' && readAs?.why !== 'phrase';
}

/** A language's words for a value, but none that is English for another thing: "Bär" is typed as "bar". */
function wordsFor(code: string, value: string): string[] {
  return termsFor(code, value).filter((word) => !isTermOf(englishIndex(), word));
}

/** Collects a venue's categories and their aliases. A word that the venue is understood by without them is left out. */
class Aliases {
  private readonly byName: Map<string, Category>;
  private readonly plain: KeywordIndex;
  private readonly withLexicon: KeywordIndex;
  /** Many categories share their search terms, and reading one is slow. */
  private readonly readings = new Map<string, KeywordMatch>();

  constructor({ partitions, categories = [] }: Venue) {
    this.byName = new Map(categories.map((category) => [normalizeWord(category.name), category]));
    const bare = categories.map((category) => ({ ...category, aliases: [] }));
    this.plain = createKeywordIndex(partitions, bare);
    this.withLexicon = lexicon(this.plain, partitions, bare);
  }

  get categories(): Category[] {
    return [...this.byName.values()];
  }

  /** Adds a language's search terms. They are loose, so one that the lexicon sends to other places, or to none, is left out. */
  addTerms(name: string, code: string, words: readonly string[]): void {
    if (words.length === 0 || !LEXICON_LANGUAGES.includes(code)) return this.add(name, words);
    const own = new Set(this.plain.match(name, 1).records);
    const isContradicted = (word: string): boolean => {
      const reading = this.readings.get(word) ?? this.withLexicon.match(word, 1);
      this.readings.set(word, reading);
      const { known, records, readAs } = reading;
      return known && readAs?.why !== 'phrase' && !records.some((record) => own.has(record));
    };
    this.add(
      name,
      unique(words).filter((word) => !isContradicted(word)),
    );
  }

  add(name: string, words: readonly string[]): void {
    const category = this.byName.get(name) ?? { name };
    const added = words.filter((word) => !isTermOf(this.plain, word));
    const aliases = unique([...(category.aliases ?? []), ...added]).slice(0, VENUE_LIMITS.wordsPerPartition);
    if (added.length) this.byName.set(name, { ...category, aliases });
  }
}

/** Gives each category and tag of a venue the other words for it in these languages, as category aliases. */
export function addAliases(venue: Venue, codes: readonly string[]): Venue {
  const { partitions, categories: listed = [] } = venue;
  const names = [...partitions.map(({ category }) => category), ...listed.map(({ parent }) => parent)];
  const categories = new Set(names.flatMap((name) => (name ? normalizeWord(name) : [])));
  const aliases = new Aliases(venue);
  const covered = new Set<string>();
  for (const word of unique([
    ...categories,
    ...partitions.flatMap(({ tags = [] }) => tags.map(normalizeWord)),
  ])) {
    const kinds = categories.has(word) ? kindsCalled(word) : [];
    const values = valuesFor(word, kinds);
    for (const value of values) covered.add(valueKey(value));
    if (codes.includes('en'))
      aliases.add(
        word,
        kinds.flatMap(({ category }) => GOODS[category]?.split(', ') ?? []),
      );
    for (const code of codes)
      aliases.addTerms(
        word,
        code,
        values.flatMap((value) => wordsFor(code, value)),
      );
  }
  // English is the pivot for the rest: where "beer" leads to the bar, so does "Bier".
  const english = createKeywordIndex(partitions, aliases.categories);
  for (const code of codes.filter((other) => other !== 'en')) {
    for (const value of valuesIn(code).filter((other) => !covered.has(valueKey(other)))) {
      const { word = '', also = [], why = '' } = english.match(asWords(value), 1).readAs ?? {};
      if (why !== 'synonym' && !(why === 'alias' && ENGLISH_GOODS.has(valueKey(value)))) continue;
      for (const target of [word, ...also])
        aliases.addTerms(normalizeWord(target), code, wordsFor(code, value));
    }
  }
  return { ...venue, categories: aliases.categories };
}
