import { polygonArea } from '@tikrq/indoor-graph';
import { best } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { isShortCut, paidAreas, paidPassages } from './paid-areas.js';
import type { Join, Space } from './types.js';

export function isStepFree({ restriction, from, to }: Join): boolean {
  const sides = [from, to].flatMap((side) =>
    isCell(side) ? [side.area.restriction, side.area.within] : [side.link.restriction],
  );
  return [restriction, ...sides].every((one) => one?.stepFree !== false);
}

function rollsThrough(join: Join): boolean {
  const hasSteps = (side: Space): boolean =>
    !isCell(side) && ['stairs', 'escalator'].includes(side.link.kind);
  return isStepFree(join) && !hasSteps(join.from) && !hasSteps(join.to);
}

/** Takes out of `barred` the fewest spaces that open a way from the hub to each partition, or back to the hub. */
function openWays(
  draft: Draft,
  hub: Space,
  barred: Set<Space>,
  usable: (join: Join) => boolean,
  outward: boolean,
): void {
  const cameBy = new Map<Space, Space | undefined>([[hub, undefined]]);
  // Breadth first, in rounds: each round passes through one more barred space.
  for (let round = [hub]; round.length;) {
    const next: Space[] = [];
    for (const space of round) {
      for (const join of draft.joinsOf(space).filter(usable)) {
        const other = join.from === space ? join.to : join.from;
        if (cameBy.has(other) || (join.oneWay && (join.from === space) !== outward)) continue;
        cameBy.set(other, space);
        (barred.has(other) ? next : round).push(other);
      }
    }
    round = next;
  }
  const needed = new Set<Space>();
  for (const [space, before] of cameBy) {
    if (!isCell(space) || space.area.role === 'path') continue;
    for (let at = before; at && !needed.has(at); at = cameBy.get(at)) needed.add(at);
  }
  for (const space of needed) barred.delete(space);
}

/** What is no short cut: shops, rooms and the way between ticket gates, but for those that are the only way to somewhere. */
export function noThroughWay(draft: Draft): Set<Space> {
  const paid = paidAreas(draft);
  const barred = new Set<Space>([
    ...[...draft.cells].filter(
      (cell) =>
        (cell.polygon ?? draft.joinsOf(cell).length > 1) &&
        (cell.area.destination || cell.area.restriction?.through === false),
    ),
    ...paid.flatMap((area) => paidPassages(draft, area)),
  ]);
  const count = barred.size;
  for (const component of draft.components().split(draft.cells)) {
    const hub = best(component, (space) =>
      isCell(space) && space.polygon
        ? polygonArea(space.polygon) * (space.area.role === 'hallway' && !barred.has(space) ? 1 : 1e-6)
        : 0,
    ) as Space;
    for (const usable of [() => true, rollsThrough])
      for (const outward of [true, false]) openWays(draft, hub, barred, usable, outward);
  }
  draft.tally.count('inferred', 'rooms that are the only way to somewhere', count - barred.size);
  for (const { lines } of paid.filter((area) => isShortCut(draft, area, barred)))
    draft.tally.warn(
      lines[0][0].id,
      'The area behind this ticket gate leads on to others, so a route may go in here and out there.',
    );
  return barred;
}
