import type { Answer, Query } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';
import { gapToBound } from '@tikrq/variants';

/** How far an unproven first plan is from the best at most, in each measure of the ranking. */
export function describeGap(query: Query, { routes: [route], lowerBound }: Answer): string[] {
  if (!route || !lowerBound) return [];
  const gap = gapToBound(query, route, lowerBound);
  // Rounded up, so that each stays a bound.
  const score = Math.ceil(1000 * gap.score - 1e-6) / 1000;
  const time = Math.ceil(gap.time - 1e-6);
  const gaps = [
    gap.skipped > 0 && `${gap.skipped} in the priority of skipped errands`,
    score > 0 && `${score} in ${route.score === undefined ? 'cost' : 'score'}`,
    time > 0 && `${formatDuration(time < 3600 ? time : 60 * Math.ceil(time / 60))} in time`,
  ].filter(Boolean);
  return [
    gaps.length
      ? `Plan 1 is behind the best by at most ${gaps.join(', and ')}.`
      : 'No plan is better than plan 1.',
  ];
}
