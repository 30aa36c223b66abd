const DAY_MS = 86_400_000;

/** A venue's clock. Moments are milliseconds since 1970; readings are as `2026-12-21T17:30:00`. */
export class VenueClock {
  private readonly format: Intl.DateTimeFormat;

  /** With no time zone it is the device's clock: a visitor is in the building. */
  constructor(timeZone?: string) {
    // Swedish writes dates as ISO 8601 does.
    this.format = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium', timeZone });
  }

  read(moment: number): string {
    return this.format.format(moment).replace(' ', 'T');
  }

  /** NaN for text that is no reading. */
  momentOf(reading: string): number {
    const asUtc = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(reading) ? Date.parse(`${reading}Z`) : NaN;
    if (Number.isNaN(asUtc)) return NaN;
    // Fixed-point iteration: the zone's offset depends on the moment that is sought.
    const corrected = (guess: number): number => guess + asUtc - Date.parse(`${this.read(guess)}Z`);
    return corrected(corrected(asUtc));
  }

  /** The first time, from a reading's minute on, that the clock shows `17:30`. */
  next(timeOfDay: string, from: string): string {
    const time = timeOfDay.padStart(5, '0');
    const today = from.slice(0, 10);
    if (time >= from.slice(11, 16)) return `${today}T${time}`;
    return `${new Date(Date.parse(today) + DAY_MS).toISOString().slice(0, 10)}T${time}`;
  }
}
