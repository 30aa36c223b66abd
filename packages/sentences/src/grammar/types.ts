import type { FullKeyword, Query } from '@tikrq/variants';

/** What a sentence can say of a query. Add a `source` if it names none. */
export interface SentenceQuery extends Partial<
  Pick<Query, 'source' | 'target' | 'timeLimit' | 'departAt' | 'stepFree' | 'avoid'>
> {
  keywords: FullKeyword[];
}

/** A stretch of a sentence that the query does not use. */
export interface UnreadPart {
  text: string;
  /** Offsets in the sentence, as `slice` takes them. */
  start: number;
  end: number;
  /**
   * It is `unknown`; or is understood and is `not-here`; or fits several places, so is `ambiguous`; or is a time that has
   * `passed`.
   */
  reason: 'unknown' | 'not-here' | 'ambiguous' | 'passed';
  /** Known words of a near spelling, or the places that it fits. */
  suggestions?: string[];
}

export interface Understood {
  query: SentenceQuery;
  unread: UnreadPart[];
}
