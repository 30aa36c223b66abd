import type { Venue } from '@tikrq/indoor-graph';
import type { Suggestion } from '@tikrq/keywords';
import { createSession, fingerprint, resumeSession, type SavedSession } from '@tikrq/sessions';
import { buildRoute, compileVenue, defaultBudget, solve, type CompiledVenue } from '@tikrq/ssa-core';
import { resolveQuery, type Query } from '@tikrq/variants';
import { answerFrom, type Result } from './answer.js';
import { commonNeeds } from './needs.js';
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
  session(query: Asked): Session;
  /** Throws `venue-changed` unless the venue is the one that the session was saved with. */
  resume(saved: SavedSession): Session;
  /** Keywords for a search box, best first. */
  suggest(prefix: string, limit?: number): Suggestion[];
  /** For a picker: the places and needs that some text completes to, means, or is a typo of. At most `limit` (default 8) of each. */
  search(text: string, limit?: number): Found;
  places(): PlaceInfo[];
  /** Keywords to offer before anything is typed: the essentials that the venue has, then its commonest categories. At most `limit` (default 8). */
  needs(limit?: number): string[];
}

/** Checks and compiles a venue: the parsed JSON of a venue file. Keep the planner, as it gets faster with use, and leave the venue as it is. */
export function createPlanner(input: unknown, options: PlannerOptions = {}): Planner {
  const settings = parseOptions(options);
  const { algorithm, advice } = settings;
  const venue = compileVenue(input as Venue, settings);
  const resultOf = (query: Query): Result => {
    const resolved = resolveQuery(venue, query);
    const budget = defaultBudget(resolved.query.budget, settings.budget);
    const outcome = solve(algorithm, resolved.problem, budget);
    return {
      resolved,
      outcome,
      budget,
      routes: outcome.plans.map((plan) => buildRoute(resolved.problem, plan)),
    };
  };
  return {
    venue: venue.graph.venue,
    compiled: venue,
    fingerprint: () => fingerprint(venue.graph.venue),
    plan: (query) => answerFrom(() => resultOf(query as Query), advice),
    session: (query) => answeringSession(() => createSession(venue, query as Query, settings), advice),
    resume: (saved) => answeringSession(() => resumeSession(venue, saved, settings), advice),
    suggest: (prefix, limit) => venue.words.suggest(prefix, limit),
    search: (text, limit) => searchPlaces(venue, text, limit),
    places: () => listPlaces(venue.graph.venue),
    needs: (limit) => commonNeeds(venue, limit),
  };
}
