import { keywordsOf } from '../call.js';
import type { Problem } from '../problem.js';
import { membersOf, sortedIds, type TopK } from '../top-k.js';
import type { PartitionIndex } from '../units.js';
import type { Choice } from './choice.js';
import type { Pool } from './pool.js';

/**
 * A lower bound on the last criterion of the ranking, the sorted ids. Errands that are run while waiting for an
 * appointment or an opening cost no time, so a great many sets tie in all else.
 */
export class IdBound {
  private readonly problem: Problem;
  /** By keyword: the partition with the least id that may serve it. */
  private readonly first: PartitionIndex[] = [];

  constructor(problem: Problem, { candidates, offers }: Pool) {
    const { spaces } = problem.course.travel.graph;
    this.problem = problem;
    candidates.forEach((c, a) => {
      const partition = problem.demand.partitions[c];
      for (const w of keywordsOf({ keywords: offers[a] }))
        if (!(w in this.first) || spaces[partition].id < spaces[this.first[w]].id) this.first[w] = partition;
    });
  }

  /** Whether every set that completes the choice sorts after the k-th plan's. */
  rulesOut(choice: Choice, { last }: TopK): boolean {
    if (!last) return false;
    const members = membersOf({ calls: choice.calls() });
    const toCome = keywordsOf({ keywords: choice.open[choice.depth] }).map((w) => this.first[w]);
    const least = sortedIds(this.problem, [...members, ...toCome]);
    const bar = sortedIds(this.problem, membersOf(last));
    const at = bar.findIndex((id, i) => id !== least[i]);
    // One stop may serve several of the keywords to come, so the set may end before the place where the two differ.
    return at >= 0 && least[at] > bar[at] && sortedIds(this.problem, members)[members.length - 1] > bar[at];
  }
}
