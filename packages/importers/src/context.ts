import { quote, TikrqError } from '@tikrq/indoor-graph';
import { localNow } from '@tikrq/time-model';
import { Tally } from './report.js';
import { Work } from './work.js';

/** Whether the text is a day of the calendar, as `2026-12-25`. */
export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === text;
}

/** The day that a caller gave, or else the present instant. This is the package's only reading of the clock. */
export function dateOrNow(date: string | undefined): string | Date {
  if (date === undefined || (isDate(date) && date.startsWith('20'))) return date ?? new Date();
  throw new TikrqError(
    'invalid-argument',
    `There is no day ${quote(date)} in the years 2000 to 2099.`,
    'Write it as 2026-12-25.',
    {
      field: 'date',
    },
  );
}

/** All the state of one import: its date, its count of work, and the report that it collects. */
export class ImportContext extends Tally {
  readonly work = new Work();
  private readonly date: string | Date;
  private readonly days = new Map<string, string>();

  constructor(date?: string) {
    super();
    this.date = dateOrNow(date);
  }

  /** The day of the import on the venue's calendar, as `2026-12-25`. */
  today(timeZone: string): string {
    if (typeof this.date === 'string') return this.date;
    const day = this.days.get(timeZone) ?? localNow(timeZone, this.date).slice(0, 10);
    this.days.set(timeZone, day);
    return day;
  }
}
