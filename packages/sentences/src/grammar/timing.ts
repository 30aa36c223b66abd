import type { Role } from '../languages/table.js';
import type { Duration, TimeOfDay } from '../needs/item.js';
import type { Ends } from './ends.js';
import { errandBeside, type Errand } from './errands.js';
import type { Sentence } from './sentence.js';

/** A time of day on the trip: as a query takes it, and in seconds from the departure. Undefined if it has passed. */
export type Resolve = (time: TimeOfDay) => { local: string; seconds: number } | undefined;

/** A time that may be the trip's limit. */
interface Limit {
  at: number;
  seconds: number;
  /** Its other meaning, which it has if the sentence gives a plainer limit. */
  otherwise?: () => void;
}

/** Gives each duration and each time of day its meaning. */
class TimingReader {
  private readonly limits: Limit[] = [];
  /** "20 minutes before boarding". */
  private readonly margins: Limit[] = [];

  constructor(
    private readonly sentence: Sentence,
    private readonly errands: readonly Errand[],
    private readonly ends: Ends,
    private readonly resolve: Resolve,
  ) {}

  read(): number | undefined {
    const { sentence, limits, margins } = this;
    // With "tomorrow", today's 15:00 would be a wrong guess.
    const isToday = !sentence.withRole('otherDay').length;
    sentence.items.forEach(({ time }, at) => {
      if (!time || !sentence.isFree(at)) return;
      if ('minutes' in time) this.readDuration(time, at);
      else if (isToday) this.readTimeOfDay(time, at);
    });
    if (!limits.length) limits.push(...margins.splice(0));
    const plain = limits.filter(({ otherwise }) => !otherwise).sort((a, b) => a.seconds - b.seconds);
    const chosen = plain.at(0) ?? limits.at(-1);
    if (!chosen) return undefined;
    for (const { at, otherwise, seconds } of limits) {
      if (at !== chosen.at) otherwise?.();
      if (otherwise || seconds === chosen.seconds) sentence.take(at);
    }
    const margin = margins.find(({ seconds }) => seconds < chosen.seconds);
    if (margin) sentence.take(margin.at);
    return chosen.seconds - (margin?.seconds ?? 0);
  }

  /** Takes the word that leads up to a time, if it has one of these roles. */
  private takeCue(at: number, ...roles: Role[]): boolean {
    const { sentence } = this;
    const cue = sentence
      .cuesOf(at)
      .slice(0, 2)
      .find((word) => sentence.is(word, ...roles));
    if (cue !== undefined) sentence.spend(cue);
    return cue !== undefined;
  }

  private takeNext(at: number, ...roles: Role[]): boolean {
    const isThere = this.sentence.is(at + 1, ...roles) && !this.sentence.items[at + 1].thing;
    if (isThere) this.sentence.spend(at + 1);
    return isThere;
  }

  /** What a time speaks of: the nearest errand or end of the trip in its clause, before it if there is one. */
  private anchorOf(at: number): Errand | 'end' | 'other' | undefined {
    const { sentence } = this;
    const isAnchor = (other: number): unknown =>
      sentence.items[other]?.thing ?? sentence.is(other, 'journey', 'end');
    const anchor = isAnchor(at)
      ? at
      : (sentence.nearest(at, -1, isAnchor) ?? sentence.nearest(at, 1, isAnchor));
    if (anchor === undefined) return undefined;
    const { thing, isNumbered } = sentence.items[anchor];
    const isEnd =
      !thing ||
      anchor === this.ends.target ||
      (anchor !== this.ends.source && (isNumbered || thing.concept?.topic === 'ways out'));
    return this.errands.find((errand) => errand.at === anchor) ?? (isEnd ? 'end' : 'other');
  }

