import { directions, routeToGeoJson } from '@tikrq/directions';
import { TikrqError } from '@tikrq/indoor-graph';
import type { Planner, Progress, Query, QueryChange, SavedSession, Venue } from '@tikrq/planner';
import { carryOver, type Missing } from '@tikrq/sessions';
import { badInput, success, type Reply } from '../reply.js';
import { MOST_DESCRIBED_ROUTES, parseBody, parseSearch, type SessionBody, type Task } from '../requests.js';
import type { Answer, SessionAnswer } from '../types.js';
import { readText } from './sentence.js';

export interface Attempt {
  reply: Reply;
  /** Whether more time might have given another answer. */
  cutShort: boolean;
  elapsedMs: number;
  /** Of the last search, in the units of `budget.work`. */
  work: number;
}

/** `lastMs` is what the search that gave the answer was allowed. */
interface Searched {
  answer: Answer;
  saved?: SavedSession;
  missing?: Missing[];
  lastMs: number;
}

/** A search is always let start: the planner takes no budget of 0. */
const LEAST_MS = 0.001;

const QUERY_IGNORED = {
  field: 'query',
  message: 'query is ignored, since the session goes on from "saved". Send what differs as "change".',
};

/** Puts the server's budget in place of the caller's. What is no object is left for the planner to refuse. */
function withBudget<T>(part: unknown, ms: number): T {
  return (typeof part === 'object' || part === undefined ? { ...part, budget: { ms } } : part) as T;
}

/** Opening, progress and a change are a search each. They share the time equally, and a change gets all that is left. */
function continueSession(planner: Planner, body: SessionBody, ms: number): Searched {
  const { query, progress, change } = body;
  const stored = body.saved as SavedSession | undefined;
  if (typeof body.saved === 'string' && stored) {
    const fix = 'Send the object itself, without turning it into a string first.';
    throw new TikrqError('invalid-session', 'The saved session is text.', fix, { field: 'saved' });
  }
  const { saved, missing } =
    stored && body.carryOver ? carryOver(planner, stored) : { saved: stored, missing: undefined };
  const deadline = performance.now() + ms;
  let lastMs = ms / (1 + Number(Boolean(progress)) + Number(Boolean(change)));
  const session = saved
    ? planner.resume({ ...saved, query: withBudget(saved.query, lastMs) })
    : planner.session(withBudget(query, lastMs));
  if (progress) session.progress(progress as Progress);
  if (change) {
    lastMs = Math.max(deadline - performance.now(), LEAST_MS);
    session.update(withBudget<QueryChange>(change, lastMs));
  }
  const { warnings = [] } = session.answer;
  const answer =
    saved && query ? { ...session.answer, warnings: [...warnings, QUERY_IGNORED] } : session.answer;
  return { answer, saved: session.save(), missing, lastMs };
}

function describeRoutes(venue: Venue, answer: Answer, body: SessionBody): Answer {
  const [include, language] = [body.include, body.language ?? undefined];
  if (!include) return answer;
  const routes = answer.routes.map((plain, route) =>
    route < MOST_DESCRIBED_ROUTES
      ? {
          ...plain,
          ...(include.includes('directions') && {
            directions: directions(venue, answer, { route, language }),
          }),
          ...(include.includes('geojson') && { geojson: routeToGeoJson(venue, answer, { route, language }) }),
        }
      : plain,
  );
  return { ...answer, routes };
}

/** Advice is searched for after the proof, and nothing but the clock tells whether that search was cut. */
function wasCutShort({ answer, lastMs }: Searched): boolean {
  return (
    !answer.proven || (Boolean(answer.advice ?? answer.exactMatches) && answer.stats.elapsedMs >= lastMs)
  );
}

/** Answers a task. It searches for `ms`, a part or all of the request's budget of `budgetMs`. */
export function perform(planner: Planner, task: Task, ms: number, budgetMs: number): Attempt {
  const started = performance.now();
  const attempt = (reply: Reply, searched?: Searched): Attempt => ({
    reply,
    cutShort: searched !== undefined && wasCutShort(searched),
    work: searched?.answer.stats.work ?? 0,
    elapsedMs: performance.now() - started,
  });
  try {
    if (task.kind === 'search') {
      const { text, limit } = parseSearch(task.parameters);
      return attempt(success(planner.search(text, limit)));
    }
    const given = parseBody(task.kind, task.body);
    const { query, understood } =
      typeof given.text === 'string'
        ? readText(planner, given.text, given.query)
        : { query: given.query, understood: undefined };
    const body = { ...given, query };
    const searched: Searched =
      task.kind === 'plan'
        ? { answer: planner.plan(withBudget<Query>(body.query, ms)), lastMs: ms }
        : continueSession(planner, body, ms);
    const { saved, missing } = searched;
    const answer = { ...describeRoutes(planner.venue, searched.answer, body), understood };
    const result: Answer | SessionAnswer = saved
      ? { answer, saved: { ...saved, query: withBudget(saved.query, budgetMs) }, missing }
      : answer;
    return attempt(success(result), searched);
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    if (error.code !== 'venue-changed') return attempt(badInput(error));
    const fix = 'Send it again with "carryOver": true, to go on without what no longer exists.';
    return attempt(badInput(new TikrqError(error.code, error.problem, fix, { field: error.field })));
  }
}
