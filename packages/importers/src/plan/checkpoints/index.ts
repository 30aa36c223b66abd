import type { VenueDraft } from '../draft/draft.js';
import { servePaidShops } from './paid-areas.js';
import { addQueues } from './queues.js';

/**
 * Phase 8: works out which side of each ticket gate and security check is the inner one, and acts on it.
 *
 * Needs the marked doors, and the venue without its strays, since sides are told apart by their size.
 * Leaves a way from each line of gates to the shops behind it, and a queue on each way in through security.
 */
export function finishCheckpoints(draft: VenueDraft): void {
  servePaidShops(draft);
  addQueues(draft);
}
