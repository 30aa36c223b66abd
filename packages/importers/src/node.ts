import { featuresContaining } from '@rapideditor/country-coder';
import { parseVenue, quote, TikrqError, type Origin, type Venue } from '@tikrq/indoor-graph';
import Holidays from 'date-holidays';
import { dateOrNow, isDate } from './context.js';

// The holidays of every country are over a megabyte, so they stay out of the entry that browsers load.

const YEARS_AHEAD = 5;
const DAY_MS = 86_400_000;

export interface HolidayOptions {
  /** A country or a part of one, as `DE` or `DE-BY`. Default: the venue's last, or else the one at its origin. */
  region?: string;
  /** Dates as `2026-12-25`. With no `region`, they are all the holidays. */
  dates?: readonly string[];
  /** The day to count the years from, as `2026-12-25`. Default: today. */
  date?: string;
}

function isKnown(region: string): boolean {
  const [country, state, part, ...rest] = region.split('-');
  const holidays = new Holidays();
  return (
    Object.hasOwn(holidays.getCountries(), country) &&
    (state === undefined || Object.hasOwn(holidays.getStates(country) ?? {}, state)) &&
    (part === undefined || Object.hasOwn(holidays.getRegions(country, state) ?? {}, part)) &&
    !rest.length
  );
}

/** The smallest region with holidays of its own that the borders show. They have countries, and few of their parts. */
function regionAt({ lon, lat }: Origin): string | undefined {
  return featuresContaining([lon, lat])
    .flatMap(({ properties: { iso1A2, aliases = [] } }) =>
      [iso1A2 ?? [], aliases.filter((code: string) => code.includes('-'))].flat(),
    )
    .find(isKnown);
}

function unknownRegion(region: string): TikrqError {
  const [country] = region.split('-');
  const holidays = new Holidays();
  const states = isKnown(country) ? Object.keys(holidays.getStates(country) ?? {}) : [];
  const fix = states.length
    ? `Give ${country}, or one of ${states.map((state) => `${country}-${state}`).join(', ')}.`
    : 'Give an ISO 3166 code such as DE or DE-BY, or dates such as 2026-12-25.';
  return new TikrqError('invalid-argument', `The holidays of ${quote(region)} are not known.`, fix, {
    field: 'holidays',
  });
}

/** Whole days only: one that begins at noon is a working day to a shop. */
function publicHolidays(region: string, year: number): string[] {
  const [country, state, part] = region.split('-');
  return new Holidays(country, state, part)
    .getHolidays(year)
    .filter(({ type, date }) => type === 'public' && date.slice(11, 16) === '00:00')
    .flatMap(({ date, start, end }) =>
      Array.from({ length: Math.max(1, Math.round((end.getTime() - start.getTime()) / DAY_MS)) }, (_, i) =>
        new Date(Date.parse(date.slice(0, 10)) + i * DAY_MS).toISOString().slice(0, 10),
      ),
    );
}

/**
 * A copy of the venue with the public holidays of last year, this year and the next five, and the `region` that they
 * are for. With no options they add to those that it has, and a venue in no known region stays as it is.
 */
export function addHolidays(
  venue: Venue,
  { region: given, dates, date: today }: HolidayOptions = {},
): { venue: Venue; region?: string } {
  const bad = dates?.find((date) => !isDate(date));
  if (bad !== undefined)
    throw new TikrqError('invalid-argument', `There is no day ${quote(bad)}.`, 'Write dates as 2026-12-25.', {
      field: 'holidays',
    });
  const { holidayRegion: last, ...properties } = venue.properties ?? {};
  const own = (): string | undefined =>
    typeof last === 'string' ? last : venue.origin && regionAt(venue.origin);
  const region = given?.toUpperCase() ?? (dates ? undefined : own());
  if (region === undefined && !dates) return { venue };
  if (region !== undefined && !isKnown(region)) throw unknownRegion(region);
  const thisYear = new Date(dateOrNow(today)).getUTCFullYear();
  const years = Array.from({ length: YEARS_AHEAD + 2 }, (_, i) => thisYear - 1 + i);
  const all = [
    ...(dates ?? (given === undefined ? venue.holidays : undefined) ?? []),
    ...(region ? years.flatMap((year) => publicHolidays(region, year)) : []),
  ];
  const kept = { ...properties, holidayRegion: region };
  const dated = {
    ...venue,
    holidays: [...new Set(all)].sort(),
    properties: region || Object.keys(properties).length ? kept : undefined,
  };
  return { venue: parseVenue(JSON.parse(JSON.stringify(dated))), region };
}
