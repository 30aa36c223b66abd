import { quote, VENUE_LIMITS, type Partition } from '@tikrq/indoor-graph';
import { AmountReader } from './amounts.js';
import { disarm, joinList, rearm, splitList, trim } from './cells.js';
import type { Column } from './layout/columns.js';
import type { RowCells } from './row-cells.js';
import type { Cell } from './sheets/sheet.js';
import type { Table } from './layout/table.js';

/** The partition's field behind each column. */
export const FIELDS = {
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

/** The columns whose one cell gives a field. */
export type ValueColumn = Exclude<Column, 'id' | 'level' | 'hours'>;

/** A field's new value. Undefined removes it. */
export interface Change {
  value: string | string[] | number | undefined;
}

/** A field as the text of its cell. */
export function cellText(partition: Partition, column: Column): string {
  const value = partition[FIELDS[column]] ?? '';
  return disarm(Array.isArray(value) ? joinList(value) : String(value));
}

/** A cell that nobody edited changes nothing, not even an odd space in the venue's own text. */
export function isUnedited({ text, struck }: Cell, partition: Partition, column: Column): boolean {
  return !struck && text === trim(cellText(partition, column));
}

export function isRemoval({ text }: Cell): boolean {
  return text.toLowerCase() === '(none)';
}

/** Reads the cells of one table that each give a field. */
export class FieldReader {
  private readonly table: Table;
  private readonly amounts: AmountReader;

  constructor(table: Table) {
    this.table = table;
    this.amounts = new AmountReader(table);
  }

  /** Undefined where the cell gives no value. */
  read(cells: RowCells, column: ValueColumn, partition: Partition): Change | undefined {
    const at = this.table.header.columns.get(column);
    const own = cells.peek(at);
    if (at === undefined || !own) return undefined;
    const isAmount = column === 'cost' || column === 'wait';
    // An amount's text is the venue's own only if it is typed, and in the venue's unit.
    const isComparable = !isAmount || (!own.stored && (column === 'cost' || this.amounts.waitUnit === 1));
    if (isComparable && isUnedited(own, partition, column)) {
      cells.use(at);
      return { value: partition[FIELDS[column]] };
    }
    const cell = cells.take(at, column);
    if (!cell) return undefined;
    if (isRemoval(cell)) return { value: undefined };
    if (isAmount) {
      const amount = this.amounts[column](cell);
      if ('problem' in amount) return cells.refuse(at, column, amount.problem);
      if (amount.doubt)
        cells.warnOnce(`The ${column} cell ${quote(cell.text)} is used, but ${amount.doubt}`, amount.doubt);
      return { value: amount.value };
    }
    const text = rearm(cell.text);
    const isList = column === 'tags' || column === 'aliases';
    const items = isList ? splitList(text, column === 'tags') : [text.replace(/\s*\n\s*/g, ' ')];
    const { textLength, wordsPerPartition } = VENUE_LIMITS;
    if (items.length > wordsPerPartition || items.some((item) => item.length > textLength))
      return cells.refuse(
        at,
        column,
        `the limits are ${wordsPerPartition} items and ${textLength} characters an item.`,
      );
    return { value: isList ? items : items[0] };
  }
}
