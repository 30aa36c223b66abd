import { inFile, quote, VENUE_LIMITS, type Door, type Partition, type Venue } from '@tikrq/indoor-graph';
import type { ImportAccount } from '../account/account.js';
import { unique } from '../collections.js';
import { withQueue } from '../fixes/queues.js';
import { withLanguages } from '../words/index.js';
import { rearm } from './cells.js';
import type { Column } from './layout/columns.js';
import { EntryFinder, type Finders, type PartitionEntry } from './entries.js';
import { FieldReader, FIELDS, isUnedited, type Change, type ValueColumn } from './fields.js';
import { columnsOfLayout } from './layout/hours-columns.js';
import { HoursReader } from './hours.js';
import { describePlace, ListLog, type ListPlace, type ShopListWarning } from './log.js';
import { Matcher } from './matcher.js';
import { QueueFinder } from './queues.js';
import type { RowCells } from './row-cells.js';
import { accountForColumns, accountForSheet, usedColumns } from './sheet-account.js';
import { readList, type ListSheet, type Table } from './layout/table.js';

export interface ShopListOptions {
  /** The code page of a file that is not UTF-8 or UTF-16, such as `windows-1252`. */
  encoding?: string;
  /** The file's name, for errors. */
  file?: string;
}

export interface ShopListResult {
  /** A copy with the rows applied. */
  venue: Venue;
  /** How many rows found their partition or queue. */
  matched: number;
  /** Each sheet, row, column and cell that was not used as it stands, in the file's order. */
  warnings: ShopListWarning[];
  /** Every sheet, column and cell, as used or as unused with a reason. */
  account: ImportAccount;
}

const VALUE_COLUMNS: ValueColumn[] = ['name', 'aliases', 'category', 'tags', 'cost', 'wait'];

/** Applies the tables of one list to a copy of a venue. */
class VenueEditor {
  readonly finders: Finders;
  matched = 0;
  private readonly venue: Venue;
  private readonly log: ListLog;
  private readonly partitions: Partition[];
  private readonly queued = new Map<Door, Door>();
  /** Where each field was set, by partition and column. The first place to set one wins. */
  private readonly setAt = new Map<string, ListPlace>();

  constructor(venue: Venue, log: ListLog) {
    this.venue = venue;
    this.log = log;
    this.partitions = [...venue.partitions];
    this.finders = { matcher: new Matcher(venue), queues: new QueueFinder(venue) };
  }

  result(): Venue {
    const doors = this.venue.doors.map((door) => this.queued.get(door) ?? door);
    return withLanguages({ ...this.venue, partitions: this.partitions, doors });
  }

  applyTable(table: Table): void {
    const [fields, hours] = [new FieldReader(table), new HoursReader(table.header.hours)];
    const used = usedColumns(table);
    const { partitions, queues } = new EntryFinder(table, this.finders, hours).findAll(this.log);
    const close = (cells: RowCells, reason: string): void => {
      cells.close((at) => (used.has(at) ? reason : 'its column is not used'));
      this.matched++;
    };
    for (const { doors, cells } of queues) {
      this.setQueue(doors, cells, fields);
      const read = (['id', 'level', 'name', 'wait'] as const).map((column) =>
        table.header.columns.get(column),
      );
      for (const at of read.slice(0, 3)) cells.use(at);
      if ([...used].some((at) => cells.peek(at) && !read.includes(at)))
        cells.warn('The row is a queue’s, so only its wait is used.');
      close(cells, 'a queue has only a wait');
    }
    for (const entry of partitions.values()) {
      for (const cells of entry.rows) this.checkKey(entry, cells);
      for (const column of VALUE_COLUMNS) this.applyColumn(entry, column, fields);
      const change = hours.read(entry.rows, this.venue.partitions[entry.partition]);
      if (change)
        this.set(entry.partition, 'hours', change, entry.rows[0], columnsOfLayout(table.header.hours));
      for (const cells of entry.rows) close(cells, 'it gives no value');
    }
  }

  private setQueue(doors: Door[], cells: RowCells, fields: FieldReader): void {
    const [{ id, level, waitTime }] = doors;
    const change = fields.read(cells, 'wait', { id, level, kind: 'room', waitTime });
    // A queue that nobody edited stays assumed.
    if (!change || change.value === waitTime) return;
    for (const door of doors) this.queued.set(door, withQueue(door, Number(change.value ?? 0)));
  }

