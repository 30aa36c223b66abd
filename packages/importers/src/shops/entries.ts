import { quote, type Door } from '@tikrq/indoor-graph';
import { rearm } from './cells.js';
import { columnsOfLayout } from './layout/hours-columns.js';
import type { HoursReader } from './hours.js';
import type { ListLog } from './log.js';
import type { Matcher, RowKey } from './matcher.js';
import type { QueueFinder } from './queues.js';
import { RowCells } from './row-cells.js';
import type { Row } from './sheets/sheet.js';
import type { Table } from './layout/table.js';

/** The rows of one table that are about one partition. Further rows give more days or more tags. */
export interface PartitionEntry {
  partition: number;
  by: 'id' | 'name';
  rows: RowCells[];
}

export interface QueueEntry {
  doors: Door[];
  cells: RowCells;
}

export interface Finders {
  matcher: Matcher;
  queues: QueueFinder;
}

/** Sorts the rows of a table by what they are about, and skips with a warning those that are about nothing. */
export class EntryFinder {
  readonly partitions = new Map<number, PartitionEntry>();
  readonly queues: QueueEntry[] = [];
  private readonly table: Table;
  private readonly finders: Finders;
  private readonly hours: HoursReader;
  private readonly hoursColumns: Set<number>;
  private readonly idCounts = new Map<string, number>();
  private hasOwnNumbering = false;
  private section: string;
  /** The entry of the row just above. */
  private previous: PartitionEntry | undefined;

  constructor(table: Table, finders: Finders, hours: HoursReader) {
    this.table = table;
    this.finders = finders;
    this.hours = hours;
    this.hoursColumns = new Set(columnsOfLayout(table.header.hours));
    this.section = table.sheet.name ?? '';
  }

  findAll(log: ListLog): this {
    const { rows, header, sheet } = this.table;
    const { matcher, queues } = this.finders;
    const amounts = [header.columns.get('cost'), header.columns.get('wait')];
    const all = rows.map((row, i) => {
      const cells = new RowCells(this.table, row, log);
      cells.resolveDittos(rows[i - 1], (at) => this.hoursColumns.has(at) || amounts.includes(at));
      return cells;
    });
    const keys = rows.map((row) => this.keyOf(row)).filter(({ id }) => id);
    for (const { id } of keys) this.idCounts.set(id, 1 + (this.idCounts.get(id) ?? 0));
    const isKnown = (key: RowKey): boolean =>
      matcher.withId(key.id) !== undefined ||
      matcher.withSameNumber(key).length + queues.withId(key.id).length > 0;
    this.hasOwnNumbering = header.columns.has('name') && keys.length > 1 && !keys.some(isKnown);
    if (this.hasOwnNumbering)
      log.warn(
        { sheet: sheet.name, line: header.row.line },
        "None of the ids is a partition's, so rows are matched by name.",
      );
    for (const cells of all) this.previous = this.add(cells);
    return this;
  }

  private keyOf({ cells }: Row): RowKey {
    const { columns } = this.table.header;
    const [id, name, level] = (['id', 'name', 'level'] as const).map(
      (column) => cells[columns.get(column) ?? -1],
    );
    const [idText, nameText, levelText] = [this.hasOwnNumbering ? undefined : id, name, level].map((cell) =>
      cell && !cell.fault ? rearm(cell.text) : '',
    );
    return {
      id: idText,
      idNumber: idText && id?.stored?.kind === 'number' ? id.stored.value : undefined,
      mayBeRewritten: this.table.sheet.delimiter !== undefined,
      name: nameText,
      level: levelText,
      section: this.section,
    };
  }

  /** Gives the entry that the row joined, if it is about a partition. */
  private add(cells: RowCells): PartitionEntry | undefined {
    const { row } = cells;
    const { header, sheet } = this.table;
    const { matcher, queues } = this.finders;
    const keyCells = [cells.peek(header.columns.get('id')), cells.peek(header.columns.get('name'))];
    if (row.cells.length > (header.row.width ?? Infinity))
      return cells.skip(
        `It has more cells than the header. Put quotes round any cell with ${quote(sheet.delimiter ?? '')} in it.`,
      );
    if (keyCells.some((cell) => cell?.struck === 'all')) return cells.skip('It is struck through.');
    const filled = [...row.cells.keys()].filter((at) => row.cells[at]);
    const { previous } = this;
    const isAboutHours = filled.every((at) => this.hoursColumns.has(at) || row.cells[at]?.mergedFrom);
    if (previous && !keyCells.some(Boolean) && isAboutHours && this.hours.continues(cells, previous.rows))
      return (previous.rows.push(cells), previous);

    const key = this.keyOf(row);
    const match = matcher.find(key, this.idCounts);
    const ownDoors = matcher.withId(key.id) === undefined ? queues.withId(key.id) : [];
    const doors = ownDoors.length || !('problem' in match) || key.id ? ownDoors : queues.named(key.name);
    if (doors.length) return void this.queues.push({ doors, cells });
    if ('problem' in match) {
      const [only] = filled.length === 1 ? filled : [];
      if (only !== undefined && matcher.levels.find(row.cells[only]?.text ?? '').length)
        return this.startSection(cells, only);
      const faulty = keyCells.find((cell) => cell?.fault);
      return cells.skip(
        faulty ? `Its cell ${quote(faulty.text)} names no partition: ${faulty.fault}` : match.problem,
      );
    }
    const entry = this.partitions.get(match.partition);
    if (entry) {
      if (keyCells.some((cell) => cell?.mergedFrom === 'above') || this.hours.continues(cells, entry.rows))
        return (entry.rows.push(cells), entry);
      const line = entry.rows[0].row.line;
      return cells.skip(
        `Line ${line} is already about ${matcher.label(match.partition)}. Keep one of the two.`,
      );
    }
    if (match.warning) cells.warn(match.warning);
    const added = { partition: match.partition, by: match.by, rows: [cells] };
    this.partitions.set(match.partition, added);
    return added;
  }

  /** A row that holds only a level's name heads the rows below it. */
  private startSection(cells: RowCells, at: number): undefined {
    this.section = cells.peek(at)?.text ?? '';
    cells.use(at);
    cells.close(() => 'it heads a section');
  }
}
