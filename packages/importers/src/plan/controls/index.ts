import type { VenueDraft } from '../draft/draft.js';
import type { FloorPlan } from '../model/types.js';
import { markTicketGates } from './fares.js';
import { enforceSecurity } from './security.js';
import { addThresholds } from './thresholds.js';
import { applyTraversals } from './traversals.js';

/**
 * Phase 6: restricts doors by what the map says of whole areas and ways.
 *
 * Needs every door, since one added later would lead round a control.
 * Leaves two different partitions on each door, its direction and hours, and the marks of ticket gates and security.
 */
export function applyControls(draft: VenueDraft, { traversals, fares, security }: FloorPlan): void {
  addThresholds(draft);
  if (traversals?.length) applyTraversals(draft, traversals);
  if (fares) markTicketGates(draft, fares);
  if (security?.after.length) enforceSecurity(draft, security);
}
