import type { Relation } from './relation.js';
import type { KeywordMatch } from './types.js';
import type { Vocabulary } from './vocabulary.js';

/** The relevance of another name in the same category (Definition 5, case 2). */
const SAME_CATEGORY = 0.1;

/** Scores a word as every kind at once (Definition 5). The scratch arrays are all zero between calls. */
export class Scorer {
  private readonly vocabulary: Vocabulary;
  private readonly scores: Float64Array;
  private readonly sharedTags: Int32Array;
  private readonly inUnion: Uint8Array;
  private readonly union: Int32Array;
  private readonly found: Int32Array;

  constructor(vocabulary: Vocabulary) {
    const { recordCount, words } = vocabulary;
    this.vocabulary = vocabulary;
    this.scores = new Float64Array(recordCount);
    this.sharedTags = new Int32Array(recordCount);
    this.found = new Int32Array(recordCount);
    this.inUnion = new Uint8Array(words.length);
    this.union = new Int32Array(words.length);
  }

  score(word: number, minRelevance: number): KeywordMatch {
    const { vocabulary } = this;
    const { nameRecords, brandCategories, categoryRecords, subcategories, tagRecords } = vocabulary;
    if (minRelevance <= SAME_CATEGORY && nameRecords.size(word) + brandCategories.size(word) > 0) {
      for (const category of vocabulary.categoriesOf(word))
        this.give(categoryRecords, category, SAME_CATEGORY);
    }
    if (subcategories.size(word) > 0) {
      for (const category of vocabulary.family(word)) this.give(categoryRecords, category, 1);
    }
    this.give(categoryRecords, word, 1);
    this.give(nameRecords, word, 1);
    this.give(tagRecords, word, 1);
    return this.collect(this.countSharedTags(word), minRelevance);
  }

  /** Each record's best score for any of the words. With `only`, those records alone, as exact matches. */
  scoreAny(words: readonly number[], minRelevance: number, only?: readonly number[]): KeywordMatch {
    const best = new Map(only?.map((record) => [record, 1]));
    for (const word of only ? [] : words) {
      const { records, relevance } = this.score(word, minRelevance);
      records.forEach((record, i) => best.set(record, Math.max(relevance[i], best.get(record) ?? 0)));
    }
    const records = Int32Array.from(best.keys()).sort();
    return { records, relevance: Float64Array.from(records, (record) => best.get(record) ?? 0), known: true };
  }

  private give({ start, items }: Relation, row: number, score: number): void {
    for (let i = start[row], end = start[row + 1]; i < end; i++) this.scores[items[i]] = score;
  }

  /** Counts each record's tags that are in T, the union of the tags of the word's carriers. Returns |T|. */
  private countSharedTags(word: number): number {
    const { sharedTags, inUnion, union } = this;
    const { start: firstCarrier, items: carriers } = this.vocabulary.tagRecords;
    const { start: firstTag, items: tags } = this.vocabulary.recordTags;
    let size = 0;
    for (let c = firstCarrier[word]; c < firstCarrier[word + 1]; c++) {
      for (let t = firstTag[carriers[c]], end = firstTag[carriers[c] + 1]; t < end; t++) {
        if (inUnion[tags[t]]) continue;
        inUnion[tags[t]] = 1;
        union[size++] = tags[t];
      }
    }
    for (let i = 0; i < size; i++) {
      const tag = union[i];
      inUnion[tag] = 0;
      for (let c = firstCarrier[tag], end = firstCarrier[tag + 1]; c < end; c++) sharedTags[carriers[c]]++;
    }
    return size;
  }

  /** One pass over all records is cheaper than sorting those that were touched. */
  private collect(unionSize: number, minRelevance: number): KeywordMatch {
    const { scores, sharedTags, found } = this;
    const { start } = this.vocabulary.recordTags;
    let count = 0;
    for (let r = 0; r < scores.length; r++) {
      const shared = sharedTags[r];
      let score = scores[r];
      if (shared > 0) {
        const jaccard = shared / (unionSize + start[r + 1] - start[r] - shared);
        if (jaccard > score) score = jaccard;
        sharedTags[r] = 0;
      } else if (score === 0) continue;
      if (score >= minRelevance) found[count++] = r;
      scores[r] = score >= minRelevance ? score : 0;
    }
    const relevance = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      relevance[i] = scores[found[i]];
      scores[found[i]] = 0;
    }
    return { records: found.slice(0, count), relevance, known: true };
  }
}
