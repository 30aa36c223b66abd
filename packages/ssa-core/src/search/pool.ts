import { fits, type Problem } from '../problem.js';
import { NO_DOOR, walkBackward, type StopDoors } from '../stop-doors.js';
import type { CandidateIndex, Seconds } from '../units.js';
import type { Admitted } from './cost-bounds.js';
import type { Context } from './workspace.js';

/** The candidates admitted to one round of the search. Their doors are laid end to end as the columns of its tables. */
export interface Pool extends Admitted {
  size: number;
  stops: StopDoors[];
  /** Where there are hours: when each can first be stopped at. */
  opens: Seconds[];
  firstEntry: Int32Array;
  firstExit: Int32Array;
  exitDoors: Int32Array;
  mostExits: number;
}

export function createPool(
  { problem: { demand, course }, workspace: { arena } }: Context,
  { candidates, offers }: Admitted,
): Pool {
  const size = candidates.length;
  const stops: StopDoors[] = [];
  const firstEntry = arena.ints(size + 1);
  const firstExit = arena.ints(size + 1);
  let mostExits = 0;
  firstEntry[0] = firstExit[0] = 0;
  for (let a = 0; a < size; a++) {
    const stop = course.stops.at(demand.partitions[candidates[a]]) as StopDoors;
    stops.push(stop);
    firstEntry[a + 1] = firstEntry[a] + stop.entries.length;
    firstExit[a + 1] = firstExit[a] + stop.exits.length;
    mostExits = Math.max(mostExits, stop.exits.length);
  }
  const exitDoors = arena.ints(firstExit[size]);
  for (let a = 0; a < size; a++) {
    const { exits } = stops[a];
    for (let j = 0; j < exits.length; j++) exitDoors[firstExit[a] + j] = exits[j];
  }
  const { openingHours } = course.travel;
  const opens = openingHours
    ? candidates.map((c) => openingHours.soonest(demand.partitions[c], 0, demand.waits[c]))
    : [];
  return { size, candidates, offers, stops, opens, firstEntry, firstExit, exitDoors, mostExits };
}

/** Pruning Rule 1 with true times: the candidates for which a trip with that one stop could fit the limit. */
export function withinReach({ demand, course, timeLimit }: Problem): CandidateIndex[] {
  const { travel, departure, approach } = course;
  const since = travel.bounds.forward.from(departure.doors, departure.times);
  const until = approach && travel.bounds.backward.from(approach.doors, approach.times);
  const toGo: Seconds[] = [];
  return [...demand.partitions.keys()].filter((c) => {
    const stop = course.stops.at(demand.partitions[c]);
    if (!stop) return false;
    const { entries, exits } = stop;
    const matches = demand.matches[c];
    const duration = demand.waits[c] + (matches & (matches - 1) ? 0 : demand.stay(matches));
    for (let j = 0; j < exits.length; j++) toGo[j] = until ? until.at(exits[j]) : 0;
    for (let i = 0; i < entries.length; i++) {
      const rest = walkBackward(stop, i, toGo, 0);
      const arrival = entries[i] === NO_DOOR ? 0 : since.at(entries[i]);
      const start = travel.openingHours
        ? travel.openingHours.soonest(demand.partitions[c], arrival, duration)
        : arrival;
      if (fits(start + duration + rest, timeLimit)) return true;
    }
    return false;
  });
}
