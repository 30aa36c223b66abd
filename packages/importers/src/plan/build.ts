import type { ImportContext } from '../context.js';
import { finishCheckpoints } from './checkpoints/index.js';
import { applyControls } from './controls/index.js';
import { placeDoors } from './doors/index.js';
import { VenueDraft } from './draft/draft.js';
import { layOutFloors } from './floors/index.js';
import { bridgeGaps } from './gaps/index.js';
import type { FloorPlan } from './model/types.js';
import { placePois } from './places/index.js';
import { pruneStrays } from './prune/index.js';
import { linkLevels } from './transports/index.js';

/** Turns a plan into partitions, transports and the doors between them. Each phase says what it needs and leaves. */
export function buildDraft(plan: FloorPlan, context: ImportContext): VenueDraft {
  const draft = new VenueDraft(context);
  const floors = layOutFloors(draft, plan);
  const unsure = placeDoors(draft, plan, floors);
  linkLevels(draft, plan, floors);
  bridgeGaps(draft, plan, floors, unsure);
  placePois(draft, plan, floors);
  applyControls(draft, plan);
  pruneStrays(draft, plan);
  finishCheckpoints(draft);
  return draft;
}
