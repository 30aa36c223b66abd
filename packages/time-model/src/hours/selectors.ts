import { dayNumber, easter, weekOf, type Calendar, type Day } from './calendar.js';
import { demand, type Scanner } from './scanner.js';

export type DayTest = (day: Day, calendar: Calendar) => boolean;

const WEEKDAYS = 'mo tu we th fr sa su'.split(' ');
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAY = `(${WEEKDAYS.join('|')})(?![a-z])`;
const WEEKDAY_RANGE = new RegExp(`^${WEEKDAY}(?:\\s*-\\s*${WEEKDAY})?`);
export const MONTH = new RegExp(`^(?:(\\d{4})\\s*)?(${MONTHS.join('|')})(?![a-z])`);
export const YEARS = new RegExp(
  `^(20\\d\\d)(?:\\s*-\\s*(20\\d\\d)(?:/([1-9]))?|(\\+)|(?!\\d|\\s*(?:${MONTHS.join('|')})))`,
);
export const EASTER = /^easter\b/;
export const WEEK = /^week(?![a-z])/;
export const HOLIDAY = /^[ps]h(?![a-z])/;
export const NTH = /^(?:-([1-5])|([1-5])(?:-([1-5]))?)/;
export const DAY_OFFSET = /^([+-]\d{1,3})\s*days?\b/;
/** A day of the month, which is not the hour of a time, nor the start of a year or of `24/7`. */
const DATE = /^\d\d?(?!\d|:\d\d(?!:)|\/7)/;

/** Both ends count, and the range may wrap round the end of the week or year. */
function within(value: number, from: number, to: number): boolean {
  return from <= to ? from <= value && value <= to : from <= value || value <= to;
}

function dayOffset(scanner: Scanner): number {
  return Number(scanner.take(DAY_OFFSET)?.[1] ?? 0);
}

/** `2026`, `2026-2030/2`, `2026+`. A year just before a month belongs to that date. */
function years(scanner: Scanner): DayTest | undefined {
  const match = scanner.take(YEARS);
  if (!match) return undefined;
  const [from, to, step] = [+match[1], match[4] ? Infinity : +(match[2] ?? match[1]), +(match[3] ?? 1)];
  demand(from <= to);
  return ({ year }) => from <= year && year <= to && (year - from) % step === 0;
}

interface MonthDay {
  year?: number;
  month: number;
  date?: number;
}

/** `2026 Dec 24`, `Dec 24` or `Dec`; after a date, also `26` for a day of the same month. */
function monthDay(scanner: Scanner, previous?: MonthDay): MonthDay | undefined {
  const named = scanner.take(MONTH);
  const base: MonthDay | undefined = named
    ? { year: named[1] ? +named[1] : undefined, month: MONTHS.indexOf(named[2]) }
    : previous;
  if (!base || !(named || previous?.date)) return undefined;
  const date = scanner.take(DATE);
  if (!date) return named ? base : undefined;
  demand(+date[0] >= 1 && +date[0] <= dayNumber(2000, base.month + 1, 1) - dayNumber(2000, base.month, 1));
  // "Dec 24-02" may mean January, or be a slip.
  demand(named || +date[0] >= (base.date ?? 0));
  return { ...base, date: +date[0] };
}

function dateRange(from: MonthDay, to: MonthDay): DayTest {
  const [first, last] = [from.month * 32 + (from.date ?? 1), to.month * 32 + (to.date ?? 31)];
  demand(!from.date === !to.date);
  if (from.year === undefined) {
    demand(to.year === undefined);
    return ({ month, date }) => within(month * 32 + date, first, last);
  }
  const [start, end] = [from.year * 400 + first, (to.year ?? from.year) * 400 + last];
  demand(start <= end);
  return ({ year, month, date }) => within(year * 400 + month * 32 + date, start, end);
}

