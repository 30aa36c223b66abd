import type { Route, Venue } from '@tikrq/indoor-graph';
import {
  buildRoute,
  compileVenue,
  defaultBudget,
  Memory,
  search as defaultSearch,
  type Algorithm,
  type Budget,
  type BudgetOptions,
  type CompiledVenue,
  type Outcome,
} from '@tikrq/ssa-core';
import {
  resolveChange,
  resolveQuery,
  type Query,
  type QueryChange,
  type ResolvedQuery,
} from '@tikrq/variants';
import { changeBetween, type Change } from './change.js';
import { fingerprint } from './fingerprint.js';
import { changeFor, type Progress } from './progress.js';
import { amend } from './result-update/amend.js';
import { resultUpdate } from './result-update/result-update.js';
import { search } from './result-update/searching-phase.js';
import type { Next, Update } from './result-update/state.js';
import { parseSaved, type SavedSession } from './saved.js';

export interface SessionOptions {
  /** For the searching phase. Default: `search` from `@tikrq/ssa-core`. */
  algorithm?: Algorithm;
  /** For queries that name no budget of their own. */
  budget?: BudgetOptions;
}

/** How a session reached its result. */
export interface SessionReport {
  /** The case of the paper's Table 3, or `start` for a session's first result. */
  case: Change | 'start';
  /** Earlier routes that the reusing phase carried over. */
  reused: number;
  /** Whether the searching phase ran. */
  searched: boolean;
}

/** Treat it as read-only: a session's results share the routes that did not change. */
export interface SessionResult {
  routes: Route[];
  report: SessionReport;
  /** The plans behind the routes, and whether they are proven best. */
  outcome: Outcome;
  resolved: ResolvedQuery;
  /** What this step has used of it, and what is left. */
  budget: Budget;
}

/** Problem 2: a query that changes. Each result is that of the merged query asked afresh. */
export interface Session {
  readonly query: Query;
  readonly result: SessionResult;
  /** A rejected change throws and leaves the session as it was. */
  update(change: QueryChange): SessionResult;
  progress(progress: Progress): SessionResult;
  /** Small versioned JSON for `resumeSession`, in any process. */
  save(): SavedSession;
}

class LiveSession implements Session {
  result: SessionResult;
  private readonly options: SessionOptions;
  private readonly memory = new Memory();

  /** `stops` are those of earlier routes, as partition ids. They only give the search a start. */
  constructor(resolved: ResolvedQuery, options: SessionOptions, stops: readonly string[][]) {
    const { spaceIndex } = resolved.venue.graph;
    this.options = options;
    const numbered = stops.map((ids) => ids.flatMap((id) => spaceIndex.get(id) ?? []));
    const known = numbered.flatMap((partitions) => amend(resolved.problem, partitions) ?? []);
    this.result = this.solve(resolved, 'start', (next) => search(next, known));
  }

  get query(): Query {
    return structuredClone(this.result.resolved.query);
  }

  update(change: QueryChange): SessionResult {
    const resolved = resolveChange(this.result.resolved, change);
    return this.apply(resolved, changeBetween(this.result.resolved, resolved));
  }

  progress(progress: Progress): SessionResult {
    const before = this.result.resolved;
    const resolved = resolveChange(before, changeFor(before, progress));
    const walked =
      resolved.problem.course.source !== before.problem.course.source &&
      resolved.errands.length === before.errands.length;
    return this.apply(resolved, walked ? 'moved-source' : changeBetween(before, resolved));
  }

  save(): SavedSession {
    const { routes, resolved } = this.result;
    const sets = routes.map(({ stops }) => stops.map((stop) => stop.partition));
    const venue = fingerprint(resolved.venue.graph.venue);
    return { format: 'tikrq-session', version: 1, venue, query: this.query, sets };
  }

  /** Nothing is stored until all has gone well, so a rejected change leaves no trace. */
  private apply(resolved: ResolvedQuery, change: Change): SessionResult {
    const { outcome, resolved: before } = this.result;
    const update = (next: Next): Update => resultUpdate({ problem: before.problem, outcome }, change, next);
    return (this.result = this.solve(resolved, change, update, this.result));
  }

  private solve(
    resolved: ResolvedQuery,
    change: SessionReport['case'],
    update: (next: Next) => Update,
    earlier?: SessionResult,
  ): SessionResult {
    const { problem, query } = resolved;
    const { algorithm = defaultSearch } = this.options;
    const budget = defaultBudget(query.budget, this.options.budget);
    const { outcome, reused, searched } = update({ problem, algorithm, budget, memory: this.memory });
    const routes = outcome.plans.map(
      (plan) => earlier?.routes[earlier.outcome.plans.indexOf(plan)] ?? buildRoute(problem, plan),
    );
    return { routes, report: { case: change, reused, searched }, outcome, resolved, budget };
  }
}

/** Answers a query, and keeps what later changes to it can reuse. Bad input throws a `TikrqError`. */
export function createSession(
  venue: Venue | CompiledVenue,
  query: Query,
  options: SessionOptions = {},
): Session {
  return new LiveSession(resolveQuery(venue, query), options, []);
}

/** Throws `venue-changed` unless the venue is the one that the session was saved with. */
export function resumeSession(
  input: Venue | CompiledVenue,
  saved: SavedSession,
  options: SessionOptions = {},
): Session {
  const venue = compileVenue(input);
  const { query, sets } = parseSaved(saved, venue.graph.venue);
  return new LiveSession(resolveQuery(venue, query), options, sets);
}
