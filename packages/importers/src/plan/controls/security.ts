import { containsPoint, interiorPoint, straight } from '@tikrq/indoor-graph';
import { DisjointSets, maxBy, unique } from '../../collections.js';
import { regionArea, shareIn, unite } from '../../geometry/clip.js';
import { distanceTo } from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type DraftPartition, type Space } from '../draft/spaces.js';
import { zoneGround } from '../floors/zones.js';
import { stricter } from '../model/restriction.js';
import type { Security } from '../model/types.js';

/** Metres from a screening area, and from a checkpoint mapped as a point, to the doors that are its own. */
const AT_SCREENING = 0.5;
const AT_CHECKPOINT = 30;

type Side = 'before' | 'after';

function drawnSide(
  work: Work,
  { area: { level }, polygon }: DraftPartition,
  security: Security,
): Side | undefined {
  if (!polygon) return undefined;
  const centre = interiorPoint(polygon);
  return (['after', 'before'] as const).find((side) => {
    const zone = zoneGround(security[side], level);
    return (
      zone.some((part) => containsPoint(part, centre)) && shareIn(work, [polygon], unite(work, zone)) > 0.5
    );
  });
}

function checkpointDoors(
  work: Work,
  doors: DraftDoor[],
  { screening, checkpoints }: Security,
): Set<DraftDoor> {
  const screened = ({ level, at }: Pick<DraftDoor, 'level' | 'at'>, reach: number): boolean =>
    zoneGround(screening, level).some((polygon) => distanceTo(work, polygon, at) <= reach);
  const chosen = new Set(
    doors.filter((door) => door.restriction?.checkpoint === 'security' || screened(door, AT_SCREENING)),
  );
  for (const {
    level,
    line: [at],
  } of checkpoints) {
    const near = doors.filter((door) => door.level === level && straight(door.at, at) <= AT_CHECKPOINT);
    if (screened({ level, at }, AT_SCREENING) && near.some((door) => chosen.has(door))) continue;
    const nearest = maxBy(near, (door) => -straight(door.at, at));
    if (nearest) chosen.add(nearest);
  }
  return chosen;
}

/** The side of every space. What no geofence covers is before security, unless it is reached from after it alone. */
function sidesOf(draft: VenueDraft, security: Security): Map<Space, Side | undefined> {
  const spaces: Space[] = [...draft.partitions, ...draft.transports];
  const sides = new Map(
    spaces.map((space) => [space, isPartition(space) ? drawnSide(draft.work, space, security) : undefined]),
  );
  const across = (space: Space, { from, to }: DraftDoor): Side | undefined =>
    sides.get(from === space ? to : from);
  for (const transport of draft.transports) {
    const secureLevels = draft
      .doorsOf(transport)
      .flatMap((door) => (across(transport, door) === 'after' ? [door.level] : []));
    if (unique(secureLevels).length > 1) sides.set(transport, 'after');
  }
  const groups = new DisjointSets<Space>();
  for (const { from, to } of draft.doors) if (!sides.get(from) && !sides.get(to)) groups.join(from, to);
  const unfenced = groups.split(spaces.filter((space) => !sides.get(space)));
  const border = [...draft.doors].filter(
    ({ from, to }) => (sides.get(from) === 'after') !== (sides.get(to) === 'after'),
  );
  const checkpoints = checkpointDoors(draft.work, border, security);
  const size = (group: Space[]): number =>
    regionArea(group.flatMap((space) => (isPartition(space) && space.polygon ? [space.polygon] : [])));
  const landside = security.before.length ? undefined : maxBy(unfenced, size);
  const isPublic = (group: Space[]): boolean =>
    group === landside ||
    group.some((space) =>
      draft
        .doorsOf(space)
        .some(
          (door) => across(space, door) === 'before' || (checkpoints.has(door) && door.inferred !== 'point'),
        ),
    );
  for (const [group, open] of unfenced.map((group) => [group, isPublic(group)] as const))
    for (const space of group) sides.set(space, open ? 'before' : 'after');
  return sides;
}

/** Lets people into the secure side by a checkpoint only. Every other door between the sides leads out. */
export function enforceSecurity(draft: VenueDraft, security: Security): void {
  const sides = sidesOf(draft, security);
  for (const [space, side] of sides) if (side === 'after') draft.secure.add(space);
  const border = [...draft.doors].filter(({ from, to }) => sides.get(from) !== sides.get(to));
  const checkpoints = checkpointDoors(draft.work, border, security);
  if (border.length && !checkpoints.size)
    draft.context.warn(
      security.after[0].id,
      'No security checkpoint is mapped at its edge, so no route leads into it.',
    );
  const hasExit = border.length > checkpoints.size;
  for (const door of border) {
    const inward = checkpoints.has(door);
    if (inward) door.restriction = stricter(door.restriction, { checkpoint: 'security' });
    // With no other way out, people leave as they came.
    if (inward && !hasExit) continue;
    const turned = (sides.get(door.to) === 'after') !== inward;
    if (turned && door.oneWay) {
      if (inward) continue;
      draft.doors.delete(door);
      draft.context.features.leave(door.id, 'doors that lead round security');
      continue;
    }
    if (turned) [door.from, door.to] = [door.to, door.from];
    door.oneWay = true;
    draft.context.count('inferred', inward ? 'ways in through security' : 'exit-only doors at security');
  }
}
