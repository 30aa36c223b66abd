import { fits, type Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { inWindow } from '../timing.js';
import type { CandidateIndex, Seconds } from '../units.js';
import { CostBounds } from './cost-bounds.js';
import type { Context } from './workspace.js';

/** The `singleStopTimes`, and the cost bounds over the candidates that they leave. */
export interface Reach {
  times: Seconds[];
  costs: CostBounds;
}

/**
 * For each candidate, a lower bound on any route that stops there: the trip with that one stop, on the least demanding
 * terms. It is Pruning Rule 1 with true times.
 */
export function singleStopTimes({ demand, course }: Problem): Seconds[] {
  const { travel, departure, approach } = course;
  const since = travel.bounds.forward.from(departure.doors, departure.times);
  const until = approach && travel.bounds.backward.from(approach.doors, approach.times);
  const toGo: Seconds[] = [];
  return demand.partitions.map((partition, c) => {
    const stop = course.stops.at(partition);
    if (!stop) return Infinity;
    const { entries, exits } = stop;
    const terms = demand.mildestTerms(c);
    const duration = demand.waits[c] + terms.stay;
    for (let j = 0; j < exits.length; j++) toGo[j] = until ? until.at(exits[j]) : 0;
    let least = Infinity;
    for (let i = 0; i < entries.length; i++) {
      const ready = Math.max(entries[i] === NO_DOOR ? 0 : since.at(entries[i]), terms.notBefore);
      const start = travel.openingHours ? travel.openingHours.soonest(partition, ready, duration) : ready;
      least = Math.min(least, inWindow(start, terms) + duration + walkBackward(stop, i, toGo, 0));
    }
    return least;
  });
}

/** The candidates for which a trip with that one stop could fit the limit. */
export function withinReach(problem: Problem, times = singleStopTimes(problem)): CandidateIndex[] {
  const candidates: CandidateIndex[] = [];
  for (let c = 0; c < times.length; c++) if (fits(times[c], problem.timeLimit)) candidates.push(c);
  return candidates;
}

export function measureReach(context: Context): Reach {
  const times = singleStopTimes(context.problem);
  return { times, costs: new CostBounds(context, withinReach(context.problem, times)) };
}
