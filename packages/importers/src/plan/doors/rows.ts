import { sampleAt, spanOf, type Sample } from '../../geometry/lines.js';
import { isWalkway } from '../model/areas.js';
import type { Area } from '../model/types.js';

/** Metres between the doors of a wide opening, and from its ends. */
const DOOR_SPACING = 2.5;
const DOOR_INSET = 0.4;
const MOST_IN_A_ROW = 12;
/** A shop front wider than this gets more than one door. */
const WIDE_FRONT = 8;

/** Where to put doors along an open stretch, so that crossing it anywhere is hardly a detour. */
export function doorRow<T extends Sample>(run: readonly T[], a: Area, b: Area): T[] {
  const width = spanOf(run);
  const passedThrough = [a, b].every(
    (area) => isWalkway(area) || (area.role === 'room' && !area.destination),
  );
  if (!passedThrough || width <= DOOR_SPACING) {
    const count = Math.min(MOST_IN_A_ROW, Math.ceil(width / WIDE_FRONT));
    return Array.from({ length: count }, (_, i) => sampleAt(run, (width * (i + 0.5)) / count));
  }
  const gaps = Math.min(MOST_IN_A_ROW, Math.ceil((width - 2 * DOOR_INSET) / DOOR_SPACING));
  return Array.from({ length: gaps + 1 }, (_, i) =>
    sampleAt(run, DOOR_INSET + ((width - 2 * DOOR_INSET) * i) / gaps),
  );
}
