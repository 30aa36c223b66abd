import { defaultBudget, type Budget } from '../budget.js';
import { MOST_KEYWORDS } from '../demand.js';
import { Memory } from '../memory.js';
import type { Outcome, Plan, Problem } from '../problem.js';
import { createContext, type Context, type Forecast } from '../proof/context.js';
import { prove } from '../proof/prove.js';
import { returnWorkspace, takeWorkspace } from '../proof/workspace.js';
import { ALL_CONDITIONS } from '../solve.js';
import { runToEnd, type Task } from '../task.js';
import { TopK } from '../top-k.js';
import { Heuristic } from './heuristic.js';

/** A query is hard once its proof takes this much work, some 50 ms, or a quarter of its budget. */
const HARD = 2_000_000;
/** The heuristic's work for each unit of the proof's. The less likely the proof is to end, the more it gets. */
const SHARES: Record<Forecast['stage'], number> = { routes: 0.25, costs: 1, partial: 2 };
/** The most of the remaining budget that one turn of the heuristic takes. */
const MOST_PER_TURN = 0.7;

/**
 * The one place that schedules. It runs the proof, and at each of its forecasts gives the heuristic a turn if the query
 * is hard. The heuristic's plans bound the proof, and are the answer if the proof does not end. An easy query never
 * starts it.
 */
function* drive(context: Context): Task<Outcome> {
  const { problem, top, budget } = context;
  const start = budget.spent;
  const hard = Math.min(HARD, budget.left / 4);
  let heuristic: Heuristic | undefined;
  const turn = (work: number): Task<void> =>
    (heuristic ??= new Heuristic(context)).improve(Math.min(work, MOST_PER_TURN * budget.left));

  if (problem.demand.size <= MOST_KEYWORDS) {
    const proof = prove(context);
    let step = proof.next();
    for (; !step.done; step = proof.next()) {
      yield;
      if (!step.value) continue;
      const had = heuristic?.spent ?? 0;
      const proofWork = budget.spent - start - had + step.value.work;
      const due = SHARES[step.value.stage] * proofWork;
      // Turns are long, so that each search keeps the processor's cache for a while.
      if (proofWork > hard && due > 1.2 * had) yield* turn(Math.max(due, hard) - had);
    }
    if (step.value) return { plans: top.plans, proven: true };
  }
  yield* turn(hard);
  return yield* (heuristic as Heuristic).finish();
}

/** `search`, with a pause every few milliseconds at which it gives its best plans so far. */
function* searchInSteps(
  problem: Problem,
  budget: Budget,
  known: readonly Plan[] = [],
  memory: Memory = new Memory(),
): Generator<Plan[], Outcome, void> {
  const top = new TopK(problem, known);
  const workspace = takeWorkspace();
  try {
    const driver = drive(createContext(problem, top, budget, memory, workspace));
    for (let step = driver.next(); ; step = driver.next()) {
      if (step.done) return step.value;
      yield top.plans;
    }
  } finally {
    returnWorkspace(workspace);
  }
}

/** The default search. It is exact up to 16 keywords, if the budget lasts, and otherwise gives good plans and a bound. */
export function search(
  problem: Problem,
  budget: Budget = defaultBudget(),
  known?: readonly Plan[],
  memory?: Memory,
): Outcome {
  return runToEnd(searchInSteps(problem, budget, known, memory));
}
search.takes = ALL_CONDITIONS;
search.inSteps = searchInSteps;
