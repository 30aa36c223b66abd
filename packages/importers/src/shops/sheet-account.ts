import { didYouMean, quote } from '@tikrq/indoor-graph';
import { COLUMNS } from './layout/columns.js';
import { columnsOfLayout } from './layout/hours-columns.js';
import type { ListLog } from './log.js';
import { columnLetters, type Row } from './sheets/sheet.js';
import type { ListSheet, Table } from './layout/table.js';

const NOTES_LISTED = 5;

/** The columns of a table that have a meaning. */
export function usedColumns({ header }: Table): Set<number> {
  return new Set([...header.columns.values(), ...columnsOfLayout(header.hours)]);
}

function leaveCells(log: ListLog, sheet: string | undefined, rows: readonly Row[], reason: string): void {
  for (const { line, cells } of rows)
    cells.forEach((cell, at) => cell && log.cell({ sheet, line }, at, reason));
}

/** Enters the columns of a table in the account, with a warning for each that is headed or filled but not used. */
export function accountForColumns(table: Table, log: ListLog): void {
  const { sheet, header, rows } = table;
  const place = { sheet: sheet.name, line: header.row.line };
  const used = usedColumns(table);
  const missing = COLUMNS.filter((column) =>
    column === 'hours' ? !header.hours.times.length : !header.columns.has(column),
  );
  const present = new Set([...header.headings.keys()].filter((at) => header.headings[at]));
  // The cells past a text file's header are not columns: their row is skipped.
  for (const { cells } of rows)
    cells.forEach((cell, at) => cell && at < (header.row.width ?? Infinity) && present.add(at));
  for (const at of [...present].sort((a, b) => a - b)) {
    const heading = header.headings[at];
    if (used.has(at)) {
      log.column(place, at);
      continue;
    }
    log.column(place, at, heading ? 'its heading is not known' : 'it has no heading');
    const fix = (heading && didYouMean(heading, missing)) || `The columns are ${COLUMNS.join(', ')}.`;
    const problem = heading
      ? `The column ${quote(heading)} is not used.`
      : `Column ${columnLetters(at)} has no heading, and is not used.`;
    log.warnOnce(place, `${problem} ${fix}`, `${sheet.name} ${problem}`, false);
  }
  for (const [at, words] of header.hours.unread)
    log.warn(
      place,
      `The column ${quote(header.headings[at])} is read as hours that always hold: ${quote(words)} is not understood.`,
    );
  for (const { line, cells } of header.rows)
    cells.forEach(
      (cell, at) =>
        cell && log.cell({ ...place, line }, at, used.has(at) ? undefined : 'its column is not used'),
    );
}

/** Enters a sheet in the account, with what it holds outside its tables. `isShop` tells a row from a title. */
export function accountForSheet(
  { sheet, above, tables }: ListSheet,
  log: ListLog,
  isShop: (text: string) => boolean,
): void {
  const { name, isHidden, notes = [] } = sheet;
  const warn = (line: number, message: string): void => log.warn({ sheet: name, line }, message);
  if (!tables.length) {
    const isEmpty = !above.length && !sheet.overLimit;
    log.sheet(name ?? '', isHidden ? 'it is hidden' : isEmpty ? 'it is empty' : 'it has no header');
    leaveCells(log, name, above, 'its sheet is not used');
    if (isHidden) warn(1, 'The sheet is hidden, and is not used. Unhide it to have it read.');
    else if (!isEmpty) warn(1, 'The sheet is not used: no row heads an "id" or "name" column and one more.');
    return;
  }
  if (name !== undefined) log.sheet(name);
  leaveCells(log, name, above, 'it is above the header');
  for (const { line, cells } of above) {
    const texts = cells.flatMap((cell) => (cell && !cell.mergedFrom ? cell.text : []));
    if (texts.length > 1 && texts.slice(0, 2).some(isShop))
      warn(line, 'Row skipped. It is above the header.');
  }
  const hidden = tables.flatMap(({ rows }) => rows.filter((row) => row.isHidden));
  if (hidden.length)
    warn(
      hidden[0].line,
      `Hidden rows are used like any other (${hidden.length} from here on). Delete those that no longer hold.`,
    );
  if (notes.length) {
    const listed = [...notes.slice(0, NOTES_LISTED), ...(notes.length > NOTES_LISTED ? ['…'] : [])].join(
      ', ',
    );
    warn(Number(/\d+/.exec(notes[0])?.[0] ?? 1), `Notes and comments are not read: ${listed}.`);
  }
}
