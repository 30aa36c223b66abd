import { polygonArea } from '@tikrq/indoor-graph';
import { maxBy } from '../../collections.js';
import { isShortCut, paidAreas, paidPassages } from '../checkpoints/paid-areas.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type Space } from '../draft/spaces.js';

export function isStepFree({ restriction, from, to }: DraftDoor): boolean {
  const sides = [from, to].flatMap((side) =>
    isPartition(side) ? [side.area.restriction, side.area.within] : [side.link.restriction],
  );
  return [restriction, ...sides].every((one) => one?.stepFree !== false);
}

function rollsThrough(door: DraftDoor): boolean {
  const hasSteps = (side: Space): boolean =>
    !isPartition(side) && ['stairs', 'escalator'].includes(side.link.kind);
  return isStepFree(door) && !hasSteps(door.from) && !hasSteps(door.to);
}

/** Takes out of `barred` the fewest spaces that open a way from the hub to each partition, or back to the hub. */
function openWays(
  draft: VenueDraft,
  hub: Space,
  barred: Set<Space>,
  usable: (door: DraftDoor) => boolean,
  outward: boolean,
): void {
  const cameBy = new Map<Space, Space | undefined>([[hub, undefined]]);
  // Breadth first, in rounds: each round passes through one more barred space.
  for (let round = [hub]; round.length;) {
    const next: Space[] = [];
    for (const space of round) {
      for (const door of draft.doorsOf(space).filter(usable)) {
        const other = door.from === space ? door.to : door.from;
        if (cameBy.has(other) || (door.oneWay && (door.from === space) !== outward)) continue;
        cameBy.set(other, space);
        (barred.has(other) ? next : round).push(other);
      }
    }
    round = next;
  }
  const needed = new Set<Space>();
  for (const [space, before] of cameBy) {
    if (!isPartition(space) || space.area.role === 'path') continue;
    for (let at = before; at && !needed.has(at); at = cameBy.get(at)) needed.add(at);
  }
  for (const space of needed) barred.delete(space);
}

/** The spaces that get `through: false`: shops, rooms and paid passages, except those that are the only way to somewhere. */
export function noThroughWay(draft: VenueDraft): Set<Space> {
  const paid = paidAreas(draft);
  const barred = new Set<Space>([
    ...[...draft.partitions].filter(
      (partition) =>
        (partition.polygon ?? draft.doorsOf(partition).length > 1) &&
        (partition.area.destination || partition.area.restriction?.through === false),
    ),
    ...paid.flatMap((area) => paidPassages(draft, area)),
  ]);
  const count = barred.size;
  for (const component of draft.components().split(draft.partitions)) {
    const hub = maxBy(component, (space) =>
      isPartition(space) && space.polygon
        ? polygonArea(space.polygon) * (space.area.role === 'hallway' && !barred.has(space) ? 1 : 1e-6)
        : 0,
    ) as Space;
    for (const usable of [() => true, rollsThrough])
      for (const outward of [true, false]) openWays(draft, hub, barred, usable, outward);
  }
  draft.context.count('inferred', 'rooms that are the only way to somewhere', count - barred.size);
  for (const { lines } of paid.filter((area) => isShortCut(draft, area, barred)))
    draft.context.warn(
      lines[0][0].id,
      'The area behind this ticket gate leads on to others, so a route may go in here and out there.',
    );
  return barred;
}
