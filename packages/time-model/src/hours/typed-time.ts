// Times as people type them: 17:30, 5.30pm, "Sat 17:30" or 2026-12-21T17:30.
import type { Venue } from '@tikrq/indoor-graph';
import { createClock } from './clock.js';

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const TYPED = /^(?:(\d{4}-\d\d-\d\d)[t ]|([a-z]{2,}),? )?(\d\d?)(?:[:.h](\d\d)(:\d\d)?)? ?(am|pm)?$/;
const DAY_MS = 86_400_000;
/** A time earlier on the clock than the departure means tomorrow, but only within these seconds: 12 hours. */
const LONGEST_OVERNIGHT = 43_200;

/** A time on the venue's clock, and in seconds from a departure. */
export interface TimeAfterDeparture {
  local: string;
  seconds: number;
}

function daysLater(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/**
 * A time with a date, a weekday (the next, from `today` on) or neither (`today`), as a query takes it. Undefined if the
 * text is no time.
 */
export function parseTime(text: string, today: string): string | undefined {
  const match = TYPED.exec(text.trim().toLowerCase());
  const [, date, day, hours, minutes, seconds = '', half] = match ?? [];
  const weekday = day ? WEEKDAYS.findIndex((name) => name.startsWith(day)) : undefined;
  if (!match || weekday === -1 || !(minutes || half) || (half && +hours > 12)) return undefined;
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const ahead = weekday === undefined ? 0 : (weekday - new Date(today).getUTCDay() + 7) % 7;
  return `${date ?? daysLater(today, ahead)}T${String(hour).padStart(2, '0')}:${minutes ?? '00'}${seconds}`;
}

/**
 * What a typed time can mean on a trip, likeliest first: one that has passed is tomorrow's, if that is within 12 hours.
 * There is none if the text is no time, and it throws for one that does not exist, such as 25:00.
 */
export function meaningsOfTime(text: string, departAt: string, venue: Venue): TimeAfterDeparture[] {
  const clock = createClock(departAt, venue);
  const [today, tomorrow] = [0, 1].flatMap((days) => {
    const local = parseTime(text, daysLater(departAt.slice(0, 10), days));
    return local === undefined ? [] : { local, seconds: clock.secondsUntil(local) };
  });
  if (!today) return [];
  const isOvernight = today.seconds <= 0 && tomorrow.seconds > 0 && tomorrow.seconds <= LONGEST_OVERNIGHT;
  return isOvernight ? [tomorrow, today] : [today];
}
