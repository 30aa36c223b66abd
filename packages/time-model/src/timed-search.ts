import FlatQueue from 'flatqueue';
import type { Crossing } from './crossings.js';
import type { Layout } from './layout.js';
import type { Network } from './network.js';
import type { OpeningHours } from './opening-hours.js';

/** Earliest arrivals where doors and passages keep hours: A*, led by the fastest times without hours. */
export class TimedSearch {
  /** The crossings that all runs have looked at. */
  steps = 0;
  private readonly layout: Layout;
  private readonly arrivals: Float64Array;
  /** The last crossing of the way to each door: its start, its space and its seconds. */
  private readonly cameFrom: Int32Array;
  private readonly cameBy: Int32Array;
  private readonly took: Float64Array;
  private readonly settled: Uint8Array;
  private readonly touched: number[] = [];
  private readonly heap = new FlatQueue<number>();

  constructor(layout: Layout) {
    const doors = layout.graph.doorPoints.length;
    this.layout = layout;
    this.arrivals = new Float64Array(doors).fill(Infinity);
    this.cameFrom = new Int32Array(doors);
    this.cameBy = new Int32Array(doors);
    this.took = new Float64Array(doors);
    this.settled = new Uint8Array(doors);
  }

  /** When one who is at `from` at `time` can be at `to`; infinite unless that is before `deadline`. */
  run(
    network: Network,
    openingHours: OpeningHours,
    from: number,
    time: number,
    to: number,
    deadline: number,
  ): number {
    const { arrivals, cameFrom, cameBy, took, settled, touched, heap } = this;
    const { graph, crossings, halls } = this.layout;
    const { listedTimes, rules } = network;
    while (touched.length > 0) {
      const door = touched.pop() as number;
      arrivals[door] = Infinity;
      settled[door] = 0;
    }
    const toGo = network.backward;
    toGo.clear();
    toGo.add(to, 0);
    toGo.close();
    const reach = (door: number, space: number, next: number, start: number, seconds: number): void => {
      const arrival = start + seconds;
      if (arrival >= arrivals[next] || settled[next]) return;
      const bound = arrival + toGo.at(next);
      if (bound >= deadline) return;
      touched.push(next);
      arrivals[next] = arrival;
      cameFrom[next] = door;
      cameBy[next] = space;
      took[next] = seconds;
      heap.push(next, bound);
    };
    arrivals[from] = time;
    cameBy[from] = -1;
    touched.push(from);
    heap.clear();
    heap.push(from, time);
    while (heap.length > 0) {
      const door = heap.pop() as number;
      if (door === to) return arrivals[to];
      if (settled[door]) continue;
      settled[door] = 1;
      this.steps += crossings.first[door + 1] - crossings.first[door];
      let space = -1;
      let start = 0;
      for (let c = crossings.first[door]; c < crossings.first[door + 1]; c++) {
        if (crossings.space[c] !== space)
          start = openingHours.enter(door, (space = crossings.space[c]), arrivals[door], 0);
        reach(door, space, crossings.to[c], start, listedTimes[c]);
      }
      if (halls.size === 0 || rules.doors.has(door)) continue;
      for (space of graph.leadsInto[door]) {
        const hall = halls.get(space);
        // Turning back into the hall just crossed gains nothing.
        if (!hall || space === cameBy[door] || rules.spaces.has(space)) continue;
        start = openingHours.enter(door, space, arrivals[door], 0);
        const metres = hall.metresFrom(door);
        this.steps += metres.length;
        graph.exits[space].forEach((next, i) => {
          if (!rules.doors.has(next))
            reach(door, hall.space, next, start, metres[i] / rules.speed + (rules.queues?.[next] ?? 0));
        });
      }
    }
    return Infinity;
  }

  /** The crossings of the way that `run` has just found. */
  way(from: number, to: number): Crossing[] {
    const { cameFrom, cameBy, took } = this;
    const way: Crossing[] = [];
    for (let door = to; door !== from; door = cameFrom[door])
      way.push({ from: cameFrom[door], to: door, space: cameBy[door], time: took[door] });
    return way.reverse();
  }
}
