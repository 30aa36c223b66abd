import { listEntries, type Entry } from './entries.js';
import { near } from './near.js';
import { normalizeWord } from './normalize.js';
import { Picker } from './picker.js';
import { Reader } from './reader.js';
import { Scorer } from './scorer.js';
import { suggest } from './suggest.js';
import type { KeywordCategory, KeywordIndex, KeywordRecord } from './types.js';
import { Vocabulary } from './vocabulary.js';

/** Indexes the records' words. What only reading and suggestions need is built when first asked for. */
export function createKeywordIndex(
  records: readonly KeywordRecord[],
  categories: readonly KeywordCategory[] = [],
): KeywordIndex {
  const vocabulary = new Vocabulary(records, categories);
  const scorer = new Scorer(vocabulary);
  let reader: Reader | undefined;
  let picker: Picker | undefined;
  let entries: Entry[] | undefined;
  const getEntries = (): Entry[] => (entries ??= listEntries(vocabulary));
  const getReader = (): Reader => (reader ??= new Reader(vocabulary, categories));
  const getPicker = (): Picker => (picker ??= new Picker(vocabulary, categories, getReader(), getEntries()));
  const wordsOf = (ids: Iterable<number>): string[] => [...new Set(ids)].map((id) => vocabulary.words[id]);
  const lookUp = (word: string, related: (id: number) => Iterable<number>): number[] => {
    const id = vocabulary.ids.get(normalizeWord(word));
    return id === undefined ? [] : [...related(id)];
  };
  const namesIn = (category: number): number[] => [
    ...[...vocabulary.categoryRecords.row(category)].flatMap((r) => [...vocabulary.recordNames.row(r)]),
    ...vocabulary.categoryBrands.row(category),
  ];

  return {
    match(word, minRelevance = 0.1) {
      const normal = normalizeWord(word);
      const id = vocabulary.ids.get(normal);
      if (id !== undefined) return scorer.score(id, minRelevance);
      const reading = getReader().read(normal);
      const { words = [], why = 'phrase', only, ignored, parts } = reading ?? {};
      if (!words.length)
        return {
          records: new Int32Array(),
          relevance: new Float64Array(),
          known: false,
          ...(parts && { parts }),
        };
      const [first, ...also] = words.map((other) => vocabulary.spelling(other));
      const readAs = {
        word: first,
        why,
        ...(also.length > 0 && { also }),
        ...(ignored?.length && { ignored }),
      };
      return { ...scorer.scoreAny(words, minRelevance, only), readAs };
    },
    near(word, limit = 3) {
      const own = near(getEntries(), normalizeWord(word), limit);
      return own.length ? own : near(getPicker().entries, normalizeWord(word), limit);
    },
    search: (text, limit = 8) => getPicker().search(normalizeWord(text), Math.max(0, limit)),
    readName(name) {
      const named = lookUp(name, (id) => vocabulary.nameRecords.row(id));
      return named.length ? named : getReader().records(normalizeWord(name), true);
    },
    suggest: (prefix, limit = 8) => suggest(getEntries(), normalizeWord(prefix), limit),
    namesOf: (record) => (record in records ? wordsOf(vocabulary.recordNames.row(record)) : []),
    named: (name) => lookUp(name, (id) => vocabulary.nameRecords.row(id)),
    tagsOf: (record) => (record in records ? wordsOf(vocabulary.recordTags.row(record)) : []),
    tagged: (tag) => lookUp(tag, (id) => vocabulary.tagRecords.row(id)),
    categoriesOf: (name) => wordsOf(lookUp(name, (id) => vocabulary.categoriesOf(id))),
    namesIn: (category) => wordsOf(lookUp(category, namesIn)),
  };
}
