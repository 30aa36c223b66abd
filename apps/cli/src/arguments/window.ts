import type { Venue } from '@tikrq/indoor-graph';
import type { FullKeyword } from '@tikrq/planner';
import { readMoment, tooEarly } from './clock.js';
import { badArgument, readDuration } from './values.js';

const DATE = /^\d{4}-\d\d-\d\d/;
/** Two dots, or a dash that is not one of a date's. */
const RANGE = /\.\.|–|(?<!\d{4}(?:-\d\d)?)-/;

/** `14:00`, `14:00..14:30`, `14:00..` or `..14:00`. Either end may be a time from the departure, as `+20m`. */
export function readWindow(
  venue: Venue,
  flag: string,
  text: string,
  departure: () => string,
): Pick<FullKeyword, 'notBefore' | 'notAfter'> {
  const [from, to = from, ...more] = text.split(RANGE).map((part) => part.trim());
  if (more.length || !(from || to) || [from, to].some((part) => /^\d+ ?(m|min|s)$/i.test(part))) {
    throw badArgument(
      flag,
      `@${text}`,
      'Write @14:00, @14:00..14:30, @..14:00, or @..+20m from the departure.',
    );
  }
  const meanings = (part: string): { local?: string; seconds: number }[] =>
    part.startsWith('+')
      ? [{ seconds: readDuration(flag, part.slice(1)) }]
      : readMoment(venue, departure(), flag, part);
  const end = to ? meanings(to)[0] : undefined;
  // With a date it is meant, even if it has passed.
  if (end && end.seconds < 0 && !DATE.test(to)) throw tooEarly(flag, to, departure());
  const start = from
    ? meanings(from).find(({ seconds }) => seconds <= (end?.seconds ?? Infinity))
    : undefined;
  if (from && !start)
    throw badArgument(flag, `@${text}`, 'It ends before it starts: give the earlier time first.');
  return {
    ...(start && { notBefore: start.local ?? start.seconds }),
    ...(end && { notAfter: end.local ?? end.seconds }),
  };
}
