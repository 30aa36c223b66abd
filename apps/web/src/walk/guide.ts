import { follow } from '@tikrq/following';
import type { Place, Planner, Query, Route } from '@tikrq/planner';
import { wordOf } from '@tikrq/variants';
import type { Narration } from '../engine/narration.js';
import { NOTHING_LIVE, withLive, type Live } from '../site/live.js';
import { withWord } from '../state/draft.js';
import { Leg } from './leg.js';
import { SHORT, type Action, type Progress, type Walk } from './types.js';

/** So many plans are searched for the shops that the visitor chose. */
const PLANS_TO_TRY = 10;
/** Seconds of extra waiting, as for a shop that has closed, after which those shops lose their claim. */
const MOST_EXTRA_WAIT = 600;
/** Seconds that a way out must save. */
const LEAST_SAVING = 30;

/** What outlasts a change of route. */
type Outing = Pick<Walk, 'deadline' | 'skipped'>;

function leftOut({ keywords }: Query, { stops }: Route): string[] {
  return keywords.map(wordOf).filter((word) => !stops.some((stop) => stop.keywords.includes(word)));
}

function only(query: Query, plan: Route): Query {
  const keywords = leftOut(query, plan).reduce(
    (kept, word) => withWord(kept, kept.map(wordOf).indexOf(word)),
    query.keywords,
  );
  return { ...query, keywords };
}

function isWithin(plan: Route, other: Route): boolean {
  return plan.stops.every(({ partition }) => other.stops.some((stop) => stop.partition === partition));
}

/**
 * Leads a visitor, one tap at a time. The follower is not told the deadline, so that it never drops an errand
 * unasked: when time is short, the way that saves the most is offered.
 */
export class Guide {
  private readonly planner: Planner;
  private readonly narration: Narration;
  private live = NOTHING_LIVE;
  private current?: Leg;
  private wayOut?: { query: Query; plan: Route; at: number };
  private rerouted = false;

  constructor(planner: Planner, narration: Narration) {
    this.planner = planner;
    this.narration = narration;
  }

  /** Sets off now by the shops of `plan`, which may have been made a while ago. */
  start({ timeLimit, ...query }: Query, plan: Route, now: number, live = NOTHING_LIVE): Progress {
    this.live = live;
    const deadline = timeLimit === undefined ? undefined : now + 1000 * timeLimit;
    this.replan({ deadline, skipped: leftOut(query, plan) }, only(query, plan), plan, now);
    this.rerouted = !isWithin(this.leg.walk.plan, plan);
    return this.update(now);
  }

  /** Goes on at the same instruction. With a new position or a new venue file, the rest is planned again. */
  resume(walk: Walk, now: number, live?: Live, at?: Place): Progress {
    const { venue } = this.planner;
    const rest = { ...walk.rest, ...(at && { source: at }) };
    const isSameVenue = this.fingerprint(rest.source) === walk.venue;
    this.live = live ?? (isSameVenue ? walk.live : NOTHING_LIVE);
    if (isSameVenue && !at) this.current = new Leg(venue, this.narration, walk);
    else {
      const session = this.planner.session(rest);
      session.progress({ elapsed: Math.max(0, Math.round((now - walk.steppedAt) / 1000)) });
      this.replan(walk, session.query, walk.plan, now);
    }
    this.rerouted = !isSameVenue;
    return this.update(now);
  }

  /** Lets time pass, with what the live file now says and what the visitor has pressed. */
  update(now: number, live?: Live, action?: Action): Progress {
    this.live = live ?? this.live;
    if (action) this.act(action, now);
    const { leg } = this;
    leg.tick(now);
    if (leg.state !== 'arrived' && (leg.hasLapsed || leg.isUpsetBy(this.live))) {
      const { plan } = leg.walk;
      this.replan(leg.walk, leg.rest(), plan, now);
      const { path } = this.leg.walk.plan;
      this.rerouted ||= leg.hasLapsed || !path.every(({ via }) => plan.path.some((old) => old.via === via));
    }
    return this.describe(now);
  }

  private get leg(): Leg {
    if (!this.current) throw new Error('No walk is under way.');
    return this.current;
  }

  private act(action: Action, now: number): void {
    const { leg, wayOut } = this;
    const { step, deadline = now } = leg.walk;
    this.rerouted = false;
    if (action === 'next') leg.next(now);
    else if (action === 'back') {
      const walk = { ...leg.walk, step: Math.max(1, step - 1), steppedAt: now };
      this.current = new Leg(this.planner.venue, this.narration, walk);
    } else if (action !== 'way-out')
      leg.walk = { ...leg.walk, deadline: Math.max(deadline, now) + 1000 * action.moreSeconds };
    else if (wayOut) this.begin(leg.walk, wayOut.query, wayOut.plan, wayOut.at);
  }

  /** By the shops of `like` if they will do, even a little late; else the best plan that fits; else the best. */
  private replan(outing: Outing, query: Query, like: Route, now: number): void {
    const asked = { ...withLive(query, this.live), k: Math.max(PLANS_TO_TRY, query.k ?? 0) };
    const left = outing.deadline === undefined ? Infinity : Math.max(0, (outing.deadline - now) / 1000);
    const soon = left < Infinity ? this.planner.plan({ ...asked, timeLimit: left + SHORT }).routes : [];
    const routes = soon.length ? soon : this.planner.plan(asked).routes;
    const prompt = routes.filter(({ split }) => split.waiting <= like.split.waiting + MOST_EXTRA_WAIT);
    const fitting = [...prompt, ...routes].find(({ time }) => time <= left);
    const plan = prompt.find((route) => isWithin(route, like)) ?? fitting ?? routes[0] ?? this.rescue(query);
    this.begin(outing, query, plan, now);
  }

  /** The route that keeps the most errands; at worst the fastest way to the target. Throws if there is none. */
  private rescue(query: Query, timeLimit?: number): Route {
    return follow(this.planner.venue, { ...withLive(query, this.live), timeLimit, k: 1 }).status.trip
      .routes[0];
  }

  private begin({ deadline, skipped }: Outing, asked: Query, plan: Route, now: number): void {
    const query = only(asked, plan);
    this.current = new Leg(this.planner.venue, this.narration, {
      venue: this.fingerprint(query.source),
      deadline,
      skipped: [...skipped, ...leftOut(asked, plan)],
      plan,
      query,
      live: this.live,
      startedAt: now,
      // The first instruction only says where the visitor stands.
      step: 1,
      steppedAt: now,
      rest: query,
    });
  }

  private fingerprint(source: Place): string {
    return this.planner.session({ source }).save().venue;
  }

  private describe(now: number): Progress {
    const { instructions, state, timeLeft, walk } = this.leg;
    const progress = { walk, instructions, state, finishAt: now + 1000 * timeLeft, rerouted: this.rerouted };
    const left = ((walk.deadline ?? Infinity) - now) / 1000;
    this.wayOut = undefined;
    if (state === 'arrived' || left - timeLeft >= SHORT) return progress;
    const query = this.leg.rest();
    // First a plan that ends the warning; where that would cost every errand, one that is just in time.
    const easy = this.rescue(query, Math.max(0, left - SHORT));
    const plan = easy.stops.length || left >= timeLeft ? easy : this.rescue(query, Math.max(0, left));
    if (timeLeft - plan.time < LEAST_SAVING) return progress;
    this.wayOut = { query, plan, at: now };
    return { ...progress, wayOut: { skips: leftOut(query, plan), saves: timeLeft - plan.time } };
  }
}
