import FlatQueue from 'flatqueue';
import type { Crossings } from './crossings.js';
import type { Network } from './network.js';
import type { OpeningHours } from './opening-hours.js';

/** Earliest arrivals where doors and passages keep hours: A*, led by the fastest times without hours. */
export class TimedSearch {
  /** The crossings that all runs have looked at. */
  steps = 0;
  private readonly crossings: Crossings;
  private readonly arrivals: Float64Array;
  private readonly cameBy: Int32Array;
  private readonly settled: Uint8Array;
  private readonly touched: number[] = [];
  private readonly heap = new FlatQueue<number>();

  constructor(crossings: Crossings) {
    this.crossings = crossings;
    this.arrivals = new Float64Array(crossings.first.length).fill(Infinity);
    this.cameBy = new Int32Array(crossings.first.length);
    this.settled = new Uint8Array(crossings.first.length);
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
    const { arrivals, cameBy, settled, touched, heap, crossings } = this;
    while (touched.length > 0) {
      const door = touched.pop() as number;
      arrivals[door] = Infinity;
      settled[door] = 0;
    }
    const toGo = network.backward;
    toGo.clear();
    toGo.add(to, 0);
    toGo.close();
    arrivals[from] = time;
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
        const next = crossings.to[c];
        const arrival = start + network.times[c];
        if (arrival >= arrivals[next] || settled[next]) continue;
        const bound = arrival + toGo.at(next);
        if (bound >= deadline) continue;
        touched.push(next);
        arrivals[next] = arrival;
        cameBy[next] = c;
        heap.push(next, bound);
      }
    }
    return Infinity;
  }

  /** The crossings of the way that `run` has just found. */
  path(from: number, to: number): number[] {
    const path: number[] = [];
    for (let door = to; door !== from; door = this.crossings.from[this.cameBy[door]])
      path.push(this.cameBy[door]);
    return path.reverse();
  }
}
