import type { Venue } from '@tikrq/indoor-graph';
import { withoutSharedNumbers } from '../../words/gates.js';
import { finishWords } from '../../words/index.js';
import type { VenueDraft } from '../draft/draft.js';
import type { FloorPlan } from '../model/types.js';
import { assemble } from './assemble.js';
import { salvage } from './salvage.js';
import { traceFeatures } from './trace.js';

/** Writes a finished draft as a valid venue with its words, and settles which features it has used. */
export function writeVenue(
  draft: VenueDraft,
  plan: FloorPlan,
  name: string,
  languages?: readonly string[],
): Venue {
  const made = assemble(draft, plan, name);
  const worded = finishWords({ ...made, partitions: withoutSharedNumbers(made.partitions) }, languages);
  const venue = salvage(worded, draft.context);
  traceFeatures(venue, draft, plan);
  return venue;
}
