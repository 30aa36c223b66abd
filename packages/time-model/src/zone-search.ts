import { settle, type Digraph } from './digraph.js';
import type { Hall } from './halls.js';
import { NodeHeap } from './node-heap.js';

/** A hall under one set of rules, in one direction. Arrays go by the hall's doors. */
export interface HallAccess {
  hall: Hall;
  /** Each door's number within the zone. */
  local: number[];
  /** The seconds that it takes to enter, and to leave, by each door; infinite where one cannot. */
  enter: number[];
  leave: number[];
}

/** A way into a hall, by its door number `point`. */
interface Entry {
  access: HallAccess;
  point: number;
  /** For each node of the hall's graph: its node in the search, and the seconds that arriving there adds. */
  nodes: Int32Array;
  delays: Float64Array;
  /** What to take from a corner's node in the search, to get its node in the hall's graph. */
  offset: number;
}

/** Dijkstra over one zone: its listed crossings, and its halls' visibility graphs, whose corners are nodes after the doors. */
export class ZoneSearch {
  readonly doors: number;
  /** Doors and corners. */
  readonly nodes: number;
  readonly graph: Digraph;
  readonly entries: Entry[] = [];
  private readonly entriesAt: (number[] | undefined)[];
  private readonly speed: number;

  constructor(graph: Digraph, halls: readonly HallAccess[], speed: number) {
    this.graph = graph;
    this.speed = speed;
    this.nodes = this.doors = graph.first.length - 1;
    this.entriesAt = new Array<undefined>(halls.length && this.doors).fill(undefined);
    for (const access of halls) {
      const { corners } = access.hall.sights;
      const offset = this.nodes;
      const nodes = new Int32Array(corners + access.local.length).map((_, node) => offset + node);
      const delays = new Float64Array(nodes.length);
      nodes.set(access.local, corners);
      delays.set(access.leave, corners);
      access.local.forEach((door, point) => {
        if (access.enter[point] < Infinity)
          (this.entriesAt[door] ??= []).push(this.entries.push({ access, point, nodes, delays, offset }) - 1);
      });
      this.nodes += corners;
    }
  }

  /**
   * Lowers the `times` of the doors to the least from any of them. `cameBy` gets each door's last crossing, or `~entry`
   * if it was reached across a hall. Returns the work done.
   */
  run(times: Float64Array, cameBy: Int32Array): number {
    const { graph, doors, nodes, entries, entriesAt } = this;
    let arcs = graph.to.length;
    if (entries.length === 0) settle(graph, times, cameBy);
    else {
      const all = new Float64Array(nodes).fill(Infinity);
      const labels = new Int32Array(nodes);
      const heap = new NodeHeap(all);
      all.set(times);
      for (let door = 0; door < doors; door++) if (times[door] < Infinity) heap.lift(door);
      while (heap.size > 0) {
        const node = heap.pop();
        const last = labels[node] < 0 ? entries[~labels[node]] : undefined;
        if (last && node >= doors) {
          arcs += this.cross(~labels[node], node, all, labels, heap);
          continue;
        }
        for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
          const next = graph.to[arc];
          if (all[node] + graph.time[arc] >= all[next]) continue;
          all[next] = all[node] + graph.time[arc];
          labels[next] = graph.label[arc];
          heap.lift(next);
        }
        // By the triangle inequality, turning back into the hall just crossed gains nothing.
        for (const entry of entriesAt[node] ?? [])
          if (entries[entry].access !== last?.access) arcs += this.cross(entry, node, all, labels, heap);
      }
      times.set(all.subarray(0, doors));
      cameBy.set(labels.subarray(0, doors));
    }
    return 7 * nodes + (arcs >> 2);
  }

  /** Relaxes the straight walks from the door of an entry, or from a corner reached by it. Returns how many. */
  private cross(
    entry: number,
    node: number,
    times: Float64Array,
    labels: Int32Array,
    heap: NodeHeap,
  ): number {
    const { access, point, nodes, delays, offset } = this.entries[entry];
    const { sights } = access.hall;
    const pace = 1 / this.speed;
    const atDoor = node < this.doors;
    const now = times[node] + (atDoor ? access.enter[point] : 0);
    const from = atDoor ? sights.corners + point : node - offset;
    let { to, metres } = sights;
    let count = 0;
    // A door has a second list: the doors in plain sight.
    for (let list = 0, i = sights.first[from], end = sights.first[from + 1]; ; list++) {
      for (count += end - i; i < end; i++) {
        const next = nodes[to[i]];
        const then = now + metres[i] * pace + delays[to[i]];
        if (then >= times[next]) continue;
        times[next] = then;
        labels[next] = ~entry;
        heap.lift(next);
      }
      if (list || !atDoor) return count;
      ({ to, metres } = sights.direct(from));
      i = 0;
      end = to.length;
    }
  }
}
