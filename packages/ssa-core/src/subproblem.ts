import { callAt, keywordsOf } from './call.js';
import { anyOrder, isFree, type Order } from './policies.js';
import type { Plan, Problem } from './problem.js';
import type { KeywordMask } from './units.js';

/** The problem that keeps only some keywords and requires them all. They are numbered anew, so plans need translating. */
export interface Subproblem {
  problem: Problem;
  /** A plan of the whole problem that serves just these keywords, in this one's numbers; and back. */
  narrow(plan: Plan): Plan;
  widen(plan: Plan): Plan;
}

/** The order among the kept keywords. A skipped keyword is treated as served, so nothing waits for it. */
function narrowOrder(order: Order, kept: readonly number[]): Order {
  const widen = (mask: KeywordMask): KeywordMask => {
    let whole = 0;
    for (let i = 0; mask >> i; i++) whole |= ((mask >> i) & 1) << kept[i];
    return whole;
  };
  return {
    revisits: order.revisits,
    splits: order.splits,
    serves(unserved, offered) {
      const whole = order.serves(widen(unserved), widen(offered));
      let served = 0;
      for (let i = 0; offered >> i; i++) served |= ((whole >> kept[i]) & 1) << i;
      return served;
    },
  };
}

function renumber(plan: Plan, numberOf: (w: number) => number): Plan {
  return { ...plan, calls: plan.calls.map((call) => callAt(call.partition, keywordsOf(call).map(numberOf))) };
}

/** `kept` are keyword numbers, ascending. The weights of Equation 1 follow their count. */
export function keeping(problem: Problem, kept: readonly number[]): Subproblem {
  const { demand } = problem;
  const scale = demand.size / kept.length;
  const weights = { price: demand.weights.price * scale, miss: demand.weights.miss * scale };
  const needs = kept.map((w) => ({ ...demand.needs[w], priority: undefined }));
  const order = isFree(problem.order, demand.all) ? anyOrder : narrowOrder(problem.order, kept);
  return {
    problem: { ...problem, demand: demand.with(needs, weights), order },
    narrow: (plan) => renumber(plan, (w) => kept.indexOf(w)),
    widen: (plan) => renumber(plan, (w) => kept[w]),
  };
}
