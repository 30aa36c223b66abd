import { directions } from '@tikrq/directions';
import { straight, TikrqError, toLonLat, type Route, type Trip, type Venue } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { createSession, type Session } from '@tikrq/sessions';
import { compileVenue, positionOf, type CompiledVenue, type Place, type Seconds } from '@tikrq/ssa-core';
import type { Query } from '@tikrq/variants';
import { Errands } from './errands.js';
import type { Fix } from './matcher.js';
import { Replanner } from './replan.js';
import { checkReport, fixOf, floorNear } from './report.js';
import { Tracker } from './tracker.js';
import type { Follower, FollowOptions, Report, Status } from './types.js';

/** With hours or windows, the plan is tried again each time that the walker falls so many more seconds behind. */
const RECHECK = 20;
/** How many fixes are averaged for the start of a new route. */
const RECENT_FIXES = 3;
/** Seconds after which a fix no longer says where the walker is. */
const STALE = 5;
/** Seconds of unplanned waiting after which a plan no longer fits, whatever the limit. */
const MOST_EXTRA_WAIT = 600;
/** In accuracies. */
const MOST_DRIFT = 4;

const compiled = new WeakMap<Venue, CompiledVenue>();

function shopsOf({ stops }: Route): string {
  return JSON.stringify([...new Set(stops.map(({ partition }) => partition))].sort());
}

class Walk implements Follower {
  status: Status;
  private readonly venue: CompiledVenue;
  private readonly options: FollowOptions;
  /** Holds what is left of the query, as of `syncedAt`, and the best plans for it. */
  private readonly session: Session;
  private readonly errands: Errands;
  private readonly timeLimit: Seconds;
  private now = 0;
  private syncedAt = 0;
  private recent: (Fix & { time: Seconds })[] = [];
  private trip: Trip;
  private tracker: Tracker;
  /** When the route that is followed began, and how far behind it the walker was when it last proved to fit. */
  private startedAt = 0;
  private checkedDelay = 0;
  private offer?: Trip;
  /** Plans that the walker has seen and not taken. */
  private readonly declined: Route[];

  constructor(venue: CompiledVenue, query: Query, options: FollowOptions) {
    this.venue = venue;
    this.options = options;
    this.session = createSession(venue, query, { budget: options.budget });
    const { routes, resolved } = this.session.result;
    this.errands = new Errands(resolved.errands.map(({ word }) => word));
    this.timeLimit = resolved.problem.timeLimit;
    const route = options.plan ?? routes[0] ?? this.replanner().lastResort();
    if (!route) {
      const fix = 'Plan the query first: the advice in its answer says why.';
      throw new TikrqError('invalid-query', 'No way leads to the target, so there is none to follow.', fix);
    }
    this.declined = routes.slice(0, Math.max(0, routes.map(shopsOf).indexOf(shopsOf(route))));
    this.trip = this.tripOf(route);
    this.tracker = this.trackerOf(this.trip);
    this.status = this.describe();
  }

  update(report: Report): Status {
    const { at, time = 0, done = [], next, accept } = checkReport(report);
    const fix = at === undefined ? undefined : fixOf(this.venue, at);
    done.forEach((word, i) => this.errands.check(word, `done[${i}]`));

    const { tracker } = this;
    const made = tracker.stopsMade;
    // A report that comes late does not turn the clock back.
    this.now = Math.max(this.now, time);
    tracker.passTime(this.now - this.startedAt);
    if (fix) {
      const isExact = typeof at === 'string';
      const earlier = this.recent.filter((old) => !isExact && old.time >= this.now - STALE);
      this.recent = [...earlier, { ...fix, time: this.now }].slice(-RECENT_FIXES);
      tracker.observe(fix, isExact);
    }
    if (next) tracker.advance();
    for (const { keywords } of tracker.route.stops.slice(made, tracker.stopsMade))
      this.errands.finish(keywords);
    if (tracker.stopsMade > made) this.offer = undefined;

    // An ordered query may have a word twice. It is done again only at its second stop.
    const news = [...new Set(done.map(normalizeWord))].filter(
      (word) =>
        this.errands.isOpen(word) &&
        (!this.errands.wasDone(word) || (tracker.isAtStop && this.servesNext(word))),
    );
    const from = typeof at === 'string' ? at : this.stopFor(news);
    this.errands.finish(news);
    const reason = accept && this.offer ? 'accepted' : news.length ? 'errand-done' : this.trouble();
    return (this.status = this.describe(reason && this.replan(reason, from) ? reason : undefined));
  }