/** `Jul-Aug`, `Dec 24-26,31`, `Dec 20-Jan 06`, `2026 Dec 24-2027 Jan 02`, `easter -2 days`. */
function dates(scanner: Scanner): DayTest[] {
  let previous: MonthDay | undefined;
  return scanner.list((): DayTest | undefined => {
    if (scanner.take(EASTER)) {
      const offset = dayOffset(scanner);
      previous = undefined;
      return ({ number }, calendar) => number - offset === easter(calendar.day(number - offset).year);
    }
    const from = monthDay(scanner, previous);
    if (!from) return undefined;
    // In "2026 Jan,Mar" the year may be meant for March or not.
    demand(from.year !== undefined || previous?.year === undefined);
    const to = scanner.take(/^-/) ? monthDay(scanner, from) : from;
    demand(to);
    previous = { ...to, year: to.year ?? from.year };
    return dateRange(from, to);
  });
}

/** `week 01-53/2,10`. */
function weeks(scanner: Scanner): DayTest[] {
  if (!scanner.take(WEEK)) return [];
  const tests = scanner.list((): DayTest | undefined => {
    const match = scanner.take(/^(\d\d?)(?:\s*-\s*(\d\d?)(?:\/([1-9]\d?))?)?(?!\d|:\d)/);
    if (!match) return undefined;
    const [from, to, step] = [+match[1], +(match[2] ?? match[1]), +(match[3] ?? 1)];
    demand(within(from, 1, 53) && within(to, 1, 53) && (from <= to || step === 1));
    return (day) => within(weekOf(day), from, to) && (weekOf(day) - from) % step === 0;
  });
  demand(tests.length);
  return tests;
}

/** The inside of `Su[1,3]`, `Su[1-2]` or `Su[-1]`, the last of the month. */
function nth(scanner: Scanner): DayTest | undefined {
  const match = scanner.take(NTH);
  if (!match) return undefined;
  const [, fromEnd, from, to = from] = match;
  if (fromEnd)
    return ({ number, year, month }) => Math.ceil((dayNumber(year, month + 1, 1) - number) / 7) === +fromEnd;
  demand(from <= to);
  return ({ date }) => within(Math.ceil(date / 7), +from, +to);
}

/** `Mo-Fr`, `Sa[-1] +1 day`, `PH -1 day`, and `PH Mo-Fr` for holidays on those days. School holidays are never known. */
function weekdays(scanner: Scanner): DayTest[] {
  const holidays: DayTest[] = [];
  const tests = scanner.list((): DayTest | undefined => {
    const holiday = scanner.take(HOLIDAY);
    if (!holiday) return weekday(scanner);
    const offset = dayOffset(scanner);
    holidays.push(({ number }, calendar) => holiday[0] === 'ph' && calendar.isHoliday(number - offset));
    return holidays.at(-1);
  });
  const onlyOn = tests.length && tests.length === holidays.length ? scanner.list(() => weekday(scanner)) : [];
  return onlyOn.length ? [allOf([tests, onlyOn])] : tests;
}

function weekday(scanner: Scanner): DayTest | undefined {
  const match = scanner.take(WEEKDAY_RANGE);
  if (!match) return undefined;
  const [from, to] = [WEEKDAYS.indexOf(match[1]), WEEKDAYS.indexOf(match[2] ?? match[1])];
  const onWeekday: DayTest = (day) => within(day.weekday, from, to);
  if (match[2] || !scanner.take(/^\[/)) return onWeekday;
  const which = scanner.list(() => nth(scanner));
  demand(which.length && scanner.take(/^\]/));
  const [test, offset] = [allOf([[onWeekday], which]), dayOffset(scanner)];
  return ({ number }, calendar) => test(calendar.day(number - offset), calendar);
}

/** A day must pass one test of each group. */
function allOf(groups: DayTest[][]): DayTest {
  return (day, calendar) => groups.every((tests) => tests.some((test) => test(day, calendar)));
}

/** The days that a rule is about; undefined if it names none, and so is about all. */
export function readDays(scanner: Scanner): DayTest | undefined {
  const groups = [scanner.list(() => years(scanner)), dates(scanner), weeks(scanner)];
  if (groups.some((tests) => tests.length)) scanner.take(/^:/);
  groups.push(weekdays(scanner));
  const given = groups.filter((tests) => tests.length);
  if (!given.length) return undefined;
  scanner.take(/^:/);
  return allOf(given);
}
