import type { Budget } from './budget.js';
import { keywordsOf, servedBy } from './call.js';
import type { Outcome, Plan, Problem, Rank } from './problem.js';
import { keeping } from './subproblem.js';
import type { TopK } from './top-k.js';
import type { KeywordMask } from './units.js';

/** Lower bounds for the plans that keep just these keywords; an infinite time if there is none. */
export type SubsetBound = (kept: KeywordMask) => Omit<Rank, 'skipped'>;

/** The ways to keep the required keywords and some of the optional ones, by the priorities skipped, least first. */
function subsetsByPriority({ demand }: Problem): [skipped: number, kept: KeywordMask[]][] {
  let levels = new Map<number, KeywordMask[]>([[0, [0]]]);
  demand.needs.forEach(({ priority, records }, w) => {
    const next = new Map<number, KeywordMask[]>();
    const add = (skipped: number, masks: KeywordMask[]): unknown =>
      next.set(skipped, (next.get(skipped) ?? []).concat(masks));
    for (const [skipped, masks] of levels) {
      if (records.length > 0)
        add(
          skipped,
          masks.map((mask) => mask | (1 << w)),
        );
      if (priority !== undefined) add(skipped + priority, masks);
    }
    levels = next;
  });
  return [...levels].sort(([a], [b]) => a - b);
}

/**
 * Optional keywords, by a best-first branch and bound over which of them to keep. `solve` answers each subproblem, in
 * which all are required. `boundsAt` may give bounds, from the level of that number on. Returns whether `top` is proven.
 */
export function searchSubsets(
  problem: Problem,
  top: TopK,
  budget: Budget,
  solve: (subproblem: Problem, known: Plan[]) => Outcome,
  boundsAt?: (level: number) => SubsetBound | undefined,
): boolean {
  const toBeat = (): Rank | undefined => top.last && top.rankOf(top.last);
  let proven = true;
  for (const [level, [skipped, masks]] of subsetsByPriority(problem).entries()) {
    if ((toBeat()?.skipped ?? Infinity) < skipped) break;
    const bound = boundsAt?.(level);
    const subsets = masks
      .map((mask) => ({ mask, ...(bound?.(mask) ?? { score: 0, time: 0 }) }))
      .filter(({ time }) => time < problem.timeLimit)
      .sort((a, b) => a.score - b.score || a.time - b.time);
    if (!budget.spend(10 * masks.length)) return false;
    for (const { mask, score, time } of subsets) {
      const last = toBeat();
      const bar = last?.skipped === skipped ? last : undefined;
      if (bar && !top.admitsScore(score, time)) continue;
      const kept = keywordsOf({ keywords: mask });
      const { problem: subproblem, narrow, widen } = keeping(problem, kept);
      if (!budget.spend(100 + 4 * subproblem.demand.partitions.length)) return false;
      const known = top.plans.filter(({ calls }) => servedBy(calls).join() === kept.join());
      const outcome = solve({ ...subproblem, toBeat: bar }, known.map(narrow));
      for (const plan of outcome.plans) top.offer(widen(plan));
      proven &&= outcome.proven;
    }
  }
  return proven;
}
