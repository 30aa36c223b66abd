import { quote, type IndoorGraph } from '@tikrq/indoor-graph';
import { localNow } from '@tikrq/time-model';
import { normalizeHours } from '../hours/normalize.js';
import { count, type Finding, type Places } from './finding.js';

export function findUnreadableHours({ spaces, venue }: IndoorGraph, places: Places): Finding[] {
  const readings = new Map<string, string | undefined>();
  return [...spaces, ...venue.doors].flatMap(({ id, openingHours: hours }, i): Finding[] => {
    if (hours === undefined) return [];
    if (!readings.has(hours)) readings.set(hours, normalizeHours(hours));
    const reading = readings.get(hours);
    if (reading === hours) return [];
    const door = i - spaces.length;
    const subject = door < 0 ? places.label(i) : `the door ${quote(id)}`;
    const fix = reading
      ? `Write them as ${JSON.stringify(reading)}.`
      : 'Write them in the manner of "Mo-Fr 09:00-17:00".';
    const message = `The hours ${quote(hours)} of ${subject} cannot be read, and count as open. ${fix}`;
    return [
      {
        code: 'unreadable-hours',
        severity: 'warning',
        message,
        ...(door < 0 ? places.space(i) : places.door(door)),
      },
    ];
  });
}

/** One warning for each kind of holiday that hours speak of, and that the venue has none of in the coming year. */
export function findMissingHolidays({ spaces, venue }: IndoorGraph, places: Places): Finding[] {
  const today = localNow(venue.timeZone).slice(0, 10);
  const inAYear = `${Number(today.slice(0, 4)) + 1}${today.slice(4)}`;
  const hasPublic = venue.holidays?.some((date) => date >= today && date <= inAYear);
  const missing = (rule: string, code: Finding['code'], rest: string): Finding[] => {
    const pattern = new RegExp(`(?<![a-z])${rule}(?![a-z])`, 'i');
    const users = [...spaces, ...venue.doors].flatMap(({ openingHours = '' }, i) =>
      pattern.test(openingHours.replace(/"[^"]*"/g, '')) ? [i] : [],
    );
    if (!users.length) return [];
    const place = users[0] < spaces.length ? places.space(users[0]) : places.door(users[0] - spaces.length);
    return [
      {
        code,
        severity: 'warning',
        message: `The hours of ${count(users.length, 'place')} use ${rule}, but ${rest}`,
        ...place,
      },
    ];
  };
  return [
    ...(hasPublic
      ? []
      : missing(
          'PH',
          'no-public-holidays',
          'the venue has no holidays in the coming year, so those rules never apply. Import it again with --holidays, or fill in its "holidays".',
        )),
    ...missing(
      'SH',
      'no-school-holidays',
      'a venue has no school holidays, so those rules never apply. Write the dates in their place, as in "Jul 20-Aug 31 off".',
    ),
  ];
}
