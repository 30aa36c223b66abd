import { collapseSpace, normalizeWord } from './normalize.js';
import { Relation } from './relation.js';
import type { KeywordCategory, KeywordRecord } from './types.js';

const NONE: readonly string[] = [];

class Pairs {
  readonly from: number[] = [];
  readonly to: number[] = [];
  private readonly lastFrom: number[] = [];

  /** Skips a blank word (-1), and a repeat within one run of the same `from`. */
  add(from: number, to: number): void {
    if (from < 0 || to < 0) return;
    while (this.lastFrom.length <= to) this.lastFrom.push(-1);
    if (this.lastFrom[to] === from) return;
    this.lastFrom[to] = from;
    this.from.push(from);
    this.to.push(to);
  }

  forwards(rows: number): Relation {
    return new Relation(rows, this.from, this.to);
  }

  backwards(rows: number): Relation {
    return new Relation(rows, this.to, this.from);
  }
}

/** Every word numbered once, whatever its kinds, and the mappings between words and records. */
export class Vocabulary {
  /** Normalised words, by number. */
  readonly words: string[] = [];
  readonly ids = new Map<string, number>();
  readonly recordCount: number;
  readonly recordNames: Relation;
  readonly nameRecords: Relation;
  readonly recordTags: Relation;
  readonly tagRecords: Relation;
  /** Each record's category, or -1. */
  readonly recordCategory: Int32Array;
  readonly categoryRecords: Relation;
  readonly categoryBrands: Relation;
  readonly brandCategories: Relation;
  readonly subcategories: Relation;
  private readonly spellings: string[] = [];

  constructor(records: readonly KeywordRecord[], categories: readonly KeywordCategory[]) {
    const [names, members, brands, children, tags] = [0, 1, 2, 3, 4].map(() => new Pairs());
    this.recordCount = records.length;
    this.recordCategory = new Int32Array(records.length);
    // A word keeps its first spelling, so names are numbered before tags.
    records.forEach(({ name, aliases = NONE, category }, r) => {
      names.add(r, this.intern(name));
      for (let i = 0; i < aliases.length; i++) names.add(r, this.intern(aliases[i]));
      members.add(r, (this.recordCategory[r] = this.intern(category)));
    });
    for (const { name, parent, brands: listed = NONE } of categories) {
      const category = this.intern(name);
      children.add(this.intern(parent), category);
      for (let i = 0; i < listed.length; i++) brands.add(category, this.intern(listed[i]));
    }
    records.forEach(({ tags: own = NONE }, r) => {
      for (let i = 0; i < own.length; i++) tags.add(r, this.intern(own[i]));
    });
    const wordCount = this.words.length;
    this.recordNames = names.forwards(records.length);
    this.nameRecords = names.backwards(wordCount);
    this.recordTags = tags.forwards(records.length);
    this.tagRecords = tags.backwards(wordCount);
    this.categoryRecords = members.backwards(wordCount);
    this.categoryBrands = brands.forwards(wordCount);
    this.brandCategories = brands.backwards(wordCount);
    this.subcategories = children.forwards(wordCount);
  }

  /** The word as the records write it. */
  spelling(word: number): string {
    return collapseSpace(this.spellings[word]);
  }

  /** I2C. */
  categoriesOf(name: number): Set<number> {
    const categories = new Set(this.brandCategories.row(name));
    for (const record of this.nameRecords.row(name)) categories.add(this.recordCategory[record]);
    categories.delete(-1);
    return categories;
  }

  /** The records whose relevance for the word is 1. */
  exact(word: number): Set<number> {
    const records = new Set([...this.nameRecords.row(word), ...this.tagRecords.row(word)]);
    for (const category of this.family(word))
      this.categoryRecords.row(category).forEach((r) => records.add(r));
    return records;
  }

  /** Whether the word is a category or a tag, and not only a name or a brand. */
  isNeed(word: number): boolean {
    const isName = this.nameRecords.size(word) + this.brandCategories.size(word) > 0;
    return (
      !isName ||
      this.categoryRecords.size(word) + this.subcategories.size(word) + this.tagRecords.size(word) > 0
    );
  }

  /** A category and all below it. A set grows while it is walked, and takes a loop of parents in its stride. */
  family(category: number): Set<number> {
    const family = new Set([category]);
    for (const member of family) for (const child of this.subcategories.row(member)) family.add(child);
    return family;
  }

  private intern(text: string | undefined): number {
    if (!text) return -1;
    const word = normalizeWord(text);
    let id = this.ids.get(word);
    if (id === undefined) {
      if (!word) return -1;
      this.ids.set(word, (id = this.words.length));
      this.words.push(word);
      this.spellings.push(text);
    }
    return id;
  }
}
