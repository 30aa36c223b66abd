import { containsPoint, interiorPoint, polygonArea, straight } from '@tikrq/indoor-graph';
import { intersect, shareIn, sizeOf, subtract, unite, type Region } from './clip.js';
import { best, Groups, unique } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { walkable } from './layout.js';
import { gapTo } from './lines.js';
import { stricter } from './restriction.js';
import type { Cell, Join, Security, Space, Zone } from './types.js';

/** Square metres. A geofence that cuts off less of a hallway is only drawn loosely. */
const LEAST_PART = 6;
/** Metres from a screening area, and from a checkpoint mapped as a point, to the doors that are its own. */
const AT_SCREENING = 0.5;
const AT_CHECKPOINT = 30;

type Side = 'before' | 'after';

function onLevel(zones: Zone[], level: number): Region {
  return zones.flatMap((zone) => (zone.level === level ? zone.polygons : []));
}

/** Cuts a region that lies both in and out of the zones, so that there are doors to control. */
export function splitAtZones(region: Region, level: number, zones: Zone[] = []): Region {
  const secure = onLevel(zones, level);
  if (!secure.length) return region;
  return region.flatMap((polygon) => {
    const inside = walkable(intersect([polygon], secure)).filter((part) => polygonArea(part) > LEAST_PART);
    const outside = inside.length ? walkable(subtract([polygon], inside)) : [];
    return sizeOf(outside) > LEAST_PART ? [...inside, ...outside] : [polygon];
  });
}

function drawnSide({ area: { level }, polygon }: Cell, security: Security): Side | undefined {
  if (!polygon) return undefined;
  const centre = interiorPoint(polygon);
  return (['after', 'before'] as const).find((side) => {
    const zone = onLevel(security[side], level);
    return zone.some((part) => containsPoint(part, centre)) && shareIn([polygon], unite(zone)) > 0.5;
  });
}

function checkpointDoors(doors: Join[], { screening, checkpoints }: Security): Set<Join> {
  const screened = ({ level, at }: Pick<Join, 'level' | 'at'>, reach: number): boolean =>
    onLevel(screening, level).some((polygon) => gapTo(polygon, at) <= reach);
  const chosen = new Set(
    doors.filter((door) => door.restriction?.checkpoint === 'security' || screened(door, AT_SCREENING)),
  );
  for (const {
    level,
    line: [at],
  } of checkpoints) {
    const near = doors.filter((door) => door.level === level && straight(door.at, at) <= AT_CHECKPOINT);
    if (screened({ level, at }, AT_SCREENING) && near.some((door) => chosen.has(door))) continue;
    const nearest = best(near, (door) => -straight(door.at, at));
    if (nearest) chosen.add(nearest);
  }
  return chosen;
}

/** The side of every space. What no geofence covers is before security, unless it is reached from after it alone. */
function sidesOf(draft: Draft, security: Security): Map<Space, Side | undefined> {
  const spaces: Space[] = [...draft.cells, ...draft.rides];
  const sides = new Map(
    spaces.map((space) => [space, isCell(space) ? drawnSide(space, security) : undefined]),
  );
  const across = (space: Space, { from, to }: Join): Side | undefined =>
    sides.get(from === space ? to : from);
  for (const ride of draft.rides) {
    const secureLevels = draft
      .joinsOf(ride)
      .flatMap((door) => (across(ride, door) === 'after' ? [door.level] : []));
    if (unique(secureLevels).length > 1) sides.set(ride, 'after');
  }
  const groups = new Groups<Space>();
  for (const { from, to } of draft.joins) if (!sides.get(from) && !sides.get(to)) groups.join(from, to);
  const unfenced = groups.split(spaces.filter((space) => !sides.get(space)));
  const border = [...draft.joins].filter(
    ({ from, to }) => (sides.get(from) === 'after') !== (sides.get(to) === 'after'),
  );
  const checkpoints = checkpointDoors(border, security);
  const size = (group: Space[]): number =>
    sizeOf(group.flatMap((space) => (isCell(space) && space.polygon ? [space.polygon] : [])));
  const landside = security.before.length ? undefined : best(unfenced, size);
  const isPublic = (group: Space[]): boolean =>
    group === landside ||
    group.some((space) =>
      draft
        .joinsOf(space)
        .some(
          (door) => across(space, door) === 'before' || (checkpoints.has(door) && door.inferred !== 'point'),
        ),
    );
  for (const [group, open] of unfenced.map((group) => [group, isPublic(group)] as const))
    for (const space of group) sides.set(space, open ? 'before' : 'after');
  return sides;
}

/** Lets people into the secure side by a checkpoint only. Every other door between the sides leads out. */
export function enforceSecurity(draft: Draft, security: Security): void {
  const sides = sidesOf(draft, security);
  for (const [space, side] of sides) if (side === 'after') draft.secure.add(space);
  const border = [...draft.joins].filter(({ from, to }) => sides.get(from) !== sides.get(to));
  const checkpoints = checkpointDoors(border, security);
  if (border.length && !checkpoints.size)
    draft.tally.warn(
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
      if (!inward) draft.joins.delete(door);
      continue;
    }
    if (turned) [door.from, door.to] = [door.to, door.from];
    door.oneWay = true;
    draft.tally.count('inferred', inward ? 'ways in through security' : 'exit-only doors at security');
  }
}
