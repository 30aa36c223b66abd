import { quote, VENUE_LIMITS, type Partition } from '@tikrq/indoor-graph';
import { parseHours, splitHours } from '@tikrq/time-model';
import { unique } from '../collections.js';
import { readDays, type DayList } from '../hours/normalize.js';
import { formatTime } from '../hours/times.js';
import { rearm } from './cells.js';
import { isRemoval, isUnedited, type Change } from './fields.js';
import { columnsOfLayout, type HoursLayout, type TimesColumn } from './layout/hours-columns.js';
import type { RowCells } from './row-cells.js';
import type { Cell } from './sheets/sheet.js';
import { CLOSED, WeekComposer, type HoursEntry } from './week.js';

/** Each further row of a shop is compared with all before it. */
const MOST_ROWS = 50;
const EXAMPLE = 'Write them as "Mo-Fr 09:00-17:00".';

/** A time of day that a workbook stores is given on the 24-hour clock, however it is shown. */
function typedText({ text, stored }: Cell): string {
  if (stored?.kind !== 'time' || !/\d/.test(text)) return rearm(text);
  return formatTime(Math.round(stored.seconds / 60) % (24 * 60));
}

/** Reads the hours of one table, whether they stand in one cell, in several columns or in several rows. */
export class HoursReader {
  private readonly layout: HoursLayout;
  private readonly columns: number[];
  private readonly week: WeekComposer;

  constructor(layout: HoursLayout) {
    this.layout = layout;
    this.columns = columnsOfLayout(layout);
    this.week = new WeekComposer(layout);
  }

  /** Whether a row gives hours for some days only, and those not for the days of `earlier`. It may then continue them. */
  continues(cells: RowCells, earlier: readonly RowCells[]): boolean {
    const { daysAt, times } = this.layout;
    if (daysAt !== undefined) return cells.peek(daysAt) !== undefined;
    const weekdaysOf = (row: RowCells): number[] | undefined => {
      const hours = this.week.reading(row.peek(times.length === 1 ? times[0].at : undefined)?.text ?? '');
      const rules = splitHours(hours ?? '');
      return rules?.every(({ hasDays }) => hasDays)
        ? rules.flatMap(({ selector }) => weekdaysIn(selector))
        : undefined;
    };
    const own = earlier.length < MOST_ROWS ? weekdaysOf(cells) : undefined;
    return own !== undefined && earlier.every((row) => weekdaysOf(row)?.every((day) => !own.includes(day)));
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
    const hours = entries.includes(undefined) ? undefined : this.week.compose(typed, own, first);
    const shown = quote(typed.map(({ days, text }) => (days ? `${days.text} ${text}` : text)).join('; '));
    if (hours !== undefined) {
      const mended = this.week.mend(hours, typed);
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
  private entriesOf(cells: RowCells): HoursEntry[] | undefined {
    const { times, daysAt, closedAt } = this.layout;
    const isFaulty = times.some(({ at, closesAt }) => cells.peek(at)?.fault ?? cells.peek(closesAt)?.fault);
    const rowDays = this.daysIn(cells, daysAt, 'days');
    const entries = times.flatMap((column): HoursEntry[] => {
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
    if (!isPair || texts.some((text) => this.week.reading(text) !== undefined)) return texts.join(', ');
    if (texts.every((text) => /^0[0:]*$/.test(text)))
      cells.warnOnce(
        'Opening and closing at 00:00 counts as open all day. If the shop is closed then, write "closed".',
      );
    return `${texts[0]}-${texts.at(-1)}`;
  }
}

/** The weekdays that the selector of a rule names. */
function weekdaysIn(selector: string): number[] {
  return readDays(selector.replace(/\d\d?:\d\d.*/, ''))?.weekdays ?? [];
}
