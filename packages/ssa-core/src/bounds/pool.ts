import type { Demand } from '../demand.js';
import type { StopDoors } from '../stop-doors.js';
import type { CandidateIndex, KeywordMask, Seconds } from '../units.js';
import type { BoundContext } from './context.js';

/** Some candidates, and the keywords that each may serve. A `member` is an index into both lists. */
export interface Admitted {
  candidates: CandidateIndex[];
  servable: KeywordMask[];
}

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

/** Admits each candidate for every keyword that it matches. */
export function admitAll(demand: Demand, candidates: readonly CandidateIndex[]): Admitted {
  return { candidates: [...candidates], servable: candidates.map((candidate) => demand.matches[candidate]) };
}

export function createPool(
  { problem: { demand, course }, arena }: BoundContext,
  { candidates, servable }: Admitted,
): Pool {
  const size = candidates.length;
  const stops: StopDoors[] = [];
  const firstEntry = arena.ints(size + 1);
  const firstExit = arena.ints(size + 1);
  let mostExits = 0;
  firstEntry[0] = firstExit[0] = 0;
  for (let member = 0; member < size; member++) {
    const stop = course.stops.at(demand.partitions[candidates[member]]) as StopDoors;
    stops.push(stop);
    firstEntry[member + 1] = firstEntry[member] + stop.entries.length;
    firstExit[member + 1] = firstExit[member] + stop.exits.length;
    mostExits = Math.max(mostExits, stop.exits.length);
  }
  const exitDoors = arena.ints(firstExit[size]);
  for (let member = 0; member < size; member++) {
    const { exits } = stops[member];
    for (let j = 0; j < exits.length; j++) exitDoors[firstExit[member] + j] = exits[j];
  }
  const { openingHours } = course.travel;
  const opens = openingHours
    ? candidates.map((c) => openingHours.soonest(demand.partitions[c], 0, demand.waits[c]))
    : [];
  return { size, candidates, servable, stops, opens, firstEntry, firstExit, exitDoors, mostExits };
}
