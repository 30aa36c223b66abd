import { didYouMean, inFile, quote, type Door, type Partition, type Venue } from '@tikrq/indoor-graph';
import { withQueue } from '../fixes/queues.js';
import { withLanguages } from '../words/index.js';
import { rearm } from './cells.js';
import { COLUMNS, type Column } from './columns.js';
import { cellText, FieldReader } from './fields.js';
import { Matcher } from './matcher.js';
import { QueueFinder } from './queues.js';
import type { Row } from './row.js';
import { readTable, type Table } from './table.js';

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
  /** Each row, cell and column that was not used as it stands, in the file's order. */
  warnings: { line: number; message: string }[];
}

function unusedColumns({ header, columns }: Table): string[] {
  const used = new Set(columns.values());
  const missing = COLUMNS.filter((column) => !columns.has(column));
  return header.cells.flatMap((heading, at) => {
    if (!heading || used.has(at)) return [];
    const fix = didYouMean(heading, missing) ?? `The columns are ${COLUMNS.join(', ')}.`;
    return `The column ${quote(heading)} is not used. ${fix}`;
  });
}

function apply(venue: Venue, table: Table): ShopListResult {
  const { header, columns, rows } = table;
  const matcher = new Matcher(venue);
  const reader = new FieldReader(table);
  const partitions = [...venue.partitions];
  const lines = new Map<number, number>();
  const warnings = unusedColumns(table).map((message) => ({ line: header.line, message }));
  const cell = (row: Row, column: Column): string => row.cells[columns.get(column) ?? -1] ?? '';

  const queues = new QueueFinder(venue);
  const queued = new Map<Door, Door>();
  let queueRows = 0;
  const setQueue = (doors: Door[], row: Row, warn: (message: string) => void): void => {
    const [{ id, level, waitTime }] = doors;
    const { change, problem } = reader.read('wait', cell(row, 'wait'), { id, level, kind: 'room', waitTime });
    if (problem) warn(problem);
    if (change) for (const door of doors) queued.set(door, withQueue(door, change.waitTime ?? 0));
  };

  const ids = rows.map((row) => rearm(cell(row, 'id'))).filter(Boolean);
  const ownNumbering =
    columns.has('name') &&
    ids.length > 1 &&
    ids.every((id) => matcher.withId(id) === undefined && !queues.withId(id).length);
  if (ownNumbering) {
    warnings.push({
      line: header.line,
      message: "None of the ids is a partition's, so rows are matched by name.",
    });
  }

  for (const row of rows) {
    const warn = (message: string): number => warnings.push({ line: row.line, message });
    if (row.cells.length > header.width) {
      warn(
        `Row skipped. It has more cells than the header. Put quotes round any cell with ${quote(table.delimiter)} in it.`,
      );
      continue;
    }
    const id = ownNumbering ? '' : rearm(cell(row, 'id'));
    const match = matcher.find(id, rearm(cell(row, 'name')), rearm(cell(row, 'level')));
    const byId = matcher.withId(id) === undefined ? queues.withId(id) : [];
    const doors = byId.length || !('problem' in match) || id ? byId : queues.named(cell(row, 'name'));
    if (doors.length) {
      setQueue(doors, row, warn);
      queueRows++;
      continue;
    }
    if ('problem' in match) {
      warn(`Row skipped. ${match.problem}`);
      continue;
    }
    const partition: Partition = { ...partitions[match.partition] };
    if (lines.has(match.partition)) {
      warn(
        `Row skipped. Line ${lines.get(match.partition)} is already about ${quote(partition.id)}. Keep one of the two.`,
      );
      continue;
    }
    if (id && match.by === 'name')
      warn(`No partition has the id ${quote(id)}; matched by name to ${quote(partition.id)}.`);
    const own = cell(row, 'wait') === cellText(partition, 'wait') ? [] : queues.at(partition);
    if (own.length) setQueue(own, row, warn);
    for (const column of COLUMNS) {
      if (column === 'wait' && own.length) continue;
      if (column === 'id' || column === 'level' || (column === 'name' && match.by === 'name')) continue;
      const { change, problem } = reader.read(column, cell(row, column), partition);
      Object.assign(partition, change);
      if (problem) warn(problem);
    }
    lines.set(match.partition, row.line);
    const kept = Object.entries(partition).filter(([, value]) => value !== undefined);
    partitions[match.partition] = Object.fromEntries(kept) as Partition;
  }
  const doors = venue.doors.map((door) => queued.get(door) ?? door);
  return { venue: withLanguages({ ...venue, partitions, doors }), matched: lines.size + queueRows, warnings };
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
  return inFile(options.file, () => apply(venue, readTable(content, options.encoding)));
}
