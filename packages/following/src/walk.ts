// A trip under way is one state, changed by events: a tap, an undo, a fix, the time and live data.
import { straight, type Position } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';
import { resultOf, type ResolvedQuery } from '@tikrq/variants';
import { checkWord, isPlanned, isSameWord, marked, shopsOf } from './errands.js';
import type { Anchor } from './leg/hold.js';
import { Leg } from './leg/leg.js';
import { floorNear } from './places.js';
import { LEAST_GAIN } from './replan/offer.js';
import { passedErrands } from './replan/questions.js';
import { remainder } from './replan/remainder.js';
import { freshCauses } from './replan/reopened.js';
import { plannedShops, replan, withNotices, type Replanned, type Request } from './replan/replan.js';
import type { Moment } from './replan/replanner.js';
import { anchorAt, closureAhead, hasIdleStop, hasOtherWaits, waitNotices } from './replan/review.js';
import { wantedAt } from './replan/shops.js';
import { findWayOut, type Proposal } from './replan/way-out.js';
import { checkErrand, checkReport, fixOf, fullLive, positionAt } from './report.js';
import { pack } from './saving/format.js';
import type { Setting, Snapshot, WalkState, World } from './state.js';
import { describe } from './status.js';
import type { Fix } from './tracking/matcher.js';
import { RecentFixes } from './tracking/recent-fixes.js';
import type { Follower, Live, Report, SavedWalk, Status } from './types.js';
import { resolveWhole } from './whole.js';

/** Seconds before a replan that did not help is tried again. */
const RETRY_AFTER = 20;
/** In accuracies. */
const MOST_DRIFT = 4;
const MOST_UNDOS = 100;

type Why = NonNullable<Status['replanned']>;

export class Walk implements Follower {
  status: Status;
  private readonly setting: Setting;
  private readonly recent = new RecentFixes();
  /** The snapshots before each tap, the latest last. */
  private readonly history: Snapshot[];
  private world: World;
  private whole: ResolvedQuery;
  private state: WalkState;
  private leg: Leg;
  private readonly warnings: Status['warnings'];
  /** The way out in the last status. */
  private proposal?: Proposal;
  private replanned?: Why;

  constructor(setting: Setting, world: World, current: Snapshot, history: Snapshot[] = []) {
    this.setting = setting;
    this.world = world;
    this.history = history;
    this.whole = this.resolve(world.live);
    this.warnings = resultOf(this.whole, { proven: true }, []).warnings;
    this.state = current.state;
    this.leg = this.legAt(current);
    this.status = this.describe();
  }

  update(input: Report): Status {
    const report = checkReport(input);
    const { at, time = 0, done = [], errand } = report;
    const { venue } = this.setting;
    const fix = at === undefined ? undefined : fixOf(venue, at);
    const scanned = report.scanned === undefined ? undefined : positionAt(venue, report.scanned, 'scanned');
    done.forEach((word, i) => checkWord(this.state.errands, word, `done[${i}]`));
    if (errand) checkErrand(this.whole, errand);
    // This is the last step that can refuse the report.
    if (report.live) this.setLive(fullLive(report.live));

    this.replanned = undefined;
    this.passTime(time);
    if (report.undo) this.undo();
    if (this.isTap(report)) this.remember(!!errand);
    this.move(fix, typeof at === 'string', report.next);
    if (this.hasNews) this.change({ notices: withNotices(this.state.notices, waitNotices(this.leg)) });
    const named = typeof at === 'string' ? positionAt(venue, at, 'at') : undefined;
    if (report.moreTime) this.extend(report.moreTime);
    if (report.accept) this.accept(named);
    if (done.length > 0) this.finish(done, scanned ?? named);
    if (errand) this.mark(errand);
    if (scanned) this.scan(scanned);
    if (this.leg.tracker.hasLeft || this.leg.tracker.hasTurnedRound(this.recent)) this.recover(named);
    this.review(report.next);
    return (this.status = this.describe());
  }

  remaining(): ReturnType<Follower['remaining']> {
    return remainder(this.moment, this.anchor());
  }

  save(): SavedWalk {
    return pack(this.setting, this.world, [...this.history, this.snapshot], this.anchor());
  }

