import { TikrqError, type Venue } from '@tikrq/indoor-graph';
import { localNow, meaningsOfTime, parseTime, type TimeAfterDeparture } from '@tikrq/time-model';
import { badArgument } from './values.js';

function notATime(flag: string, text: string): TikrqError {
  return badArgument(flag, text, 'Write the venue\'s own time as 17:30, "Sat 17:30" or 2026-12-21T17:30.');
}

export function readDeparture(venue: Venue, text: string): string {
  const now = localNow(venue.timeZone);
  const local = text.trim().toLowerCase() === 'now' ? now : parseTime(text, now.slice(0, 10));
  if (local === undefined) throw notATime('--depart', text);
  return local;
}

/** What a time can mean, likeliest first. */
export function readMoment(venue: Venue, departAt: string, flag: string, text: string): TimeAfterDeparture[] {
  try {
    const meanings = meaningsOfTime(text, departAt, venue);
    if (meanings.length === 0) throw notATime(flag, text);
    return meanings;
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ field: error.field ?? flag }) : error;
  }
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
