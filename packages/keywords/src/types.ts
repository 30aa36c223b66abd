/** Anything with words, such as a venue's partition. Records are known by their position in the list. */
export interface KeywordRecord {
  /** The i-word. */
  readonly name?: string;
  /** Further names; each counts as the name does. */
  readonly aliases?: readonly string[];
  /** The c-word. */
  readonly category?: string;
  /** The t-words. */
  readonly tags?: readonly string[];
}

export interface KeywordCategory {
  readonly name: string;
  /** Names that belong to this category, whether or not a record bears them. */
  readonly brands?: readonly string[];
  /** As a keyword, the parent matches this category too. */
  readonly parent?: string;
  /** Other words for it, in any language. They are read only where nothing is known by them as they stand. */
  readonly aliases?: readonly string[];
}

/** What a text that is no known word was understood as. */
export interface ReadAs {
  word: string;
  /**
   * It differs in `accents`, in `plural`, or in other `spelling` such as punctuation and spaces; it is a category's
   * `alias`, an everyday `synonym`, whole words of a `name`, or a `phrase` that holds the word.
   */
  why: 'accents' | 'plural' | 'spelling' | 'alias' | 'synonym' | 'name' | 'phrase';
  /** Where it stands for more than `word`, the other words. */
  also?: string[];
  /** The words of a phrase that were passed over, though they are more than filler. */
  ignored?: string[];
}

/** The candidates of one keyword: CP(w) of Definition 5. */
export interface KeywordMatch {
  /** Record numbers, ascending. */
  records: Int32Array;
  /** The relevance of each, above 0 and at most 1. */
  relevance: Float64Array;
  /** Whether the word, or what it was read as, is any name, alias, brand, category or tag. */
  known: boolean;
  /** Set when the word is unknown as typed, and was read as this one. */
  readAs?: ReadAs;
  /** Set when the text holds several errands, as "cash then sushi" does: the text of each. It then has no candidates. */
  parts?: string[];
}

export interface Suggestion {
  /** As the records spell it. */
  word: string;
  kind: 'name' | 'category' | 'tag';
  /** How many records match it with relevance 1. */
  count: number;
}

/** What a picker offers for some text, best first. */
export interface SearchResult {
  /** Records whose name fits, then those that serve the first need. */
  records: number[];
  /** Categories, tags and other words for them. Each is a keyword that has candidates. */
  needs: Suggestion[];
}

/** The six mappings take any spelling that normalises alike, never fall back, and give normalised words. */
export interface KeywordIndex {
  /** The records whose relevance for the word is above 0 and at least `minRelevance` (default 0.1). */
  match(word: string, minRelevance?: number): KeywordMatch;
  /** "Did you mean": other words that have candidates, nearest first. At most `limit` (default 3). */
  near(word: string, limit?: number): string[];
  /** Completions for a search box, best first; the commonest categories for no text. At most `limit` (default 8). */
  suggest(prefix: string, limit?: number): Suggestion[];
  /** For a picker: completes, reads and corrects the text. At most `limit` (default 8) of each. */
  search(text: string, limit?: number): SearchResult;
  /** The records that a place's name means: those that bear it, or else another spelling of it, or its words. */
  readName(name: string): readonly number[];
  /** P2I: a record's name, then its aliases. */
  namesOf(record: number): readonly string[];
  /** I2P: the records that bear a name or alias. */
  named(name: string): readonly number[];
  /** P2T: a record's tags. */
  tagsOf(record: number): readonly string[];
  /** T2P: the records that carry a tag. */
  tagged(tag: string): readonly number[];
  /** I2C: the categories of the records that bear a name, and those that list it as a brand. */
  categoriesOf(name: string): readonly string[];
  /** C2I: the names in a category itself, listed brands included. */
  namesIn(category: string): readonly string[];
}

/** Makes an index understand more words. It is given the index and what that was made from, and returns the one to use. */
export type Lexicon = (
  index: KeywordIndex,
  records: readonly KeywordRecord[],
  categories?: readonly KeywordCategory[],
) => KeywordIndex;
