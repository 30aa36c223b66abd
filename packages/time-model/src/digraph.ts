import FlatQueue from 'flatqueue';

/** A weighted directed graph. The arcs that leave node v are `first[v]` up to `first[v + 1]`. */
export interface Digraph {
  first: Int32Array;
  to: Int32Array;
  time: Float64Array;
  /** The builder's own number for each arc. */
  label: Int32Array;
}

/** Groups the arcs with the given labels by their tail. `tail`, `head` and `time` are indexed by label. */
export function createDigraph(
  size: number,
  labels: ArrayLike<number>,
  tail: Int32Array,
  head: Int32Array,
  time: Float64Array,
): Digraph {
  const count = labels.length;
  const graph = {
    first: new Int32Array(size + 1),
    to: new Int32Array(count),
    time: new Float64Array(count),
    label: new Int32Array(count),
  };
  const { first } = graph;
  for (let i = 0; i < count; i++) first[tail[labels[i]]]++;
  for (let v = 0; v < size; v++) first[v + 1] += first[v];
  for (let i = count - 1; i >= 0; i--) {
    const label = labels[i];
    const arc = --first[tail[label]];
    graph.to[arc] = head[label];
    graph.time[arc] = time[label];
    graph.label[arc] = label;
  }
  return graph;
}

/** Dijkstra from every node that already has a finite time. `cameBy` gets the label of each node's last arc. */
export function settle({ first, to, time, label }: Digraph, times: Float64Array, cameBy: Int32Array): void {
  const heap = new FlatQueue<number>();
  for (let v = 0; v < times.length; v++) if (times[v] < Infinity) heap.push(v, times[v]);
  while (heap.length > 0) {
    const now = heap.peekValue() as number;
    const v = heap.pop() as number;
    if (now > times[v]) continue;
    for (let arc = first[v], end = first[v + 1]; arc < end; arc++) {
      const then = now + time[arc];
      if (then >= times[to[arc]]) continue;
      times[to[arc]] = then;
      cameBy[to[arc]] = label[arc];
      heap.push(to[arc], then);
    }
  }
}
