import type { Legs, Travel } from '@tikrq/time-model';
import { NO_TERMS, type StopTerms } from './demand.js';
import type { Approach } from './policies.js';
import { NO_DOOR, type StopCache, type StopDoors } from './stop-doors.js';
import type { DoorIndex, PartitionIndex, Seconds } from './units.js';

// Earliest arrivals, exact under opening hours. Leaving later never means arriving earlier, so the earliest is all
// that a route needs to remember of each door.

/** What timing needs of a trip's `Endpoints`: its conditions, its first and last walks, and the doors of its stops. */
export interface TripLegs {
  readonly travel: Travel;
  readonly departure: Legs;
  readonly approach: Approach | undefined;
  readonly stops: StopCache;
}

/** The doors at which a route can be, and when at the earliest. */
export interface Front {
  doors: Int32Array;
  times: Float64Array;
}

export interface Arrival {
  time: Seconds;
  /** The index, in the front, of the door set out from. */
  origin: number;
}

/** By entry of a stop: when it can begin, and the `origin` of the way there. */
export interface Starts {
  times: Seconds[];
  origins: number[];
}

/** A door whose bound is this close to the best time found only ties with it. */
const TIE = 1e-10;

/** The earliest arrival at a door from a front. The time is infinite unless it is before `deadline`. */
export function arriveAt(travel: Travel, front: Front, door: DoorIndex, deadline: Seconds): Arrival {
  const { doors, times } = front;
  let time = deadline;
  let origin = 0;
  const ranked = travel.isWide(doors)
    ? travel.rank(
        front,
        { doors: Int32Array.of(door), times: Float64Array.of(0) },
        'forward',
        (front as Legs).partition,
      )
    : undefined;
  for (let n = 0; ranked ? ranked[n]?.bound < time - TIE : n < doors.length; n++) {
    const i = ranked ? ranked[n].index : n;
    const arrival = travel.arrival(doors[i], times[i], door, time);
    if (arrival >= time) continue;
    time = arrival;
    origin = i;
  }
  return { time: time < deadline ? time : Infinity, origin };
}

/** Doors that are quick to time are tried first: they usually make a search for the others needless. */
function quickUntil(travel: Travel, { doors, times }: Front): Seconds {
  let first = Infinity;
  for (let i = 0; i < doors.length; i++) first = Math.min(first, times[i]);
  return travel.quickUntil(first);
}

function longestWalk({ exits, walks, direct }: StopDoors, i: number): Seconds {
  let longest = direct ? direct[i] : 0;
  for (let j = 0; j < exits.length; j++) longest = Math.max(longest, walks[i * exits.length + j]);
  return longest;
}

/** Rounding error must not close a window on one who arrives just as it ends. */
const GRACE = 1e-9;

/** When a stop can begin for one who is at its entry at `arrival`, waiting outside if need be; infinite if it cannot. */
export function startAt(
  travel: Travel,
  entry: DoorIndex,
  partition: PartitionIndex,
  arrival: Seconds,
  duration: Seconds,
  window: StopTerms,
): Seconds {
  return inWindow(travel.enter(entry, partition, Math.max(arrival, window.notBefore), duration), window);
}

/** The same time, or infinity if the window has closed by then. */
export function inWindow(start: Seconds, { notAfter }: StopTerms): Seconds {
  return start <= notAfter + GRACE ? start : Infinity;
}

/** When the next stop can begin. An entry is left at infinity if it is reached no sooner than `deadline`, or too late to beat another. */
export function beginStop(
  { travel, departure, stops }: TripLegs,
  front: Front,
  partition: PartitionIndex,
  duration: Seconds,
  deadline = Infinity,
  window = NO_TERMS,
): Starts {
  const stop = stops.at(partition) as StopDoors;
  const { entries } = stop;
  // On arrays this short, `fill` costs more than a loop.
  const times: Seconds[] = [];
  const origins: number[] = [];
  for (let i = 0; i < entries.length; i++) {
    times.push(Infinity);
    origins.push(0);
  }
  let useless = deadline;
  for (let cap = quickUntil(travel, front); ; cap = Infinity) {
    for (let i = 0; i < entries.length; i++) {
      if (times[i] < Infinity) continue;
      let arrival = front === departure ? 0 : Infinity;
      if (entries[i] !== NO_DOOR)
        ({ time: arrival, origin: origins[i] } = arriveAt(travel, front, entries[i], Math.min(cap, useless)));
      times[i] = startAt(travel, entries[i], partition, arrival, duration, window);
      useless = Math.min(useless, times[i] + longestWalk(stop, i));
    }
    if (useless <= cap) return { times, origins };
  }
}

/** The earliest arrival at the target by a door of its partition. `leg` is that door's index in the approach. */
export function finish(
  { travel, approach }: TripLegs,
  front: Front,
  deadline = Infinity,
): Arrival & { leg: number } {
  const best = { time: Infinity, origin: 0, leg: 0 };
  if (!approach) return best;
  const { doors, times } = approach;
  let earliest = deadline;
  const ranked = travel.isWide(doors)
    ? travel.rank(approach, front, 'backward', approach.ends ? undefined : approach.partition)
    : undefined;
  for (let cap = quickUntil(travel, front); ; cap = Infinity) {
    for (let n = 0; ranked ? ranked[n]?.bound < earliest - TIE : n < doors.length; n++) {
      const i = ranked ? ranked[n].index : n;
      const { time, origin } = arriveAt(travel, front, doors[i], Math.min(cap, earliest - times[i]));
      // The target's own partition can always be entered, so only the door's hours count.
      const end = travel.enter(doors[i], -1, time) + times[i];
      if (end >= earliest) continue;
      best.time = earliest = end;
      best.origin = origin;
      best.leg = i;
    }
    if (earliest <= cap) return best;
  }
}
