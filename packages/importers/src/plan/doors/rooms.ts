import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type Piece } from '../draft/spaces.js';
import type { Storey } from '../draft/storey.js';
import { onLevel } from '../model/areas.js';
import { inferDoor } from './frontage.js';

/**
 * Infers a door for each room that has none. It repeats, since a room behind another can open only once that one has a
 * door. Returns the shops that still have none.
 */
export function openRooms(draft: VenueDraft, storey: Storey, approach?: number): Piece[] {
  let waiting = storey.pieces.filter((piece) => piece.area.role === 'room');
  const isShut = (piece: Piece): boolean =>
    draft.doorsOf(piece).every(({ from, to, oneWay }) => {
      const other = from === piece ? to : from;
      return (
        oneWay || (isPartition(other) && other.area.role === 'room' && draft.doorsOf(other).length === 1)
      );
    }) && !draft.doorsOf(piece).some(({ to, oneWay }) => oneWay && to === piece);
  // A room with a locked door gets no other, unless it is a shop and that door is its back door.
  const staffOnly = (piece: Piece): boolean =>
    draft.locked.some(
      ({ sides, isBackDoor }) => sides.includes(piece) && !(isBackDoor && piece.area.place.category),
    );
  const hosts = new Set(
    onLevel(storey.level, draft.pois).flatMap(({ at, place }) => (place.name ? [storey.pieceAt(at)] : [])),
  );
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter(
      (piece) =>
        isShut(piece) && !staffOnly(piece) && !inferDoor(draft, storey, piece, hosts.has(piece), approach),
    );
  }
  return waiting.filter((piece) => piece.area.destination || hosts.has(piece));
}