  remaining(): ReturnType<Follower['remaining']> {
    this.sync(this.here());
    return { query: this.session.query, plan: this.replanner().bySameShops(this.ahead()) };
  }

  private servesNext(word: string): boolean {
    const { route, stopsMade } = this.tracker;
    return !!route.stops[stopsMade]?.keywords.some((other) => normalizeWord(other) === normalizeWord(word));
  }

  /** An errand is done at its stop, unless fresh fixes say that the walker is elsewhere. */
  private stopFor(done: readonly string[]): string | undefined {
    const { route, stopsMade, isAtStop } = this.tracker;
    const isThere = isAtStop || !this.recent.some(({ time }) => time >= this.now - STALE);
    const stop = isThere && done.some((word) => this.servesNext(word)) ? route.stops[stopsMade] : undefined;
    const partition = stop && this.venue.graph.venue.partitions.find(({ id }) => id === stop.partition);
    return partition?.kind === 'room' ? partition.id : undefined;
  }

  /** The route without the stops that are made. */
  private ahead(): Route {
    const { route, stopsMade } = this.tracker;
    return { ...route, stops: route.stops.slice(stopsMade) };
  }

  private get spare(): Seconds {
    return this.timeLimit - this.startedAt - this.tracker.arrival;
  }

  private trouble(): Status['replanned'] {
    if (this.tracker.hasLeft) return 'left-route';
    return this.mayNotFit() ? 'no-longer-fits' : undefined;
  }

  private mayNotFit(): boolean {
    const { tracker } = this;
    if (tracker.isHeld || tracker.stopsMade === tracker.route.stops.length) return false;
    const { demand, course } = this.session.result.resolved.problem;
    const behind = tracker.delay - tracker.slack - this.checkedDelay;
    if (this.spare < -tracker.slack && behind > 0) return true;
    return (demand.hasWindows || !!course.travel.openingHours) && behind > RECHECK;
  }

  /** Errors that drift together can carry every fix through a wall or a one-way door. That must not cost an errand. */
  private mayBeDrift(): boolean {
    const { level, point } = this.tracker.position;
    const isNear = (fix: Fix): boolean =>
      fix.level === level && straight(fix.point, point) <= MOST_DRIFT * fix.accuracy;
    return this.recent.some(isNear) && this.spare >= 0 && !this.mayNotFit();
  }

  private here(): Place | undefined {
    const { hasLeft, position } = this.tracker;
    return floorNear(this.venue, hasLeft ? this.recent : [{ ...position, accuracy: 1 }]);
  }

  private sync(at: Place | undefined): void {
    this.session.progress({ at, elapsed: this.now - this.syncedAt, done: this.errands.takeFinished() });
    this.syncedAt = this.now;
  }

  private replanner(): Replanner {
    return new Replanner(this.session.result.resolved, this.options.budget);
  }

