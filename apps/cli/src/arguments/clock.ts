import { TikrqError, type Venue } from '@tikrq/indoor-graph';
import { createClock, localNow } from '@tikrq/time-model';
import { badArgument } from './values.js';

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const DAY_MS = 86_400_000;
/** A deadline earlier on the clock than the departure means tomorrow, but only if that is this near. */
const LONGEST_OVERNIGHT = 12 * 3600;

function daysLater(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** A time with a date, a weekday (the next, from `today` on) or neither (`today`), as venue-local ISO text. */
function readLocal(flag: string, text: string, today: string): string {
  const match = /^(?:(\d{4}-\d\d-\d\d)[t ]|([a-z]{2,}),? )?(\d\d?)(?:[:.h](\d\d)(:\d\d)?)? ?(am|pm)?$/.exec(
    text.trim().toLowerCase(),
  );
  const [, date, day, hours, minutes, seconds = '', half] = match ?? [];
  const weekday = day ? WEEKDAYS.findIndex((name) => name.startsWith(day)) : undefined;
  if (!match || weekday === -1 || !(minutes || half) || (half && +hours > 12)) {
    throw badArgument(flag, text, 'Write the venue\'s own time as 17:30, "Sat 17:30" or 2026-12-21T17:30.');
  }
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const ahead = weekday === undefined ? 0 : (weekday - new Date(today).getUTCDay() + 7) % 7;
  return `${date ?? daysLater(today, ahead)}T${String(hour).padStart(2, '0')}:${minutes ?? '00'}${seconds}`;
}

export function readDeparture(venue: Venue, text: string): string {
  const now = localNow(venue.timeZone);
  return text.trim().toLowerCase() === 'now' ? now : readLocal('--depart', text, now.slice(0, 10));
}

/** A time as typed, on the venue's clock and in seconds from the departure. */
export interface Moment {
  local: string;
  seconds: number;
}

/** What a time can mean, likeliest first: one that has passed is tomorrow's, if that is within 12 hours. */
export function readMoment(venue: Venue, departAt: string, flag: string, text: string): Moment[] {
  const clock = createClock(departAt, venue);
  const on = (date: string): Moment => {
    const local = readLocal(flag, text, date);
    try {
      return { local, seconds: clock.secondsUntil(local) };
    } catch (error) {
      throw error instanceof TikrqError ? error.at({ field: flag }) : error;
    }
  };
  const today = on(departAt.slice(0, 10));
  if (today.seconds > 0) return [today];
  const tomorrow = on(daysLater(departAt.slice(0, 10), 1));
  return tomorrow.seconds > 0 && tomorrow.seconds <= LONGEST_OVERNIGHT ? [tomorrow, today] : [today];
}

export function tooEarly(flag: string, text: string, departAt: string): TikrqError {
  const problem = `${text} is not after the departure, ${departAt.slice(0, 16).replace('T', ' ')} at the venue.`;
  return new TikrqError('invalid-argument', problem, 'Give a later time, or a date with it.', {
    field: flag,
  });
}

/** The seconds from the departure to a deadline. */
export function readDeadline(venue: Venue, departAt: string, text: string): number {
  const [{ seconds }] = readMoment(venue, departAt, '--by', text);
  if (seconds > 0) return seconds;
  throw tooEarly('--by', text, departAt);
}
