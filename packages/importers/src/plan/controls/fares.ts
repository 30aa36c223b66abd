import { interiorPoint, straight } from '@tikrq/indoor-graph';
import { maxBy, unique } from '../../collections.js';
import { inRegion } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type Space } from '../draft/spaces.js';
import type { Fares } from '../model/types.js';

/** Metres from a ticket gate mapped as a point to the doors that are its own. */
const AT_GATE = 5;

export function isGate({ restriction }: DraftDoor): boolean {
  return restriction?.checkpoint === 'ticket';
}

/** Makes ticket gates of the doors into a paid area, and of those at gates that are mapped as points. */
export function markTicketGates(draft: VenueDraft, { paid, gates }: Fares): void {
  const isPaid = (space: Space): boolean | undefined => {
    if (!isPartition(space) || !space.polygon) return undefined;
    const at = interiorPoint(space.polygon);
    return paid.some(
      ({ level, polygons }) => level === space.area.level && inRegion(draft.work, polygons, at),
    );
  };
  const sides = new Map(
    [...draft.partitions].map((partition) => [
      partition as Space,
      paid.length ? isPaid(partition) : undefined,
    ]),
  );
  const doors = [...draft.doors].filter(({ inferred }) => inferred !== 'point');
  const border = doors.filter(({ from, to }) =>
    [true, false].every((side) => [from, to].some((space) => sides.get(space) === side)),
  );
  const chosen = new Set(border.filter(isGate));
  for (const {
    id,
    level,
    line: [at],
  } of gates) {
    const near = (list: DraftDoor[]): DraftDoor[] =>
      list.filter((door) => door.level === level && straight(door.at, at) <= AT_GATE);
    const nearest = maxBy(near(border).length ? near(border) : near(doors), (door) => -straight(door.at, at));
    if (nearest) chosen.add(nearest);
    else
      draft.context.warn(
        id,
        'The ticket gate stands at no opening and at no edge of a paid area, so routes may go round it.',
      );
  }
  for (const door of unique([...border, ...chosen])) {
    // Where the gates between two spaces are mapped, the rest of their boundary is a fence.
    const isFence =
      door.inferred &&
      !chosen.has(door) &&
      draft.doorsBetween(door.from, door.to).some((other) => chosen.has(other) || isGate(other));
    if (isFence) draft.doors.delete(door);
  }
  for (const door of unique([...border, ...chosen]))
    if (draft.doors.has(door)) draft.restrict(door, { checkpoint: 'ticket' });
}
