import type { Budget } from '../budget.js';
import type { Memory } from '../memory.js';
import type { Problem } from '../problem.js';
import type { TopK } from '../top-k.js';
import { Arena } from './arena.js';
import { BranchStack } from './branch-stack.js';
import { DominanceTable } from './dominance.js';
import type { Fallback } from './fallback.js';

/** The buffers that searches reuse: allocating them anew would cost an easy query more than its search. */
export class Workspace {
  readonly arena = new Arena();
  readonly branches = new BranchStack();
  private table?: DominanceTable;

  /** It is large, and easy queries never need it. */
  get dominance(): DominanceTable {
    return (this.table ??= new DominanceTable());
  }
}

/** What the parts of the default search share while they answer one query. */
export interface Context {
  problem: Problem;
  top: TopK;
  budget: Budget;
  memory: Memory;
  workspace: Workspace;
  /** That of the whole query, also within a subproblem. */
  fallback?: Fallback;
}

let spare: Workspace | undefined;

/** Lends the process's one workspace. A search that starts inside another gets one of its own. */
export function withWorkspace<T>(task: (workspace: Workspace) => T): T {
  const workspace = spare ?? new Workspace();
  spare = undefined;
  workspace.arena.reset();
  try {
    return task(workspace);
  } finally {
    spare = workspace;
  }
}
