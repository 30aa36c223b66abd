import type { VenueDraft } from '../draft/draft.js';
import type { FloorPlan } from '../model/types.js';
import { dropNeighbours, dropStreets, dropUpperFloors } from './strays.js';

function warnOfDoorless(draft: VenueDraft): void {
  for (const partition of draft.partitions) {
    const { id, level, restriction } = partition.area;
    if (restriction?.closed)
      draft.context.warn(id, `It is closed to the public (${restriction.closed}), so it has no door.`);
    else if (!partition.area.polygons.length && !draft.doorsOf(partition).length)
      draft.context.warn(
        id,
        `No public floor is mapped near it on level ${draft.context.level(level)}, so it has no door.`,
      );
  }
}

/**
 * Phase 7: drops what is no part of the venue.
 *
 * Needs the doors as the controls leave them, to tell what is connected.
 * Leaves the venue without the streets and shops round it, and a warning for each place that has no door.
 */
export function pruneStrays(draft: VenueDraft, plan: FloorPlan): void {
  dropStreets(draft);
  if (plan.hasNeighbours) dropNeighbours(draft, plan.outlines);
  dropUpperFloors(draft);
  warnOfDoorless(draft);
}
