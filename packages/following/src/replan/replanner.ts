import { straight, type Route, type Trip } from '@tikrq/indoor-graph';
import { positionOf, type Seconds } from '@tikrq/ssa-core';
import type { ResolvedQuery } from '@tikrq/variants';
import { isOpen, numbersOf, servedBy } from '../errands.js';
import { boardingTime } from '../leg/forecast.js';
import { joined, pathTime, timeToEnd, type Anchor } from '../leg/hold.js';
import { Leg } from '../leg/leg.js';
import type { LegData, Setting, WalkState } from '../state.js';
import type { Live } from '../types.js';
import { Rest, type Found } from './rest.js';
import { ShopChooser } from './shops.js';

/** Metres within which two instructions begin and end at the same place. */
const SAME_PLACE = 0.5;

/** A walk at one moment. */
export interface Moment {
  setting: Setting;
  state: WalkState;
  live: Live;
  /** The whole trip's query with `live` in it. */
  whole: ResolvedQuery;
  /** Seconds since the departure. */
  now: Seconds;
  /** The route so far. There is none on a new venue. */
  leg?: Leg;
}

/** The clock times of a plan go stale on the way. Only an appointment's holds. */
function withoutClockTimes(route: Route): Route {
  const stops = route.stops.map((stop) => (stop.appointment ? stop : { ...stop, arriveAt: undefined }));
  return { ...route, stops, arriveAt: undefined };
}

/** A route from an answer to the query, with its ends and its errands' numbers. */
export function planned(
  { venue: { graph }, problem, errands, query }: ResolvedQuery,
  route: Route,
): Pick<LegData, 'trip' | 'served'> {
  const { source, approach } = problem.course;
  const target = route.target ?? (approach ? positionOf(graph, approach) : null);
  return {
    trip: { source: positionOf(graph, source), target, routes: [route] },
    served: servedBy(
      route,
      errands.map(({ word }) => word),
      query.ordered,
    ),
  };
}

export function legData(
  whole: ResolvedQuery,
  { trip, served }: Pick<LegData, 'trip' | 'served'>,
  startedAt: Seconds,
): LegData {
  const waits = trip.routes[0].path.map(({ via }) => [via, boardingTime(whole, via)]);
  return {
    trip,
    served,
    startedAt,
    boarding: Object.fromEntries(waits.filter(([, wait]) => wait !== undefined)),
  };
}

/** Searches for the rest of a walk from an anchor, and makes a leg of what it finds. */
export class Replanner {
  readonly rest: Rest;
  readonly shops: ShopChooser;
  readonly anchor: Anchor;
  /** Seconds from the hold's end, or from now, to the deadline. */
  readonly limit: Seconds;
  private readonly moment: Moment;
  /** When the searched routes start, in seconds since the departure. */
  private readonly departure: Seconds;

  /** The walker agrees to the waits of the route so far, and to any wait for the shop `waitFor`. */
  constructor(moment: Moment, anchor: Anchor, waitFor?: string) {
    const { setting, state, whole, now } = moment;
    const { hold, here } = anchor;
    this.moment = moment;
    this.anchor = anchor;
    this.departure = now + (hold ? timeToEnd(hold) : 0);
    this.limit = (state.deadline ?? Infinity) - this.departure;
    const numbers = numbersOf(state.errands, isOpen).filter((n) => !hold?.served.includes(n));
    this.rest = Rest.of(whole, numbers, hold?.end ?? here, this.departure, setting.options.budget);
    this.shops = new ShopChooser(this.rest, this.agreedWaits(waitFor));
  }

  /** The hold and then the route. */
  tripOf({ trip, served, route }: Found): { trip: Trip; served: number[][] } {
    const { hold } = this.anchor;
    const all = hold ? joined(hold, route) : route;
    const routes = [this.moment.setting.ask ? withoutClockTimes(all) : all];
    return {
      trip: { ...trip, source: hold?.source ?? trip.source, routes },
      served: hold?.stop ? [hold.served, ...served] : served,
    };
  }

  /** `facing` is the way that a walker who has left the route is going. `isUnderWay` passes over "Start at …". */
  legOf(found: Found, { facing, isUnderWay }: { facing?: number; isUnderWay?: boolean } = {}): Leg {
    const { setting, whole, now } = this.moment;
    const { hold } = this.anchor;
    const data = legData(whole, this.tripOf(found), this.departure - (hold ? pathTime(hold.path) : 0));
    const leg = new Leg(setting, facing === undefined ? data : { ...data, facing }, whole);
    leg.passTime(now);
    // A queue that has gone has no instruction to take over its time.
    const spent = hold ? (hold.time > 0 ? hold.spent : 0) : this.spentOnFirstWalk(leg);
    if (setting.ask || isUnderWay || hold || spent > 0) leg.tracker.begin(spent);
    return leg;
  }

  /** Taps do not say how far the walker is along a walk. If the new route begins with the same one, its time so far counts. */
  private spentOnFirstWalk({ instructions: [, first] }: Leg): Seconds {
    const { leg } = this.moment;
    if (!leg || leg.tracker.hasFixes || first?.kind !== 'walk' || leg.instruction.kind !== 'walk') return 0;
    const [old, own] = [leg.instruction.line, first.line];
    const gap = straight(old[0], own[0]) + straight(old[old.length - 1], own[own.length - 1]);
    return gap < SAME_PLACE && first.level === leg.instruction.level ? leg.tracker.spentOnStep : 0;
  }

  private agreedWaits(waitFor?: string): Map<string, Seconds> {
    const { trip, startedAt } = this.moment.state.leg;
    const agreed = new Map<string, Seconds>();
    let time = startedAt - this.departure;
    for (const { via, waited, time: taken } of trip.routes[0].path) {
      if (waited) agreed.set(via, time + waited);
      time += taken;
    }
    const errands = this.rest.numbers.filter((n) => waitFor && this.rest.candidates(n).includes(waitFor));
    const way = errands.length > 0 && this.rest.best((n) => n === errands[0] && { at: waitFor });
    if (way)
      for (const { via, waited, stop } of way.route.path) if (waited ?? stop) agreed.set(via, Infinity);
    return agreed;
  }
}
