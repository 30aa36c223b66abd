import type { Pool } from '../bounds/pool.js';
import type { StopTerms } from '../demand.js';
import type { Problem } from '../problem.js';
import { NO_DOOR, walkForward } from '../stop-doors.js';
import { beginStop, inWindow, type Front } from '../timing.js';
import type { PartitionIndex, Seconds } from '../units.js';
import type { Choice } from './choice.js';
import type { Context } from './context.js';

/** Times the next stop after the current choice, door by door. */
export class StopTimer {
  /** By depth: the doors at which the route can be, and when. */
  readonly fronts: Front[];
  private readonly problem: Problem;
  private readonly pool: Pool;
  private readonly choice: Choice;
  /** The arrival at each entry of the pool, by depth. */
  private readonly arrivals: Float64Array;
  private readonly starts: Seconds[] = [];

  constructor({ problem, arena }: Context, pool: Pool, choice: Choice) {
    const { demand, course } = problem;
    this.problem = problem;
    this.pool = pool;
    this.choice = choice;
    this.arrivals = arena.floats(demand.size * pool.firstEntry[pool.size]);
    this.fronts = [course.departure];
    for (let d = 0; d < demand.size; d++)
      this.fronts.push({ doors: pool.exitDoors, times: arena.floats(pool.mostExits) });
  }

  /** Makes `arrive` count from the current front. Returns the work done. */
  setOut(): number {
    const { doors, times } = this.fronts[this.choice.depth];
    const { forward } = this.problem.course.travel.network;
    const { steps } = forward;
    return forward.from(doors, times).steps - steps;
  }

  /** Notes the arrivals at a member's entries, which are lower bounds where hours interfere. Returns the earliest. */
  arrive(member: number): Seconds {
    const { pool, arrivals } = this;
    const { depth } = this.choice;
    const { entries } = pool.stops[member];
    const fromFront = this.problem.course.travel.network.forward;
    const at = depth * pool.firstEntry[pool.size] + pool.firstEntry[member];
    let earliest = Infinity;
    for (let i = 0; i < entries.length; i++) {
      const arrival = entries[i] !== NO_DOOR ? fromFront.at(entries[i]) : depth === 0 ? 0 : Infinity;
      arrivals[at + i] = arrival;
      if (arrival < earliest) earliest = arrival;
    }
    return earliest;
  }

  /**
   * Works out a stop at a member from the arrivals: fills `leaving` by exit, and returns when the route would end inside it.
   * Where there are hours, these are lower bounds.
   */
  leave(member: number, terms: StopTerms, leaving: Float64Array): Seconds {
    const { pool, arrivals, starts, problem } = this;
    const { openingHours } = problem.course.travel;
    const duration = problem.demand.waits[pool.candidates[member]] + terms.stay;
    const at = this.choice.depth * pool.firstEntry[pool.size] + pool.firstEntry[member];
    for (let i = 0, count = pool.stops[member].entries.length; i < count; i++) {
      const ready = arrivals[at + i] > terms.notBefore ? arrivals[at + i] : terms.notBefore;
      starts[i] = inWindow(
        openingHours ? openingHours.soonest(this.partitionOf(member), ready, duration) : ready,
        terms,
      );
    }
    return walkForward(pool.stops[member], starts, duration, leaving);
  }

  /** As `leave`, but exact for a stop that is over before `deadline`. */
  leaveExactly(member: number, terms: StopTerms, deadline: Seconds, leaving: Float64Array): Seconds {
    const { course, demand } = this.problem;
    if (!course.travel.openingHours) return this.leave(member, terms, leaving);
    const duration = demand.waits[this.pool.candidates[member]] + terms.stay;
    const front = this.fronts[this.choice.depth];
    const starts = beginStop(course, front, this.partitionOf(member), duration, deadline - duration, terms);
    return walkForward(this.pool.stops[member], starts.times, duration, leaving);
  }

  private partitionOf(member: number): PartitionIndex {
    return this.problem.demand.partitions[this.pool.candidates[member]];
  }
}
