import type { FullKeyword, Keyword, Place, Query } from '@tikrq/planner';

/** A query in the making: it may have no start yet, and its limit may be a time of day. */
export interface Draft extends Omit<Query, 'source'> {
  source?: Place;
  /** When the trip must be over, on the venue's clock. */
  by?: string;
}

/** Fields replace the current ones whole; null removes one. */
export type DraftChange = { [Field in keyof Draft]?: Draft[Field] | null };

export function wordOf(keyword: Keyword): string {
  return inFull(keyword).word;
}

export function inFull(keyword: Keyword): FullKeyword {
  return typeof keyword === 'string' ? { word: keyword } : keyword;
}

/** Without the conditions that are unset, so that a plain errand is a plain word in the address. */
export function inShort(errand: FullKeyword): Keyword {
  const fields = Object.entries(errand).filter(([, value]) => value !== undefined);
  return fields.length > 1 ? { ...Object.fromEntries(fields), word: errand.word } : errand.word;
}

/** The errands with one given another word, or with no word taken off. It keeps its conditions, and `after` follows suit. */
export function withWord(keywords: readonly Keyword[], index: number, word?: string): Keyword[] {
  const isOld = (other: string): boolean =>
    other.trim().toLowerCase() === wordOf(keywords[index]).trim().toLowerCase();
  const isRepeated = keywords.some((keyword, i) => i !== index && isOld(wordOf(keyword)));
  return keywords.flatMap((keyword, i): Keyword[] => {
    if (i === index)
      return word === undefined ? [] : [typeof keyword === 'string' ? word : { ...keyword, word }];
    if (typeof keyword === 'string' || !Array.isArray(keyword.after) || isRepeated) return [keyword];
    return [{ ...keyword, after: keyword.after.flatMap((other) => (isOld(other) ? (word ?? []) : other)) }];
  });
}

/** Whether an errand comes after all the others. Alone, it is marked by an empty `after`. */
export function isLast(keywords: readonly Keyword[], index: number): boolean {
  const { after } = inFull(keywords[index]);
  return !!after && keywords.every((other, i) => i === index || after.includes(wordOf(other)));
}

/** The errands with one put last. None may then wait for it. */
export function withLast(keywords: readonly Keyword[], index: number): Keyword[] {
  const last = wordOf(keywords[index]);
  return keywords.map(inFull).map((errand, i) => {
    if (i === index) return { ...errand, after: keywords.map(wordOf).filter((word) => word !== last) };
    const after = isLast(keywords, i) ? undefined : errand.after?.filter((word) => word !== last);
    return inShort({ ...errand, after });
  });
}

/** The errands and one more. The one that was last stays last. */
export function withErrand(keywords: readonly Keyword[], word: string): Keyword[] {
  const last = keywords.findIndex((_, i) => isLast(keywords, i));
  return last < 0 ? [...keywords, word] : withLast([...keywords, word], last);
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
