import type { Point } from '@tikrq/indoor-graph';
import type { Tally } from '../report.js';
import { append, Groups, unique } from './collections.js';
import { isWalkway } from './layout.js';
import { sampleAt, spanOf, type Sample } from './lines.js';
import { isNever, reversed, stricter, undirected, type Restriction } from './restriction.js';
import type { Area, Cell, Join, Ride, Space } from './types.js';

const LONGEST_ID = 200;
/** Metres between the doors of a wide opening, and from its ends. */
const DOOR_SPACING = 2.5;
const DOOR_INSET = 0.4;
const MOST_IN_A_ROW = 12;
/** A shop front wider than this gets more than one door. */
const WIDE_FRONT = 8;

export function isCell(space: Space): space is Cell {
  return 'area' in space;
}

/** Where to put doors along an open stretch, so that crossing it anywhere is hardly a detour. */
export function doorRow<T extends Sample>(run: readonly T[], a: Area, b: Area): T[] {
  const width = spanOf(run);
  const passedThrough = [a, b].every(
    (area) => isWalkway(area) || (area.role === 'room' && !area.destination),
  );
  if (!passedThrough || width <= DOOR_SPACING) {
    const count = Math.min(MOST_IN_A_ROW, Math.ceil(width / WIDE_FRONT));
    return Array.from({ length: count }, (_, i) => sampleAt(run, (width * (i + 0.5)) / count));
  }
  const gaps = Math.min(MOST_IN_A_ROW, Math.ceil((width - 2 * DOOR_INSET) / DOOR_SPACING));
  return Array.from({ length: gaps + 1 }, (_, i) =>
    sampleAt(run, DOOR_INSET + ((width - 2 * DOOR_INSET) * i) / gaps),
  );
}

/** The venue in the making. */
export class Draft {
  readonly tally: Tally;
  readonly cells = new Set<Cell>();
  readonly rides = new Set<Ride>();
  readonly joins = new Set<Join>();
  /** Mapped doors that nobody may use. Nothing is inferred in their place. */
  readonly locked: { at: Point; sides: Space[]; isBackDoor?: boolean }[] = [];
  /** Mapped doors that wait to see whether they are needed. */
  readonly reserve: Join[] = [];
  /** What the map puts past security. */
  readonly secure = new Set<Space>();
  private readonly bySpace = new Map<Space, Join[]>();
  private readonly uses = new Map<string, number>();

  constructor(tally: Tally) {
    this.tally = tally;
  }

  /** The source's id if it is free, else with `#2`, `#3` and so on. */
  claimId(source: string): string {
    const base = source.slice(0, LONGEST_ID);
    let [id, count] = [base, this.uses.get(base) ?? 1];
    while (this.uses.has(id)) id = `${base}#${++count}`;
    this.uses.set(id, 1).set(base, count);
    return id;
  }

  addCell<T extends Cell>(cell: T): T {
    cell.id = this.claimId(cell.id);
    this.cells.add(cell);
    return cell;
  }

  /** Adds a door as its restriction leaves it: locked, one-way, two-way, or one each way with hours of its own. */
  join(join: Join): void {
    const { at, from, to, oneWay, heading, restriction = {} } = join;
    const along = (door: Join, own: Restriction): Join[] =>
      own.closed || isNever(own.hours) || isNever(own.forward)
        ? []
        : [{ ...door, restriction: stricter(undirected(own), { hours: own.forward }) }];
    const isAlike = String(restriction.forward) === String(restriction.backward);
    const back: Join = {
      ...join,
      from: to,
      to: from,
      heading: heading && [-heading[0], -heading[1]],
      oneWay: true,
    };
    const doors =
      oneWay || isAlike
        ? along(join, restriction)
        : [...along({ ...join, oneWay: true }, restriction), ...along(back, reversed(restriction))];
    if (!doors.length) this.locked.push({ at, sides: [from, to] });
    for (const door of doors) {
      this.joins.add(door);
      for (const side of unique([door.from, door.to])) append(this.bySpace, side, door);
    }
  }

  /** Makes a door stricter. */
  restrict(join: Join, restriction: Restriction): void {
    this.joins.delete(join);
    this.join({ ...join, restriction: stricter(join.restriction, restriction) });
  }

  joinsOf(space: Space): Join[] {
    return (this.bySpace.get(space) ?? []).filter((join) => this.joins.has(join));
  }

  between(a: Space, b: Space): Join[] {
    return this.joinsOf(a).filter(({ from, to }) => (from === a ? to : from) === b);
  }

  remove(space: Space): void {
    for (const join of this.joinsOf(space)) this.joins.delete(join);
    if (isCell(space)) this.cells.delete(space);
    else this.rides.delete(space);
  }

  /** The spaces that doors connect, whichever way they open, and if asked whether or not they do. */
  components(evenLocked = false): Groups<Space> {
    const groups = new Groups<Space>();
    for (const { from, to } of this.joins) groups.join(from, to);
    for (const { sides } of evenLocked ? this.locked : []) groups.join(sides[0], sides[1]);
    return groups;
  }
}
