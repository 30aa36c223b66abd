import { Calendar, DAY } from './calendar.js';
import { exactReading, readLocal, wallClock } from './reading.js';
import type { Hours } from './rules.js';
import { Timeline, YEAR, type Departure } from './timeline.js';
import { zoneOf } from './zone.js';

/** A trip's clock. Every time is in real seconds since departure, so a change of the clocks is accounted for. */
export interface Clock {
  /**
   * The first time from `t` on at which the place is open and stays open for `duration`. It is open at its opening
   * time and not at its closing time. Infinity if that means waiting more than 24 hours.
   */
  earliest(hours: Hours, t: number, duration: number): number;
  /** As `earliest`, but looks a year ahead. */
  nextOpening(hours: Hours, t: number, duration: number): number;
  /** Until when from `t` the place stays open: `t` itself if it is closed, and at most a day more. */
  openUntil(hours: Hours, t: number): number;
  /** What the venue's wall clock shows, as `2026-12-21T17:34:05`. */
  local(t: number): string;
  /** The `departAt` of a trip that leaves at `t`. Unlike `local`, it keeps parts of a second, and tells the two passes of a repeated hour apart. */
  departure(t: number): string;
  /** From departure to a venue-local time; negative if that is earlier. */
  secondsUntil(local: string): number;
}

/** Some 3,000 years, in seconds. Dates end not far beyond, so nothing opens there. */
const END_OF_TIME = 1e11;

class TripClock implements Clock {
  private readonly start: Departure;
  private readonly timelines = new Map<Hours, Timeline>();

  constructor(start: Departure) {
    this.start = start;
  }

  earliest(hours: Hours, t: number, duration: number): number {
    return this.search(hours, t, duration, DAY);
  }

  nextOpening(hours: Hours, t: number, duration: number): number {
    return this.search(hours, t, duration, YEAR);
  }

  openUntil(hours: Hours, t: number): number {
    if (this.search(hours, t, 0, 0) !== t) return t;
    return this.timelines.get(hours)?.closing(t) ?? t + DAY;
  }

  local(t: number): string {
    const { zone, instant, fraction } = this.start;
    // The nudge keeps rounding error from showing an opening at 10:00 as 09:59:59.
    return wallClock(zone, instant + Math.floor(Math.min(t, END_OF_TIME) + fraction + 1e-7));
  }

  departure(t: number): string {
    const { zone, instant, fraction } = this.start;
    return exactReading(zone, instant, Math.min(t, END_OF_TIME) + fraction);
  }

  secondsUntil(local: string): number {
    const { instant, fraction } = readLocal(local, this.start.zone);
    return instant - this.start.instant + (fraction - this.start.fraction);
  }

  private search(hours: Hours, t: number, duration: number, longestWait: number): number {
    if (hours.alwaysOpen) return t;
    if (!(Math.abs(t) < END_OF_TIME)) return Infinity;
    let timeline = this.timelines.get(hours);
    if (!timeline) this.timelines.set(hours, (timeline = new Timeline(hours, this.start)));
    return timeline.earliest(t, duration, longestWait);
  }
}

/**
 * `departAt` is venue-local, as `2026-12-21T17:30`, with seconds if wanted. A time that spring skips moves forward;
 * one that autumn repeats is the first, unless it ends in its offset, as `2026-10-25T02:10+01:00`.
 * With no `timeZone` the clocks never change.
 */
export function createClock(
  departAt: string,
  venue: { timeZone?: string; holidays?: readonly string[] },
): Clock {
  const zone = zoneOf(venue.timeZone);
  const { instant, fraction } = readLocal(departAt, zone, 'departAt');
  return new TripClock({ instant, fraction, zone, calendar: new Calendar(venue.holidays ?? []) });
}

/** The time in a zone, as a `departAt`. With no zone it is UTC, never the machine's own time. */
export function localNow(timeZone?: string, now: Date = new Date()): string {
  return exactReading(zoneOf(timeZone), Math.floor(now.getTime() / 1000));
}
