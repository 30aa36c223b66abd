import { BoundedMap } from '../bounded-map.js';
import { skipLevels, subproblemsOf } from '../optional.js';
import { isFree } from '../policies.js';
import type { Algorithm, Outcome, Plan, Problem } from '../problem.js';
import { ALL_CONDITIONS, checkConditions } from '../solve.js';
import { TopK } from '../top-k.js';
import { Expander } from './expander.js';
import { findFeasibleRoutes } from './feasible-routes.js';
import { forEachKeySet, type KeySet } from './key-sets.js';
import { SsaRun } from './run.js';
import { withDefault, zeroCounters, type Counters, type SsaSwitches } from './switches.js';
import { tooSlow } from './time-bounds.js';

const MOST_REMEMBERED_SETS = 100_000;

/** TopKRoutes. `costCeiling` is curKCost: infinite until k routes are held. */
export interface Ranking extends Pick<TopK, 'costCeiling' | 'deadline'> {
  offer(plan: Plan): unknown;
}

/** Step 1: CKP, less what Pruning Rule 1 cuts. */
function candidateKeyPartitions(run: SsaRun): number[] {
  const { problem, switches, counters, bounds } = run;
  const all = [...problem.demand.partitions.keys()];
  if (!switches.rule1) return all;
  return all.filter((c) => {
    if (!run.spend(50)) return false;
    const cut = tooSlow(bounds.byCandidate(c), problem.timeLimit);
    if (cut) counters.cutByRule1++;
    return !cut;
  });
}

/** Tells a set that came before with its keywords shared out otherwise, where that cannot change its time. */
function spotRepeats({ demand, course, order }: Problem): (set: KeySet) => boolean {
  const timed = demand.hasWindows || (course.travel.openingHours && demand.stay(demand.all) > 0);
  if (timed || !isFree(order, demand.all)) return () => false;
  const seen = new BoundedMap<string, true>(MOST_REMEMBERED_SETS);
  const { relevance, size } = demand;
  return ({ members, servers }) => {
    const hasRival = (server: number, w: number): boolean =>
      members.some((c) => c !== server && relevance[c * size + w] === relevance[server * size + w]);
    if (!servers.some(hasRival)) return false;
    const key = [...members].sort().join();
    if (seen.has(key)) return true;
    seen.set(key, true);
    return false;
  };
}

/** Algorithm 1. `top` is offered the fastest route of each set; with `every-order`, the slower ones too. */
export function searchKeySets(
  run: SsaRun,
  top: Ranking,
  routes: 'fastest' | 'every-order' = 'fastest',
): void {
  const { problem, switches, counters, bounds } = run;
  if (tooSlow(bounds.endToEnd, problem.timeLimit)) return;
  const expander = new Expander(run);
  const isRepeat = spotRepeats(problem);
  const consider = (set: KeySet): void => {
    counters.setsConsidered++;
    // Observation 1: the cost is known before any route is.
    const cost = problem.demand.cost(set.members);
    if (!run.spend(2 * problem.demand.size) || cost > top.costCeiling) return;
    if (switches.rule2 && tooSlow(bounds.bySet(set.members), top.deadline(cost))) {
      counters.cutByRule2++;
      return;
    }
    if (!run.spend(30) || isRepeat(set)) return;
    counters.setsSearched++;
    let fastest = Infinity;
    const deadline = (): number => Math.min(fastest, top.deadline(cost));
    for (const { time, calls } of findFeasibleRoutes(run, expander, set, deadline)) {
      if (time >= deadline()) continue;
      top.offer({ cost, time, calls });
      if (routes === 'fastest') fastest = time;
    }
  };
  forEachKeySet(run, candidateKeyPartitions(run), () => top.costCeiling, consider);
}

/** The paper's Set-Based Search Algorithm, corrected so that it is exact. Switches are on unless given. */
export function createSsa(switches?: Partial<SsaSwitches>): Algorithm {
  const algorithm: Algorithm = (whole, budget, known = [], memory) => {
    checkConditions(algorithm, whole);
    const counters = zeroCounters();
    const solve = (problem: Problem, plans: readonly Plan[]): Outcome => {
      const run = new SsaRun(problem, budget, switches, memory);
      const top = new TopK(problem, plans);
      searchKeySets(run, top);
      for (const name of Object.keys(counters) as (keyof Counters)[]) counters[name] += run.counters[name];
      return { plans: top.plans, proven: !budget.exhausted, counters };
    };
    if (!whole.demand.hasOptional) return solve(whole, known);
    const top = new TopK(whole, known);
    for (const level of skipLevels(whole, top, budget)) {
      for (const kept of subproblemsOf(whole, top, budget, level))
        kept.offer(solve(kept.problem, kept.known).plans);
    }
    return { plans: top.plans, proven: !budget.exhausted, counters };
  };
  algorithm.takes = ALL_CONDITIONS.filter((condition) => condition !== 'long');
  return algorithm;
}

export const ssa: Algorithm = /* @__PURE__ */ createSsa();

/** SSA\P: the four steps with no pruning rule, lemma or table. */
export const ssaWithoutPruning: Algorithm = /* @__PURE__ */ createSsa(/* @__PURE__ */ withDefault(false));
