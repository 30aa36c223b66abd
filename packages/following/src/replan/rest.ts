import type { Position, Route } from '@tikrq/indoor-graph';
import { changeFor } from '@tikrq/sessions';
import {
  buildRoute,
  defaultBudget,
  keywordsOf,
  positionOf,
  search,
  solve,
  type BudgetOptions,
  type Need,
  type Place,
  type Seconds,
} from '@tikrq/ssa-core';
import { editKeywords, resolveChange, type QueryChange, type ResolvedQuery } from '@tikrq/variants';
import { shopsOf, type Shops } from '../errands.js';
import type { LegData } from '../state.js';

/** A time weight at which the fastest shop wins, whatever it costs. */
const ONLY_TIME = 1e6;

/** What a search is to do with one errand. */
export interface Wish {
  /** The only shop for it. Default: any. */
  at?: string;
  /** Any shop but this one that matches it as well. */
  like?: string;
  /** `never` by default. `as-asked` follows the query; with `last`, a required errand goes after all optional ones. */
  skip?: 'as-asked' | 'last';
}

/** By errand number. An errand with no wish is left out. */
export type Wishes = (errand: number) => Wish | false | undefined;

export interface SearchOptions {
  /** Seconds. Default: none. */
  limit?: Seconds;
  /** Shops that serve no errand. */
  barred?: ReadonlyMap<string, unknown>;
  /** Takes the fastest shops in place of the best. */
  fastest?: boolean;
}

/** A route for the rest of a trip. */
export interface Found extends Pick<LegData, 'trip' | 'served'> {
  route: Route;
  shops: Shops;
}

/** What is left of a trip, from one place and time: a query to search in several ways. */
export class Rest {
  readonly resolved: ResolvedQuery;
  /** By errand of `resolved`: its number in the whole trip. */
  readonly numbers: readonly number[];
  private readonly budget?: BudgetOptions;

  constructor(resolved: ResolvedQuery, numbers: readonly number[], budget?: BudgetOptions) {
    this.resolved = resolved;
    this.numbers = numbers;
    this.budget = budget;
  }

  /** `numbers` are the errands that are left, in ascending order, and `elapsed` the seconds since the departure. */
  static of(
    whole: ResolvedQuery,
    numbers: readonly number[],
    source: Place,
    elapsed: Seconds,
    budget?: BudgetOptions,
  ): Rest {
    const mentions = numbers.flatMap((n) => whole.errands[n].mentions);
    const keywords = editKeywords(whole.query.keywords, ({ word }, i) =>
      mentions.includes(i) ? word : undefined,
    );
    const left = resolveChange(whole, { source, keywords });
    return new Rest(resolveChange(left, changeFor(left, { elapsed }, [])), numbers, budget);
  }

  get source(): Position {
    return positionOf(this.resolved.venue.graph, this.resolved.problem.course.source);
  }

  /** The same errands under other conditions. */
  with(change: QueryChange): Rest {
    return new Rest(resolveChange(this.resolved, change), this.numbers, this.budget);
  }

  /** The ids of an errand's candidates. */
  candidates(errand: number): string[] {
    const { venue, errands } = this.resolved;
    return Array.from(
      errands[this.numbers.indexOf(errand)].records,
      (p) => venue.graph.venue.partitions[p].id,
    );
  }

  /** The `k` best routes that grant the wishes. */
  search(wishes: Wishes, k: number, { limit = Infinity, barred, fastest }: SearchOptions = {}): Found[] {
    const { problem: plain, query, venue } = this.resolved;
    const { demand, course } = plain;
    const overOptional = demand.needs.reduce((sum, { priority = 0 }) => sum + priority, 1);
    const needs = demand.needs.map((need, w): Need => {
      const wish = wishes(this.numbers[w]);
      // An optional errand with no candidates is skipped.
      if (!wish) return { ...need, records: [], relevance: [], priority: 0 };
      const priority = wish.skip && (need.priority ?? (wish.skip === 'last' ? overOptional : undefined));
      return { ...this.narrowed(need, wish, barred), priority };
    });
    const problem = {
      ...plain,
      k,
      timeLimit: Math.max(0, limit),
      demand: demand.with(needs, demand.weights),
      ...(fastest && { timeWeight: ONLY_TIME }),
    };
    return solve(search, problem, defaultBudget(query.budget, this.budget)).plans.map((plan) => {
      const route = buildRoute(problem, plan);
      const target = route.target ?? (course.approach ? positionOf(venue.graph, course.approach) : null);
      const trip = { source: this.source, target, routes: [route] };
      const served = plan.calls.map((call) => keywordsOf(call).map((w) => this.numbers[w]));
      return { trip, served, route, shops: shopsOf({ trip, served }) };
    });
  }

  best(wishes: Wishes, options?: SearchOptions): Found | undefined {
    return this.search(wishes, 1, options).at(0);
  }

  private narrowed(need: Need, { at, like }: Wish, barred: SearchOptions['barred']): Need {
    if (at === undefined && like === undefined && !barred?.size) return need;
    const { partitions } = this.resolved.venue.graph.venue;
    const ids = Array.from(need.records, (p) => partitions[p].id);
    const least = like === undefined ? 0 : (need.relevance[ids.indexOf(like)] ?? 0);
    const kept = ids.flatMap((id, i) =>
      (at ?? id) === id && id !== like && need.relevance[i] >= least && !barred?.has(id) ? i : [],
    );
    return {
      ...need,
      records: kept.map((i) => need.records[i]),
      relevance: kept.map((i) => need.relevance[i]),
    };
  }
}
