/**
 * A binary heap of nodes, keyed by their `times`, with decrease-key. Along an aisle each corner shortens the way to most
 * of those ahead by a hair; a heap that takes a new entry for each is several times slower.
 */
export class NodeHeap {
  size = 0;
  private readonly times: Float64Array;
  /** From index 1. */
  private readonly nodes: Int32Array;
  /** Each node's index in `nodes`; 0 until it is added. */
  private readonly places: Int32Array;

  constructor(times: Float64Array) {
    this.times = times;
    this.nodes = new Int32Array(times.length + 1);
    this.places = new Int32Array(times.length);
  }

  /** Adds a node, or moves it up after its time fell. A node that has been popped must not come back. */
  lift(node: number): void {
    const { times, nodes, places } = this;
    let at = places[node] || ++this.size;
    for (; at > 1 && times[nodes[at >> 1]] > times[node]; at >>= 1) places[(nodes[at] = nodes[at >> 1])] = at;
    places[(nodes[at] = node)] = at;
  }

  pop(): number {
    const { times, nodes, places } = this;
    const first = nodes[1];
    const last = nodes[this.size--];
    let at = 1;
    for (let child = 2; child <= this.size; at = child, child *= 2) {
      if (child < this.size && times[nodes[child + 1]] < times[nodes[child]]) child++;
      if (times[nodes[child]] >= times[last]) break;
      places[(nodes[at] = nodes[child])] = at;
    }
    places[(nodes[at] = last)] = at;
    return first;
  }
}
