import { TikrqError } from '@tikrq/indoor-graph';
import { DAY } from './calendar.js';
import { exactReading, instantsOf, readLocal, wallClock } from './reading.js';
import { zoneOf, type Zone } from './zone.js';

/** Converts between moments, which are milliseconds since 1970, and the readings that a query takes, as `2026-12-21T17:30:00`. */
export class VenueClock {
  private readonly zone: Zone;
  private readonly write: (zone: Zone, instant: number) => string;

  /** A venue with no time zone is taken to be in the device's, as its visitors are in the building. */
  constructor(timeZone?: string) {
    this.zone = zoneOf(timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone);
    // Such a venue knows no repeated hour, so its queries take no offset.
    this.write = timeZone === undefined ? wallClock : exactReading;
  }

  /** In whole seconds. */
  read(moment: number): string {
    return this.write(this.zone, Math.floor(moment / 1000));
  }

  /** NaN for text that is no reading. */
  momentOf(reading: string): number {
    try {
      const { instant, fraction } = readLocal(reading, this.zone);
      return 1000 * (instant + fraction);
    } catch (error) {
      if (error instanceof TikrqError) return NaN;
      throw error;
    }
  }

  /** The first time, from a reading's minute on, that the clock shows `17:30`. Text that is no time of day comes back as it is. */
  next(timeOfDay: string, from: string): string {
    const today = Date.parse(`${from.slice(0, 10)}T${timeOfDay.padStart(5, '0')}Z`) / 1000;
    const minute = 60 * Math.floor(this.momentOf(from) / 60_000);
    if (Number.isNaN(today + minute)) return timeOfDay;
    const [instant] = [today, today + DAY]
      .flatMap((wall) => instantsOf(this.zone, wall))
      .filter((candidate) => candidate >= minute);
    const reading = this.write(this.zone, instant);
    return reading.slice(0, 16) + reading.slice(19);
  }
}
