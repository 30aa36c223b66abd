import type { Route, Spot, Step } from '@tikrq/indoor-graph';
import type { Endpoints } from './endpoints.js';
import { schedule, type Itinerary } from './itinerary.js';
import type { Call } from './call.js';
import type { Problem } from './problem.js';
import { NO_DOOR, pointOf } from './stop-doors.js';
import { startAt } from './timing.js';
import type { DoorIndex, Seconds } from './units.js';

/** A plan's path, with when each stop begins and how long it lasts. */
export interface Trace {
  path: Step[];
  stops: { arrival: number; duration: number; appointment: boolean }[];
  time: number;
  distance: number;
  split: Route['split'];
  /** Undefined if it ends at its last stop. */
  target?: Spot;
}

/** Lays steps end to end. */
class PathBuilder {
  readonly path: Step[] = [];
  readonly split = { walking: 0, riding: 0, stops: 0, waiting: 0 };
  now = 0;
  /** Metres on stairs and ramps, and the seconds that they take. */
  readonly flights = { metres: 0, seconds: 0 };
  private readonly course: Endpoints;
  private readonly target: Spot | undefined;
  private door = NO_DOOR;
  /** If the last step was a plain walk: its partition, and the door that it began at. */
  private walkedIn = -1;
  private walkedFrom = NO_DOOR;

  constructor(course: Endpoints, target: Spot | undefined) {
    this.course = course;
    this.target = target;
  }

  /** Goes by way of one door to another. From the source, the first is a door of its partition. */
  go(from: DoorIndex, to: DoorIndex): void {
    const { travel, departure } = this.course;
    if (this.path.length === 0)
      this.cross(departure.partition, from, 0, departure.times[departure.doors.indexOf(from)]);
    for (const crossing of travel.way(from, this.now, to))
      this.cross(
        crossing.space,
        crossing.to,
        travel.enter(this.door, crossing.space, this.now),
        crossing.time,
      );
  }

  cross(space: number, to: DoorIndex, start: Seconds, seconds: Seconds): void {
    if (space === this.walkedIn && start === this.now) return this.straighten(to);
    const { travel } = this.course;
    const transport = travel.graph.transport(space);
    const kind = transport?.kind;
    const onFoot = kind === undefined || kind === 'stairs' || kind === 'ramp';
    if (transport && onFoot) {
      const { speed, waits } = travel.network.rules;
      const [taken, wait] = [
        seconds - travel.queueAt(to),
        waits.transports.get(space) ?? transport.waitTime ?? 0,
      ];
      this.flights.metres += (taken - wait) * (transport.speed ?? speed);
      this.flights.seconds += taken;
    }
    this.walkedFrom = this.door;
    this.step(space, to, start, seconds, onFoot ? 'walking' : 'riding');
    this.walkedIn = kind === undefined ? space : -1;
  }

  stop(partition: number, exit: DoorIndex, start: Seconds, seconds: Seconds): void {
    this.step(partition, exit, start, seconds, 'stops').stop = true;
    this.walkedIn = -1;
  }

  /** Of equally fast ways, one may touch a door only to turn round. That becomes one walk across the partition. */
  private straighten(to: DoorIndex): void {
    const { travel, source } = this.course;
    const { walkedIn, walkedFrom, split } = this;
    const { time, waited = 0, queued = 0 } = this.path.pop() as Step;
    split.waiting -= waited + queued;
    split.walking -= time - waited - queued;
    this.now -= time;
    const [from, end] = [pointOf(travel, walkedFrom, source), pointOf(travel, to, this.target ?? source)];
    this.step(
      walkedIn,
      to,
      this.now + waited,
      travel.walk(walkedIn, from, end) + travel.queueAt(to),
      'walking',
    );
  }

  /** `seconds` include the queue at the door. */
  private step(
    space: number,
    to: DoorIndex,
    start: Seconds,
    seconds: Seconds,
    part: 'walking' | 'riding' | 'stops',
  ): Step {
    const { travel } = this.course;
    const waited = start - this.now;
    const queued = travel.queueAt(to);
    const step: Step = { via: travel.graph.spaces[space].id, to: this.idOf(to), time: waited + seconds };
    if (waited > 0) this.split.waiting += step.waited = waited;
    if (queued > 0) this.split.waiting += step.queued = queued;
    // Named one by one, as a computed key makes this a slow look-up.
    if (part === 'walking') this.split.walking += seconds - queued;
    else if (part === 'riding') this.split.riding += seconds - queued;
    else this.split.stops += seconds - queued;
    this.path.push(step);
    this.now = start + seconds;
    this.door = to;
    return step;
  }

  private idOf(door: DoorIndex): string | null {
    return door === NO_DOOR ? null : this.course.travel.graph.venue.doors[door].id;
  }
}

/** The end that an itinerary reaches: by its last leg, or the nearest within the partition where it ends. */
function targetOf(
  course: Endpoints,
  { passages, last }: Itinerary,
  calls: readonly Call[],
): Spot | undefined {
  const { travel, source, approach } = course;
  if (!approach?.ends) return approach;
  if (last) return approach.ends[last.leg];
  const partition = calls.at(-1)?.partition ?? source.partition;
  const from = pointOf(travel, passages.at(-1)?.entry ?? NO_DOOR, source);
  const walk = ({ point }: Spot): Seconds => travel.walk(partition, point, from);
  return course.targets
    .filter((target) => target.partition === partition)
    .sort((a, b) => walk(a) - walk(b))[0];
}

/** Spells out the fastest path through these stops, door by door. */
export function trace({ course, demand }: Problem, calls: readonly Call[]): Trace {
  const { travel, approach } = course;
  const itinerary = schedule(course, demand, calls);
  const { passages, last, time } = itinerary;
  const target = targetOf(course, itinerary, calls);
  const builder = new PathBuilder(course, target);
  const stops = passages.map(({ from, entry, exit, duration, walk }, n) => {
    const { partition } = calls[n];
    if (entry !== NO_DOOR) builder.go(from, entry);
    // The path's sums may differ from the schedule's in their last bits, which must not close the window.
    const { stay, notBefore } = demand.termsOf(calls[n]);
    const window = { stay, notBefore, notAfter: Infinity };
    const arrival = startAt(travel, entry, partition, builder.now, duration, window);
    const appointment = arrival > builder.now && arrival === notBefore;
    builder.stop(partition, exit, arrival, duration + walk);
    return { arrival, duration, appointment };
  });
  if (target && approach && last) {
    const door = approach.doors[last.leg];
    builder.go(last.from, door);
    builder.cross(target.partition, NO_DOOR, travel.enter(door, -1, builder.now), approach.times[last.leg]);
  } else if (target && calls.length === 0) builder.cross(target.partition, NO_DOOR, 0, time);
  const { path, split, flights } = builder;
  const inShops = stops.reduce((rest, { duration }) => rest - duration, split.stops);
  const onFloors = Math.max(0, split.walking - flights.seconds + inShops);
  // In millimetres, so that the last bits of a difference do not show.
  const distance = Math.round(1000 * (onFloors * travel.network.rules.speed + flights.metres)) / 1000;
  return { path, stops, time, distance, split, target };
}
