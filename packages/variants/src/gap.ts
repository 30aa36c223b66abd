import type { Route } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { Rank } from '@tikrq/ssa-core';
import type { Query } from './query.js';

/** The sum of the priorities of these optional errands. */
function prioritiesOf({ keywords }: Query, skipped: readonly string[]): number {
  const priorityOf = (word: string): number[] =>
    keywords.flatMap((keyword) =>
      typeof keyword !== 'string' && normalizeWord(keyword.word) === normalizeWord(word)
        ? (keyword.priority ?? 1)
        : [],
    );
  return skipped.reduce((sum, word) => sum + Math.max(0, ...priorityOf(word)), 0);
}

/** How far a route is behind an answer's `lowerBound`, and so at most behind the best, in each measure of the ranking. */
export function gapToBound(query: Query, route: Route, lowerBound: Rank): Rank {
  return {
    skipped: prioritiesOf(query, route.skipped ?? []) - lowerBound.skipped,
    score: (route.score ?? route.cost) - lowerBound.score,
    time: route.time - lowerBound.time,
  };
}
