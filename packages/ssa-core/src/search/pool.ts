import type { StopDoors } from '../stop-doors.js';
import type { Seconds } from '../units.js';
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
