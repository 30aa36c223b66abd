import { groupBy, unique } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { toRegion } from '../../geometry/clip.js';
import type { VenueDraft } from '../draft/draft.js';
import type { Floor } from '../draft/storey.js';
import type { FloorPlan } from '../model/types.js';
import { buildFloor } from './floor.js';
import { isWalked } from './strips.js';

/** Turns the outlines of a plan into valid regions, and drops those that enclose nothing. */
function cleanOutlines(plan: FloorPlan, context: ImportContext): void {
  plan.areas = plan.areas.filter((area) => {
    area.polygons = toRegion(context.work, area.polygons);
    if (!area.polygons.length)
      context.skip('outlines with no area', area.id, 'its outline encloses no area.');
    return area.polygons.length;
  });
  for (const outline of plan.outlines) outline.polygons = toRegion(context.work, outline.polygons);
  plan.outlines = plan.outlines.filter(({ polygons }) => polygons.length);
}

/**
 * Phase 1: gives each stretch of ground to one partition.
 *
 * Needs only the plan, whose outlines it cleans in place.
 * Leaves the partitions, with no doors, and returns one floor for each level, from the lowest up.
 */
export function layOutFloors(draft: VenueDraft, plan: FloorPlan): Floor[] {
  cleanOutlines(plan, draft.context);
  for (const poi of plan.pois) draft.pois.push(poi);
  const levels = unique(
    [...plan.areas, ...plan.paths.filter(isWalked), ...plan.outlines].flatMap(({ level }) => level ?? []),
  );
  const onSeveralLevels = new Set(
    [...groupBy(plan.areas, ({ id }) => id)].flatMap(([id, [first, ...rest]]) =>
      rest.some(({ level }) => level !== first.level) ? [id] : [],
    ),
  );
  return levels.sort((a, b) => a - b).map((level) => buildFloor(draft, plan, level, onSeveralLevels));
}
