import { joinUnsure, type Contact } from '../doors/contacts.js';
import { LONG_APPROACH } from '../doors/frontage.js';
import { openRooms } from '../doors/rooms.js';
import type { VenueDraft } from '../draft/draft.js';
import { closureAt, findHost } from '../draft/hosts.js';
import { outlinesOn } from '../draft/outlines.js';
import type { Floor } from '../draft/storey.js';
import { onLevel } from '../model/areas.js';
import { isUnrestricted } from '../model/restriction.js';
import type { FloorPlan } from '../model/types.js';
import { addOpenGround } from './open-ground.js';

/** Gives doors to the rooms that have none, over unmapped ground if there is no other way. */
function reachStranded(draft: VenueDraft, plan: FloorPlan, floor: Floor): void {
  const { storey, walls, openings: doors } = floor;
  const rooms = openRooms(draft, storey);
  const outlines = outlinesOn(draft.work, plan, storey);
  const points = onLevel(storey.level, draft.pois)
    .filter((poi) => poi.place.name && !poi.restriction?.closed && !closureAt(draft.work, storey, poi.at))
    .flatMap((poi) => (findHost(draft.work, storey, poi, outlines, new Set()) ? [] : [poi.at]));
  floor.storey = addOpenGround(draft, plan, storey, walls, { rooms, points, doors });
  if (rooms.length) openRooms(draft, floor.storey, LONG_APPROACH);
  const used = new Set([...draft.doors].map(({ id }) => id));
  const unused = doors.filter(
    ({ id, inferred, doorless, freestanding, restriction }) =>
      !used.has(id) && !inferred && !freestanding && !(doorless && isUnrestricted(restriction)),
  );
  for (const { restriction } of unused)
    draft.context.count(
      'skipped',
      restriction?.closed ? 'doors closed to the public' : 'doors with no second space to lead to',
    );
}

/**
 * Phase 4: guesses what the map leaves out, where that is the only way to somewhere.
 *
 * Needs every sure door and transport, since each guess asks what is connected without it.
 * Leaves doors on the `unsure` contacts that have to be open, and floor on unmapped ground that shops depend on.
 */
export function bridgeGaps(draft: VenueDraft, plan: FloorPlan, floors: Floor[], unsure: Contact[]): void {
  joinUnsure(draft, unsure);
  for (const floor of floors) reachStranded(draft, plan, floor);
}
