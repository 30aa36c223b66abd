import { widen } from '../../geometry/clip.js';
import { advance } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition } from '../draft/spaces.js';
import { WALL_HALF_WIDTH } from '../floors/strips.js';
import type { Area } from '../model/types.js';

const HALF_WIDTH = 0.3;

/**
 * A door needs two partitions. Where the floor runs right round its wall, as in a ring of corridors, the ground in the
 * thickness of the wall becomes the second.
 */
export function addThresholds(draft: VenueDraft): void {
  for (const door of [...draft.doors]) {
    const { id, level, at, from, to, heading, oneWay } = door;
    if (from !== to || !heading || !isPartition(from)) continue;
    draft.doors.delete(door);
    const [near, far] = [-1, 1].map((side) => advance(at, heading, side * WALL_HALF_WIDTH));
    const [polygon] = widen(draft.work, [[near, far]], HALF_WIDTH);
    const place = { properties: { inferred: true, why: 'threshold of a door' } };
    const area: Area = { id, level, role: 'path', polygons: [polygon], edge: 'open', place };
    const threshold = draft.addPartition({ id: `${id}:threshold`, area, polygon });
    draft.addDoor({ ...door, at: near, to: threshold });
    draft.addDoor({ id: `${id}:door`, level, at: far, from: threshold, to, oneWay, inferred: 'threshold' });
  }
}
