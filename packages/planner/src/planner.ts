import type { Venue } from '@tikrq/indoor-graph';
import type { Suggestion } from '@tikrq/keywords';
import { createSession, fingerprint, resumeSession, type SavedSession } from '@tikrq/sessions';
import { buildRoute, compileVenue, defaultBudget, solve, type CompiledVenue } from '@tikrq/ssa-core';
import { resolveQuery, resultOf, type Query } from '@tikrq/variants';
import { finalAnswer } from './answer.js';
import { improvingAnswers, type AnswersOptions } from './improving.js';
import { parseOptions, type PlannerOptions } from './options.js';
import { listPlaces, searchPlaces, type Found, type PlaceInfo } from './places.js';
import { answeringSession } from './session.js';
import type { Answer, Session } from './types.js';

/** `keywords` may be left out. */
type Asked = Omit<Query, 'keywords'> & Partial<Pick<Query, 'keywords'>>;

/** Plans on one venue. Bad input throws a `TikrqError`. */
export interface Planner {
  readonly venue: Venue;
  /** The venue's graph, index and cached times, for other packages to share. */
  readonly compiled: CompiledVenue;
  /** Changes when the venue changes in a way that bears on routes. Saved sessions and walks hold it. */
  fingerprint(): string;
  plan(query: Asked): Answer;
  /**
   * The same search as `plan`, without blocking: better and better `provisional` answers, then the final one. Leaving
   * the loop ends the search. Only a `budget.ms` that is given limits its time.
   */
  answers(query: Asked, options?: AnswersOptions): AsyncGenerator<Answer, void, void>;
  session(query: Asked): Session;
  /** Throws `venue-changed` unless the venue is the one that the session was saved with. See `carryOver` of `@tikrq/sessions`. */
  resume(saved: SavedSession): Session;
  /** Keywords for a search box, best first. */
  suggest(prefix: string, limit?: number): Suggestion[];
  /** For a picker: the places and needs that some text completes to, means, or is a typo of. At most `limit` (default 8) of each. */
  search(text: string, limit?: number): Found;
  places(): PlaceInfo[];
}

/** Checks and compiles a venue: the parsed JSON of a venue file. Keep the planner, as it gets faster with use, and leave the venue as it is. */
export function createPlanner(input: unknown, options: PlannerOptions = {}): Planner {
  const settings = parseOptions(options);
  const { algorithm, advice } = settings;
  const venue = compileVenue(input as Venue, settings);
  const plan = (query: Query): Answer => {
    const started = performance.now();
    const resolved = resolveQuery(venue, query);
    const budget = defaultBudget(resolved.query.budget, settings.budget);
    const outcome = solve(algorithm, resolved.problem, budget);
    const routes = outcome.plans.map((found) => buildRoute(resolved.problem, found));
    return finalAnswer(resultOf(resolved, outcome, routes), { resolved, outcome, budget }, advice, started);
  };
  return {
    venue: venue.graph.venue,
    compiled: venue,
    fingerprint: () => fingerprint(venue.graph.venue),
    plan: (query) => plan(query as Query),
    answers: (query, options) => improvingAnswers(venue, query as Query, settings, options),
    session: (query) => answeringSession(() => createSession(venue, query as Query, settings), advice),
    resume: (saved) => answeringSession(() => resumeSession(venue, saved, settings), advice),
    suggest: (prefix, limit) => venue.words.suggest(prefix, limit),
    search: (text, limit) => searchPlaces(venue, text, limit),
    places: () => listPlaces(venue.graph.venue),
  };
}
