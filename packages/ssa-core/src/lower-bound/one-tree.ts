import type { Seconds } from '../units.js';

const ROUNDS = 80;
/** How the step shrinks from one round to the next. */
const DECAY = 0.95;

/** Prim's algorithm, with each node's penalty added to its edges. Fills `degrees`, and returns the tree's length. */
function spanningTree(
  distances: readonly Seconds[][],
  penalties: readonly number[],
  degrees: number[],
): Seconds {
  const gaps = distances.map(() => Infinity);
  const nearest = distances.map(() => 0);
  const outside = [...distances.keys()].slice(1);
  let length = 0;
  degrees.fill(0);
  for (let last = 0; outside.length > 0;) {
    let best = 0;
    outside.forEach((node, i) => {
      const edge = Math.min(distances[last][node], distances[node][last]) + penalties[last] + penalties[node];
      if (edge < gaps[node]) {
        gaps[node] = edge;
        nearest[node] = last;
      }
      if (gaps[node] < gaps[outside[best]]) best = i;
    });
    [last] = outside.splice(best, 1);
    length += gaps[last];
    degrees[last]++;
    degrees[nearest[last]]++;
  }
  return length;
}

/**
 * The Held–Karp bound on a path from node 0 to node 1 through all the others. A path is a spanning tree whose ends have
 * one edge and whose other nodes have two; subgradient ascent penalises the nodes of the least tree that have more.
 */
export function pathBound(distances: readonly Seconds[][]): Seconds {
  const penalties = distances.map(() => 0);
  const degrees = distances.map(() => 0);
  const wanted = (node: number): number => (node < 2 ? 1 : 2);
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const length = spanningTree(distances, penalties, degrees);
    best = Math.max(
      best,
      penalties.reduce((bound, penalty, node) => bound - wanted(node) * penalty, length),
    );
    const step = (0.3 * DECAY ** round * best) / distances.length;
    degrees.forEach((degree, node) => (penalties[node] += step * (degree - wanted(node))));
  }
  return best;
}
