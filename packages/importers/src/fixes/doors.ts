import { quote, straight, type Door, type Point } from '@tikrq/indoor-graph';
import { maxBy } from '../collections.js';
import { interpolate } from '../geometry/lines.js';
import { Misfit, type EditedVenue, type LevelPoint } from './edited-venue.js';
import type { FixOf } from './fix.js';

/** Metres from a position to the wall that its door is put in, and the thickest wall. */
const TO_WALL = 2;
const THICKEST_WALL = 1;
/** Metres within which a door is where the fix wants it already. */
const THERE = 0.1;

interface Doorway {
  sides: [own: string, other: string];
  point: Point;
}

export function millimetres([x, y]: Point): { x: number; y: number } {
  return { x: +x.toFixed(3) + 0, y: +y.toFixed(3) + 0 };
}

/** The floor at a position, for the door of a kiosk or a transport. */
export function floorAt(
  venue: EditedVenue,
  spot: LevelPoint,
  wanted?: string,
): { id: string; point: Point } | undefined {
  const near = venue
    .around(spot, TO_WALL)
    .filter(({ partition }) => (wanted ?? partition.id) === partition.id);
  const found = maxBy(
    near,
    ({ partition, gap }) => (partition.kind === 'hallway' ? THICKEST_WALL / 2 : 0) - gap,
  );
  return found && { id: found.partition.id, point: found.gap ? found.wall : spot.point };
}

/** Where a door of `own` can be near a position: in its wall, if it has one, with some other partition behind it. */
function doorwayOf(venue: EditedVenue, own: string, spot: LevelPoint, wanted?: string): Doorway | undefined {
  if (!venue.partition(own)?.polygon) {
    const floor = floorAt(venue, spot, wanted);
    return floor && { sides: [own, floor.id], point: floor.point };
  }
  const wall = venue.around(spot, TO_WALL).find(({ partition }) => partition.id === own)?.wall;
  if (!wall || straight(wall, spot.point) > TO_WALL) return undefined;
  const behind = venue
    .around({ ...spot, point: wall }, THICKEST_WALL)
    .filter(({ partition: { id } }) => id !== own && (wanted ?? id) === id);
  const other = maxBy(behind, ({ partition, gap }) => (partition.kind === 'hallway' ? THERE : 0) - gap);
  return (
    other && { sides: [own, other.partition.id], point: other.gap ? interpolate(wall, other.wall) : wall }
  );
}

function nearestDoorway(options: (Doorway | undefined)[], { point }: LevelPoint): Doorway | undefined {
  return maxBy(
    options.flatMap((option) => option ?? []),
    (option) => -Math.round(straight(option.point, point) / THERE),
  );
}

/** A door that has been corrected is no longer a guess. */
function markFixed(door: Door): void {
  const kept = Object.entries(door.properties ?? {}).filter(([key]) => key !== 'inferred' && key !== 'why');
  door.properties = { ...Object.fromEntries(kept), fixed: true };
}

function change(door: Door, { into, stepFree, hours }: FixOf<'change door'> | FixOf<'add door'>): void {
  if (typeof into === 'string' && !door.connects.includes(into))
    throw new Misfit(`The door joins ${door.connects.map(quote).join(' and ')}, not ${quote(into)}.`);
  if (into === door.connects[0]) door.connects = [door.connects[1], into];
  if (into !== undefined) door.oneWay = into === null ? undefined : true;
  if (stepFree !== undefined) door.stepFree = stepFree ? undefined : false;
  if (hours !== undefined) door.openingHours = hours ?? undefined;
  markFixed(door);
}

export function addDoor(venue: EditedVenue, fix: FixOf<'add door'>): void {
  const spot = venue.locate(fix.at);
  const named = fix.between ?? [];
  const lost = named.find((id) => !venue.partition(id) && !venue.transport(id));
  if (lost !== undefined) throw new Misfit(`There is no partition or transport ${quote(lost)}.`);
  const isHallway = (id: string): number => Number(venue.partition(id)?.kind === 'hallway');
  const isDrawn = (id: string): number => Number(!!venue.partition(id)?.polygon);
  const sides = (
    named.length ? named : venue.around(spot, TO_WALL).map(({ partition }) => partition.id)
  ).toSorted((a, b) => isDrawn(a) - isDrawn(b) || isHallway(a) - isHallway(b));
  const found = named.length
    ? doorwayOf(venue, sides[0], spot, sides[1])
    : nearestDoorway(
        sides.map((own) => doorwayOf(venue, own, spot)),
        spot,
      );
  if (!found)
    throw new Misfit(
      `No wall between ${named.length ? 'them' : 'two partitions'} is within ${TO_WALL} m of its position.`,
    );
  const twins = venue.doorsOf(found.sides[0]).filter(({ connects }) => connects.includes(found.sides[1]));
  const there = venue.nearest(twins, { ...spot, point: found.point }, THERE);
  const door = there ?? {
    id: venue.freeId(fix.id ?? `${found.sides[0]}:added`),
    level: spot.level,
    ...millimetres(found.point),
    connects: found.sides,
  };
  change(door, fix);
  if (!there) venue.doors.push(door);
}

export function moveDoor(venue: EditedVenue, { id, at, to }: FixOf<'move door'>): void {
  const spot = venue.locate(to);
  const moved = venue.doors.filter((door) => door.id === id && door.properties?.fixed);
  // In a venue that has had this fix, the door has left `at`.
  const there = venue.nearest(moved, spot, TO_WALL);
  const [door, ...others] = there ? [there] : venue.findDoors(id, at);
  if (others.length) throw new Misfit(`${others.length + 1} doors have that id. Give "at" too.`);
  // The door stays with its kiosk, transport or room. What it opens on to may change.
  const rank = (side: string): number => {
    const partition = venue.partition(side);
    return !partition?.polygon ? 0 : partition.kind === 'room' ? 1 : 2;
  };
  const owners = door.connects.filter((side) => door.connects.every((other) => rank(side) <= rank(other)));
  const found = nearestDoorway(
    owners.map((own) => doorwayOf(venue, own, spot)),
    spot,
  );
  if (!found || (spot.level !== door.level && !venue.transport(found.sides[0])))
    throw new Misfit(`${quote(owners[0])} borders no floor within ${TO_WALL} m of the new position.`);
  const [own, other] = found.sides;
  Object.assign(door, { level: spot.level, ...millimetres(found.point) });
  door.connects = door.connects[0] === own ? [own, other] : [other, own];
  markFixed(door);
}

export function removeDoor(venue: EditedVenue, { id, at }: FixOf<'remove door'>): void {
  const gone = new Set(venue.findDoors(id, at));
  venue.doors = venue.doors.filter((door) => !gone.has(door));
}

export function changeDoor(venue: EditedVenue, fix: FixOf<'change door'>): void {
  const doors = venue.findDoors(fix.id, fix.at);
  const changed = doors.map((door) => ({ ...door }));
  for (const door of changed) change(door, fix);
  doors.forEach((door, i) => Object.assign(door, changed[i]));
}
