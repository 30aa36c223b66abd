import { quote, VENUE_LIMITS, type Partition } from '@tikrq/indoor-graph';
import { parseDuration } from '@tikrq/time-model';
import { meantHours } from '../hours/normalize.js';
import { disarm, joinList, rearm, splitList, trim, unifyLineEnds } from './cells.js';
import { waitUnit, type Column } from './columns.js';
import { decimalMarkOf, readNumber, type DecimalMark } from './numbers.js';
import type { Table } from './table.js';

/** The partition's field behind each column. */
const FIELDS = {
  id: 'id',
  level: 'level',
  name: 'name',
  aliases: 'aliases',
  category: 'category',
  tags: 'tags',
  cost: 'cost',
  wait: 'waitTime',
  hours: 'openingHours',
} as const satisfies Record<Column, keyof Partition>;

type ValueColumn = Exclude<Column, 'id' | 'level'>;

/** What to set, and what to tell the user. A field set to undefined is removed. */
interface Reading {
  change?: Partial<Partition>;
  problem?: string;
}

/** What people and spreadsheets put in a cell that they have nothing for. */
const NO_VALUE = /^(?:[-–—?]?|#?n\/a|null)$/i;
const REMOVE = '(none)';

/** A field as the text of its cell. */
export function cellText(partition: Partition, column: Column): string {
  const value = partition[FIELDS[column]] ?? '';
  return disarm(Array.isArray(value) ? joinList(value) : String(value));
}

function refuse(column: Column, text: string, why: string): Reading {
  return { problem: `The ${column} cell ${quote(text)} is not used: ${why}` };
}

/** Reads the cells of one list, with the units and the decimal mark that the list as a whole shows. */
export class FieldReader {
  private readonly waitHeading: string;
  private readonly waitUnit: number;
  private readonly decimalMark: DecimalMark | undefined;
  private readonly commas: boolean;
  private readonly hours = new Map<string, string | undefined>();

  constructor({ header, columns, rows, delimiter }: Table) {
    const numeric = [columns.get('cost') ?? [], columns.get('wait') ?? []].flat();
    this.waitHeading = header.cells[columns.get('wait') ?? -1] ?? '';
    this.waitUnit = waitUnit(this.waitHeading);
    this.decimalMark = decimalMarkOf(rows.flatMap(({ cells }) => numeric.map((at) => cells[at] ?? '')));
    this.commas = delimiter === ',';
  }

  read(column: ValueColumn, cell: string, partition: Partition): Reading {
    if (NO_VALUE.test(cell)) return {};
    const list = column === 'tags' || column === 'aliases';
    const text = rearm(cell);
    // A cell that nobody edited changes nothing, not even the odd space in the venue's own text.
    const unedited = cell === trim(unifyLineEnds(cellText(partition, column)));
    if (unedited && (column !== 'wait' || this.waitUnit === 1)) return {};
    if (text.toLowerCase() === REMOVE) return { change: { [FIELDS[column]]: undefined } };
    const items = list ? splitList(text, column === 'tags') : [text];
    const { textLength, wordsPerPartition } = VENUE_LIMITS;
    if (items.length > wordsPerPartition || items.some((item) => item.length > textLength)) {
      return refuse(
        column,
        text,
        `the limits are ${wordsPerPartition} items and ${textLength} characters an item.`,
      );
    }
    if (column === 'cost' || column === 'wait') return this.readAmount(column, text);
    if (column === 'hours') return this.readHours(text);
    return { change: { [column]: list ? items : text.replace(/\s*\n\s*/g, ' ') } };
  }

  private readAmount(column: 'cost' | 'wait', text: string): Reading {
    const number = readNumber(text, this.decimalMark, this.commas);
    if (number === 'ambiguous') {
      return refuse(
        column,
        text,
        'its mark may be decimal or group thousands. Leave it out, or give two decimals.',
      );
    }
    if (column === 'wait' && /^\d+:\d\d$/.test(text) && !/[hm]:[ms]/i.test(this.waitHeading)) {
      return refuse(column, text, 'it may be h:mm or m:ss. Write it as 1h30 or 1m30.');
    }
    const amount = column === 'cost' ? number : this.seconds(text, number);
    if (amount !== undefined && amount <= VENUE_LIMITS.magnitude)
      return { change: { [FIELDS[column]]: amount } };
    const example = column === 'cost' ? '' : ', or a time such as 90s or 5 min';
    return refuse(column, text, `give a number from 0 to ${VENUE_LIMITS.magnitude}${example}.`);
  }

  private seconds(text: string, number: number | undefined): number | undefined {
    if (number === undefined) {
      const minutesFirst = /^m+:s/i.test(/[hm]+:[ms]/i.exec(this.waitHeading)?.[0] ?? '');
      return parseDuration(minutesFirst ? text.replace(/^(\d+):(\d\d)$/, '$1m$2') : text, this.waitUnit);
    }
    // Rounding drops the binary dust of 4.1 × 60.
    return this.waitUnit === 1 ? number : Math.round(number * this.waitUnit * 1e6) / 1e6;
  }

  /** Unreadable hours are kept as typed, so that `check` goes on reporting them. */
  private readHours(text: string): Reading {
    if (!this.hours.has(text)) this.hours.set(text, meantHours(text));
    const hours = this.hours.get(text);
    if (hours !== undefined) return { change: { openingHours: hours } };
    const problem = `The hours ${quote(text)} cannot be read, and count as open. Write them as "Mo-Fr 09:00-17:00".`;
    return { change: { openingHours: text }, problem };
  }
}
