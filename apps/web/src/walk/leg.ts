import type { Instruction } from '@tikrq/directions';
import { follow, type Follower } from '@tikrq/following';
import type { Trip } from '@tikrq/indoor-graph';
import type { Query, Step, Venue } from '@tikrq/planner';
import type { Narration } from '../engine/narration.js';
import { withLive, type Live } from '../site/live.js';
import { merged } from '../state/draft.js';
import type { Progress, Walk } from './types.js';

/** Seconds by which waits must change to be worth a new route. */
const WORTH_A_CHANGE = 30;

/** The times that were planned go stale on the way. Only an appointment's holds. */
function untimed({ routes: [route], ...ends }: Trip): Trip {
  const stops = route.stops.map((stop) => (stop.appointment ? stop : { ...stop, arriveAt: undefined }));
  return { ...ends, routes: [{ ...route, stops, arriveAt: undefined }] };
}

/** One route of a walk, followed by taps alone. */
export class Leg {
  readonly instructions: Instruction[];
  walk: Walk;
  private readonly venue: Venue;
  private readonly follower: Follower;

  /** Replays the taps. Only the last one's time matters: it is when the current instruction began. */
  constructor(venue: Venue, narration: Narration, walk: Walk) {
    this.venue = venue;
    this.walk = walk;
    this.follower = follow(venue, { ...withLive(walk.query, walk.live), k: 1 }, { plan: walk.plan });
    this.instructions = narration.directions(untimed(this.follower.status.trip));
    for (let step = 1; step < walk.step; step++) this.follower.update({ next: true });
    this.reach(walk.step, walk.steppedAt);
  }

  get state(): Progress['state'] {
    const { state } = this.follower.status;
    return state === 'at-stop' || state === 'arrived' ? state : 'walking';
  }

  /** Seconds, as of the last tap or tick. */
  get timeLeft(): number {
    return this.follower.status.timeLeft;
  }

  /** The follower has given the route up, as when a shop closes before the visitor can get there. */
  get hasLapsed(): boolean {
    return this.follower.status.trip.routes[0] !== this.walk.plan;
  }

  /** The steps of the path that do not lie wholly behind. */
  get ahead(): Step[] {
    const { plan, step } = this.walk;
    const behind = this.instructions.slice(0, step).reduce((sum, { time }) => sum + time, 0);
    let end = 0;
    return plan.path.filter(({ time }) => (end += time) > behind - 1e-6);
  }

  tick(now: number): void {
    this.follower.update({ time: this.secondsAt(now) });
  }

  next(now: number): void {
    if (this.state !== 'arrived') this.reach(this.walk.step + 1, now);
  }

  /** What is left, from where the current instruction began. */
  rest(): Query {
    const { closed, waits, k } = this.walk.query;
    return merged(this.follower.remaining().query, { closed, waits, k }) as Query;
  }

  /** Whether something ahead has closed, or its waits have changed, since the route was planned. */
  isUpsetBy({ closed, waits }: Live): boolean {
    const { query, live: old, step } = this.walk;
    const ids = new Set(this.ahead.flatMap(({ via, to }) => [via, to]));
    if (closed.some((id) => ids.has(id) && !old.closed.includes(id))) return true;
    // A new route would count the ride or the queue over again.
    if (['ride', 'wait'].includes(this.instructions[step]?.kind)) return false;
    const { partitions, doors, transports = [] } = this.venue;
    const changes = [...partitions, ...doors, ...transports].flatMap(({ id, waitTime = 0 }) => {
      const wait = (live: Live['waits']): number =>
        new Map(Object.entries({ ...query.waits, ...live })).get(id) ?? waitTime;
      return ids.has(id) ? Math.abs(wait(waits) - wait(old.waits)) : [];
    });
    return changes.reduce((a, b) => a + b, 0) >= WORTH_A_CHANGE;
  }

  private reach(step: number, now: number): void {
    this.follower.update({ time: this.secondsAt(now), next: true });
    this.walk = { ...this.walk, step, steppedAt: now, rest: this.rest() };
  }

  private secondsAt(now: number): number {
    return Math.max(0, Math.round((now - this.walk.startedAt) / 1000));
  }
}
