import type { Route, Stop } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { buildRoute, defaultBudget, search, solve, type BudgetOptions, type Need } from '@tikrq/ssa-core';
import { resolveQuery, type ResolvedQuery } from '@tikrq/variants';

/** Seconds from which a plan of the same cost is worth an offer. */
const LEAST_GAIN = 60;
/** A priority above that of all optional errands together. */
const REQUIRED = 1e9;

/** An optional errand with no candidates is skipped. */
function skipped(need: Need): Need {
  return { ...need, records: [], relevance: [], priority: 0 };
}

function stopsFor({ stops }: Route, { word = '' }: Need): Stop[] {
  return stops.filter(({ keywords }) =>
    keywords.some((other) => normalizeWord(other) === normalizeWord(word)),
  );
}

/** Finds ways for what is left of a trip. */
export class Replanner {
  private readonly rest: ResolvedQuery;
  private readonly budget?: BudgetOptions;

  constructor(rest: ResolvedQuery, budget?: BudgetOptions) {
    this.rest = rest;
    this.budget = budget;
  }

  /** The fastest way that runs the errands of `errandsOf` at the shops of `plan`, if that fits. */
  bySameShops(plan: Route, errandsOf = plan): Route | undefined {
    const { spaceIndex } = this.rest.venue.graph;
    return this.best(this.rest, (need) => {
      if (stopsFor(errandsOf, need).length === 0) return skipped(need);
      const own = stopsFor(plan, need);
      const kept = Array.from(need.records, (_, i) => i).filter((i) =>
        own.some(({ partition }) => spaceIndex.get(partition) === need.records[i]),
      );
      return {
        ...need,
        priority: undefined,
        records: kept.map((i) => need.records[i]),
        relevance: kept.map((i) => need.relevance[i]),
      };
    });
  }

  /** For when the required errands do not all fit: the most that do; failing that, the fastest way to the target. */
  lastResort(): Route | undefined {
    const { venue, query } = this.rest;
    const straightThere = (): ResolvedQuery =>
      resolveQuery(venue, { ...query, keywords: [], timeLimit: undefined });
    return (
      this.best(this.rest, (need) =>
        need.priority === undefined ? { ...need, priority: 1 } : skipped(need),
      ) ?? this.best(straightThere(), (need) => need)
    );
  }

  /** Whether one plan is better than another by enough to ask the walker. */
  isWorthOffering(other: Route, own: Route): boolean {
    const missed = (route: Route): number =>
      this.rest.errands.reduce(
        (sum, errand) => sum + (stopsFor(route, errand).length ? 0 : (errand.priority ?? REQUIRED)),
        0,
      );
    const gain =
      missed(own) - missed(other) ||
      Math.round(1e6 * ((own.score ?? own.cost) - (other.score ?? other.cost)));
    return gain > 0 || (gain === 0 && own.time - other.time >= LEAST_GAIN);
  }

  private best({ problem: whole, query }: ResolvedQuery, adapt: (need: Need) => Need): Route | undefined {
    const { demand } = whole;
    const problem = { ...whole, k: 1, demand: demand.with(demand.needs.map(adapt), demand.weights) };
    const [plan] = solve(search, problem, defaultBudget(query.budget, this.budget)).plans;
    return plan && buildRoute(problem, plan);
  }
}
