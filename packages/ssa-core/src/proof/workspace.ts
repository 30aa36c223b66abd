import { Arena } from '../bounds/arena.js';
import { BranchStack } from './branch-stack.js';
import { DominanceTable } from './dominance.js';

/** The buffers of branch and bound. */
export class TreeBuffers {
  readonly branches = new BranchStack();
  private table?: DominanceTable;

  /** It is large, and easy queries never need it. */
  get dominance(): DominanceTable {
    return (this.table ??= new DominanceTable());
  }
}

/** The buffers that proofs reuse: allocating them anew would cost an easy query more than its search. */
export interface Workspace {
  arena: Arena;
  tree: TreeBuffers;
}

let spare: Workspace | undefined;

/** Lends the process's one workspace. A search that starts while another is under way gets one of its own. */
export function takeWorkspace(): Workspace {
  const workspace = spare ?? { arena: new Arena(), tree: new TreeBuffers() };
  spare = undefined;
  workspace.arena.reset();
  return workspace;
}

export function returnWorkspace(workspace: Workspace): void {
  spare = workspace;
}
