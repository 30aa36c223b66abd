import type { VenueDraft } from '../draft/draft.js';
import type { Floor } from '../draft/storey.js';
import { onLevel } from '../model/areas.js';
import { isUnrestricted } from '../model/restriction.js';
import type { FloorPlan } from '../model/types.js';
import { joinOpenSides, type Contact } from './contacts.js';
import { followPaths } from './crossings.js';
import { entrancesOf, openLastResorts, placeOpenings } from './openings.js';
import { openRooms } from './rooms.js';

/**
 * Phase 2: joins the partitions of each level, from the surest evidence to the weakest: mapped doors, open
 * boundaries, footways that cross, doors for vehicles, and last a guessed door on a room's front.
 *
 * Needs the floors.
 * Leaves those doors, and in each floor the mapped doors that have no two sides. Returns the contacts that may or may
 * not be walls.
 */
export function placeDoors(draft: VenueDraft, plan: FloorPlan, floors: Floor[]): Contact[] {
  const doorless = new Set(
    plan.openings.flatMap(({ id, doorless, restriction }) =>
      doorless && isUnrestricted(restriction) ? [id] : [],
    ),
  );
  const unsure = floors.flatMap((floor) => {
    const { storey, openings } = floor;
    for (const entrance of entrancesOf(storey, openings)) draft.pois.push(entrance);
    floor.openings = placeOpenings(draft, storey, openings, plan.outlines);
    const contacts = joinOpenSides(draft, storey, doorless);
    followPaths(draft, storey, onLevel(storey.level, plan.paths));
    return contacts;
  });
  openLastResorts(draft);
  for (const { storey } of floors) openRooms(draft, storey);
  return unsure;
}