  private get moment(): Moment {
    const { setting, state, whole, leg, world } = this;
    return { setting, state, whole, leg, live: world.live, now: world.now };
  }

  private get snapshot(): Snapshot {
    return { state: this.state, progress: this.leg.tracker.progress, time: this.world.now };
  }

  /** The live data has changed since the route was last held against it. */
  private get hasNews(): boolean {
    return this.state.reviewed !== this.world.liveChanges;
  }

  private get spare(): Seconds {
    return (this.state.deadline ?? Infinity) - this.world.now - this.leg.outlook.timeLeft;
  }

  private change(change: Partial<WalkState>): void {
    this.state = { ...this.state, ...change };
  }

  private resolve(live: Live): ResolvedQuery {
    return resolveWhole(this.setting.venue, this.setting.query, live);
  }

  /** The time since the snapshot counts as spent on its instruction. */
  private legAt({ state, progress, time }: Snapshot): Leg {
    const leg = new Leg(this.setting, state.leg, this.whole);
    leg.passTime(time);
    leg.tracker.restore(progress);
    leg.passTime(this.world.now);
    return leg;
  }

  private setLive(live: Live): void {
    if (JSON.stringify(live) === JSON.stringify(this.world.live)) return;
    this.whole = this.resolve(live);
    this.world = { ...this.world, live, liveChanges: this.world.liveChanges + 1 };
    this.leg.retime(this.whole);
  }

  /** A report that comes late does not turn the clock back. */
  private passTime(time: Seconds): void {
    const { now, live, liveChanges } = this.world;
    this.world = { now: Math.max(now, time), live, liveChanges };
    this.leg.passTime(this.world.now);
  }

  private undo(): void {
    const before = this.history.pop();
    if (!before) return;
    this.state = before.state;
    this.leg = this.legAt(before);
    this.proposal = undefined;
  }

  /** Whether the walker has done something that changes the walk. */
  private isTap({ next, accept, moreTime, scanned, errand, done = [] }: Report): boolean {
    const { offer, deadline } = this.state;
    return !!(
      (next && !this.leg.tracker.hasArrived) ||
      (accept && (offer ?? this.proposal)) ||
      (moreTime && deadline !== undefined) ||
      scanned !== undefined ||
      errand ||
      this.newlyDone(done).length
    );
  }

  /** What the walker was told has been seen. Answering one question leaves the others open. */
  private remember(isAnswer: boolean): void {
    if (this.history.push(this.snapshot) > MOST_UNDOS) this.history.shift();
    this.change({ notices: [], ...(!isAnswer && { questions: [] }) });
  }

  /** Takes the walker along the route. The errands of the stops that this leaves behind are done. */
  private move(fix: Fix | undefined, isExact: boolean, next = false): void {
    const { tracker, data } = this.leg;
    const made = tracker.stopsMade;
    if (fix) {
      this.recent.add(fix, this.world.now, isExact);
      tracker.observe(fix, isExact);
    }
    if (next) tracker.advance();
    if (tracker.stopsMade === made) return;
    const { errands } = this.state;
    const served = data.served.slice(made, tracker.stopsMade).flat();
    this.change({
      errands: marked(
        errands,
        served.filter((n) => isPlanned(errands[n])),
        'done',
      ),
      offer: undefined,
    });
  }

  private extend(seconds: Seconds): void {
    const { deadline } = this.state;
    if (deadline !== undefined) this.change({ deadline: Math.max(deadline, this.world.now) + seconds });
  }

  private accept(named?: Position): void {
    const { offer } = this.state;
    const wanted = offer ? wantedAt(shopsOf(offer)) : this.proposal?.wanted;
    if (!wanted) return;
    const anchor = this.anchor(named);
    this.replanOnRequest('accepted', {
      wanted,
      anchor: this.proposal?.letsGo ? { here: anchor.here } : anchor,
    });
  }

