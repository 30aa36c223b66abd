import { straight, type IndoorGraph, type Level, type Transport } from '@tikrq/indoor-graph';

/**
 * The door graph: every way across one partition or transport, from a door into it to another door out of it.
 * Those that start at door d are `first[d]` up to `first[d + 1]`.
 */
export interface Crossings {
  first: Int32Array;
  from: Int32Array;
  to: Int32Array;
  space: Int32Array;
  /** The part covered at the walker's own speed, and the part that takes a fixed time: γ(dᵢ, dⱼ) is their sum. */
  metres: Float64Array;
  seconds: Float64Array;
}

/** One way across a space, and the seconds that it takes. */
export interface Crossing {
  from: number;
  to: number;
  space: number;
  time: number;
}

function rideLength(graph: IndoorGraph, transport: Transport, from: number, to: number): number {
  const a = graph.levels.get(graph.venue.doors[from].level) as Level;
  const b = graph.levels.get(graph.venue.doors[to].level) as Level;
  if (transport.lengthPerLevel !== undefined && a.ordinal !== b.ordinal) {
    return transport.lengthPerLevel * Math.abs(a.ordinal - b.ordinal);
  }
  return Math.hypot(straight(graph.doorPoints[from], graph.doorPoints[to]), a.elevation - b.elevation);
}

/** Leaves out the spaces in `unlisted`. */
export function listCrossings(graph: IndoorGraph, unlisted: ReadonlyMap<number, unknown>): Crossings {
  const { leadsInto, entrances, exits, doorPoints } = graph;
  const most = entrances.reduce(
    (sum, doors, space) => sum + (unlisted.has(space) ? 0 : doors.length * exits[space].length),
    0,
  );
  const first = new Int32Array(leadsInto.length + 1);
  const [from, to, spaces] = [0, 1, 2].map(() => new Int32Array(most));
  const [metres, seconds] = [0, 1].map(() => new Float64Array(most));
  const exitPoints = exits.map((doors) => doors.map((door) => doorPoints[door]));
  let count = 0;
  const listFrom = (door: number, space: number): void => {
    const ends = exits[space];
    const transport = graph.transport(space);
    const lengths = transport
      ? ends.map((end) => rideLength(graph, transport, door, end))
      : graph.floor(space).distances(doorPoints[door], exitPoints[space]);
    for (let i = 0; i < ends.length; i++) {
      if (ends[i] === door) continue;
      from[count] = door;
      to[count] = ends[i];
      spaces[count] = space;
      if (transport?.speed === undefined) metres[count] = lengths[i];
      else seconds[count] = lengths[i] / transport.speed;
      seconds[count++] += transport?.waitTime ?? 0;
    }
  };
  leadsInto.forEach((into, door) => {
    for (let i = 0; i < into.length; i++) if (!unlisted.has(into[i])) listFrom(door, into[i]);
    first[door + 1] = count;
  });
  return {
    first,
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    space: spaces.subarray(0, count),
    metres: metres.subarray(0, count),
    seconds: seconds.subarray(0, count),
  };
}
