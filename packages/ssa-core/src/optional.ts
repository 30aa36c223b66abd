import type { Budget } from './budget.js';
import { keywordsOf, servedBy } from './call.js';
import type { Plan, Problem, Rank } from './problem.js';
import { keeping } from './subproblem.js';
import type { TopK } from './top-k.js';
import type { KeywordMask } from './units.js';

// Optional keywords, by a best-first branch and bound over which of them to keep. An algorithm solves the subproblems
// of each level in turn. Its plans are proven if all of those were, and the budget is not exhausted.

/** Lower bounds for the plans that keep just these keywords; an infinite time if there is none. */
export type SubsetBound = (kept: KeywordMask) => Omit<Rank, 'skipped'>;

/** The ways to keep the required keywords and some optional ones that skip the same sum of priorities. */
export interface SkipLevel {
  skipped: number;
  subsets: KeywordMask[];
}

/** A problem in which all keywords are required, with the plans that are known for it. */
export interface KeptProblem {
  problem: Problem;
  known: Plan[];
  /** Passes its plans on to the whole problem's ranking. */
  offer(plans: readonly Plan[]): void;
}

function allLevels({ demand }: Problem): SkipLevel[] {
  let levels = new Map<number, KeywordMask[]>([[0, [0]]]);
  demand.needs.forEach(({ priority, records }, w) => {
    const next = new Map<number, KeywordMask[]>();
    const add = (skipped: number, subsets: KeywordMask[]): unknown =>
      next.set(skipped, (next.get(skipped) ?? []).concat(subsets));
    for (const [skipped, subsets] of levels) {
      const withIt = subsets.map((subset) => subset | (1 << w));
      if (records.length > 0) add(skipped, withIt);
      if (priority !== undefined) add(skipped + priority, subsets);
    }
    levels = next;
  });
  return [...levels]
    .map(([skipped, subsets]) => ({ skipped, subsets }))
    .sort((a, b) => a.skipped - b.skipped);
}

function rankToBeat(top: TopK): Rank | undefined {
  return top.last && top.rankOf(top.last);
}

/** The levels, least skipped first, for as long as one of their plans could get into `top`. */
export function* skipLevels(problem: Problem, top: TopK, budget: Budget): Generator<SkipLevel> {
  for (const level of allLevels(problem)) {
    if (budget.exhausted || (rankToBeat(top)?.skipped ?? Infinity) < level.skipped) return;
    yield level;
  }
}

/** The subproblems of a level, best bound first, but for those that cannot beat what `top` holds by then. */
export function* subproblemsOf(
  whole: Problem,
  top: TopK,
  budget: Budget,
  { skipped, subsets }: SkipLevel,
  bound?: SubsetBound,
): Generator<KeptProblem> {
  const bounded = subsets
    .map((subset) => ({ subset, ...(bound?.(subset) ?? { score: 0, time: 0 }) }))
    .filter(({ time }) => time < whole.timeLimit)
    .sort((a, b) => a.score - b.score || a.time - b.time);
  if (!budget.spend(10 * subsets.length)) return;
  for (const { subset, score, time } of bounded) {
    const last = rankToBeat(top);
    const toBeat = last?.skipped === skipped ? last : undefined;
    if (toBeat && !top.admitsScore(score, time)) continue;
    const kept = keywordsOf({ keywords: subset });
    const { problem, narrow, widen } = keeping(whole, kept);
    if (!budget.spend(100 + 4 * problem.demand.partitions.length)) return;
    yield {
      problem: { ...problem, toBeat },
      known: top.plans.filter(({ calls }) => servedBy(calls).join() === kept.join()).map(narrow),
      offer: (plans) => plans.forEach((plan) => top.offer(widen(plan))),
    };
  }
}