  /** Accounts for the cells that found the row's partition, and warns where they disagree with it. */
  private checkKey({ partition, by }: PartitionEntry, cells: RowCells): void {
    const { columns } = cells.table.header;
    const { matcher } = this.finders;
    const own = this.venue.partitions[partition];
    const [idAt, levelAt, nameAt] = (['id', 'level', 'name'] as const).map((column) => columns.get(column));
    if (by === 'id') cells.use(idAt);
    else if (cells.take(idAt, 'id') && idAt !== undefined) cells.leave(idAt, 'no partition has this id');
    if (by === 'name') cells.use(nameAt);
    const level = cells.take(levelAt, 'level');
    if (level && levelAt !== undefined && !isUnedited(level, own, 'level')) {
      const levels = matcher.levels.find(rearm(level.text));
      if (!levels.length) {
        cells.warnOnce(`No level is called ${quote(level.text)}, so the level cell is not used.`);
        cells.leave(levelAt, 'no level is called so');
      } else if (!levels.includes(own.level))
        cells.refuse(
          levelAt,
          'level',
          `a list moves no partition. ${quote(own.id)} is on level ${quote(own.level)}.`,
        );
    }
    const name = by === 'id' && own.name ? cells.peek(nameAt) : undefined;
    const bearers = name && !isUnedited(name, own, 'name') ? matcher.withName(rearm(name.text)) : [];
    if (name && bearers.length && !bearers.includes(partition))
      cells.warn(
        `The row renames ${quote(own.name ?? '')} to ${quote(name.text)}, the name of ${matcher.label(bearers[0])}. Check its id.`,
      );
  }

  private applyColumn(
    { partition, by, rows }: PartitionEntry,
    column: ValueColumn,
    fields: FieldReader,
  ): void {
    const at = rows[0].table.header.columns.get(column);
    if (at === undefined || (column === 'name' && by === 'name')) return;
    const own = this.venue.partitions[partition];
    const wait = column === 'wait' ? rows[0].peek(at) : undefined;
    const doors = wait && !isUnedited(wait, own, 'wait') ? this.finders.queues.at(own) : [];
    if (doors.length) return this.setQueue(doors, rows[0], fields);
    let items: string[] = [];
    for (const cells of rows) {
      const change = fields.read(cells, column, own);
      if (!change) continue;
      if (rows.length === 1 || !Array.isArray(change.value)) this.set(partition, column, change, cells, [at]);
      // The rows of one shop add to its list.
      else if (items.length + change.value.length <= VENUE_LIMITS.wordsPerPartition)
        items = unique([...items, ...change.value]);
      else cells.refuse(at, column, `the limit is ${VENUE_LIMITS.wordsPerPartition} items.`);
    }
    if (items.length) this.set(partition, column, { value: items }, rows[0], [at]);
  }

  private set(partition: number, column: Column, { value }: Change, cells: RowCells, from: number[]): void {
    const [key, field] = [`${partition} ${column}`, FIELDS[column]];
    const earlier = this.setAt.get(key);
    if (!earlier) {
      this.setAt.set(key, cells.place);
      const edited = { ...this.partitions[partition], [field]: value };
      if (value === undefined) Reflect.deleteProperty(edited, field);
      this.partitions[partition] = edited;
    } else if (JSON.stringify(this.partitions[partition][field]) !== JSON.stringify(value)) {
      const { id } = this.partitions[partition];
      cells.warn(
        `The row’s ${column} is not used: ${describePlace(earlier)} gives ${quote(id)} another. Keep one of the two.`,
      );
      for (const at of from) cells.leave(at, 'an earlier row gives another value');
    }
  }
}

function apply(venue: Venue, sheets: readonly ListSheet[]): ShopListResult {
  const log = new ListLog(sheets.map(({ sheet }) => sheet.name));
  const editor = new VenueEditor(venue, log);
  const { matcher } = editor.finders;
  const isShop = (text: string): boolean =>
    matcher.withId(text) !== undefined || matcher.withName(text).length > 0;
  for (const sheet of sheets) {
    accountForSheet(sheet, log, isShop);
    for (const table of sheet.tables) {
      accountForColumns(table, log);
      editor.applyTable(table);
    }
  }
  return { venue: editor.result(), matched: editor.matched, ...log.finish() };
}

/**
 * Sets names, categories, tags, costs, waits and hours from CSV, TSV or .xlsx, matching rows to partitions by id or name.
 * An empty cell changes nothing. A bad row or cell is a warning; a file that cannot be read throws a `TikrqError`.
 */
export function applyShopList(
  venue: Venue,
  content: Uint8Array | string,
  options: ShopListOptions = {},
): ShopListResult {
  return inFile(options.file, () => apply(venue, readList(content, options.encoding)));
}
