import { TikrqError } from '@tikrq/indoor-graph';
import { keywordsOf } from './call.js';
import { fits, type Plan, type Problem, type Rank } from './problem.js';
import type { PartitionIndex, Seconds } from './units.js';

const SCORE_UNIT = 1e-9;
const TIME_UNIT = 1e-6;
/** Added before rounding, in score units, so that a score half way between two units always rounds up despite rounding error. */
const NUDGE = 1e-4;

/** A plan with its rank in whole units. */
interface Entry extends Rank {
  plan: Plan;
  /** The set, as ascending partition numbers. */
  members: PartitionIndex[];
  key: string;
}

const scoreUnits = (score: number): number => Math.round(score / SCORE_UNIT + NUDGE);

/**
 * TopKRoutes: the best k plans so far by the priorities that they skip, then score, time and ids, with one plan for each
 * set. The score is the cost, plus the time at the problem's `timeWeight`.
 */
export class TopK {
  /**
   * A plan whose score or cost is above `costCeiling` cannot get in. One whose score is from `costFloor` up ties with the
   * k-th, and needs a time under `tieTime`. Both hold for plans that skip no less than the k-th.
   */
  costCeiling = Infinity;
  costFloor = Infinity;
  tieTime = Infinity;
  /** What a second adds to the score. */
  readonly timeRate: number;
  private readonly problem: Problem;
  private readonly entries: Entry[] = [];
  private readonly bySet = new Map<string, Entry>();

  constructor(problem: Problem, known: readonly Plan[] = []) {
    if (!(problem.k >= 1) || Number.isNaN(Number(problem.timeLimit))) {
      const fix = 'Make it with createProblem, which has defaults.';
      throw new TikrqError('invalid-argument', 'A problem needs a "k" and a "timeLimit".', fix);
    }
    this.problem = problem;
    this.timeRate = (problem.timeWeight ?? 0) / 3600;
    const { toBeat } = problem;
    if (toBeat) this.tighten(scoreUnits(toBeat.score), Math.round(toBeat.time / TIME_UNIT));
    for (const plan of known) this.offer(plan);
  }

  get plans(): Plan[] {
    return this.entries.map((entry) => entry.plan);
  }

  /** The k-th plan, once there are k. */
  get last(): Plan | undefined {
    return this.entries[this.problem.k - 1]?.plan;
  }

  rankOf({ cost, time, calls }: Plan): Rank {
    const { needs, hasOptional } = this.problem.demand;
    let skipped = 0;
    if (hasOptional) {
      for (const { priority = 0 } of needs) skipped += priority;
      for (const call of calls) for (const w of keywordsOf(call)) skipped -= needs[w].priority ?? 0;
    }
    return { skipped, score: this.scoreOf(cost, time), time };
  }

  scoreOf(cost: number, time: Seconds): number {
    return this.timeRate === 0 ? cost : cost + this.timeRate * time;
  }

  /** Whether a plan with at least this cost and time might still get in. */
  admits(cost: number, time: Seconds): boolean {
    return this.admitsScore(this.scoreOf(cost, time), time);
  }

  admitsScore(score: number, time: Seconds): boolean {
    return (
      score <= this.costCeiling &&
      time < this.problem.timeLimit &&
      (score < this.costFloor || time < this.tieTime)
    );
  }

  /** A plan of at least this cost is of no use from this time on. */
  deadline(cost: number): Seconds {
    const { timeRate, costCeiling, costFloor, tieTime } = this;
    const { timeLimit } = this.problem;
    if (timeRate === 0) return cost < costFloor ? timeLimit : Math.min(tieTime, timeLimit);
    const ties = Math.max(tieTime, (costFloor - cost) / timeRate);
    return Math.min(timeLimit, (costCeiling - cost) / timeRate, ties);
  }

  /** Whether a plan with at least this score and time could get in only by its ids. */
  onlyTies(score: number, time: Seconds): boolean {
    const last = this.entries[this.problem.k - 1];
    return last !== undefined && scoreUnits(score) >= last.score && Math.round(time / TIME_UNIT) >= last.time;
  }

  /** Returns whether the plan got in. */
  offer(plan: Plan): boolean {
    const { entries, bySet, problem } = this;
    if (!fits(plan.time, problem.timeLimit)) return false;
    const members = membersOf(plan);
    const { skipped, score } = this.rankOf(plan);
    const time = Math.round(plan.time / TIME_UNIT);
    const entry = { plan, skipped, score: scoreUnits(score), time, members, key: members.join() };
    const twin = bySet.get(entry.key);
    if (twin) {
      if ((twin.skipped - skipped || twin.score - entry.score || twin.plan.time - plan.time) <= 0)
        return false;
      entries.splice(entries.indexOf(twin), 1);
    }
    let at = entries.length;
    while (at > 0 && this.compare(entry, entries[at - 1]) < 0) at--;
    entries.splice(at, 0, entry);
    bySet.set(entry.key, entry);
    if (entries.length > problem.k) bySet.delete((entries.pop() as Entry).key);
    if (entries.length < problem.k) return true;
    const last = entries[entries.length - 1];
    // A plan that skips less than the last one may well cost more.
    if (problem.demand.hasOptional) this.costCeiling = this.costFloor = Infinity;
    this.tighten(last.score, last.time);
    return at < problem.k;
  }

  private tighten(score: number, time: number): void {
    const ceiling = (score + 0.5) * SCORE_UNIT;
    const tieTime = (time + (this.problem.anyTie ? -1 : 1)) * TIME_UNIT;
    if (ceiling > this.costCeiling || (ceiling === this.costCeiling && tieTime > this.tieTime)) return;
    this.costCeiling = ceiling;
    this.costFloor = (score - 0.5) * SCORE_UNIT;
    this.tieTime = tieTime;
  }

  private compare(a: Entry, b: Entry): number {
    const lead = a.skipped - b.skipped || a.score - b.score || a.time - b.time;
    if (lead !== 0) return lead;
    const [first, second] = [a, b].map(({ members }) => sortedIds(this.problem, members));
    const at = first.findIndex((id, i) => id !== second[i]);
    if (at < 0 || at === second.length) return first.length - second.length;
    return first[at] < second[at] ? -1 : 1;
  }
}

/** By code unit, as ties are broken. */
export function sortedIds({ course }: Problem, partitions: readonly PartitionIndex[]): string[] {
  return partitions.map((partition) => course.travel.graph.spaces[partition].id).sort();
}

/** KPS(R): the partitions that a plan stops at, each once, in ascending order. */
export function membersOf({ calls }: Pick<Plan, 'calls'>): PartitionIndex[] {
  const members: PartitionIndex[] = [];
  for (const { partition } of calls) {
    if (members.includes(partition)) continue;
    let at = members.length;
    for (; at > 0 && members[at - 1] > partition; at--) members[at] = members[at - 1];
    members[at] = partition;
  }
  return members;
}
