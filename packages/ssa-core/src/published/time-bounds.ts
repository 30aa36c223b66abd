import { Skeleton } from '@tikrq/time-model';
import type { Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { SLACK } from '../units.js';

/** Whether a lower bound rules out every time before the deadline. */
export function tooSlow(bound: number, deadline: number): boolean {
  return bound - SLACK >= deadline;
}

/** The lower bounds on time of Pruning Rules 1 to 3. Skeleton time knows no walls and no hours, so they always hold. */
export class TimeBounds {
  /** γ(p_s, p_t)_L; 0 with no target (section 5.2). */
  readonly endToEnd: number;
  private readonly problem: Problem;
  private readonly fromSource: Skeleton;
  private readonly toTargets: Skeleton[];

  constructor(problem: Problem) {
    const { travel, source, targets } = problem.course;
    this.problem = problem;
    this.fromSource = new Skeleton(travel, source, 'from');
    this.toTargets = targets.map((target) => new Skeleton(travel, target, 'to'));
    this.endToEnd = targets.length && Math.min(...this.toTargets.map((skeleton) => skeleton.atSpot(source)));
  }

  /** Pruning Rule 1, LB(γ(v)): any route that stops at candidate c. */
  byCandidate(c: number): number {
    const { course, demand } = this.problem;
    const stop = course.stops.at(demand.partitions[c]);
    if (!stop) return Infinity;
    const afterExit = Array.from(stop.exits, (exit) => this.toGo(exit));
    let least = Infinity;
    stop.entries.forEach((entry, i) => {
      const arrival = entry === NO_DOOR ? 0 : this.fromSource.atDoor(entry);
      least = Math.min(least, arrival + walkBackward(stop, i, afterExit, 0));
    });
    return least + demand.waits[c];
  }

  /** Pruning Rule 2: any route of a set. It is too slow where Σ waitTime is over waitTime_max. */
  bySet(members: readonly number[]): number {
    const { demand } = this.problem;
    return members.reduce((sum, c) => sum + demand.waits[c], this.endToEnd + demand.stay(demand.all));
  }

  /** Pruning Rule 3, γ(d, p_t)_L: the rest of any route from a door. */
  toGo(door: number): number {
    let least = this.toTargets.length ? Infinity : 0;
    for (const skeleton of this.toTargets) least = Math.min(least, skeleton.atDoor(door));
    return least;
  }
}
