import { featuresContaining } from '@rapideditor/country-coder';
import { parseVenue, quote, TikrqError, type Origin, type Venue } from '@tikrq/indoor-graph';
import Holidays from 'date-holidays';
import { dateOrNow, isDate } from './context.js';
import { publicHolidays } from './holidays/public-holidays.js';

// The holidays of every country are over a megabyte, so they stay out of the entry that browsers load.

const YEARS_AHEAD = 5;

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

/**
 * A copy of the venue with the public holidays of last year, this year and the next five, and the `region` that they
 * are for. With no options they add to those that it has, and a venue in no known region stays as it is. The
 * `warnings` name the holidays that a date cannot stand for: parts of a day, and days for some people only.
 */
export function addHolidays(
  venue: Venue,
  { region: given, dates, date: today }: HolidayOptions = {},
): { venue: Venue; region?: string; warnings: string[] } {
  const bad = dates?.find((date) => !isDate(date));
  if (bad !== undefined)
    throw new TikrqError('invalid-argument', `There is no day ${quote(bad)}.`, 'Write dates as 2026-12-25.', {
      field: 'holidays',
    });
  const { holidayRegion: last, ...properties } = venue.properties ?? {};
  const own = (): string | undefined =>
    typeof last === 'string' ? last : venue.origin && regionAt(venue.origin);
  const region = given?.toUpperCase() ?? (dates ? undefined : own());
  if (region === undefined && !dates) return { venue, warnings: [] };
  if (region !== undefined && !isKnown(region)) throw unknownRegion(region);
  const now = new Date(dateOrNow(today));
  const thisYear = now.getUTCFullYear();
  const years = Array.from({ length: YEARS_AHEAD + 2 }, (_, i) => thisYear - 1 + i);
  const found = region ? publicHolidays(region, years, now.toISOString().slice(0, 10)) : undefined;
  const all = [
    ...(dates ?? (given === undefined ? venue.holidays : undefined) ?? []),
    ...(found?.dates ?? []),
  ];
  const kept = { ...properties, holidayRegion: region };
  const dated = {
    ...venue,
    holidays: [...new Set(all)].sort(),
    properties: region || Object.keys(properties).length ? kept : undefined,
  };
  return { venue: parseVenue(JSON.parse(JSON.stringify(dated))), region, warnings: found?.warnings ?? [] };
}
