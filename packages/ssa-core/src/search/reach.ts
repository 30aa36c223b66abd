import { fits, type Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { inWindow } from '../timing.js';
import type { CandidateIndex, Seconds } from '../units.js';
import { CostBounds } from './cost-bounds.js';
import type { Context } from './workspace.js';

/** The `singleStopTimes`, in full only under a time weight, and the cost bounds over the candidates that they leave. */
export interface Reach {
  times: Seconds[];
  costs: CostBounds;
}

/**
 * For each candidate, a lower bound on any route that stops there: the trip with that one stop, on the least demanding
 * terms. It is Pruning Rule 1 with true times. A time under `goodEnough` only says that the trip is so.
 */
export function singleStopTimes({ demand, course }: Problem, goodEnough = 0): Seconds[] {
  const { travel, departure, approach } = course;
  const since = travel.bounds.forward.from(departure.doors, departure.times);
  const until = approach && travel.bounds.backward.from(approach.doors, approach.times);
  const toGo: Seconds[] = [];
  const times: Seconds[] = [];
  for (let c = 0; c < demand.partitions.length; c++) {
    const partition = demand.partitions[c];
    const stop = course.stops.at(partition);
    times.push(Infinity);
    if (!stop) continue;
    const { entries, exits } = stop;
    const terms = demand.mildestTerms(c);
    const duration = demand.waits[c] + terms.stay;
    for (let j = 0; j < exits.length; j++) toGo[j] = until ? until.at(exits[j]) : 0;
    for (let i = 0; i < entries.length && !fits(times[c], goodEnough); i++) {
      const ready = Math.max(entries[i] === NO_DOOR ? 0 : since.at(entries[i]), terms.notBefore);
      const start = travel.openingHours ? travel.openingHours.soonest(partition, ready, duration) : ready;
      times[c] = Math.min(times[c], inWindow(start, terms) + duration + walkBackward(stop, i, toGo, 0));
    }
  }
  return times;
}

/** The candidates for which a trip with that one stop could fit the limit. */
export function withinReach(
  problem: Problem,
  times = singleStopTimes(problem, problem.timeLimit),
): CandidateIndex[] {
  const candidates: CandidateIndex[] = [];
  for (let c = 0; c < times.length; c++) if (fits(times[c], problem.timeLimit)) candidates.push(c);
  return candidates;
}

export function measureReach(context: Context): Reach {
  const { problem, top } = context;
  const times = singleStopTimes(problem, top.timeRate > 0 ? 0 : problem.timeLimit);
  return { times, costs: new CostBounds(context, withinReach(problem, times)) };
}
