import type { Admitted } from '../bounds/pool.js';
import { keywordsOf } from '../call.js';
import type { Problem } from '../problem.js';
import { membersOf, sortedIds, type TopK } from '../top-k.js';
import type { PartitionIndex } from '../units.js';
import type { Choice } from './choice.js';

/**
 * A lower bound on the last criterion of the ranking, the sorted ids. Errands that are run while waiting for an
 * appointment or an opening cost no time, so a great many sets tie in all else.
 */
export class IdBound {
  private readonly problem: Problem;
  /** By keyword: the partition with the least id that may serve it. */
  private readonly leastId: PartitionIndex[] = [];

  constructor(problem: Problem, { candidates, servable }: Admitted) {
    const { spaces } = problem.course.travel.graph;
    this.problem = problem;
    candidates.forEach((candidate, member) => {
      const partition = problem.demand.partitions[candidate];
      for (const w of keywordsOf({ keywords: servable[member] }))
        if (!(w in this.leastId) || spaces[partition].id < spaces[this.leastId[w]].id)
          this.leastId[w] = partition;
    });
  }

  /** Whether every set that completes the choice sorts after the k-th plan's. */
  rulesOut(choice: Choice, { last }: TopK): boolean {
    if (!last) return false;
    const members = membersOf({ calls: choice.calls() });
    const toCome = keywordsOf({ keywords: choice.unassigned[choice.depth] }).map((w) => this.leastId[w]);
    const least = sortedIds(this.problem, [...members, ...toCome]);
    const toBeat = sortedIds(this.problem, membersOf(last));
    const at = toBeat.findIndex((id, i) => id !== least[i]);
    // One stop may serve several of the keywords to come, so the set may end before the place where the two differ.
    return (
      at >= 0 && least[at] > toBeat[at] && sortedIds(this.problem, members)[members.length - 1] > toBeat[at]
    );
  }
}
