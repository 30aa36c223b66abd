import type { Route, Step } from '@tikrq/indoor-graph';
import type { Endpoints } from './endpoints.js';
import { schedule } from './itinerary.js';
import type { Call, Problem } from './problem.js';
import { NO_DOOR, pointOf } from './stop-doors.js';
import type { DoorIndex, Seconds } from './units.js';

/** A plan's path, with when each stop begins and how long it lasts. */
export interface Trace {
  path: Step[];
  stops: { arrival: number; duration: number }[];
  time: number;
  split: Route['split'];
}

/** Lays steps end to end. */
class PathBuilder {
  readonly path: Step[] = [];
  readonly split = { walking: 0, riding: 0, stops: 0, waiting: 0 };
  now = 0;
  private readonly course: Endpoints;
  private door = NO_DOOR;
  /** If the last step was a plain walk: its partition, the door that it began at, and its seconds. */
  private walkedIn = -1;
  private walkedFrom = NO_DOOR;
  private walked = 0;

  constructor(course: Endpoints) {
    this.course = course;
  }

  /** Goes by way of one door to another. From the source, the first is a door of its partition. */
  go(from: DoorIndex, to: DoorIndex): void {
    const { travel, departure } = this.course;
    const { crossings, network } = travel;
    if (this.path.length === 0)
      this.cross(departure.partition, from, 0, departure.times[departure.doors.indexOf(from)]);
    for (const c of travel.path(from, this.now, to)) {
      const space = crossings.space[c];
      this.cross(space, crossings.to[c], travel.enter(this.door, space, this.now), network.times[c]);
    }
  }

  cross(space: number, to: DoorIndex, start: Seconds, seconds: Seconds): void {
    if (space === this.walkedIn && start === this.now) return this.straighten(to);
    const kind = this.course.travel.graph.transport(space)?.kind;
    if (kind === undefined || kind === 'stairs' || kind === 'ramp') this.split.walking += seconds;
    else this.split.riding += seconds;
    this.walkedFrom = this.door;
    this.step(space, to, start, seconds);
    this.walkedIn = kind === undefined ? space : -1;
    this.walked = seconds;
  }

  stop(partition: number, exit: DoorIndex, start: Seconds, seconds: Seconds): void {
    this.split.stops += seconds;
    this.step(partition, exit, start, seconds).stop = true;
    this.walkedIn = -1;
  }

  /** Of equally fast ways, one may touch a door only to turn round. That becomes one walk across the partition. */
  private straighten(to: DoorIndex): void {
    const { travel, source, approach } = this.course;
    const seconds = travel.walk(
      this.walkedIn,
      pointOf(travel, this.walkedFrom, source),
      pointOf(travel, to, approach ?? source),
    );
    const step = this.path[this.path.length - 1];
    step.to = this.idOf(to);
    step.time = (step.waited ?? 0) + seconds;
    this.split.walking += seconds - this.walked;
    this.now += seconds - this.walked;
    this.walked = seconds;
    this.door = to;
  }

  private step(space: number, to: DoorIndex, start: Seconds, seconds: Seconds): Step {
    const waited = start - this.now;
    const step: Step = {
      via: this.course.travel.graph.spaces[space].id,
      to: this.idOf(to),
      time: waited + seconds,
    };
    if (waited > 0) this.split.waiting += step.waited = waited;
    this.path.push(step);
    this.now = start + seconds;
    this.door = to;
    return step;
  }

  private idOf(door: DoorIndex): string | null {
    return door === NO_DOOR ? null : this.course.travel.graph.venue.doors[door].id;
  }
}

/** Spells out the fastest path through these stops, door by door. */
export function trace({ course, demand }: Problem, calls: readonly Call[]): Trace {
  const { travel, approach } = course;
  const { passages, last, time } = schedule(course, demand, calls);
  const builder = new PathBuilder(course);
  const stops = passages.map(({ from, entry, exit, duration, walk }, n) => {
    if (entry !== NO_DOOR) builder.go(from, entry);
    const arrival = travel.enter(entry, calls[n].partition, builder.now, duration);
    builder.stop(calls[n].partition, exit, arrival, duration + walk);
    return { arrival, duration };
  });
  if (approach && last) {
    const door = approach.doors[last.leg];
    builder.go(last.from, door);
    builder.cross(approach.partition, NO_DOOR, travel.enter(door, -1, builder.now), approach.times[last.leg]);
  } else if (approach && calls.length === 0) builder.cross(approach.partition, NO_DOOR, 0, time);
  return { path: builder.path, stops, time, split: builder.split };
}
