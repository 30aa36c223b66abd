import { append, groupBy, unique } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { isDirected, isFree, looser, reversed, type Restriction } from './restriction.js';
import type { Join, Traversal } from './types.js';

type Door = { join: Join; sides: [from: string, to: string] };

/** The openings that it names, and the doors between its areas where it names none. */
function doorsOf({ origin, between, destination }: Traversal, byId: Map<string, Door[]>): Door[] {
  const members = [origin ?? [], between, destination ?? []].flat();
  const near = unique(members.flatMap((id) => byId.get(id) ?? []));
  const named = near.filter(({ join }) => members.includes(join.id));
  const pair = ({ sides }: Door): string => sides.toSorted().join('\n');
  const joined = new Set(named.map(pair));
  const isDirect = ({ sides }: Door): boolean =>
    sides.every((side) => side === origin || side === destination);
  const others = near.filter(
    (door) =>
      door.sides.every((side) => members.includes(side)) &&
      !joined.has(pair(door)) &&
      !(between.length && isDirect(door)),
  );
  return [...named, ...others];
}

/** How many of the doors lie between one end and each area: a breadth-first search. */
function depths(end: string | undefined, doors: Door[], members: string[]): Map<string, number> {
  const own = doors.filter(({ join }) => join.id === end);
  const inner = [...members, ...doors.filter((door) => !own.includes(door)).flatMap(({ sides }) => sides)];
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
export function applyTraversals(draft: Draft, traversals: Traversal[]): void {
  const doors = [...draft.joins].flatMap((join): Door[] =>
    isCell(join.from) && isCell(join.to) && join.from.area !== join.to.area
      ? [{ join, sides: [join.from.area.id, join.to.area.id] }]
      : [],
  );
  const entries = doors.flatMap((door) => [door.join.id, ...door.sides].map((id) => ({ id, door })));
  const byId = new Map(
    [...groupBy(entries, ({ id }) => id)].map(([id, list]) => [id, list.map(({ door }) => door)]),
  );
  const choices = new Map<Join, Restriction[]>();
  for (const traversal of traversals) {
    const { id, origin, between, destination, restriction } = traversal;
    const own = doorsOf(traversal, byId);
    if (!own.length && !isFree(restriction))
      draft.tally.warn(id, 'No door in use lies on it, so its direction and hours are not applied.');
    const members = [origin ?? [], between, destination ?? []].flat();
    const [ahead, behind] = [origin, destination].map((end) => depths(end, own, members));
    for (const {
      join,
      sides: [from, to],
    } of own) {
      const gain = (depth: Map<string, number>): number => (depth.get(to) ?? NaN) - (depth.get(from) ?? NaN);
      const way = isDirected(restriction) ? gain(ahead) || -gain(behind) : 1;
      if (!way)
        draft.tally.skip(
          'one-way doors of unknown direction',
          join.id,
          'it is one-way, and the map does not show which way.',
        );
      append(choices, join, !way ? { closed: 'one-way' } : way > 0 ? restriction : reversed(restriction));
    }
  }
  for (const [join, all] of choices) draft.restrict(join, looser(all));
}
