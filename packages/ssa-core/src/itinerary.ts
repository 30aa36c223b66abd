import type { Demand } from './demand.js';
import type { Endpoints } from './endpoints.js';
import type { Call } from './call.js';
import { NO_DOOR, walkForward, type StopDoors } from './stop-doors.js';
import { beginStop, finish, type Front, type Starts } from './timing.js';
import type { DoorIndex, Seconds } from './units.js';

/** How one stop is made: by which doors, for how long, and with how much walking inside. */
export interface StopPassage {
  /** The door set out from after the stop before, or after the source. It means nothing for a stop that begins at the source. */
  from: DoorIndex;
  entry: DoorIndex;
  exit: DoorIndex;
  duration: Seconds;
  walk: Seconds;
}

/** The fastest choice of doors for a sequence of stops. */
export interface Itinerary {
  time: Seconds;
  passages: StopPassage[];
  /** The last door set out from and the index in `approach` of the way in; undefined if the route ends inside. */
  last?: { from: DoorIndex; leg: number };
}

/** A stop, with the earliest time at each of its exits. */
interface Stage extends Front {
  stop: StopDoors;
  duration: Seconds;
  starts: Starts;
  /** The doors of the front before it. */
  before: Int32Array;
}

/** Traces the best choices back from the last stage's exit number `exit`, or from its inside for `NO_DOOR`. */
function unwind(stages: readonly Stage[], exit: number): StopPassage[] {
  const passages = new Array<StopPassage>(stages.length);
  for (let n = stages.length - 1, j = exit; n >= 0; n--) {
    const { stop, duration, starts, before } = stages[n];
    const { entries, exits, walks, direct } = stop;
    let best = 0;
    let walk = Infinity;
    for (let i = 0; i < entries.length; i++) {
      const inside = j === NO_DOOR ? (direct as Float64Array)[i] : walks[i * exits.length + j];
      if (starts.times[i] + inside >= starts.times[best] + walk) continue;
      best = i;
      walk = inside;
    }
    const from = before[starts.origins[best]];
    passages[n] = { from, entry: entries[best], exit: j === NO_DOOR ? NO_DOOR : exits[j], duration, walk };
    j = starts.origins[best];
  }
  return passages;
}

/** Times the stops in the order given, by dynamic programming over their doors. The time is infinite if they cannot be made. */
export function schedule(course: Endpoints, demand: Demand, calls: readonly Call[]): Itinerary {
  const { travel, source, ending } = course;
  const stages: Stage[] = [];
  let front: Front = course.departure;
  let endsInside =
    calls.length === 0 && ending.endsIn(source.partition)
      ? ending.within(travel, source.point, source.partition)
      : Infinity;
  for (const call of calls) {
    const { partition } = call;
    const stop = course.stops.at(partition);
    if (!stop) return { time: Infinity, passages: [] };
    const terms = demand.termsOf(call);
    const duration = travel.waitAt(partition) + terms.stay;
    const starts = beginStop(course, front, partition, duration, Infinity, terms);
    const times = new Float64Array(stop.exits.length);
    endsInside = walkForward(stop, starts.times, duration, times);
    const stage = { doors: stop.exits, times, stop, duration, starts, before: front.doors };
    stages.push(stage);
    front = stage;
  }
  const { time, origin, leg } = finish(course, front, endsInside);
  if (time < endsInside)
    return { time, passages: unwind(stages, origin), last: { from: front.doors[origin], leg } };
  return { time: endsInside, passages: endsInside < Infinity ? unwind(stages, NO_DOOR) : [] };
}