  /** The errands that these words finish. An ordered query may have a word twice: it is done again only at its second stop. */
  private newlyDone(words: readonly string[]): number[] {
    const { errands } = this.state;
    const { tracker, data } = this.leg;
    const numbers = words.flatMap((word) => {
      const own = errands.flatMap((errand, n) => (isSameWord(errand.word, word) ? n : []));
      const open = own.filter((n) => errands[n].state !== 'done');
      const isHere = (n: number): boolean => tracker.isAtStop && data.served[tracker.stopsMade].includes(n);
      return open.find(isHere) ?? (open.length === own.length ? open[0] : []);
    });
    return [...new Set(numbers)];
  }

  /** An errand is done at its stop, unless fresh fixes say that the walker is elsewhere. */
  private finish(words: readonly string[], named?: Position): void {
    const numbers = this.newlyDone(words);
    if (numbers.length === 0) return;
    const { tracker, data, route } = this.leg;
    const { venue } = this.setting;
    const isNext = data.served[tracker.stopsMade]?.some((n) => numbers.includes(n));
    this.change({ errands: marked(this.state.errands, numbers, 'done') });
    const anchor = this.anchor(named);
    const isThere = tracker.isAtStop ? !anchor.hold : this.recent.freshAt(this.world.now).length === 0;
    const shop = !named && isNext && isThere ? route.stops[tracker.stopsMade].partition : '';
    const isRoom = venue.graph.venue.partitions[venue.graph.spaceIndex.get(shop) ?? -1]?.kind === 'room';
    this.replanOnRequest('errand-done', {
      anchor: isRoom ? { here: positionAt(venue, shop, 'done') } : anchor,
    });
  }

  private mark({ index, mark, at }: NonNullable<Report['errand']>): void {
    const { errands, questions } = this.state;
    const { tracker, data } = this.leg;
    const old = errands[index];
    this.change({ questions: questions.filter(({ errand }) => errand !== index) });
    const present = tracker.isAtStop
      ? data.served[tracker.stopsMade].filter((n) => isPlanned(errands[n]))
      : [];
    if (mark === 'done' && String(present) === String(index)) return this.move(undefined, false, true);
    // The errand has to be open for the search to see it.
    const outcome = mark === 'done' ? mark : { reason: mark === 'skipped' ? mark : ('not-planned' as const) };
    if (mark === 'planned' && isPlanned(old) && (at ?? old.shop?.partition) === old.shop?.partition) return;
    this.change({ errands: marked(errands, [index], outcome) });
    if (mark !== 'planned' && !isPlanned(old)) return;
    const wanted = plannedShops(this.state.errands);
    if (mark === 'planned') wanted.set(index, at ?? old.shop?.partition);
    const request = { wanted, waitFor: at, anchor: this.anchor() };
    this.replanOnRequest(mark === 'done' ? 'errand-done' : 'accepted', request, true);
  }

  private scan(here: Position): void {
    const { errands } = this.state;
    const passed = this.setting.ask ? passedErrands(this.moment, this.leg, this.anchor().here, here) : [];
    const moment = {
      ...this.moment,
      state: { ...this.state, errands: marked(errands, passed, { reason: 'passed' }) },
    };
    this.settleRequest('left-route', replan(moment, { anchor: { here }, passed, astray: {}, retries: true }));
  }

  /** Finds a way for a walker who has left the route, or walks back along it. */
  private recover(named?: Position): void {
    const here = named ?? this.offRouteAt();
    const result = here && replan(this.moment, { anchor: { here }, astray: { facing: this.recent.heading } });
    if (!result?.leg) return;
    const keepsShops =
      String([...plannedShops(result.state.errands)]) === String([...plannedShops(this.state.errands)]);
    if (keepsShops || !this.mayBeDrift()) this.adopt('left-route', result);
  }

  /** Errors that drift together can carry every fix through a wall or a one-way door. That must not cost an errand. */
  private mayBeDrift(): boolean {
    const { level, point } = this.leg.tracker.position;
    const isNear = (fix: Fix): boolean =>
      fix.level === level && straight(fix.point, point) <= MOST_DRIFT * fix.accuracy;
    return this.recent.freshAt().some(isNear) && this.spare >= 0 && !this.leg.outlook.obstacle;
  }

