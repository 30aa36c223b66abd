import { quote } from '@tikrq/indoor-graph';
import { BY_APPOINTMENT } from '@tikrq/time-model';
import { validHours } from '../../hours/valid.js';
import { clipped } from '../../text.js';
import { NEVER, type Restriction } from './restriction.js';

/** Tells of something in one feature that is not understood. */
export type Warn = (message: string) => void;

const ONLY_BY_APPOINTMENT = new RegExp(`^"?${BY_APPOINTMENT}"?$`, 'i');
const YEAR_MS = 366 * 86_400_000;

export function readHours(text: string | undefined, warn: Warn): Restriction {
  if (text === undefined) return {};
  const hours = validHours(text);
  if (hours !== undefined) return { hours: [/^\s*(off|closed)\s*$/i.test(hours) ? NEVER : hours] };
  const problem = ONLY_BY_APPOINTMENT.test(text) ? 'give no times' : 'cannot be read';
  warn(`Its hours ${quote(text)} ${problem}, so it counts as always open.`);
  return { unreadHours: clipped(text) };
}

/** `2027 Mar 03` of a date some days from `2027-03-03T10:00`. */
function dayName(moment: string, days = 0): string {
  const [, date, month, year] = new Date(Date.parse(moment.slice(0, 10)) + days * 86_400_000)
    .toUTCString()
    .split(' ');
  return `${year} ${month} ${date}`;
}

/**
 * What exists only from `start` and until `end`, both venue-local as `2027-03-03T10:00`. It is closed if that is
 * over by `today`, or more than a year off. Else its hours say so.
 */
export function readPeriod(start: string | undefined, end: string | undefined, today: string): Restriction {
  const now = `${today}T00:00`;
  const inAYear = new Date(Date.parse(today) + YEAR_MS).toISOString().slice(0, 16);
  if (end && end < now) return { closed: `gone since ${end.slice(0, 10)}`, isAbsent: true };
  if (start && start > inAYear) return { closed: `not there until ${start.slice(0, 10)}`, isAbsent: true };
  const closures: string[] = [];
  if (start && start > now) {
    closures.push(`2000 Jan 01-${dayName(start, -1)}`);
    if (!start.includes('T00:00')) closures.push(`${dayName(start)} 00:00-${start.slice(11, 16)}`);
  }
  if (end && end < '2099') {
    closures.push(`${dayName(end, 1)}-2099 Dec 31`);
    if (!end.includes('T23:59')) closures.push(`${dayName(end)} ${end.slice(11, 16)}-24:00`);
  }
  return closures.length ? { hours: [['24/7', ...closures.map((rule) => `${rule} off`)].join('; ')] } : {};
}
