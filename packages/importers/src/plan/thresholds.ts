import { widen } from './clip.js';
import { isCell, type Draft } from './draft.js';
import { step } from './lines.js';
import { WALL_HALF_WIDTH } from './strips.js';
import type { Area } from './types.js';

const HALF_WIDTH = 0.3;

/**
 * A door needs two partitions. Where the floor runs right round its wall, as in a ring of corridors, the ground in the
 * thickness of the wall becomes the second.
 */
export function addThresholds(draft: Draft): void {
  for (const door of [...draft.joins]) {
    const { id, level, at, from, to, heading, oneWay } = door;
    if (from !== to || !heading || !isCell(from)) continue;
    draft.joins.delete(door);
    const [near, far] = [-1, 1].map((side) => step(at, heading, side * WALL_HALF_WIDTH));
    const [polygon] = widen([[near, far]], HALF_WIDTH);
    const place = { properties: { inferred: true, why: 'threshold of a door' } };
    const area: Area = { id, level, role: 'path', polygons: [polygon], edge: 'open', place };
    const threshold = draft.addCell({ id: `${id}:threshold`, area, polygon });
    draft.join({ ...door, at: near, to: threshold });
    draft.join({ id: `${id}:door`, level, at: far, from: threshold, to, oneWay, inferred: 'threshold' });
  }
}
