import { keywordsOf } from '../call.js';
import type { Demand } from '../demand.js';
import { lowest, type CandidateIndex, type KeywordMask } from '../units.js';
import type { BoundContext } from './context.js';
import type { Admitted } from './pool.js';

/** The budget reads the clock, so small steps are paid for together. */
const BATCH = 100_000;
/** Up to this many keywords, the bounds take too little work to be worth estimating. */
const FEW_KEYWORDS = 8;

/** By candidate, what time adds to a score: for each stop there, and at least once to a route with such a stop. */
export interface Surcharges {
  perStop: readonly number[];
  perRoute: readonly number[];
}

/** Lower bounds on cost over some of the candidates. They sharpen Lemma 1. */
export class CostBounds {
  private sorted = false;

  constructor(
    private readonly demand: Demand,
    readonly candidates: readonly CandidateIndex[],
    /** By mask: the least that serving those keywords can cost. */
    readonly least: Float64Array,
    /** For the ith of `candidates` and keyword w, at `i * size + w`: the least cost of any set in which it serves w. */
    private readonly floors: Float64Array,
    /** The finite ones of `floors`. */
    private readonly finite: Float64Array,
  ) {}

  /** The floors, ascending. */
  get ranked(): Float64Array {
    if (!this.sorted) this.finite.sort();
    this.sorted = true;
    return this.finite;
  }

  /** `ranked[n]`, or infinity. For a small n, a partial insertion sort is much quicker than sorting them all. */
  nthFloor(n: number): number {
    const { finite } = this;
    if (this.sorted || n > 64) return this.ranked[n] ?? Infinity;
    const least = new Array<number>(n + 1).fill(Infinity);
    for (let i = 0; i < finite.length; i++) {
      if (finite[i] >= least[n]) continue;
      let at = n;
      for (; at > 0 && least[at - 1] > finite[i]; at--) least[at] = least[at - 1];
      least[at] = finite[i];
    }
    return least[n];
  }

  /** The candidates that can be part of a set that costs at most `threshold`. */
  admit(threshold: number): Admitted {
    const { size, matches } = this.demand;
    const admitted: Admitted = { candidates: [], servable: [] };
    for (let i = 0; i < this.candidates.length; i++) {
      let servable = 0;
      for (let rest = matches[this.candidates[i]]; rest; rest &= rest - 1) {
        const floor = this.floors[i * size + lowest(rest)];
        if (floor <= threshold && floor < Infinity) servable |= rest & -rest;
      }
      if (!servable) continue;
      admitted.candidates.push(this.candidates[i]);
      admitted.servable.push(servable);
    }
    return admitted;
  }
}

/** Fills `costs`, for each group of the keywords that a candidate matches, with its cost of serving them. Returns their number. */
function priceGroups(
  demand: Demand,
  candidate: CandidateIndex,
  costs: Float64Array,
  surcharges?: Surcharges,
): number {
  const matched = demand.matches[candidate];
  let groups = 0;
  costs[0] = demand.prices[candidate] + (surcharges?.perStop[candidate] ?? 0);
  for (let group = matched & -matched; group; group = (group - matched) & matched, groups++) {
    costs[group] = costs[group & (group - 1)] + demand.miss(candidate, group & -group);
  }
  return groups;
}

/** By keyword: the keywords that share a candidate with it. */
function companionsOf({ size, matches }: Demand, candidates: readonly CandidateIndex[]): KeywordMask[] {
  const companions = new Array<KeywordMask>(size).fill(0);
  for (const candidate of candidates) {
    for (let rest = matches[candidate]; rest; rest &= rest - 1)
      companions[lowest(rest)] |= matches[candidate];
  }
  return companions;
}

/** By mask: the cheapest set cover of those keywords, by dynamic programming over the subsets. `costs` is scratch space. */
function cheapestCovers(
  { problem: { demand }, budget, arena }: BoundContext,
  candidates: readonly CandidateIndex[],
  costs: Float64Array,
  surcharges?: Surcharges,
): Float64Array {
  const { all, matches } = demand;
  const least = arena.floats(all + 1);
  const byOneStop = arena.floats(all + 1).fill(Infinity);
  let work = 0;
  for (const candidate of candidates) {
    work += priceGroups(demand, candidate, costs, surcharges);
    for (let group = matches[candidate]; group; group = (group - 1) & matches[candidate])
      byOneStop[group] = Math.min(byOneStop[group], costs[group]);
    if (work < BATCH) continue;
    if (!budget.spend(4 * work)) break;
    work = 0;
  }
  const companions = companionsOf(demand, candidates);
  least[0] = 0;
  for (let mask = 1; mask <= all; mask++) {
    const first = mask & -mask;
    const others = (mask ^ first) & companions[lowest(mask)];
    let cost = byOneStop[first] + least[mask ^ first];
    for (let rest = others; rest; rest = (rest - 1) & others, work++) {
      cost = Math.min(cost, byOneStop[first | rest] + least[mask ^ first ^ rest]);
    }
    least[mask] = cost;
    if (++work < BATCH) continue;
    if (!budget.spend(work)) break;
    work = 0;
  }
  budget.spend(work);
  return least;
}

/** About the work that `buildCostBounds` will take. It is large only where shops match many keywords each. */
export function costBoundsWork(demand: Demand, candidates: readonly CandidateIndex[]): number {
  if (demand.size <= FEW_KEYWORDS) return 0;
  const count = (keywords: KeywordMask): number => keywordsOf({ keywords }).length;
  const pricing = candidates.reduce((sum, candidate) => sum + 2 ** count(demand.matches[candidate]), 0);
  // Each later keyword is in a mask or not; a companion that is in it also joins the first keyword's stop or not.
  return companionsOf(demand, candidates).reduce(
    (sum, own, w) => sum + 2 ** (demand.size - w - 1) * 1.5 ** count(own >> (w + 1)),
    4 * pricing,
  );
}

/**
 * A set with a candidate in it costs at least that stop and the cheapest cover of the other keywords. With `surcharges`
 * these are bounds on the score. They mean nothing if the budget runs out meanwhile.
 */
export function buildCostBounds(
  context: BoundContext,
  candidates: readonly CandidateIndex[],
  surcharges?: Surcharges,
): CostBounds {
  const { problem, budget, arena } = context;
  const { demand } = problem;
  const { size, all, matches } = demand;
  const costs = arena.floats(all + 1);
  const least = cheapestCovers(context, candidates, costs, surcharges);
  const floors = arena.floats(candidates.length * size).fill(Infinity);
  const finite = arena.floats(floors.length);
  let count = 0;
  for (let i = 0; i < candidates.length && !budget.exhausted; i++) {
    const matched = matches[candidates[i]];
    priceGroups(demand, candidates[i], costs, surcharges);
    const perRoute = surcharges?.perRoute[candidates[i]] ?? 0;
    for (let group = matched; group; group = (group - 1) & matched) {
      const floor = costs[group] + least[all ^ group] + perRoute;
      for (let rest = group; rest; rest &= rest - 1) {
        const at = i * size + lowest(rest);
        if (floor < floors[at]) floors[at] = floor;
      }
    }
    for (let rest = matched; rest; rest &= rest - 1) {
      if (floors[i * size + lowest(rest)] < Infinity) finite[count++] = floors[i * size + lowest(rest)];
    }
  }
  return new CostBounds(demand, candidates, least, floors, finite.subarray(0, count));
}
