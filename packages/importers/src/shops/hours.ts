import { quote, VENUE_LIMITS, type Partition } from '@tikrq/indoor-graph';
import { parseHours, splitHours } from '@tikrq/time-model';
import { groupBy, unique } from '../collections.js';
import { amendHours } from '../hours/combine.js';
import { informalHours, meantHours, readDays, type DayList } from '../hours/normalize.js';
import { mendTwelveHourSlips } from '../hours/slips.js';
import { formatTime } from '../hours/times.js';
import { formatWeekdays } from '../hours/timetable.js';
import { WEEKDAYS } from '../hours/words.js';
import { rearm } from './cells.js';
import { isRemoval, isUnedited, type Change } from './fields.js';
import { columnsOfLayout, type HoursLayout, type TimesColumn } from './layout/hours-columns.js';
import type { RowCells } from './row-cells.js';
import type { Cell } from './sheets/sheet.js';

const CLOSED = 'closed';
/** Columns for at least so many weekdays describe the whole week. Fewer only amend it. */
const MOST_OF_A_WEEK = 4;
const EXAMPLE = 'Write them as "Mo-Fr 09:00-17:00".';

/** One statement of a row about its hours, as it is typed. */
interface Entry {
  /** Absent: it is for every day, or the text says for which. */
  days?: DayList;
  text: string;
}

/** A time of day that a workbook stores is given on the 24-hour clock, however it is shown. */
function typedText({ text, stored }: Cell): string {
  if (stored?.kind !== 'time' || !/\d/.test(text)) return rearm(text);
  return formatTime(Math.round(stored.seconds / 60) % (24 * 60));
}

/** Reads the hours of one table, whether they stand in one cell, in several columns or in several rows. */
export class HoursReader {
  private readonly layout: HoursLayout;
  private readonly columns: number[];
  /** Lists repeat a few texts many times, and reading one tries every language. */
  private readonly readings = new Map<string, string | undefined>();
  private readonly weeks = new Map<string, string | undefined>();

  constructor(layout: HoursLayout) {
    this.layout = layout;
    this.columns = columnsOfLayout(layout);
  }

  /** Whether a row gives hours for some days only, and those not for the days of `earlier`. It may then continue them. */
  continues(cells: RowCells, earlier: readonly RowCells[]): boolean {
    const { daysAt, times } = this.layout;
    if (daysAt !== undefined) return cells.peek(daysAt) !== undefined;
    const weekdaysOf = (row: RowCells): number[] | undefined => {
      const hours = this.reading(row.peek(times.length === 1 ? times[0].at : undefined)?.text ?? '');
      const rules = splitHours(hours ?? '');
      return rules?.every(({ hasDays }) => hasDays)
        ? rules.flatMap(({ selector }) => weekdaysIn(selector))
        : undefined;
    };
    const [own, others] = [weekdaysOf(cells), earlier.map(weekdaysOf)];
    return own !== undefined && others.every((days) => days?.every((day) => !own.includes(day)));
  }

  /** The hours that the rows of one partition give. Undefined leaves its own. */
  read(rows: readonly RowCells[], partition: Partition): Change | undefined {
    const [first] = rows;
    const filled = rows.flatMap((cells) =>
      this.columns.flatMap((at) => (cells.peek(at) ? { cells, at } : [])),
    );
    if (!filled.length) return undefined;
    const only =
      filled.length === 1 && this.layout.times.some(({ at, days }) => at === filled[0].at && !days);
    const cell = filled[0].cells.peek(filled[0].at) as Cell;
    if (only && isUnedited(cell, partition, 'hours')) {
      filled[0].cells.use(filled[0].at);
      return { value: partition.openingHours };
    }
    if (only && isRemoval(cell) && filled[0].cells.take(filled[0].at, 'hours')) return { value: undefined };

    const entries = rows.map((cells) => this.entriesOf(cells));
    const typed = entries.flatMap((own) => own ?? []);
    // Dashes alone say nothing. Beside the times of other days they mean closed.
    const isSilent = filled.every(({ cells, at }) => !cells.isUsed(at) || at === this.layout.daysAt);
    if (isSilent) return undefined;
    const own = parseHours(partition.openingHours ?? '') ? partition.openingHours : undefined;
    const hours = entries.includes(undefined) ? undefined : this.compose(typed, own, first);
    const shown = quote(typed.map(({ days, text }) => (days ? `${days.text} ${text}` : text)).join('; '));
    if (hours !== undefined) {
      const mended = mendTwelveHourSlips(
        hours,
        typed.some(({ text }) => /\d ?[ap]\.?m\b/i.test(text)),
      );
      if (mended.doubt) first.warn(`The hours ${shown} ${mended.doubt}`);
      return { value: mended.hours };
    }
    for (const { cells, at } of filled) if (cells.isUsed(at)) cells.leave(at, 'the hours cannot be read');
    const outcome = own === undefined ? 'and count as open' : `so ${quote(own)} stays`;
    if (entries.includes(undefined)) first.warn(`The row’s other hours are not used either, ${outcome}.`);
    else first.warn(`The hours ${shown} cannot be read, ${outcome}. ${EXAMPLE}`);
    // With no good hours to lose, one cell is kept as typed, so that `check` goes on reporting it.
    const { text } = typed[0] ?? { text: '' };
    const isKept = only && own === undefined && text.length <= VENUE_LIMITS.textLength && !parseHours(text);
    return isKept ? { value: text } : undefined;
  }

