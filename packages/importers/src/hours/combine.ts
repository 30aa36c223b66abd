import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { createClock, parseHours, type Hours } from '@tikrq/time-model';
import { groupBy, maxBy, runsOf, unique } from '../collections.js';
import type { Work } from '../work.js';
import { formatRange, type TimeRange } from './times.js';
import { WEEKDAYS } from './words.js';

// A venue holds one text of hours for each thing, so two are combined by working both out and writing the result.

const DAY = 86_400;
const STEPS_PER_DAY = 200;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATED = new RegExp(`${MONTH_NAMES.join('|')}|\\[`, 'i');
/** Rules that the date, the weekday and whether it is a holiday do not settle. */
const IRREGULAR = /easter|week|\b20\d\d\b|[ps]h\s*[+-]|\]\s*[+-]/i;

/** The open times of Monday to Sunday, then of the same as holidays. */
type Week = TimeRange[][];

/** A day of the year, and a date for each weekday that it can fall on. */
interface YearDay {
  name: string;
  dates: string[];
}

const ANY_DAY: YearDay[] = [{ name: '', dates: WEEKDAYS.map((_, i) => `2001-01-0${i + 1}`) }];

/** The calendar repeats after 28 years. */
function yearDays(): YearDay[] {
  const days = new Map<string, YearDay>();
  for (let at = Date.UTC(2000, 0, 1); at < Date.UTC(2028, 0, 1); at += 1000 * DAY) {
    const date = new Date(at);
    const name = `${MONTH_NAMES[date.getUTCMonth()]} ${String(date.getUTCDate()).padStart(2, '0')}`;
    const day = days.get(name) ?? { name, dates: [] };
    day.dates[(date.getUTCDay() + 6) % 7] ??= date.toISOString().slice(0, 10);
    days.set(name, day);
  }
  return [...days.values()];
}

function weekOf(work: Work, hours: Hours, { dates }: YearDay): Week {
  return [false, true].flatMap((isHoliday) =>
    dates.map((date) => {
      work.spend(STEPS_PER_DAY);
      const clock = createClock(`${date}T00:00`, { holidays: isHoliday ? [date] : [] });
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

function overlay(a: TimeRange[], b: TimeRange[], needsBoth: boolean): TimeRange[] {
  const bounds = unique([...a, ...b].flat()).sort((p, q) => p - q);
  const isOpen = (at: number): boolean =>
    [a, b].filter((ranges) => ranges.some(([from, to]) => from <= at && at < to)).length > Number(needsBoth);
  const changes = bounds.filter((at) => isOpen(at) !== isOpen(at - 1));
  return changes.flatMap((to, i): TimeRange[] => (i % 2 ? [[changes[i - 1], to]] : []));
}

function weekRules(week: Week): string[] {
  const times = week.map((ranges) => ranges.map(formatRange).join() || 'off');
  const rules = (own: string[], prefix: string): string[] =>
    [...groupBy(own.keys(), (day) => own[day])].map(([text, days]) => {
      const named = runsOf(WEEKDAYS, (name) => days.includes(WEEKDAYS.indexOf(name)) || undefined).map(
        (run) => unique([run[0], run.at(-1)]).join('-'),
      );
      return `${prefix}${prefix && days.length === 7 ? '' : `${named.join()} `}${text}`;
    });
  const [ordinary, holidays] = [times.slice(0, 7), times.slice(7)];
  return [...rules(ordinary, ''), ...(String(ordinary) === String(holidays) ? [] : rules(holidays, 'PH '))];
}

/** The commonest week, then each run of dates that has another. */
function write(days: YearDay[], weeks: Week[]): string {
  const keyOf = (day: number): string => JSON.stringify(weeks[day]);
  const [usual] = maxBy(groupBy(days.keys(), keyOf).values(), ({ length }) => length) as number[];
  const seasons = runsOf([...days.keys()], (day) => (keyOf(day) === keyOf(usual) ? undefined : keyOf(day)));
  return [
    ...weekRules(weeks[usual]),
    ...seasons.flatMap((run) => {
      const dates = unique([run[0], run[run.length - 1]].map((day) => days[day].name)).join('-');
      return weekRules(weeks[run[0]]).map((rule) => `${dates} ${rule}`);
    }),
  ].join('; ');
}

function combine(work: Work, texts: [string, string], needsBoth: boolean): string | undefined {
  const [first, second] = texts.map(parseHours);
  if (!first || !second || texts.some((text) => IRREGULAR.test(text))) return undefined;
  const days = texts.some((text) => DATED.test(text)) ? yearDays() : ANY_DAY;
  const [a, b] = [first, second].map((hours, i) => {
    const always = DATED.test(texts[i]) ? undefined : weekOf(work, hours, ANY_DAY[0]);
    return days.map((day) => always ?? weekOf(work, hours, day));
  });
  const weeks = a.map((week, day) => week.map((ranges, i) => overlay(ranges, b[day][i], needsBoth)));
  const same = [a, b].findIndex((own) => JSON.stringify(own) === JSON.stringify(weeks));
  // No rule may follow a fallback, so such a text is written anew.
  return same >= 0 && !texts[same].includes('||') ? texts[same] : write(days, weeks);
}

/** The rules of a text, whether `;` or `,` sets them apart. */
export function rulesOf(text: string): string[] {
  return text
    .split(/;|(?<=\d:\d\d)\s*,(?=\s*[a-z])/i)
    .map((rule) => rule.trim())
    .filter(Boolean);
}

/** Closing rules at the end only take times away, whatever their dates, so they carry over as they are. */
function splitClosures(text: string): { open: string; closures: string[] } {
  if (/["|]/.test(text)) return { open: text, closures: [] };
  const rules = text.split(';').flatMap((rule) => rule.trim() || []);
  const end = 1 + rules.findLastIndex((rule) => !/\b(off|closed)$/i.test(rule) || rulesOf(rule).length > 1);
  return { open: rules.slice(0, end).join('; ') || '24/7', closures: rules.slice(end) };
}

function ifValid(text: string | undefined): string | undefined {
  return text !== undefined && text.length <= VENUE_LIMITS.textLength && parseHours(text) ? text : undefined;
}

/** The hours in which both are open: one of the two texts, if it says so. Undefined where they cannot be written. */
export function intersectHours(work: Work, a: string, b: string): string | undefined {
  if (![a, b].some((text) => DATED.test(text) || IRREGULAR.test(text)))
    return ifValid(combine(work, [a, b], true));
  const parts = [a, b].map(splitClosures);
  const [first, second] = parts.map(({ open }) => open);
  const open = second === '24/7' ? first : first === '24/7' ? second : combine(work, [first, second], true);
  return ifValid(open && [open, ...unique(parts.flatMap(({ closures }) => closures))].join('; '));
}

/** The hours in which either is open. Undefined where they cannot be written. */
export function uniteHours(work: Work, a: string, b: string): string | undefined {
  const isPlain = rulesOf(b).length === 1 && !/off|closed/i.test(b);
  return ifValid(combine(work, [a, b], false) ?? (isPlain ? `${a}, ${b}` : undefined));
}
