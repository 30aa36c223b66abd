import { syntheticMall, type QueryOptions } from '@tikrq/datasets';
import { createPlanner, type Planner, type Query } from '@tikrq/planner';
import { compileVenue, type CompiledVenue } from '@tikrq/ssa-core';
import type { RunContext } from '../job.js';
import { CASES_C_TO_F } from '../work/changes.js';
import { Mall, SEEDS } from '../work/mall.js';
import { ALGORITHMS, DEFAULT_SEARCH, SSA } from './algorithms.js';
import { withTimeOut } from './time-outs.js';

/** The published algorithms are slow, so they warm up on this share of the queries, each cut short. */
const WARM_UP_SHARE = 0.01;
const WARM_UP_QUERY_MS = 20;

/** A warm planner for each algorithm on one mall. They share a compiled venue, so all have the same caches. */
export class Planners {
  readonly mall: Mall;
  private readonly venue: CompiledVenue;
  private readonly warmUp: Query[];
  private readonly planners = new Map<string, Planner>();
  private readonly drawn = new Map<string, ReturnType<Mall['routable']>>();

  constructor({ size }: RunContext, mall: Mall) {
    this.mall = mall;
    this.venue = compileVenue(mall.venue);
    this.warmUp = mall.queries({ count: size.warmUp, seed: SEEDS.warmUp });
  }

  /** The default search and SSA are also warm for sessions. */
  of(name: string): Planner {
    const known = this.planners.get(name);
    if (known) return known;
    const planner = createPlanner(this.venue, { algorithm: ALGORITHMS[name], advice: false });
    const share = name === DEFAULT_SEARCH ? 1 / 3 : WARM_UP_SHARE;
    this.warmUp.slice(0, Math.ceil(share * this.warmUp.length)).forEach((plain, n, all) => {
      const query = withTimeOut(plain, WARM_UP_QUERY_MS);
      const { change } = CASES_C_TO_F[n % CASES_C_TO_F.length];
      if (name === DEFAULT_SEARCH || name === SSA) planner.session(query).update(change(query, all[0], n));
      else planner.plan(query);
    });
    this.planners.set(name, planner);
    return planner;
  }

  /** A setting's queries that have a route, drawn once for all its rounds. */
  queries(options: QueryOptions, count: number): ReturnType<Mall['routable']> {
    const key = JSON.stringify([options, count]);
    const queries = this.drawn.get(key) ?? this.mall.routable({ ...options, count, seed: SEEDS.timed });
    this.drawn.set(key, queries);
    return queries;
  }
}

const cache = new WeakMap<Mall, Map<number | undefined, Planners>>();

/** The planners for a mall or, given a number of floors, for a generated mall that takes its id. */
export function plannersFor(context: RunContext, mall: Mall, floors?: number): Planners {
  const byFloors = cache.get(mall) ?? new Map<number | undefined, Planners>();
  const planners =
    byFloors.get(floors) ??
    new Planners(context, floors ? new Mall(mall.id, syntheticMall({ floors })) : mall);
  cache.set(mall, byFloors.set(floors, planners));
  return planners;
}
