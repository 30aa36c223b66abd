import { interiorPoint, straight } from '@tikrq/indoor-graph';
import { inRegion } from './bare-floors.js';
import { best, unique } from './collections.js';
import { isCell, type Draft } from './draft.js';
import type { Fares, Join, Space } from './types.js';

/** Metres from a ticket gate mapped as a point to the doors that are its own. */
const AT_GATE = 5;

export function isGate({ restriction }: Join): boolean {
  return restriction?.checkpoint === 'ticket';
}

/** Makes ticket gates of the doors into a paid area, and of those at gates that are mapped as points. */
export function markTicketGates(draft: Draft, { paid, gates }: Fares): void {
  const isPaid = (space: Space): boolean | undefined => {
    if (!isCell(space) || !space.polygon) return undefined;
    const at = interiorPoint(space.polygon);
    return paid.some(({ level, polygons }) => level === space.area.level && inRegion(polygons, at));
  };
  const sides = new Map(
    [...draft.cells].map((cell) => [cell as Space, paid.length ? isPaid(cell) : undefined]),
  );
  const doors = [...draft.joins].filter(({ inferred }) => inferred !== 'point');
  const border = doors.filter(({ from, to }) =>
    [true, false].every((side) => [from, to].some((space) => sides.get(space) === side)),
  );
  const chosen = new Set(border.filter(isGate));
  for (const {
    id,
    level,
    line: [at],
  } of gates) {
    const near = (list: Join[]): Join[] =>
      list.filter((door) => door.level === level && straight(door.at, at) <= AT_GATE);
    const nearest = best(near(border).length ? near(border) : near(doors), (door) => -straight(door.at, at));
    if (nearest) chosen.add(nearest);
    else
      draft.tally.warn(
        id,
        'The ticket gate stands at no opening and at no edge of a paid area, so routes may go round it.',
      );
  }
  for (const door of unique([...border, ...chosen])) {
    // Where the gates between two spaces are mapped, the rest of their boundary is a fence.
    const isFence =
      door.inferred &&
      !chosen.has(door) &&
      draft.between(door.from, door.to).some((other) => chosen.has(other) || isGate(other));
    if (isFence) draft.joins.delete(door);
  }
  for (const door of unique([...border, ...chosen]))
    if (draft.joins.has(door)) draft.restrict(door, { checkpoint: 'ticket' });
}
