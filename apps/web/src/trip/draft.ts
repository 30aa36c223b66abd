import type { FullKeyword, Keyword, Place, Query } from '@tikrq/planner';
import { editKeywords } from '@tikrq/variants';

/** A query in the making: it may have no start yet, and its limit may be a time of day. */
export interface Draft extends Omit<Query, 'source'> {
  source?: Place;
  /** When the trip must be over, on the venue's clock. */
  by?: string;
}

/** Fields replace the current ones whole; null removes one. */
export type DraftChange = { [Field in keyof Draft]?: Draft[Field] | null };

/** Without the conditions that are unset, so that a plain errand is a plain word in the address. */
export function inShort(errand: FullKeyword): Keyword {
  const fields = Object.entries(errand).filter(([, value]) => value !== undefined);
  return fields.length > 1 ? { ...Object.fromEntries(fields), word: errand.word } : errand.word;
}

/** The errands with one given another word, or with no word taken off. */
export function withWord(keywords: readonly Keyword[], index: number, word?: string): Keyword[] {
  return editKeywords(keywords, (keyword, i) => (i === index ? word : keyword.word));
}

/** The draft after a change, as a session merges a query. */
export function merged(draft: Draft, change: DraftChange): Draft {
  const fields = Object.entries({ ...draft, ...change });
  return { keywords: [], ...Object.fromEntries(fields.filter(([, value]) => (value ?? null) !== null)) };
}

/** The least change that turns one draft into another. */
export function changeBetween(from: Draft, to: Draft): DraftChange {
  const fields = Object.keys({ ...from, ...to }) as (keyof Draft)[];
  const changed = fields.filter((field) => JSON.stringify(from[field]) !== JSON.stringify(to[field]));
  return Object.fromEntries(changed.map((field) => [field, to[field] ?? null]));
}
