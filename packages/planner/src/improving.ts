import { checkInput, shape, type Route } from '@tikrq/indoor-graph';
import { buildRoute, defaultBudget, solveInSteps, type CompiledVenue, type Plan } from '@tikrq/ssa-core';
import { resolveQuery, resultOf, type Query } from '@tikrq/variants';
import { finalAnswer, provisionalAnswer } from './answer.js';
import type { Settings } from './options.js';
import type { Answer } from './types.js';

/** The search lets other tasks run once it has had the thread for this long. */
const TURN_MS = 8;

/** Lets the event loop run. A message is used because timers are slowed down, in a background tab to one a second. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export interface AnswersOptions {
  /** Ends the search within a few milliseconds. The iterator then throws the signal's reason, as `fetch` does. */
  signal?: AbortSignal;
}

const isSignal = (value: unknown): boolean => typeof Object(value).aborted === 'boolean';
const signalShape = shape.choice([[isSignal, shape.anything]], 'Give the "signal" of an AbortController.');
const optionsShape = shape.choice(
  [[(options) => !isSignal(options), shape.object({ signal: shape.optional(signalShape) })]],
  'Give the signal as { signal }.',
);

function stopIfAborted(signal: AbortSignal | undefined): void {
  // Older browsers give no reason.
  if (signal?.aborted) throw signal.reason ?? new DOMException('The search was aborted.', 'AbortError');
}

/**
 * Gives an answer whenever the search's best plans have changed, and then the final one. The search pauses by work and
 * never by time, so the answers are the same on any machine. The clock only decides when other tasks get a turn.
 */
export async function* improvingAnswers(
  venue: CompiledVenue,
  query: Query,
  settings: Settings,
  options: AnswersOptions = {},
): AsyncGenerator<Answer, void, void> {
  const started = performance.now();
  const { algorithm, advice } = settings;
  checkInput(optionsShape, options, 'invalid-argument');
  const { signal } = options;
  stopIfAborted(signal);
  const resolved = resolveQuery(venue, query);
  // The default limit on time is lifted: it would make the last answer depend on the machine and on the caller's loop.
  const budget = defaultBudget(resolved.query.budget, settings.budget, { ms: Infinity });
  let shown = new Map<Plan, Route>();
  const routesOf = (plans: readonly Plan[]): Route[] => {
    shown = new Map(plans.map((plan) => [plan, shown.get(plan) ?? buildRoute(resolved.problem, plan)]));
    return [...shown.values()];
  };
  const steps = solveInSteps(algorithm, resolved.problem, budget);
  try {
    for (let turnEnds = started + TURN_MS; ;) {
      const step = steps.next();
      if (step.done) {
        const outcome = step.value;
        const result = resultOf(resolved, outcome, routesOf(outcome.plans));
        yield finalAnswer(result, { resolved, outcome, budget }, advice, started);
        return;
      }
      if (step.value.some((plan) => !shown.has(plan)))
        yield provisionalAnswer(resultOf(resolved, { proven: false }, routesOf(step.value)), budget, started);
      if (performance.now() > turnEnds) {
        await nextTurn();
        turnEnds = performance.now() + TURN_MS;
      }
      stopIfAborted(signal);
    }
  } finally {
    steps.return({ plans: [], proven: false });
  }
}