  /** The same shops if they still fit; else the best plan, which skips optional errands as it must; else what can be saved. */
  private replan(reason: NonNullable<Status['replanned']>, from = this.here()): boolean {
    if (from === undefined) return false;
    this.sync(from);
    const replanner = this.replanner();
    const { routes } = this.session.result;
    const [best] = routes;
    const wanted = reason === 'accepted' && this.offer ? this.offer.routes[0] : this.ahead();
    const same = replanner.bySameShops(wanted);
    // With time enough, even a shop that has closed fits, by a wait until it opens again.
    const isPrompt = ({ split }: Route): boolean => split.waiting <= wanted.split.waiting + MOST_EXTRA_WAIT;
    if (reason === 'no-longer-fits') this.checkedDelay = this.tracker.delay;
    const holds = same && isPrompt(same) && this.spare >= -this.tracker.slack && this.keepsOrder(same);
    if (holds && reason === 'no-longer-fits') return false;
    if (!same && reason === 'left-route' && this.mayBeDrift()) return false;
    const rescue = same ? undefined : (best ?? replanner.lastResort());
    const prompt = same && !isPrompt(same) ? routes.find(isPrompt) : undefined;
    const route = prompt ?? same ?? (rescue && (replanner.bySameShops(this.ahead(), rescue) ?? rescue));
    if (!route) return false;

    if (this.offer && reason !== 'accepted') this.declined.push(this.offer.routes[0]);
    const isWithin = (plan: Route): boolean =>
      best.stops.every((stop) => plan.stops.some(({ partition }) => partition === stop.partition));
    const isNew = best && isPrompt(best) && shopsOf(best) !== shopsOf(route) && !this.declined.some(isWithin);
    this.offer = isNew && replanner.isWorthOffering(best, route) ? this.tripOf(best) : undefined;
    this.trip = this.tripOf(route);
    this.tracker = this.trackerOf(this.trip);
    [this.startedAt, this.checkedDelay] = [this.now, 0];
    return true;
  }

  private keepsOrder({ stops }: Route): boolean {
    const ahead = this.ahead().stops;
    return (
      stops.length === ahead.length && stops.every(({ partition }, i) => partition === ahead[i].partition)
    );
  }

  private tripOf(route: Route): Trip {
    const { graph } = this.venue;
    const { source, approach } = this.session.result.resolved.problem.course;
    return {
      source: positionOf(graph, source),
      target: route.target ?? (approach ? positionOf(graph, approach) : null),
      routes: [route],
    };
  }

  private trackerOf(trip: Trip): Tracker {
    const { graph } = this.venue;
    const { language, phrases } = this.options;
    const { speed } = this.session.result.resolved.problem.course.travel.network.rules;
    return new Tracker(graph, trip.routes[0], directions(graph.venue, trip, { language, phrases }), speed);
  }

  private describe(replanned?: Status['replanned']): Status {
    const { tracker, trip, offer, spare } = this;
    const {
      instructions,
      position: { level, point },
    } = tracker;
    const { origin } = this.venue.graph.venue;
    const degrees = origin && toLonLat(origin, point);
    const { stops } = this.ahead();
    const state = tracker.hasLeft
      ? 'off-route'
      : tracker.isAtStop
        ? 'at-stop'
        : tracker.hasArrived
          ? 'arrived'
          : 'on-route';
    return {
      state,
      position: { level, x: point[0], y: point[1], ...(degrees && { lon: degrees[0], lat: degrees[1] }) },
      instruction: instructions[tracker.step],
      instructions,
      trip,
      ...(state === 'at-stop' && { stop: stops[0] }),
      distanceLeft: tracker.distanceLeft,
      timeLeft: Math.max(0, tracker.arrival + this.startedAt - this.now),
      ...(spare < Infinity && { spare }),
      skipped: this.errands.open.filter((word) => !stops.some(({ keywords }) => keywords.includes(word))),
      ...(replanned && { replanned }),
      ...(offer && { offer }),
    };
  }
}

/**
 * Starts to follow a walker along a query's route. If no route fits, it is the way that saves the most. The venue is
 * prepared once for each object, so leave it as it is. Bad input throws a `TikrqError`.
 */
export function follow(venue: Venue, query: Query, options: FollowOptions = {}): Follower {
  const prepared = compiled.get(venue) ?? compileVenue(venue);
  compiled.set(venue, prepared);
  return new Walk(prepared, query, options);
}
