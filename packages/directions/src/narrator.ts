import {
  nearestOnWalls,
  straight,
  type Partition,
  type Point,
  type Stop,
  type Transport,
} from '@tikrq/indoor-graph';
import type { Action, Checkpoint, Phrases, Ride } from './instruction.js';
import { towards } from './landing.js';
import { heading, headingOut, joinLines, lineLength, swing } from './lines.js';
import type { Passage, Waypoint } from './passages.js';
import { nameOf, type Site } from './site.js';
import { walks, type Goal, type Run } from './walks.js';
import { IN_WALL } from './ways.js';

/** Metres below which a walk goes without saying. */
const LEAST_WALK = 2;
/** Metres up to which the walk between two flights is only a landing. */
const LANDING = 8;

/** `17:34` of `2026-12-21T17:34`. */
export function clockOf(moment: string | undefined): string | undefined {
  return moment?.slice(11, 16);
}

function stopName(partition: Partition): string {
  return nameOf(partition) ?? partition.category ?? partition.id;
}

/** Follows a route passage by passage, and gathers what the walker has to do. */
export class Narrator {
  readonly actions: Action[] = [];
  private readonly site: Site;
  private readonly levelName: Phrases['level'];
  /** Walking that is not yet told. */
  private run: Run;
  /** The partitions of the stops so far. */
  private readonly stops: string[] = [];
  /** One that has been passed, and is not yet told. */
  private checkpoint?: Checkpoint;

  constructor(site: Site, level: string, levelName: Phrases['level']) {
    this.site = site;
    this.levelName = levelName;
    this.run = { level, crossings: [], time: 0 };
  }

  follow(passage: Passage, next: readonly Passage[]): void {
    const transport = this.site.graph.transport(this.site.space(passage.via));
    const space = transport ?? this.site.partition(passage.via);
    const { from, stop, waited } = passage;
    if ('level' in space && space.level !== this.run.level) {
      this.ride({ ...from, level: this.run.level }, { ...from, level: space.level }, 0, { via: passage.via });
    }
    if (waited > 0 && stop?.appointment) {
      const name = stopName(this.site.partition(passage.via));
      const until = clockOf(stop.arriveAt);
      this.tell(
        { kind: 'wait', reason: 'appointment', ...this.here(from.point), time: waited, name, until },
        { name },
      );
    } else if (waited > 0) {
      const name = space.openingHours ? nameOf(space) : undefined;
      const goal = transport ? { transport: transport.kind } : name ? { name } : undefined;
      this.tell({ kind: 'wait', ...this.here(from.point), time: waited, name }, goal);
    }
    this.checkpoint = this.site.checkpointAt(from.door) ?? this.checkpoint;
    if (!('level' in space))
      this.ride(
        { ...from, level: this.run.level },
        passage.to,
        passage.time,
        { via: next.at(0)?.via, name: towards(this.site, passage, next) },
        space,
      );
    else if (stop) this.visit(passage, space, stop);
    else this.walk(passage, passage.time);
    if (passage.queued > 0) this.queue(passage, next.at(0));
  }

  /** For a walker who is on the move at the start. */
  setOff(facing: number): void {
    Object.assign(this.run, { facing, isMoving: true });
  }

  /** An action on the spot, on the current level. */
  here(point: Point): Pick<Action, 'level' | 'point' | 'line' | 'time'> {
    return { level: this.run.level, point, line: [], time: 0 };
  }

  /** Tells the walk up to an action, then the action. A walk of a few paces becomes part of it. */
  tell(action: Action, goal?: Goal): void {
    const line = this.untold();
    const isWalk = lineLength(line) >= LEAST_WALK;
    const checkpoint =
      this.checkpoint ?? (isWalk ? undefined : this.run.crossings.find((one) => one.checkpoint)?.checkpoint);
    const told = checkpoint ? { ...action, checkpoint } : action;
    if (isWalk) this.actions.push(...walks(this.site, this.run, goal), told);
    else
      this.actions.push({ ...told, line: joinLines(line, action.line), time: action.time + this.run.time });
    this.checkpoint = undefined;
    this.run = { level: action.kind === 'ride' ? action.toLevel : action.level, crossings: [], time: 0 };
  }

  /** A queue is named after what lies beyond its door, unless it is only the way out of a stop or a transport. */
  private queue({ via, to, stop, queued }: Passage, next: Passage | undefined): void {
    const { graph } = this.site;
    const beyond = next && graph.spaces[this.site.space(next.via)];
    const transport = next && graph.transport(this.site.space(next.via))?.kind;
    const isWayOut = stop || graph.transport(this.site.space(via));
    const name = beyond && !transport && !isWayOut ? nameOf(beyond) : undefined;
    const before = this.site.checkpointAt(to.door) ?? transport;
    const line = this.untold();
    const { facing, from }: Partial<Run> = line.length
      ? {
          facing:
            this.headingInto(next?.via, to.point) ?? heading(line[line.length - 2], line[line.length - 1]),
        }
      : this.run;
    this.tell(
      { kind: 'wait', reason: 'queue', ...this.here(to.point), time: queued, name, before },
      transport ? { transport } : name ? { name } : undefined,
    );
    // Standing still changes neither the way one faces nor the place just left.
    Object.assign(this.run, { facing, from });
  }

