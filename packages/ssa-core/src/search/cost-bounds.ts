import type { Demand } from '../demand.js';
import { lowest, type CandidateIndex, type KeywordMask } from '../units.js';
import type { Context } from './workspace.js';

/** Candidates, and the keywords that each is admitted for. */
export interface Admitted {
  candidates: CandidateIndex[];
  offers: KeywordMask[];
}

/** By candidate, what time adds to a score: for each stop there, and at least once to a route with such a stop. */
export interface Surcharges {
  perStop: readonly number[];
  perRoute: readonly number[];
}

/**
 * Lower bounds on cost over some of the candidates. They sharpen Lemma 1: what is still open costs at least its
 * cheapest set cover, found by dynamic programming over the subsets of keywords.
 */
export class CostBounds {
  private readonly demand: Demand;
  readonly candidates: readonly CandidateIndex[];
  /** By mask: the least that serving those keywords can cost. */
  readonly least: Float64Array;
  /** For the ith of `candidates` and keyword w, at `i * size + w`: the least cost of any set in which it serves w. */
  private readonly floors: Float64Array;
  /** The finite ones of `floors`. */
  private readonly finite: Float64Array;
  private sorted = false;

  /** With `surcharges` they are bounds on the score. They mean nothing if the budget runs out meanwhile. */
  constructor(
    { problem: { demand }, budget, fallback, workspace: { arena } }: Context,
    candidates: readonly CandidateIndex[],
    surcharges?: Surcharges,
  ) {
    const { size, all, matches } = demand;
    const masks = all + 1;
    const least = (this.least = arena.floats(masks));
    const byOne = arena.floats(masks).fill(Infinity);
    const costs = arena.floats(masks);
    const floors = (this.floors = arena.floats(candidates.length * size).fill(Infinity));
    const finite = arena.floats(floors.length);
    this.demand = demand;
    this.candidates = candidates;

    const pay = (amount: number): boolean => {
      fallback?.keepUp(amount, 1);
      return budget.spend(amount);
    };
    const companions = new Array<number>(size).fill(0);
    let work = 0;
    for (const c of candidates) {
      work += priceGroups(demand, c, costs, surcharges);
      for (let group = matches[c]; group; group = (group - 1) & matches[c])
        byOne[group] = Math.min(byOne[group], costs[group]);
      for (let rest = matches[c]; rest; rest &= rest - 1) companions[lowest(rest)] |= matches[c];
      if (work < 1e5) continue;
      if (!pay(4 * work)) break;
      work = 0;
    }

    least[0] = 0;
    for (let mask = 1; mask < masks; mask++) {
      const first = mask & -mask;
      const others = (mask ^ first) & companions[lowest(mask)];
      let cost = byOne[first] + least[mask ^ first];
      for (let rest = others; rest; rest = (rest - 1) & others, work++) {
        cost = Math.min(cost, byOne[first | rest] + least[mask ^ first ^ rest]);
      }
      least[mask] = cost;
      if (++work < 1e5) continue;
      if (!pay(work)) break;
      work = 0;
    }

    let count = 0;
    if (budget.spend(work)) {
      for (let i = 0; i < candidates.length; i++) {
        const offered = matches[candidates[i]];
        priceGroups(demand, candidates[i], costs, surcharges);
        const perRoute = surcharges?.perRoute[candidates[i]] ?? 0;
        for (let group = offered; group; group = (group - 1) & offered) {
          const floor = costs[group] + least[all ^ group] + perRoute;
          for (let rest = group; rest; rest &= rest - 1) {
            const at = i * size + lowest(rest);
            if (floor < floors[at]) floors[at] = floor;
          }
        }
        for (let rest = offered; rest; rest &= rest - 1) {
          if (floors[i * size + lowest(rest)] < Infinity) finite[count++] = floors[i * size + lowest(rest)];
        }
      }
    }
    this.finite = finite.subarray(0, count);
  }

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
    const admitted: Admitted = { candidates: [], offers: [] };
    for (let i = 0; i < this.candidates.length; i++) {
      let offer = 0;
      for (let rest = matches[this.candidates[i]]; rest; rest &= rest - 1) {
        const floor = this.floors[i * size + lowest(rest)];
        if (floor <= threshold && floor < Infinity) offer |= rest & -rest;
      }
      if (!offer) continue;
      admitted.candidates.push(this.candidates[i]);
      admitted.offers.push(offer);
    }
    return admitted;
  }
}

/** Fills `costs`, for each group of the keywords that c matches, with the cost of c serving it. Returns their number. */
function priceGroups(demand: Demand, c: number, costs: Float64Array, surcharges?: Surcharges): number {
  const offered = demand.matches[c];
  let groups = 0;
  costs[0] = demand.prices[c] + (surcharges?.perStop[c] ?? 0);
  for (let group = offered & -offered; group; group = (group - offered) & offered, groups++) {
    costs[group] = costs[group & (group - 1)] + demand.miss(c, group & -group);
  }
  return groups;
}
