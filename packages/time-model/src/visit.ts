import type { IndoorGraph, Spot } from '@tikrq/indoor-graph';
import type { Rules } from './conditions.js';

/** The walks between a point and the doors of its partition, in seconds. */
export interface Legs extends Spot {
  doors: Int32Array;
  times: Float64Array;
}

/** The ways to stop at a partition. */
export interface Visit {
  entries: Int32Array;
  exits: Int32Array;
  /** Seconds of walking inside, δ_d2d, and of queueing at the exit, for entry i and exit j at `i * exits.length + j`. */
  walks: Float64Array;
}

function usable(doors: readonly number[], rules: Rules): number[] {
  return doors.filter((door) => !rules.doors.has(door));
}

export function measureLegs(graph: IndoorGraph, rules: Rules, spot: Spot, allDoors: readonly number[]): Legs {
  const doors = usable(allDoors, rules);
  const points = doors.map((door) => graph.doorPoints[door]);
  const times = new Float64Array(graph.floor(spot.partition).distances(spot.point, points));
  for (let i = 0; i < times.length; i++) times[i] /= rules.speed;
  return { partition: spot.partition, point: spot.point, doors: new Int32Array(doors), times };
}

/** In and out by one door: to the farthest corner that can be reached, and back. */
function roundTrip(toCorners: number[]): number {
  return 2 * Math.max(0, ...toCorners.filter(Number.isFinite));
}

export function measureVisit(graph: IndoorGraph, rules: Rules, partition: number): Visit {
  const entries = usable(graph.entrances[partition], rules);
  const exits = usable(graph.exits[partition], rules);
  const corners = graph.venue.partitions[partition].polygon?.[0] ?? [];
  const ends = exits.map((door) => graph.doorPoints[door]).concat(corners);
  const walks = new Float64Array(entries.length * exits.length);
  entries.forEach((entry, i) => {
    const lengths = graph.floor(partition).distances(graph.doorPoints[entry], ends);
    for (let j = 0; j < exits.length; j++) {
      walks[i * exits.length + j] =
        (exits[j] === entry ? roundTrip(lengths.slice(exits.length)) : lengths[j]) / rules.speed +
        (rules.queues?.[exits[j]] ?? 0);
    }
  });
  return { entries: new Int32Array(entries), exits: new Int32Array(exits), walks };
}