  private readDuration({ minutes }: Duration, at: number): void {
    const { sentence, errands } = this;
    const seconds = Math.round(60 * minutes);
    if (!(seconds > 0 && seconds < 1e6) || sentence.is(sentence.cuesOf(at)[0], 'after')) return;
    const next = errandBeside(sentence, errands, at, 1);
    const leadsToErrand = next && next.at - at <= 4;
    const stayAt = (errand: Errand) => (): void => void (errand.stay = (errand.stay ?? 0) + seconds);
    const anchor = this.anchorOf(at);
    const isStay = sentence.is(sentence.cuesOf(at)[0], 'spend', 'for');
    const host = leadsToErrand && !(isStay && typeof anchor === 'object') ? next : anchor;
    if (this.takeNext(at, 'left')) this.limits.push({ at, seconds });
    else if (!isStay && this.takeCue(at, 'within', 'own', 'by', 'left')) {
      // "I have 30 minutes for lunch" is a stay only if something else is the limit.
      this.limits.push({ at, seconds, otherwise: leadsToErrand ? stayAt(next) : undefined });
    } else if (sentence.is(at + 1, 'before', 'beforeThat')) this.margins.push({ at, seconds });
    else if (typeof host === 'object') {
      stayAt(host)();
      sentence.take(at);
    } else if (host !== 'other' && !(isStay && host)) {
      const previous = host ? undefined : errands.findLast((errand) => errand.at < at);
      if (!isStay) this.limits.push({ at, seconds, otherwise: previous && stayAt(previous) });
      else if (previous) {
        stayAt(previous)();
        sentence.take(at);
      }
    }
  }

  private readTimeOfDay(time: TimeOfDay, at: number): void {
    const { sentence, errands } = this;
    const moment = this.resolve(time);
    const isDeadline = this.takeNext(at, 'beforeThat') || this.takeCue(at, 'by', 'before');
    const isEarliest = !isDeadline && (this.takeNext(at, 'left') || this.takeCue(at, 'after'));
    const second = this.takeCue(at, 'between') ? sentence.items[at + 2]?.time : undefined;
    if (!moment) return sentence.refuse(at, at, { reason: 'passed' });
    const { local, seconds } = moment;
    const [first] = sentence.clauseOf(at);
    // A time in a clause of its own speaks of the clause before: "gate B12, 3pm".
    const anchor = this.anchorOf(at) ?? (isDeadline ? undefined : this.anchorOf(first - 1));
    if (typeof anchor !== 'object') {
      if (isDeadline ? anchor !== 'other' || !errands.length : anchor === 'end' && !isEarliest && !second)
        this.limits.push({ at, seconds });
    } else if (isDeadline) {
      // "Coffee and a book by 3pm" limits the trip; "the bank by 3pm, then lunch" only that errand.
      const otherwise = (): void => this.setWindow(anchor, [at], undefined, local);
      if (errands.some((errand) => errand.at > Math.max(at, anchor.at)) && anchor.at < at) otherwise();
      else this.limits.push({ at, seconds, otherwise });
    } else {
      const until = second && 'ofDay' in second ? this.resolve(second) : undefined;
      if (until) this.setWindow(anchor, [at, at + 2], local, until.local);
      else this.setWindow(anchor, [at], local, isEarliest || second ? undefined : local);
    }
  }

  /** A time that contradicts an earlier one for the same errand is unread. */
  private setWindow(errand: Errand, times: number[], from?: string, until?: string): void {
    const [notBefore, notAfter] = [from ?? errand.notBefore, until ?? errand.notAfter];
    const isTwice = (from && errand.notBefore) || (until && errand.notAfter);
    if (isTwice || (notBefore && notAfter && notAfter < notBefore))
      return times.forEach((at) => this.sentence.refuse(at));
    Object.assign(errand, { notBefore, notAfter });
    this.sentence.take(...times);
  }
}

/** Sets the errands' stays and appointments, and returns the time limit: "30 minutes for lunch", "at 14:30", "by 3pm". */
export function readTiming(
  sentence: Sentence,
  errands: readonly Errand[],
  ends: Ends,
  resolve: Resolve,
): number | undefined {
  return new TimingReader(sentence, errands, ends, resolve).read();
}