  /** Plans again if the route no longer holds, or if new live data gives an errand back or a quicker way. */
  private review(hasMoved = false): void {
    const { leg, hasNews, setting, world } = this;
    const { tracker } = leg;
    const { blocked, triedAt = -Infinity } = this.state;
    if (hasNews) this.change({ reviewed: world.liveChanges });
    const { obstacle } = leg.outlook;
    const cause = (hasNews || blocked ? closureAhead(this.moment, leg) : undefined) ?? obstacle?.cause;
    const mayDrop = !setting.ask && !leg.isHeld && tracker.stopsMade < leg.route.stops.length;
    const isLate = mayDrop && this.spare < -tracker.slack;
    const isBroken = !!cause || isLate || hasIdleStop(this.state, leg) || (hasNews && hasOtherWaits(leg));
    if (blocked && !isBroken) this.change({ blocked: undefined });
    if (!hasNews && (!isBroken || (!hasMoved && world.now < triedAt + RETRY_AFTER))) return;
    if (tracker.hasArrived && leg.data.trip.target) return;

    const result = replan(this.moment, { anchor: this.anchor(), cause, retries: true });
    if (!result.leg)
      return isBroken ? this.change({ blocked: result.state.blocked, triedAt: world.now }) : undefined;
    const gain = leg.outlook.timeLeft - result.leg.outlook.timeLeft;
    const hasMore = result.state.errands.some(
      (errand, n) => isPlanned(errand) && !isPlanned(this.state.errands[n]),
    );
    if (!isBroken && !hasMore && gain < LEAST_GAIN) {
      const { errands, notices } = freshCauses(this.moment, result.state);
      return this.change({ errands, notices: withNotices(this.state.notices, notices) });
    }
    this.adopt('no-longer-fits', result);
    if (result.leg.outlook.obstacle) this.change({ triedAt: world.now });
  }

  private offRouteAt(): Position | undefined {
    const { level, point, accuracy } = this.recent.mean;
    return floorNear(this.setting.venue, level, point, accuracy);
  }

  /** `named` is an exact fix of this report. One that is on the route leaves the walker in their queue or stop. */
  private anchor(named?: Position): Anchor {
    const { hasLeft } = this.leg.tracker;
    const anchor = anchorAt(this.moment, this.leg);
    const here = named ?? (hasLeft ? this.offRouteAt() : undefined) ?? anchor.here;
    return hasLeft || !anchor.hold ? { here } : anchor;
  }

  /** With `mayLeaveQueue`, the walker is led out of a queue that the change has made pointless. */
  private replanOnRequest(why: Why, request: Request, mayLeaveQueue = false): void {
    const { here, hold } = request.anchor;
    const staying = replan(this.moment, request);
    const leaving =
      mayLeaveQueue && hold?.kind === 'queue'
        ? replan(this.moment, { ...request, anchor: { here } })
        : staying;
    const worth = ({ leg }: Replanned): number => leg?.data.served.flat().length ?? -1;
    const time = ({ leg }: Replanned): Seconds => leg?.outlook.timeLeft ?? Infinity;
    const isBetter = (worth(leaving) - worth(staying) || time(staying) - time(leaving) - LEAST_GAIN) > 0;
    this.settleRequest(why, isBetter ? leaving : staying);
  }

  /** If no way leads on, the old route stands and the walker is told. */
  private settleRequest(why: Why, result: Replanned): void {
    const { blocked: cause } = result.state;
    if (!cause) return this.adopt(why, result);
    // A blocked walk has this notice already, for just as long as it is true.
    if (!this.state.blocked)
      this.change({ notices: withNotices(this.state.notices, [{ kind: 'no-way', cause }]) });
  }

  private adopt(why: Why, { state, leg = this.leg }: Replanned): void {
    this.state = state;
    this.leg = leg;
    this.replanned ??= why;
  }

  private describe(): Status {
    const { moment, leg, replanned } = this;
    const status = describe(moment, leg, this.history.length > 0);
    const needsWayOut = this.setting.ask && status.isShort;
    this.proposal = needsWayOut ? findWayOut(moment, leg, this.anchor(), this.spare) : undefined;
    if (this.proposal) status.wayOut = this.proposal.wayOut;
    if (this.warnings) status.warnings = this.warnings;
    if (replanned) status.replanned = replanned;
    return status;
  }
}
