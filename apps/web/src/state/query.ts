import type { FullKeyword, Keyword, Query, QueryChange } from '@tikrq/planner';

export function wordOf(keyword: Keyword): string {
  return typeof keyword === 'string' ? keyword : keyword.word;
}

export function inFull(keyword: Keyword): FullKeyword {
  return typeof keyword === 'string' ? { word: keyword } : keyword;
}

/** The errands with one given another word, or with no word taken off. It keeps its conditions, and `after` follows suit. */
export function withWord(keywords: readonly Keyword[], index: number, word?: string): Keyword[] {
  const isOld = (other: string): boolean =>
    other.trim().toLowerCase() === wordOf(keywords[index]).trim().toLowerCase();
  const isRepeated = keywords.some((keyword, i) => i !== index && isOld(wordOf(keyword)));
  return keywords.flatMap((keyword, i): Keyword[] => {
    if (i === index)
      return word === undefined ? [] : [typeof keyword === 'string' ? word : { ...keyword, word }];
    if (typeof keyword === 'string' || !keyword.after || isRepeated) return [keyword];
    return [{ ...keyword, after: keyword.after.flatMap((other) => (isOld(other) ? (word ?? []) : other)) }];
  });
}

/** The query after a change, as a session merges it. */
export function merged(query: Query, change: QueryChange): Query {
  const fields = Object.entries({ ...query, ...change }).filter(([, value]) => value !== null);
  return { source: query.source, keywords: [], ...Object.fromEntries(fields) };
}

/** The least change that turns one query into another. */
export function changeBetween(from: Query, to: Query): QueryChange {
  const fields = Object.keys({ ...from, ...to }) as (keyof Query)[];
  const changed = fields.filter((field) => JSON.stringify(from[field]) !== JSON.stringify(to[field]));
  return Object.fromEntries(changed.map((field) => [field, to[field] ?? null]));
}

/** The slider has whole minutes, and a longer limit loses no route. */
export function inWholeMinutes(change: QueryChange): QueryChange {
  return change.timeLimit ? { ...change, timeLimit: Math.ceil(change.timeLimit / 60) * 60 } : change;
}
