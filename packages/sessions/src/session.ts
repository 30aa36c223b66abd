import { quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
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
  resultOf,
  type Query,
  type QueryChange,
  type QueryResult,
  type ResolvedQuery,
} from '@tikrq/variants';
import { changeBetween, type Change } from './change.js';
import { fingerprint } from './fingerprint.js';
import { changeFor, type Progress } from './progress.js';
import { amend } from './result-update/amend.js';
import { resultUpdate } from './result-update/result-update.js';
import { search } from './result-update/searching-phase.js';
import type { Next, Update } from './result-update/state.js';
import { MOST_DONE, parseSaved, type SavedSession } from './saved.js';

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

/**
 * Plain data: JSON, `structuredClone` and `postMessage` take it as it is. Treat it as read-only, since a session's
 * results share the routes that did not change.
 */
export interface SessionResult extends QueryResult {
  report: SessionReport;
  /** The plans behind the routes, and whether they are proven best. */
  outcome: Outcome;
  /** The session's working state. It holds the whole compiled venue, so it is not enumerable. */
  resolved: ResolvedQuery;
  /** What this step has used of it, and what is left. Not enumerable. */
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
  /** The errands that are done, normalised. A word that is reported again is passed over. */
  private done: string[];

  /** The saved `sets` only give the search a start. */
  constructor(
    resolved: ResolvedQuery,
    options: SessionOptions,
    { sets, done = [] }: Pick<SavedSession, 'sets' | 'done'>,
  ) {
    const { spaceIndex } = resolved.venue.graph;
    this.options = options;
    this.done = done;
    const numbered = sets.map((ids) => ids.flatMap((id) => spaceIndex.get(id) ?? []));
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
    const resolved = resolveChange(before, changeFor(before, progress, this.done));
    const walked =
      resolved.problem.course.source !== before.problem.course.source &&
      resolved.errands.length === before.errands.length;
    const result = this.apply(resolved, walked ? 'moved-source' : changeBetween(before, resolved));
    progress.done?.forEach((word, i) => {
      const normal = normalizeWord(word);
      if (this.done.includes(normal)) return;
      if (before.errands.some((errand) => errand.normal === normal))
        this.done = [...this.done, normal].slice(-MOST_DONE);
      else
        (result.warnings ??= []).push({
          field: `done[${i}]`,
          message: `${quote(word)} is not one of the errands.`,
        });
    });
    return result;
  }

  save(): SavedSession {
    const { routes, source, target, resolved } = this.result;
    const { venue } = resolved.venue.graph;
    const origin = venue.origin && { lon: venue.origin.lon, lat: venue.origin.lat };
    return {
      format: 'tikrq-session',
      version: 1,
      venue: fingerprint(venue),
      query: this.query,
      sets: routes.map(({ stops }) => stops.map((stop) => stop.partition)),
      ends: { source: { ...source }, ...(target && { target: { ...target } }), ...(origin && { origin }) },
      ...(this.done.length > 0 && { done: [...this.done] }),
    };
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
    const report = { case: change, reused, searched };
    const result = Object.assign(resultOf(resolved, outcome, routes), { report, outcome });
    return Object.defineProperties(result, {
      resolved: { value: resolved },
      budget: { value: budget },
    }) as SessionResult;
  }
}

/** Answers a query, and keeps what later changes to it can reuse. Bad input throws a `TikrqError`. */
export function createSession(
  venue: Venue | CompiledVenue,
  query: Query,
  options: SessionOptions = {},
): Session {
  return new LiveSession(resolveQuery(venue, query), options, { sets: [] });
}

/** Throws `venue-changed` unless the venue is the one that the session was saved with. `carryOver` takes it to another. */
export function resumeSession(
  input: Venue | CompiledVenue,
  stored: SavedSession,
  options: SessionOptions = {},
): Session {
  const venue = compileVenue(input);
  const saved = parseSaved(stored);
  if (saved.venue === fingerprint(venue.graph.venue))
    return new LiveSession(resolveQuery(venue, saved.query), options, saved);
  throw new TikrqError(
    'venue-changed',
    'The venue is not the one that this session was saved with.',
    'Use that venue, or pass the session through carryOver from @tikrq/sessions.',
    { field: 'venue' },
  );
}
