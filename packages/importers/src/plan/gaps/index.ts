import { middleOf } from '../../geometry/lines.js';
import { joinUnsure, type Contact } from '../doors/contacts.js';
import { LONG_APPROACH } from '../doors/frontage.js';
import { openRooms } from '../doors/rooms.js';
import type { VenueDraft } from '../draft/draft.js';
import { closureAt, findHost } from '../draft/hosts.js';
import { outlinesOn } from '../draft/outlines.js';
import { storeysOf, type Floor } from '../draft/storey.js';
import { NO_OBSTACLE, onLevel } from '../model/areas.js';
import { isUnrestricted } from '../model/restriction.js';
import type { FloorPlan } from '../model/types.js';
import { addOpenGround } from './open-ground.js';

/** Metres from a door to the ends of the wall on either hand of its gap. */
const GAP_REACH = 0.6;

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
}

/** Gives a verdict on each mapped opening that has not become a door. */
function accountForUnplaced(draft: VenueDraft, { storey, openings }: Floor): void {
  const { context } = draft;
  const placed = new Set([...draft.doors].map(({ id }) => id));
  for (const { id, line, inferred, doorless, freestanding, restriction } of openings) {
    if (inferred || placed.has(id)) continue;
    const isPlain = isUnrestricted(restriction);
    // A plain door in a wall line is a gap in that wall, and needs no door if the floor on both sides is one.
    if (isPlain && storey.touchesWall(middleOf(line), GAP_REACH)) context.features.use(id);
    else if (freestanding || (doorless && isPlain)) context.features.leave(id, NO_OBSTACLE);
    else
      context.leave(
        restriction?.closed ? 'doors closed to the public' : 'doors with no second space to lead to',
        id,
      );
  }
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
  for (const floor of floors) accountForUnplaced(draft, floor);
  const storeys = storeysOf(floors);
  for (const { id, level } of plan.openings)
    if (!storeys.has(level)) draft.context.features.leave(id, 'doors on a level with no floor');
}
