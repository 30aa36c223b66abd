import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { splitHours } from '@tikrq/time-model';
import { groupBy, unique } from '../collections.js';
import { amendHours } from '../hours/combine.js';
import { informalHours, meantHours, type DayList } from '../hours/normalize.js';
import { mendTwelveHourSlips } from '../hours/slips.js';
import { formatWeekdays } from '../hours/timetable.js';
import { WEEKDAYS } from '../hours/words.js';
import type { HoursLayout } from './layout/hours-columns.js';
import type { RowCells } from './row-cells.js';

export const CLOSED = 'closed';
/** Columns for at least so many weekdays describe the whole week. Fewer only amend it. */
const MOST_OF_A_WEEK = 4;

/** One statement of a row about its hours, as it is typed. */
export interface HoursEntry {
  /** Absent: it is for every day, or the text says for which. */
  days?: DayList;
  text: string;
}

function cached<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** Puts what the cells of a shop say of its hours together into one text. */
export class WeekComposer {
  private readonly layout: HoursLayout;
  /** Lists repeat a few texts many times, and reading one tries every language. */
  private readonly readings = new Map<string, string | undefined>();
  private readonly weeks = new Map<string, string | undefined>();
  private readonly mended = new Map<string, ReturnType<typeof mendTwelveHourSlips>>();

  constructor(layout: HoursLayout) {
    this.layout = layout;
  }

  /** The hours without the slips of a twelve-hour clock. `entries` are what they were made of. */
  mend(hours: string, entries: readonly HoursEntry[]): ReturnType<typeof mendTwelveHourSlips> {
    const hasAmOrPm = entries.some(({ text }) => /\d ?[ap]\.?m\b/i.test(text));
    return cached(this.mended, `${hasAmOrPm} ${hours}`, () => mendTwelveHourSlips(hours, hasAmOrPm));
  }

  /** The hours that one cell gives by itself. */
  reading(text: string): string | undefined {
    return cached(this.readings, text, () => {
      const hours = text.length <= VENUE_LIMITS.textLength ? meantHours(text) : undefined;
      // "Oct 22" and "2026" are valid, but are far more likely what a spreadsheet made of "10-22".
      const isDate = splitHours(hours ?? '')?.every(
        ({ state, hasTimes, recurrence }) => state === 'open' && !hasTimes && recurrence !== 'weekly',
      );
      return isDate ? undefined : hours;
    });
  }

  private isClosed(text: string): boolean {
    return /^(?:off|closed)$/i.test(this.reading(text) ?? '');
  }

  /** One text for all the entries. Those for some days replace what the others, or else `own`, say of those days. */
  compose(entries: readonly HoursEntry[], own: string | undefined, cells: RowCells): string | undefined {
    const general = unique(entries.flatMap(({ days, text }) => (days ? [] : text)));
    const dated = entries.filter((entry): entry is Required<HoursEntry> => entry.days !== undefined);
    const joined = general.length ? this.joinGeneral(general) : undefined;
    const base = joined !== undefined && !dated.length ? this.overOwn(joined, own, cells) : joined;
    if (!dated.length || (general.length && base === undefined)) return base;
    const specific = this.week(this.rulesOf(dated));
    if (specific === undefined) return undefined;
    if (base !== undefined) return amendHours(base, specific);
    const headed = unique(this.layout.times.flatMap(({ days }) => days?.weekdays ?? []));
    const givesWeek = this.layout.daysAt !== undefined || headed.length >= MOST_OF_A_WEEK;
    const opens = dated.some(({ text }) => !this.isClosed(text));
    if (own !== undefined && !(givesWeek && opens)) return amendHours(own, specific);
    const unsaid = [...WEEKDAYS.keys()].filter(
      (day) => !dated.some(({ days }) => days.weekdays.includes(day)),
    );
    // A column of days that says "Mon-Sat" has said that Sunday is closed.
    if (unsaid.length && (!opens || this.layout.daysAt === undefined))
      cells.warnOnce(
        `The row gives no hours for ${formatWeekdays(unsaid)}, so it counts as ${opens ? 'closed' : 'always open'} then.`,
      );
    return specific;
  }

  /** "Closed Sundays" alone would mean open at all other times, night included. So it amends the hours that the shop has. */
  private overOwn(hours: string, own: string | undefined, cells: RowCells): string | undefined {
    const onlyCloses = splitHours(hours)?.every(
      (rule) => rule.state === 'closed' && (rule.hasDays || rule.hasTimes),
    );
    if (!onlyCloses) return hours;
    if (own !== undefined) return amendHours(own, hours);
    cells.warnOnce(
      'The row says only when the shop is closed, so it counts as open at all other times, night included.',
    );
    return hours;
  }

  /** Texts with no days of their own are the shifts of one day, or the rows of one shop. */
  private joinGeneral(texts: readonly string[]): string | undefined {
    if (texts.length === 1) return this.reading(texts[0]);
    const areShifts = this.layout.times.some(
      ({ isShift, closesAt }) => isShift === true || closesAt !== undefined,
    );
    return this.week(texts.map((text) => text.replace(/[;,\s]+$/, '')).join(areShifts ? ', ' : '; '));
  }

  /** Informal rules, in which shifts are joined, and an exception such as Thursday follows the days that it is among. */
  private rulesOf(entries: readonly Required<HoursEntry>[]): string {
    // Under "Weekend", a cell may say "Sat 10-14, Sun closed".
    const namesDays = ({ text }: HoursEntry): boolean =>
      splitHours(this.reading(text) ?? '')?.[0].hasDays ?? false;
    const plain = entries.filter((entry) => !namesDays(entry));
    const rules = [...groupBy(plain, ({ days }) => days.text).values()].map((same) => {
      const open = same
        .filter(({ text }) => !this.isClosed(text))
        .map(({ text }) => text.replace(/\s*[;\n]\s*/g, ', '));
      return { days: same[0].days, text: unique(open).join(', ') || CLOSED };
    });
    // Single weekdays with the same times make one rule.
    const isSingle = ({ days }: Required<HoursEntry>): boolean => WEEKDAYS.includes(days.text);
    const singles = [...groupBy(rules.filter(isSingle), ({ text }) => text)].map(
      ([text, same]) => `${formatWeekdays(same.flatMap(({ days }) => days.weekdays))} ${text}`,
    );
    const others = rules
      .filter((rule) => !isSingle(rule))
      .sort((a, b) => b.days.weekdays.length - a.days.weekdays.length);
    const written = (wanted: (days: DayList) => boolean): string[] =>
      others.filter(({ days }) => wanted(days)).map(({ days, text }) => `${days.text} ${text}`);
    return [
      ...written(({ weekdays }) => weekdays.length > 0),
      ...singles,
      ...unique(entries.filter(namesDays).map(({ text }) => this.reading(text))),
      ...written(({ weekdays }) => !weekdays.length),
    ].join('; ');
  }

  /** Text that was put together here is read informally, so that Saturday's rule does not cut Friday night short. */
  private week(text: string): string | undefined {
    return cached(this.weeks, text, () => informalHours(text) ?? this.reading(text));
  }
}
