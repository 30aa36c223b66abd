import type { SessionResult } from '@tikrq/sessions';
import type { Budget } from '@tikrq/ssa-core';
import type { QueryResult } from '@tikrq/variants';
import { advise } from './advice/advise.js';
import { exactMatches } from './advice/exact.js';
import type { Answer } from './types.js';

/** What a search leaves behind that advice can go on from. */
type Searched = Pick<SessionResult, 'resolved' | 'outcome' | 'budget'>;

/** The best routes of a search that is still going on. `started` is when its query was asked, by `performance.now`. */
export function provisionalAnswer(result: QueryResult, budget: Budget, started: number): Answer {
  return {
    ...result,
    provisional: true,
    stats: { elapsedMs: performance.now() - started, work: budget.spent },
  };
}

/** Adds advice and figures to the result of a finished search. */
export function finalAnswer(
  result: QueryResult,
  { resolved, outcome, budget }: Searched,
  withAdvice: boolean,
  started: number,
): Answer {
  const answer: Answer = Object.assign(result, { stats: { elapsedMs: 0, work: budget.spent } });
  const [best] = result.routes;
  if (withAdvice && !best) answer.advice = advise(resolved, outcome.proven, budget);
  const exact =
    withAdvice && best?.relevance < 1 ? exactMatches(resolved, outcome.plans[0], best, budget) : [];
  if (exact.length) answer.exactMatches = exact;
  if (outcome.counters) answer.stats = { ...answer.stats, counters: outcome.counters };
  answer.stats.elapsedMs = performance.now() - started;
  return answer;
}
