import { BoxIndex } from '../../geometry/box-index.js';
import { intersect, outlinesOf, regionArea } from '../../geometry/clip.js';
import type { Work } from '../../work.js';
import type { FloorPlan, Outline } from '../model/types.js';
import type { Storey } from './storey.js';

/** Square metres of rooms and hallways from which a building is part of the venue, and no neighbour. */
const LEAST_FLOOR = 20;

/** The outlines of a level, and of the buildings that it has floor in. */
export function outlinesOn(work: Work, { outlines }: FloorPlan, { level, pieces }: Storey): Outline[] {
  const floor = new BoxIndex(
    work,
    pieces.filter(
      ({ area }) => area.role === 'hallway' || area.role === 'room' || (area.role === 'path' && level !== 0),
    ),
    ({ polygon }) => polygon[0],
  );
  return outlines.filter((outline) => {
    if (outline.level !== undefined) return outline.level === level;
    const near = floor.near(outlinesOf(outline)).map(({ polygon }) => polygon);
    // Pieces do not overlap, so their shares add up, and the first few mostly settle it.
    let inside = 0;
    return near.some(
      (polygon) => (inside += regionArea(intersect(work, [polygon], outline.polygons))) >= LEAST_FLOOR,
    );
  });
}
