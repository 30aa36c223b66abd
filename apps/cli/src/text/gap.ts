import { normalizeWord } from '@tikrq/keywords';
import type { Answer, Query } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';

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

/** How far an unproven first plan is from the best at most, in each measure of the ranking. */
export function describeGap(query: Query, { routes: [route], lowerBound }: Answer): string[] {
  if (!route || !lowerBound) return [];
  const skipped = prioritiesOf(query, route.skipped ?? []) - lowerBound.skipped;
  // Rounded up, so that each stays a bound.
  const score = Math.ceil(1000 * ((route.score ?? route.cost) - lowerBound.score) - 1e-6) / 1000;
  const time = Math.ceil(route.time - lowerBound.time - 1e-6);
  const gaps = [
    skipped > 0 && `${skipped} in the priority of skipped errands`,
    score > 0 && `${score} in ${route.score === undefined ? 'cost' : 'score'}`,
    time > 0 && `${formatDuration(time < 3600 ? time : 60 * Math.ceil(time / 60))} in time`,
  ].filter(Boolean);
  return [
    gaps.length
      ? `Plan 1 is behind the best by at most ${gaps.join(', and ')}.`
      : 'No plan is better than plan 1.',
  ];
}