  private untold(): Point[] {
    return joinLines(...this.run.crossings.map((crossing) => crossing.line));
  }

  private walk({ via, from, to }: Passage, time: number): void {
    const line = this.site.graph.floor(this.site.space(via)).line(from.point, to.point);
    this.run.crossings.push({ via, line: joinLines(line), checkpoint: this.checkpoint });
    this.checkpoint = undefined;
    this.run.time += time;
  }

  private visit(passage: Passage, partition: Partition, stop: Stop): void {
    const { via, from, to } = passage;
    const floor = this.site.graph.floor(this.site.space(via));
    // A stop in a hallway is made on the way through; one in a room is drawn at its middle.
    const onTheWay = partition.kind === 'hallway' && straight(from.point, to.point) >= LEAST_WALK;
    const centre = onTheWay || !partition.polygon ? undefined : this.site.centre(via);
    const point = centre && Number.isFinite(floor.distances(from.point, [centre])[0]) ? centre : from.point;
    const name = stopName(partition);
    const otherDoor = !onTheWay && !!from.door && !!to.door && straight(from.point, to.point) >= LEAST_WALK;
    // With no target, the route ends in its last stop.
    const out = onTheWay || to === from ? [] : floor.line(point, to.point);
    this.tell(
      {
        kind: 'stop',
        ...this.here(point),
        line: joinLines(floor.line(from.point, point), out),
        time: onTheWay ? stop.duration : passage.time,
        ...(this.stops.includes(via) && { again: true }),
        number: this.stops.push(via),
        partition: via,
        name,
        keywords: stop.keywords,
        substitutes: stop.substitutes?.map(({ keyword }) => keyword) ?? [],
        otherDoor,
        clock: clockOf(stop.arriveAt),
      },
      { name, facing: partition.polygon && headingOut(partition.polygon, from.point) },
    );
    this.run.from = name;
    if (onTheWay) this.walk(passage, passage.time - stop.duration);
    else if (partition.polygon && to.door) this.run.facing = headingOut(partition.polygon, to.point);
  }

  private ride(
    from: Waypoint,
    to: Waypoint,
    time: number,
    goal: { via?: string; name?: string },
    transport?: Transport,
  ): void {
    const partition =
      goal.via === undefined ? undefined : this.site.graph.venue.partitions[this.site.space(goal.via)];
    const [start, end] = [this.site.level(from.level), this.site.level(to.level)];
    const climb = end.ordinal - start.ordinal || end.elevation - start.elevation;
    const ride: Ride = {
      kind: 'ride',
      ...this.here(from.point),
      time,
      transport: transport?.kind,
      name: transport && nameOf(transport),
      count: 1,
      direction: climb > 0 ? 'up' : climb < 0 ? 'down' : 'level',
      toLevel: to.level,
      toLevelName: this.levelName(this.site.signedLevel(to.level, partition)),
      toPoint: to.point,
      ...(goal.name && { towards: goal.name }),
    };
    const last = this.actions.at(-1);
    if (last?.kind === 'ride' && this.carriesOn(last, ride)) {
      const { toLevel, toLevelName, toPoint } = ride;
      Object.assign(
        last,
        { toLevel, toLevelName, toPoint, count: last.count + 1 },
        goal.name && { towards: goal.name },
      );
      last.time += this.run.time + time;
      if (last.name !== ride.name) last.name = undefined;
      this.run = { level: toLevel, crossings: [], time: 0 };
    } else this.tell(ride, transport && { transport: transport.kind });
    // Stairs and lifts may turn a walker round, so the wall that they open in is the better guide. Escalators cannot.
    const kind = transport?.kind;
    const isStraight =
      kind !== 'elevator' && kind !== 'people-mover' && straight(from.point, to.point) >= LEAST_WALK;
    const along = isStraight ? heading(from.point, to.point) : undefined;
    const byWall = this.headingInto(goal.via, to.point);
    this.run.facing =
      kind === 'escalator' || kind === 'moving-walkway' ? (along ?? byWall) : (byWall ?? along);
  }

  /** The way one faces on stepping into a partition by a door in its wall. A door in mid-floor says nothing of that. */
  private headingInto(id: string | undefined, door: Point): number | undefined {
    const partition: Partition | undefined =
      id === undefined ? undefined : this.site.graph.venue.partitions[this.site.space(id)];
    const polygon = partition?.polygon;
    const out =
      polygon && straight(door, nearestOnWalls(polygon, door)) <= IN_WALL
        ? headingOut(polygon, door)
        : undefined;
    return out === undefined ? undefined : swing(180, out);
  }

  /** Whether a ride is the next flight of the last one. A change of lift or train is always told. */
  private carriesOn(last: Ride, next: Ride): boolean {
    const flights = ['stairs', 'escalator', 'ramp', 'moving-walkway'].includes(next.transport ?? '');
    const reach = next.direction === 'level' ? LEAST_WALK : LANDING;
    return (
      flights &&
      !last.towards &&
      !this.checkpoint &&
      !this.run.crossings.some(({ checkpoint }) => checkpoint) &&
      last.transport === next.transport &&
      last.direction === next.direction &&
      lineLength(this.untold()) <= reach
    );
  }
}
