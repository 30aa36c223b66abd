import type { VenueDraft } from '../draft/draft.js';
import { storeysOf, type Floor } from '../draft/storey.js';
import type { FloorPlan } from '../model/types.js';
import { placeTransports } from './place.js';
import { completeLinks } from './stacks.js';

/**
 * Phase 3: joins the levels.
 *
 * Needs the doors of the shafts, which the transports take over.
 * Leaves the transports with their doors, and no shaft.
 */
export function linkLevels(draft: VenueDraft, plan: FloorPlan, floors: Floor[]): void {
  placeTransports(draft, storeysOf(floors), completeLinks(draft.context, plan.links, plan.areas));
}
