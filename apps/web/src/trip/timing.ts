import type { QueryChange } from '@tikrq/planner';
import type { VenueClock } from '@tikrq/time-model';
import { merged, type Draft, type DraftChange } from './draft.js';

/** What an hour costs on a site, unless a link says. */
const TIME_WEIGHT = 1;
const MINUTE_MS = 60_000;

/** Turns a draft's times into a query's and back. A visitor's trip starts now and ends by a time of day. */
export class Timing {
  readonly clock: VenueClock;
  private readonly isVisitor: boolean;

  constructor(clock: VenueClock, isVisitor: boolean) {
    this.clock = clock;
    this.isVisitor = isVisitor;
  }

  departure({ departAt }: Draft, now: number): string {
    return departAt ?? this.clock.read(now);
  }

  /** A researcher may plan for yesterday; a visitor may not. */
  earliestDeparture(now: number): number {
    return this.isVisitor ? now - MINUTE_MS : -Infinity;
  }

  /** The draft as the planner is to take it at this moment. */
  asked(draft: Draft, now: number): Draft {
    const departAt = this.departure(draft, now);
    const left = draft.by && (this.clock.momentOf(draft.by) - this.clock.momentOf(departAt)) / 1000;
    return merged(
      { ...(this.isVisitor && { departAt, timeWeight: TIME_WEIGHT }), ...draft },
      { by: null, ...(typeof left === 'number' && { timeLimit: Math.max(0, left) }) },
    );
  }

  /** When a trip that takes so many seconds is over. */
  after(draft: Draft, seconds: number, now: number): string {
    return this.clock.read(this.clock.momentOf(this.departure(draft, now)) + 1000 * seconds);
  }

  /** A link's limit begins to run out when the link is opened. */
  opened(draft: Draft, now: number): Draft {
    const { timeLimit, by } = draft;
    if (timeLimit === undefined || !(this.isVisitor || by)) return draft;
    // A time of day is no way to state a limit of years.
    const within = timeLimit < 1e8 ? this.after(draft, timeLimit, now) : null;
    return merged(draft, { timeLimit: null, by: by ?? within });
  }

  /** The planner's change to the query `asked`, as a change to the draft. A longer limit loses no route. */
  advised(asked: Draft, change: QueryChange, now: number): DraftChange {
    const { timeLimit, ...rest } = change;
    if (!this.isVisitor) return timeLimit ? { ...rest, timeLimit: Math.ceil(timeLimit / 60) * 60 } : change;
    const then = merged(asked, change);
    if (timeLimit === null) return { ...rest, by: null };
    if (then.timeLimit === undefined || (timeLimit === undefined && !change.departAt)) return rest;
    // A minute more, since the clock runs on while the visitor reads.
    const end = this.clock.momentOf(this.after(then, then.timeLimit, now)) + MINUTE_MS;
    return { ...rest, by: this.clock.read(Math.ceil(end / MINUTE_MS) * MINUTE_MS) };
  }
}
