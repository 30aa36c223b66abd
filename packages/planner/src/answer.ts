import type { SessionResult } from '@tikrq/sessions';
import { positionOf } from '@tikrq/ssa-core';
import { advise } from './advice/advise.js';
import { exactMatches } from './advice/exact.js';
import type { Answer } from './types.js';

/** What a search gave, in a session or not. */
export type Result = Omit<SessionResult, 'report'> & Partial<Pick<SessionResult, 'report'>>;

/** Runs a search and makes an answer of its result. `stats.elapsedMs` covers both. */
export function answerFrom(search: () => Result, withAdvice: boolean): Answer {
  const started = performance.now();
  const { resolved, outcome, routes, budget, report } = search();
  const { venue, errands, problem } = resolved;
  const { source, approach } = problem.course;
  const answer: Answer = {
    status: routes.length ? 'ok' : 'no-route',
    proven: outcome.proven,
    source: positionOf(venue.graph, source),
    target: routes[0]?.target ?? (approach ? positionOf(venue.graph, approach) : null),
    routes: [...routes],
    stats: { elapsedMs: 0, work: budget.spent },
  };
  for (const { word, readAs } of errands)
    if (readAs) (answer.readAs ??= []).push({ keyword: word, ...structuredClone(readAs) });
  if (!routes.length && withAdvice) answer.advice = advise(resolved, outcome.proven, budget);
  const exact =
    routes[0]?.relevance < 1 && withAdvice ? exactMatches(resolved, outcome.plans[0], routes[0], budget) : [];
  if (exact.length) answer.exactMatches = exact;
  if (outcome.lowerBound) answer.lowerBound = outcome.lowerBound;
  if (outcome.counters) answer.stats.counters = outcome.counters;
  if (report) answer.session = report;
  answer.stats.elapsedMs = performance.now() - started;
  return answer;
}
