/** What can be walked to in a straight line, and how many metres away each is. */
export interface Sight {
  to: Int32Array;
  metres: Float64Array;
}

/** The sights of all nodes, laid end to end: those of node v are `first[v]` up to `first[v + 1]`. */
export interface Sights extends Sight {
  first: Int32Array;
}

/**
 * A floor's visibility graph with some points added. Nodes are the corners, then the points. The shortest walk between
 * two points is the shortest path that passes through corners only.
 */
export interface SightGraph extends Sights {
  corners: number;
  /** The points in sight of a point. These pairs may be very many, so they are left out above and found on demand. */
  direct(node: number): Sight;
}

/** Sight is mutual: lists each pair of nodes, `pairs[2 * i]` and `pairs[2 * i + 1]`, both ways. */
export function mutualSights(
  size: number,
  pairs: readonly number[],
  length: (a: number, b: number) => number,
): Sights {
  const first = new Int32Array(size + 1);
  const to = new Int32Array(pairs.length);
  const metres = new Float64Array(pairs.length);
  for (let i = 0; i < pairs.length; i++) first[pairs[i]]++;
  for (let v = 0; v < size; v++) first[v + 1] += first[v];
  for (let i = pairs.length - 2; i >= 0; i -= 2) {
    const there = --first[pairs[i]];
    const back = --first[pairs[i + 1]];
    metres[there] = metres[back] = length((to[back] = pairs[i]), (to[there] = pairs[i + 1]));
  }
  return { first, to, metres };
}
