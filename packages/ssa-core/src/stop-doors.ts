import type { Spot } from '@tikrq/indoor-graph';
import type { Legs, Travel, Visit } from '@tikrq/time-model';
import type { Ending } from './policies.js';
import type { DoorIndex, PartitionIndex, Seconds } from './units.js';

/** Stands for the source among a stop's entries, and for the route's end among its exits. */
export const NO_DOOR: DoorIndex = -1;

/** The ways in and out of a stop on one trip. In the source's partition, the last entry is `NO_DOOR`. */
export interface StopDoors extends Visit {
  /** By entry, the seconds to the route's end without leaving; undefined where a route cannot end. */
  direct: Float64Array | undefined;
}

/** Each partition's `StopDoors`, measured when first asked for. */
export class StopCache {
  private readonly known = new Map<PartitionIndex, StopDoors | undefined>();

  constructor(
    private readonly travel: Travel,
    private readonly departure: Legs,
    private readonly ending: Ending,
  ) {}

  /** Undefined for a closed partition. */
  at(partition: PartitionIndex): StopDoors | undefined {
    let stop = this.known.get(partition);
    if (!stop) this.known.set(partition, (stop = this.measure(partition)));
    return stop;
  }

  private measure(partition: PartitionIndex): StopDoors | undefined {
    const { travel, departure, ending } = this;
    const visit = travel.visit(partition);
    if (!visit) return undefined;
    let { entries, walks } = visit;
    if (partition === departure.partition) {
      entries = Int32Array.of(...entries, NO_DOOR);
      walks = new Float64Array(walks.length + visit.exits.length);
      walks.set(visit.walks);
      walks.set(departure.times, visit.walks.length);
    }
    let direct: Float64Array | undefined;
    if (ending.endsIn(partition)) {
      direct = new Float64Array(entries.length);
      for (let i = 0; i < entries.length; i++)
        direct[i] = ending.within(travel, pointOf(travel, entries[i], departure), partition);
    }
    return { entries, exits: visit.exits, walks, direct };
  }
}

/** Where a door is; for `NO_DOOR`, where the trip's end in question is. */
export function pointOf({ graph }: Travel, door: DoorIndex, end: Spot): Spot['point'] {
  return door === NO_DOOR ? end.point : graph.doorPoints[door];
}

/**
 * A stop, forwards (a min-plus product): from when it begins at each entry, fills `leaving` with the earliest time at
 * each exit. Returns when the route would end inside it.
 */
export function walkForward(
  { entries, exits, walks, direct }: StopDoors,
  starts: readonly Seconds[],
  duration: Seconds,
  leaving: Float64Array,
): Seconds {
  const width = exits.length;
  let endsInside = Infinity;
  for (let j = 0; j < width; j++) leaving[j] = Infinity;
  for (let i = 0; i < entries.length; i++) {
    const done = starts[i] + duration;
    if (direct && done + direct[i] < endsInside) endsInside = done + direct[i];
    for (let j = 0; j < width; j++)
      if (done + walks[i * width + j] < leaving[j]) leaving[j] = done + walks[i * width + j];
  }
  return endsInside;
}

/**
 * A stop, backwards: the least time from its ith entry on, its duration aside. `afterExit` is the time from each exit
 * on, and `afterEnd` what ending inside it adds.
 */
export function walkBackward(
  { exits, walks, direct }: StopDoors,
  i: number,
  afterExit: readonly Seconds[],
  afterEnd: Seconds,
): Seconds {
  const width = exits.length;
  let least = direct ? direct[i] + afterEnd : Infinity;
  for (let j = 0; j < width; j++)
    if (walks[i * width + j] + afterExit[j] < least) least = walks[i * width + j] + afterExit[j];
  return least;
}
