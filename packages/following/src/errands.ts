import { didYouMean, quote, TikrqError, type Route } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { LegData } from './state.js';
import type { Cause, ErrandStatus, Shop } from './types.js';

/** By errand number: its shop. */
export type Shops = ReadonlyMap<number, Shop>;

/** The reasons that the venue or its live data may take back. */
const PASSING: readonly Cause['reason'][] = ['closed', 'shut', 'gone', 'unreachable'];

export function isSameWord(word: string, other: string): boolean {
  return normalizeWord(word) === normalizeWord(other);
}

export function isPlanned({ state }: ErrandStatus): boolean {
  return state === 'planned';
}

/** It is neither done nor skipped by the walker. */
export function isOpen({ state, cause }: ErrandStatus): boolean {
  return state !== 'done' && cause?.reason !== 'skipped';
}

export function mayComeBack({ cause }: ErrandStatus): boolean {
  return !!cause && PASSING.includes(cause.reason);
}

export function numbersOf(
  errands: readonly ErrandStatus[],
  test: (errand: ErrandStatus) => boolean,
): number[] {
  return errands.flatMap((errand, n) => (test(errand) ? n : []));
}

/** The errands with these done, or left out for a cause. */
export function marked(
  errands: readonly ErrandStatus[],
  numbers: readonly number[],
  outcome: 'done' | Cause,
): ErrandStatus[] {
  return errands.map((errand, n) => {
    if (!numbers.includes(n)) return errand;
    const same = { word: errand.word, ...(errand.shop && { shop: errand.shop }) };
    return outcome === 'done' ? { ...same, state: 'done' } : { ...same, state: 'left-out', cause: outcome };
  });
}

export function shopsOf({ trip, served }: Pick<LegData, 'trip' | 'served'>): Shops {
  return new Map(
    trip.routes[0].stops.flatMap(({ partition, name }, stop) =>
      served[stop].map((n) => [n, { partition, ...(name !== undefined && { name }) }] as const),
    ),
  );
}

/** By stop: the numbers of the words that it serves. A word that an ordered query has twice is taken in turn. */
export function servedBy({ stops }: Route, words: readonly string[], ordered = false): number[][] {
  let first = 0;
  return stops.map(({ keywords }) =>
    keywords.flatMap((keyword) => {
      const n = words.findIndex((word, i) => i >= first && isSameWord(word, keyword));
      if (ordered && n >= 0) first = n + 1;
      return n < 0 ? [] : n;
    }),
  );
}

export function checkWord(errands: readonly ErrandStatus[], word: string, field: string): void {
  if (errands.some((errand) => isSameWord(errand.word, word))) return;
  const open = errands.filter(isOpen).map((errand) => errand.word);
  const fix = didYouMean(word, open) ?? 'Give a keyword of the query.';
  throw new TikrqError('invalid-query', `${quote(word)} is not one of the errands.`, fix, { field });
}
