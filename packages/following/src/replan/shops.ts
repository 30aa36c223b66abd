// The one rule for when the shops may change. An errand stays at its shop unless that can no longer serve it, or the
// plan has to fit a limit that it does not fit.
import type { Seconds } from '@tikrq/ssa-core';
import type { Shops } from '../errands.js';
import type { Found, Rest, SearchOptions, Wishes } from './rest.js';

/** Seconds of unplanned waiting for an opening after which a place counts as shut. */
const MOST_EXTRA_WAIT = 600;
/** So many times a search is run again without a shop that it would wait for. */
const MOST_RETRIES = 24;

/** By errand number: the id of its shop, or undefined where any will do. */
export type Wanted = ReadonlyMap<number, string | undefined>;

export function wantedAt(shops: Shops): Wanted {
  return new Map([...shops].map(([n, { partition }]) => [n, partition]));
}

/** A wait that the walker has not agreed to. */
interface LongWait {
  place: string;
  /** When it would begin, in seconds from the route's start. */
  from: Seconds;
  /** The index of the stop that it comes before; the number of stops if it comes after them all. */
  stop: number;
}

export class ShopChooser {
  /** The shops that mean a long wait, each with the place that has to open first. */
  readonly shut = new Map<string, string>();
  private readonly rest: Rest;
  private readonly agreed: ReadonlyMap<string, Seconds>;
  private unavoidable?: Set<string>;

  /** `agreed` has the places that the walker means to wait for, and until when, in seconds from the route's start. */
  constructor(rest: Rest, agreed: ReadonlyMap<string, Seconds>) {
    this.rest = rest;
    this.agreed = agreed;
  }

  /**
   * Each errand at its own shop, however late that makes the walker. One that its shop cannot serve goes to another,
   * within the limit if that can be, or else is left out. Undefined if no way leads to the target.
   */
  keeping(wanted: Wanted, limit: Seconds): Found | undefined {
    const found = this.prompt((n) => wanted.has(n) && { at: wanted.get(n) }) ?? this.mended(wanted);
    if (!found || found.route.time < limit) return found;
    const hasMoved = (n: number): boolean => found.shops.get(n)?.partition !== wanted.get(n);
    if (![...found.shops.keys()].some(hasMoved)) return found;
    return (
      this.prompt((n) => found.shops.has(n) && (hasMoved(n) ? {} : { at: wanted.get(n) }), { limit }) ?? found
    );
  }

  /**
   * The most of these errands that fit: optional ones go first, then required ones, and at worst it is the fastest way
   * to the target. Those that are kept stay at their own shops, if they fit there.
   */
  fitting(wanted: Wanted, limit: Seconds): Found | undefined {
    const most =
      this.prompt((n) => wanted.has(n) && { skip: 'as-asked' }, { limit }) ??
      this.prompt((n) => wanted.has(n) && { skip: 'last' }, { limit });
    if (!most) return this.rest.best(() => false);
    const own: Wishes = (n) => most.shops.has(n) && { at: wanted.get(n) ?? most.shops.get(n)?.partition };
    return this.prompt(own, { limit }) ?? most;
  }

  /** The best route with no long wait that the walker has not agreed to. With time enough, even a shop that has closed would fit. */
  prompt(wishes: Wishes, options?: SearchOptions): Found | undefined {
    for (let tries = 0; tries < MOST_RETRIES; tries++) {
      const found = this.rest.best(wishes, { ...options, barred: this.shut });
      const wait = found && this.longWaits(found).find((one) => this.isAvoidable(one, found));
      if (!found || !wait) return found;
      this.bar(found, wait);
    }
    return undefined;
  }

  longWaits({ route }: Found): LongWait[] {
    const waits: LongWait[] = [];
    let [from, stop] = [0, 0];
    for (const { via, time, waited = 0, stop: isStop } of route.path) {
      const agreed = Math.max(from, this.agreed.get(via) ?? 0);
      const isAppointment = isStop && route.stops[stop].appointment;
      if (from + waited > agreed + MOST_EXTRA_WAIT && !isAppointment) waits.push({ place: via, from, stop });
      from += time;
      if (isStop) stop++;
    }
    return waits;
  }

  private mended(wanted: Wanted): Found | undefined {
    const kept = this.prompt((n) => wanted.has(n) && { at: wanted.get(n), skip: 'last' });
    if (!kept) return this.rest.best(() => false);
    const own = wantedAt(kept.shops);
    return this.prompt((n) => wanted.has(n) && (own.has(n) ? { at: own.get(n) } : { skip: 'last' })) ?? kept;
  }

  /** Giving up a shop is of no use against a wait that the way to the target has too. */
  private isAvoidable({ place, stop }: LongWait, { route }: Found): boolean {
    if (stop === route.stops.length) return false;
    if (!this.unavoidable) {
      const direct = this.rest.best(() => false);
      this.unavoidable = new Set(direct ? this.longWaits(direct).map((wait) => wait.place) : []);
    }
    return !this.unavoidable.has(place);
  }

  /** Bars the shop, and with it its rivals that are shut then too: at night that is most of them. */
  private bar({ route, served }: Found, { place, from, stop }: LongWait): void {
    const { venue, problem } = this.rest.resolved;
    this.shut.set(route.stops[stop].partition, place);
    for (const id of served[stop].flatMap((n) => this.rest.candidates(n))) {
      const partition = venue.graph.spaceIndex.get(id) as number;
      const opens = problem.course.travel.enter(-1, partition, 0);
      if (opens > from + MOST_EXTRA_WAIT && !this.agreed.has(id) && !this.shut.has(id)) this.shut.set(id, id);
    }
  }
}
