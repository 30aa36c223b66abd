import { randomQueries, type QueryOptions } from '@tikrq/datasets';
import { createPlanner, TikrqError, type Planner, type Query, type Venue } from '@tikrq/planner';
import type { Suite } from './cases.js';

export const GENERATED = 'generated-mall';
export const HANGZHOU = 'hangzhou-mall';
export const SYNTHETIC = 'synthetic-mall';

/** Warm-up queries come from seeds of their own, so that no timed query has been seen before. */
export const SEEDS = { timed: 1, warmUp: 1001 } as const;

const DRAWS_PER_ROUTABLE_QUERY = 50;

/** A venue, and the queries to ask on it. */
export class Mall {
  readonly id: string;
  readonly venue: Venue;
  /** By name. These take the place of generated suites. */
  readonly stored: ReadonlyMap<string, Suite>;
  private untimed?: Planner;

  constructor(id: string, venue: Venue, stored: ReadonlyMap<string, Suite> = new Map()) {
    this.id = id;
    this.venue = venue;
    this.stored = stored;
  }

  /** Used to choose and prepare queries, so that the timed planners have not seen them before. */
  get untimedPlanner(): Planner {
    return (this.untimed ??= createPlanner(this.venue, { advice: false }));
  }

  queries(options: QueryOptions): Query[] {
    return randomQueries(this.venue, options);
  }

  /** As in the paper, a query with no route gives way to a new one. Each comes with its number among those drawn. */
  routable(options: QueryOptions & { count: number }): { query: Query; draw: number }[] {
    const found: { query: Query; draw: number }[] = [];
    // Drawing is not free, and most queries have a route: so a few are drawn first.
    for (
      let drawn = 0, count = 2 * options.count;
      drawn < DRAWS_PER_ROUTABLE_QUERY * options.count;
      count *= 5
    ) {
      for (const queries = this.queries({ ...options, count }); drawn < count; drawn++) {
        const query = queries[drawn];
        if (this.untimedPlanner.plan({ ...query, k: 1 }).routes.length) found.push({ query, draw: drawn });
        if (found.length === options.count) return found;
      }
    }
    const problem = `Too few random queries on ${this.id} have a route.`;
    throw new TikrqError('invalid-argument', problem, 'Leave it out with --mall.');
  }

  /** Sets the limit to `factor` times the fastest trip that serves each keyword exactly, if there is such a trip. */
  withTightLimit(query: Query, factor: number): Query {
    const [fastest] = this.untimedPlanner.plan({
      ...query,
      timeLimit: undefined,
      k: 1,
      alpha: 0,
      minRelevance: 1,
    }).routes;
    return fastest ? { ...query, timeLimit: Math.ceil(factor * fastest.time) } : query;
  }
}

/** Steps of this length visit every item of a list before any comes again, and seldom a neighbour. */
export const PRIME_STRIDE = 7919;

/** The nth of a series that covers a list evenly, with no random source. */
export function nth<T>(items: readonly T[], n: number, step = Math.SQRT2): T {
  return items[Math.floor(((n * step) % 1) * items.length)];
}
