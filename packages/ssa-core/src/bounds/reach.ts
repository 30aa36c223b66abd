import { fits, type Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { inWindow } from '../timing.js';
import type { CandidateIndex, Seconds } from '../units.js';

/**
 * For each candidate, a lower bound on any route that stops there: the trip with that one stop, on the least demanding
 * terms. It is Pruning Rule 1 with true times. Once a time is under `goodEnough`, no faster one is looked for.
 */
export function singleStopTimes({ demand, course }: Problem, goodEnough = 0): Seconds[] {
  const { travel, departure, approach } = course;
  const fromSource = travel.bounds.forward.from(departure.doors, departure.times);
  const toEnd = approach && travel.bounds.backward.from(approach.doors, approach.times);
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
    for (let j = 0; j < exits.length; j++) toGo[j] = toEnd ? toEnd.at(exits[j]) : 0;
    for (let i = 0; i < entries.length && !fits(times[c], goodEnough); i++) {
      const ready = Math.max(entries[i] === NO_DOOR ? 0 : fromSource.at(entries[i]), terms.notBefore);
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
