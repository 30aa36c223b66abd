import type { BoundContext } from '../bounds/context.js';
import type { Budget } from '../budget.js';
import type { Memory } from '../memory.js';
import type { Problem } from '../problem.js';
import type { TopK } from '../top-k.js';
import type { Seconds } from '../units.js';
import type { TreeBuffers, Workspace } from './workspace.js';

/** What a proof tells its driver at a pause, so that the driver can decide how much to give the heuristic first. */
export interface Forecast {
  /** The work of the table that is to be built next; 0 between two slices of branch and bound. */
  work: number;
  /** `partial` is branch and bound with tables that leave keywords out, which seldom gets to its end. */
  stage: 'costs' | 'routes' | 'partial';
}

/** A part of the exact search. It also pauses with no forecast, in the middle of a table. */
export type Proof<Result> = Generator<Forecast | undefined, Result, void>;

/** The numbers that pass between a proof and its driver. Plans pass through the `TopK`. */
export interface Findings {
  /** From the driver: the proof may not end, so it should note what it has shown. */
  isHard: boolean;
  /** From the driver: the seconds that a unit of cost was worth to the heuristic, if the time limit made it choose. */
  rate: Seconds | undefined;
  /** From the proof: the best plan has no less than this score and time. */
  leastScore: number;
  leastTime: Seconds;
}

/** What the parts of a proof share while they solve one problem. */
export interface Context extends BoundContext {
  top: TopK;
  memory: Memory;
  tree: TreeBuffers;
  findings: Findings;
}

/** Every context is made here, so that all have one shape: contexts made by spreading slow a search by a few percent. */
export function createContext(
  problem: Problem,
  top: TopK,
  budget: Budget,
  memory: Memory,
  { arena, tree }: Workspace,
): Context {
  const findings = { isHard: false, rate: undefined, leastScore: 0, leastTime: 0 };
  return { problem, top, budget, memory, arena, tree, findings };
}

/** The heuristic's rate. It says something about the time limit only once k plans fit. */
export function heuristicRate({ top, findings }: Pick<Context, 'top' | 'findings'>): Seconds | undefined {
  return top.last && findings.rate;
}
