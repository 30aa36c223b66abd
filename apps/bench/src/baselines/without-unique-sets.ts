import {
  fits,
  searchKeySets,
  SsaRun,
  type Algorithm,
  type Plan,
  type Problem,
  type Ranking,
} from '@tikrq/ssa-core';

/** Costs that differ by less are a tie. */
const COST_TOLERANCE = 5e-10;

function sequenceOf({ calls }: Plan): string {
  return calls.map((call) => call.partition).join();
}

function byCostThenTime(a: Plan, b: Plan): number {
  return Math.abs(a.cost - b.cost) > COST_TOLERANCE ? a.cost - b.cost : a.time - b.time;
}

/** The best k plans, where two count as different if their stops come in another order. */
class TopSequences implements Ranking {
  plans: Plan[] = [];
  costCeiling = Infinity;
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  deadline(cost: number): number {
    const last = this.plans.at(this.problem.k - 1);
    return last && cost >= last.cost - COST_TOLERANCE ? last.time : this.problem.timeLimit;
  }

  offer(plan: Plan): void {
    const { k, timeLimit } = this.problem;
    const sequence = sequenceOf(plan);
    const twin = this.plans.find((held) => held.time <= plan.time && sequenceOf(held) === sequence);
    if (twin || !fits(plan.time, timeLimit)) return;
    const others = this.plans.filter((held) => sequenceOf(held) !== sequence);
    this.plans = [...others, plan].sort(byCostThenTime).slice(0, k);
    if (this.plans.length === k) this.costCeiling = this.plans[k - 1].cost + COST_TOLERANCE;
  }
}

/** SSA\UPS of section 7.1.3: routes may share a set. Each order of stops counts once, by its fastest doors. */
export const ssaWithoutUniqueSets: Algorithm = (problem, budget, known = []) => {
  const run = new SsaRun(problem, budget);
  const top = new TopSequences(problem);
  for (const plan of known) top.offer(plan);
  searchKeySets(run, top, 'every-order');
  return { plans: top.plans, proven: !budget.exhausted, counters: run.counters };
};

type Stops = readonly { partition: number | string }[];

/** The fraction of plans, or of an answer's routes, whose key partition set is also another's. 0 if there are none. */
export function identicalRate(routes: readonly ({ calls: Stops } | { stops: Stops })[]): number {
  const sets = routes.map((route) => {
    const stops = 'calls' in route ? route.calls : route.stops;
    return JSON.stringify([...new Set(stops.map((stop) => stop.partition))].sort());
  });
  const shared = sets.filter((set) => sets.indexOf(set) !== sets.lastIndexOf(set));
  return sets.length ? shared.length / sets.length : 0;
}
