import { TikrqError } from '@tikrq/indoor-graph';
import { fits, type Plan, type Problem } from './problem.js';

const COST_UNIT = 1e-9;
const TIME_UNIT = 1e-6;
/** Above rounding error, in cost units. It keeps a cost that lies half way between two units on one side. */
const NUDGE = 1e-4;

interface Entry {
  plan: Plan;
  cost: number;
  time: number;
  /** The set, as ascending partition numbers. */
  members: number[];
  key: string;
}

/** TopKRoutes: the best k plans so far by cost, then time, then ids, with one plan for each set. */
export class TopK {
  /** No plan can get in with a cost above `costCeiling`; nor from `costFloor` up with a time above `tieTime`. */
  costCeiling = Infinity;
  costFloor = Infinity;
  tieTime = Infinity;
  private readonly problem: Problem;
  private readonly entries: Entry[] = [];
  private readonly bySet = new Map<string, Entry>();

  constructor(problem: Problem, known: readonly Plan[] = []) {
    if (!(problem.k >= 1) || Number.isNaN(Number(problem.timeLimit))) {
      const fix = 'Make it with createProblem, which has defaults.';
      throw new TikrqError('invalid-argument', 'A problem needs a "k" and a "timeLimit".', fix);
    }
    this.problem = problem;
    for (const plan of known) this.offer(plan);
  }

  get plans(): Plan[] {
    return this.entries.map((entry) => entry.plan);
  }

  /** Whether a plan with at least this cost and time might still get in. */
  admits(cost: number, time: number): boolean {
    return cost <= this.costCeiling && time < this.deadline(cost);
  }

  /** A plan of at least this cost is of no use from this time on. */
  deadline(cost: number): number {
    return cost < this.costFloor ? this.problem.timeLimit : Math.min(this.tieTime, this.problem.timeLimit);
  }

  offer(plan: Plan): void {
    const { entries, bySet, problem } = this;
    if (!fits(plan.time, problem.timeLimit)) return;
    const members = membersOf(plan);
    const cost = Math.round(plan.cost / COST_UNIT + NUDGE);
    const entry = { plan, cost, time: Math.round(plan.time / TIME_UNIT), members, key: members.join() };
    const twin = bySet.get(entry.key);
    if (twin) {
      if (twin.plan.time <= plan.time) return;
      entries.splice(entries.indexOf(twin), 1);
    }
    let at = entries.length;
    while (at > 0 && this.compare(entry, entries[at - 1]) < 0) at--;
    entries.splice(at, 0, entry);
    bySet.set(entry.key, entry);
    if (entries.length > problem.k) bySet.delete((entries.pop() as Entry).key);
    if (entries.length < problem.k) return;
    const last = entries[entries.length - 1];
    this.costCeiling = (last.cost + 0.5) * COST_UNIT;
    this.costFloor = (last.cost - 0.5) * COST_UNIT;
    this.tieTime = (last.time + (problem.anyTie ? -1 : 1)) * TIME_UNIT;
  }

  private compare(a: Entry, b: Entry): number {
    if (a.cost !== b.cost || a.time !== b.time) return a.cost - b.cost || a.time - b.time;
    const { spaces } = this.problem.course.travel.graph;
    const [first, second] = [a, b].map(({ members }) => members.map((member) => spaces[member].id).sort());
    const at = first.findIndex((id, i) => id !== second[i]);
    if (at < 0 || at === second.length) return first.length - second.length;
    return first[at] < second[at] ? -1 : 1;
  }
}

/** KPS(R): the partitions that a plan stops at, each once, in ascending order. */
export function membersOf({ calls }: Pick<Plan, 'calls'>): number[] {
  const members: number[] = [];
  for (const { partition } of calls) {
    if (members.includes(partition)) continue;
    let at = members.length;
    for (; at > 0 && members[at - 1] > partition; at--) members[at] = members[at - 1];
    members[at] = partition;
  }
  return members;
}
