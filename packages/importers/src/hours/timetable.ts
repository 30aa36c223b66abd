import { createClock, type Hours } from '@tikrq/time-model';
import { groupBy, maxBy, runsOf, unique } from '../collections.js';
import type { Work } from '../work.js';
import { formatRange, type TimeRange } from './times.js';
import { WEEKDAYS } from './words.js';

// Opening hours worked out into a table of open times, and such a table written as opening hours again.

const DAY = 86_400;
const STEPS_PER_DAY = 200;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** The open times of Monday to Sunday, then of the same as holidays. */
export type Week = TimeRange[][];

/** A day of the year, and a date for each weekday that it can fall on. */
export interface YearDay {
  name: string;
  dates: string[];
}

/** Stands for every day of the year, in hours that name no date. */
export const ANY_DAY: YearDay = { name: '', dates: WEEKDAYS.map((_, i) => `2001-01-0${i + 1}`) };

function isoDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** The 366 days. The calendar repeats after 28 years, and every day but 29 February gets its dates from common years. */
export function yearDays(): YearDay[] {
  const days = new Map<string, YearDay>();
  for (let time = Date.UTC(2000, 0, 1); time < Date.UTC(2028, 0, 1); time += 1000 * DAY) {
    const date = new Date(time);
    const name = `${MONTH_NAMES[date.getUTCMonth()]} ${String(date.getUTCDate()).padStart(2, '0')}`;
    const day = days.get(name) ?? { name, dates: [] };
    if (date.getUTCFullYear() % 4 || name === 'Feb 29')
      day.dates[(date.getUTCDay() + 6) % 7] ??= isoDate(time);
    days.set(name, day);
  }
  return [...days.values()];
}

/** The open times on one day of the year. They may include the end of the night before, which may be a holiday's. */
export function weekOf(work: Work, hours: Hours, { dates }: YearDay, afterHoliday: boolean): Week {
  return [false, true].flatMap((isHoliday) =>
    dates.map((date) => {
      work.spend(STEPS_PER_DAY);
      const holidays = [isHoliday ? date : [], afterHoliday ? isoDate(Date.parse(date) - 1) : []].flat();
      const clock = createClock(`${date}T00:00`, { holidays });
      const ranges: TimeRange[] = [];
      for (let from = clock.earliest(hours, 0, 0); from < DAY;) {
        const to = Math.min(DAY, clock.openUntil(hours, from));
        ranges.push([from / 60, to / 60]);
        from = clock.earliest(hours, to, 0);
      }
      return ranges;
    }),
  );
}

/** `Mo-We,Sa`, from weekdays by their number. */
export function formatWeekdays(days: readonly number[]): string {
  return runsOf(WEEKDAYS, (name) => days.includes(WEEKDAYS.indexOf(name)) || undefined)
    .map((run) => unique([run[0], run.at(-1)]).join('-'))
    .join();
}

function weekRules(week: Week): string[] {
  const times = week.map((ranges) => ranges.map(formatRange).join() || 'off');
  const rules = (own: string[], prefix: string): string[] =>
    [...groupBy(own.keys(), (day) => own[day])].map(
      ([text, days]) => `${prefix}${prefix && days.length === 7 ? '' : `${formatWeekdays(days)} `}${text}`,
    );
  const [ordinary, holidays] = [times.slice(0, 7), times.slice(7)];
  return [
    ...rules(ordinary, ''),
    ...(ordinary.join(';') === holidays.join(';') ? [] : rules(holidays, 'PH ')),
  ];
}

/** Writes the commonest week, then each run of dates that has another. `weeks` has one for each of `days`. */
export function writeTimetable(days: readonly YearDay[], weeks: readonly Week[]): string {
  const keys = weeks.map((week) => JSON.stringify(week));
  const [usual] = maxBy(
    groupBy(days.keys(), (day) => keys[day]).values(),
    ({ length }) => length,
  ) as number[];
  const seasons = runsOf([...days.keys()], (day) => (keys[day] === keys[usual] ? undefined : keys[day]));
  return [
    ...weekRules(weeks[usual]),
    ...seasons.flatMap((run) => {
      const dates = unique([run[0], run[run.length - 1]].map((day) => days[day].name)).join('-');
      return weekRules(weeks[run[0]]).map((rule) => `${dates} ${rule}`);
    }),
  ].join('; ');
}
