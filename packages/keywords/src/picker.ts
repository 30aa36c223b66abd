import { lettersOf, toEntry, type Entry } from './entries.js';
import { foldAccents, normalizeWord } from './normalize.js';
import type { Reader } from './reader.js';
import { completions, corrections } from './search.js';
import { everydayWords } from './synonyms.js';
import type { KeywordCategory, SearchResult } from './types.js';
import type { Vocabulary } from './vocabulary.js';

/** The search behind a text box, over the records' words and every other word for them. */
export class Picker {
  readonly entries: Entry[];
  private readonly names: Entry[];
  private readonly needs: Entry[];
  private readonly vocabulary: Vocabulary;
  private readonly reader: Reader;

  constructor(vocabulary: Vocabulary, categories: readonly KeywordCategory[], reader: Reader, own: Entry[]) {
    this.vocabulary = vocabulary;
    this.reader = reader;
    const keys = new Set(own.map(({ key }) => key));
    const others = [...categories.flatMap(({ aliases = [] }) => aliases), ...everydayWords()].flatMap(
      (word) => {
        const entry = this.entryFor(word);
        return entry.count && !keys.has(entry.key) && keys.add(entry.key) ? [entry] : [];
      },
    );
    this.entries = [...own, ...others];
    this.names = own.filter(({ normal }) => this.bearers(normal).length);
    this.needs = this.entries.filter(({ kind }) => kind !== 'name');
  }

  search(normal: string, limit: number): SearchResult {
    const text = foldAccents(normal);
    const key = lettersOf(text);
    let names = completions(this.names, key, text, limit);
    let needs = completions(this.needs, key, text, limit);
    const read = this.reader.records(normal, true);
    // A phrase completes to nothing, but may be understood as it stands.
    if (!needs.length && !read.length) needs = [this.entryFor(normal)].filter(({ count }) => count);
    if (!names.length && !needs.length && !read.length)
      [names, needs] = [this.names, this.needs].map((entries) => corrections(entries, text, limit));
    const records = [
      // "Gate D7" is D07 before it is the start of D70.
      ...(/\d/.test(key) ? read : []),
      ...names.flatMap((name) => this.bearers(name.normal)),
      ...read,
      ...(key && needs[0] ? this.serving(needs[0].normal) : []),
    ];
    return {
      records: [...new Set(records)].slice(0, limit),
      needs: needs.slice(0, limit).map(({ word, kind, count }) => ({ word, kind, count })),
    };
  }

  private bearers(normal: string): number[] {
    const id = this.vocabulary.ids.get(normal);
    return id === undefined ? [] : [...this.vocabulary.nameRecords.row(id)];
  }

  private serving(normal: string): number[] {
    const id = this.vocabulary.ids.get(normal);
    return id === undefined ? this.reader.records(normal) : [...this.vocabulary.exact(id)];
  }

  private entryFor(word: string): Entry {
    return toEntry({ word, kind: 'tag', count: this.serving(normalizeWord(word)).length }, false);
  }
}
