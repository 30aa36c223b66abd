import { append, groupBy, unique } from '../../collections.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor } from '../draft/spaces.js';
import { isDirected, isUnrestricted, looser, reversed, type Restriction } from '../model/restriction.js';
import type { Traversal } from '../model/types.js';

/** A door, and the ids of the areas on its two sides. */
type SidedDoor = { door: DraftDoor; sides: [from: string, to: string] };

/** The openings that it names, and the doors between its areas where it names none. */
function doorsOf({ origin, between, destination }: Traversal, byId: Map<string, SidedDoor[]>): SidedDoor[] {
  const members = [origin ?? [], between, destination ?? []].flat();
  const near = unique(members.flatMap((id) => byId.get(id) ?? []));
  const named = near.filter(({ door }) => members.includes(door.id));
  const pair = ({ sides }: SidedDoor): string => sides.toSorted().join('\n');
  const joined = new Set(named.map(pair));
  const isDirect = ({ sides }: SidedDoor): boolean =>
    sides.every((side) => side === origin || side === destination);
  const others = near.filter(
    (sided) =>
      sided.sides.every((side) => members.includes(side)) &&
      !joined.has(pair(sided)) &&
      !(between.length && isDirect(sided)),
  );
  return [...named, ...others];
}

/** How many of the doors lie between one end and each area: a breadth-first search. */
function depths(end: string | undefined, doors: SidedDoor[], members: string[]): Map<string, number> {
  const own = doors.filter(({ door }) => door.id === end);
  const inner = [...members, ...doors.filter((sided) => !own.includes(sided)).flatMap(({ sides }) => sides)];
  // An end that is an opening is entered from the side that is no part of the way.
  const outer = unique(own.flatMap(({ sides }) => sides)).filter((side) => !inner.includes(side));
  const start = own.length ? (outer.length === 1 ? outer[0] : undefined) : end;
  const found = new Map(start === undefined ? [] : [[start, 0]]);
  for (const [area, depth] of found)
    for (const { sides } of doors)
      for (const other of sides.includes(area) ? sides : [])
        if (!found.has(other)) found.set(other, depth + 1);
  return found;
}

/** Gives each door the direction and hours of the ways that lead through it. Any one of them will do. */
export function applyTraversals(draft: VenueDraft, traversals: Traversal[]): void {
  const doors = [...draft.doors].flatMap((door): SidedDoor[] =>
    isPartition(door.from) && isPartition(door.to) && door.from.area !== door.to.area
      ? [{ door, sides: [door.from.area.id, door.to.area.id] }]
      : [],
  );
  const entries = doors.flatMap((sided) => [sided.door.id, ...sided.sides].map((id) => ({ id, sided })));
  const byId = new Map(
    [...groupBy(entries, ({ id }) => id)].map(([id, list]) => [id, list.map(({ sided }) => sided)]),
  );
  const choices = new Map<DraftDoor, Restriction[]>();
  for (const traversal of traversals) {
    const { id, origin, between, destination, restriction } = traversal;
    const own = doorsOf(traversal, byId);
    if (!own.length && !isUnrestricted(restriction))
      draft.context.warn(id, 'No door in use lies on it, so its direction and hours are not applied.');
    if (own.length) draft.context.features.use(id);
    else draft.context.features.leave(id, 'ways with no door in use on them');
    const members = [origin ?? [], between, destination ?? []].flat();
    const [ahead, behind] = [origin, destination].map((end) => depths(end, own, members));
    for (const {
      door,
      sides: [from, to],
    } of own) {
      const gain = (depth: Map<string, number>): number => (depth.get(to) ?? NaN) - (depth.get(from) ?? NaN);
      const way = isDirected(restriction) ? gain(ahead) || -gain(behind) : 1;
      if (!way)
        draft.context.skip(
          'one-way doors of unknown direction',
          door.id,
          'it is one-way, and the map does not show which way.',
        );
      append(choices, door, !way ? { closed: 'one-way' } : way > 0 ? restriction : reversed(restriction));
    }
  }
  for (const [door, all] of choices) draft.restrict(door, looser(draft.work, all));
}