  /** Undefined if a cell that the hours need holds no usable value. */
  private entriesOf(cells: RowCells): Entry[] | undefined {
    const { times, daysAt, closedAt } = this.layout;
    const isFaulty = times.some(({ at, closesAt }) => cells.peek(at)?.fault ?? cells.peek(closesAt)?.fault);
    const rowDays = this.daysIn(cells, daysAt, 'days');
    const entries = times.flatMap((column): Entry[] => {
      const text = this.timesIn(cells, column);
      if (text === undefined) return [];
      return [{ text, days: column.days ?? rowDays }];
    });
    const closedDays = this.daysIn(cells, closedAt, 'closed');
    if (isFaulty || (cells.peek(daysAt) && !rowDays)) return undefined;
    return closedDays ? [...entries, { days: closedDays, text: CLOSED }] : entries;
  }

  private daysIn(cells: RowCells, at: number | undefined, label: string): DayList | undefined {
    const cell = cells.take(at, label);
    if (!cell || at === undefined) return undefined;
    return (
      readDays(cell.text) ?? cells.refuse(at, label, 'it names no days for certain. Write them as "Mon-Fri".')
    );
  }

  private timesIn(cells: RowCells, { at, closesAt, days }: TimesColumn): string | undefined {
    const texts = unique(
      [at, closesAt].flatMap((column) => cells.take(column, 'hours') ?? []).map(typedText),
    );
    if (!texts.length) return days && /^[-–—]$/.test(cells.peek(at)?.text ?? '') ? CLOSED : undefined;
    const isPair = cells.peek(closesAt)?.mergedFrom !== 'left' && cells.isUsed(at) && cells.isUsed(closesAt);
    if (!isPair || texts.some((text) => this.reading(text) !== undefined)) return texts.join(', ');
    return `${texts[0]}-${texts.at(-1)}`;
  }

  private reading(text: string): string | undefined {
    if (!this.readings.has(text)) {
      const hours = text.length <= VENUE_LIMITS.textLength ? meantHours(text) : undefined;
      // "Oct 22" and "2026" are valid, but are far more likely what a spreadsheet made of "10-22".
      const isDate = splitHours(hours ?? '')?.every(
        ({ state, hasTimes, recurrence }) => state === 'open' && !hasTimes && recurrence !== 'weekly',
      );
      this.readings.set(text, isDate ? undefined : hours);
    }
    return this.readings.get(text);
  }

  private isClosed(text: string): boolean {
    return /^(?:off|closed)$/i.test(this.reading(text) ?? '');
  }

  /** One text for all the entries. Those for some days replace what the others, or else `own`, say of those days. */
  private compose(entries: readonly Entry[], own: string | undefined, cells: RowCells): string | undefined {
    const general = unique(entries.flatMap(({ days, text }) => (days ? [] : text)));
    const dated = entries.filter((entry): entry is Required<Entry> => entry.days !== undefined);
    const joined = general.map((text) => text.replace(/[;,\s]+$/, ''));
    const isShifts = this.layout.times.some(
      ({ isShift, closesAt }) => isShift === true || closesAt !== undefined,
    );
    const base =
      general.length > 1
        ? this.week(joined.join(isShifts ? ', ' : '; '))
        : general.length
          ? this.reading(general[0])
          : undefined;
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

  /** Informal rules, in which shifts are joined, and an exception such as Thursday follows the days that it is among. */
  private rulesOf(entries: readonly Required<Entry>[]): string {
    // Under "Weekend", a cell may say "Sat 10-14, Sun closed".
    const namesDays = ({ text }: Entry): boolean =>
      splitHours(this.reading(text) ?? '')?.[0].hasDays ?? false;
    const plain = entries.filter((entry) => !namesDays(entry));
    const rules = [...groupBy(plain, ({ days }) => days.text).values()].map((same) => {
      const open = same
        .filter(({ text }) => !this.isClosed(text))
        .map(({ text }) => text.replace(/\s*[;\n]\s*/g, ', '));
      return { days: same[0].days, text: unique(open).join(', ') || CLOSED };
    });
    // Single weekdays with the same times make one rule.
    const isSingle = ({ days }: Required<Entry>): boolean => WEEKDAYS.includes(days.text);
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
    if (!this.weeks.has(text)) this.weeks.set(text, informalHours(text) ?? this.reading(text));
    return this.weeks.get(text);
  }
}

/** The weekdays that the selector of a rule names. */
function weekdaysIn(selector: string): number[] {
  return readDays(selector.replace(/\d\d?:\d\d.*/, ''))?.weekdays ?? [];
}
