import { quote } from '@tikrq/indoor-graph';
import Holidays, { type HolidaysTypes } from 'date-holidays';
import { append, unique } from '../collections.js';
import { formatTime } from '../hours/times.js';

const HOUR_MS = 3_600_000;
/** The hours by which a change of the clocks makes a day longer or shorter. */
const CLOCK_CHANGE = 1;

/** The notes with which the data limits a holiday to some people or some towns. */
const FOR_SOME = /^(?:only\b|for\b|women$|youth\b|children\b|military\b)/i;
/** The notes that leave a holiday standing, but say that it has exceptions or that its date is not sure. */
const CAVEAT = /^(?:except|excluding|either|is optional|tentative)\b|\b(?:may|might) (?:differ|vary|be)\b/i;

export interface PublicHolidays {
  dates: string[];
  warnings: string[];
}

/** The dates that a holiday covers whole, and those that it covers in part, as `2027-12-24 from 12:00`. */
function daysOf({ date, start, end }: HolidaysTypes.Holiday): { whole: string[]; partial: string[] } {
  // Hours from the midnight of its date. A day of a lunar calendar starts the evening before, but counts as that date.
  const from = Number(date.slice(11, 13)) + Number(date.slice(14, 16)) / 60;
  const to = from + (end.getTime() - start.getTime()) / HOUR_MS;
  const endsAt = formatTime(Math.round((to + shiftOf(date)) * 60) % (24 * 60));
  const [whole, partial]: string[][] = [[], []];
  for (let midnight = 0; midnight + CLOCK_CHANGE < to; midnight += 24) {
    const day = new Date(Date.parse(date.slice(0, 10)) + midnight * HOUR_MS).toISOString().slice(0, 10);
    if (from > midnight) partial.push(`${day} from ${date.slice(11, 16)}`);
    else if (to + CLOCK_CHANGE < midnight + 24) partial.push(`${day} until ${endsAt}`);
    else whole.push(day);
  }
  return { whole, partial };
}

/** The hours by which a holiday starts before its date, which the data writes as ` -0600` after it. */
function shiftOf(date: string): number {
  return Number(date.slice(20, 23));
}

/**
 * The days that are public holidays for everyone and all day, in some years. A venue's holidays are plain dates, so
 * the others count as working days, and a warning names each with its dates from `today` on.
 */
export function publicHolidays(region: string, years: readonly number[], today: string): PublicHolidays {
  const [country, state, part] = region.split('-');
  const source = new Holidays(country, state, part);
  const dates: string[] = [];
  const [leftOut, caveats] = [new Map<string, string[]>(), new Set<string>()];
  for (const holiday of years.flatMap((year) => source.getHolidays(year, 'en'))) {
    if (holiday.type !== 'public') continue;
    const { whole, partial } = daysOf(holiday);
    const [name, note] = [quote(holiday.name), (holiday as { note?: string }).note?.trim() ?? ''];
    if (FOR_SOME.test(note)) {
      for (const day of [...whole, ...partial])
        append(leftOut, `${name} is only for some (${quote(note)})`, day.slice(0, 10));
      continue;
    }
    dates.push(...whole);
    for (const day of partial)
      append(leftOut, `${name} has a part of a day, which a list of dates cannot say`, day);
    if (CAVEAT.test(note)) caveats.add(`${name} counts as a holiday, but its source notes: ${quote(note)}.`);
  }
  const holidays = new Set(dates);
  const warnings = [...leftOut].flatMap(([why, days]) => {
    const coming = unique(days).filter((day) => day >= today && !holidays.has(day.slice(0, 10)));
    const fix = 'Where shops close then, add the date to the holidays, or to their hours.';
    return coming.length ? `${why}. These count as working days: ${coming.join(', ')}. ${fix}` : [];
  });
  return { dates, warnings: [...warnings, ...caveats] };
}
