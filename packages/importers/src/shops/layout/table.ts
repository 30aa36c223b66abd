import { quote, TikrqError } from '@tikrq/indoor-graph';
import { isZip } from '../../input/packed.js';
import { bestHeader, findHeaders, refuseTwins, type Header } from './header.js';
import { columnsOfLayout } from './hours-columns.js';
import { readCsv, type RateHead } from '../sheets/csv.js';
import { LIST_LIMITS, overLimit, type Row, type Sheet } from '../sheets/sheet.js';
import { readWorkbook } from '../sheets/workbook.js';

/** A header and the rows below it. A sheet may hold several, one below the other. */
export interface Table {
  sheet: Sheet;
  header: Header;
  rows: Row[];
}

/** A sheet, cut into what stands above its first header and its tables. */
export interface ListSheet {
  sheet: Sheet;
  above: Row[];
  tables: Table[];
}

const rateHead: RateHead = (rows) => {
  const header = bestHeader(rows);
  return header && { score: header.score, line: header.row.line };
};

/** A spreadsheet that expects semicolons puts each line of a comma-separated file into one cell, or cuts it at them. */
function splitAgain(sheet: Sheet): Sheet {
  const [first] = sheet.rows;
  if (first?.cells.length !== 1 || !first.cells[0]?.text.includes(',') || bestHeader(sheet.rows))
    return sheet;
  const lines = sheet.rows.map(({ cells }) => Array.from(cells, (cell) => cell?.text ?? '').join('; '));
  const split = readCsv(lines.join('\n'), undefined, rateHead);
  return bestHeader(split.rows) ? { ...sheet, ...split } : sheet;
}

function readSheets(content: Uint8Array | string, encoding: string | undefined): Sheet[] {
  if (content.length > LIST_LIMITS.bytes) throw overLimit(`${LIST_LIMITS.bytes / 2 ** 20} MiB`);
  if (typeof content !== 'string' && content.subarray(0, 4).join() === '208,207,17,224') {
    const problem = 'This is an old or encrypted workbook.';
    throw new TikrqError('invalid-import', problem, 'Save it as .xlsx with no password, or as "CSV UTF-8".');
  }
  const isWorkbook = typeof content !== 'string' && isZip(content);
  return (isWorkbook ? readWorkbook(content) : [readCsv(content, encoding, rateHead)]).map(splitAgain);
}

/** A cell that is merged across columns belongs to the first, except that hours hold for all the days that they span. */
function unmerge(rows: readonly Row[], { hours }: Header): void {
  const spreads = new Set(columnsOfLayout({ ...hours, daysAt: undefined, closedAt: undefined }));
  for (const { cells } of rows)
    cells.forEach((cell, at) => {
      if (cell?.mergedFrom === 'left' && !(spreads.has(at) && spreads.has(at - 1) && cells[at - 1]))
        cells[at] = undefined;
    });
}

function cutIntoTables(sheet: Sheet): ListSheet {
  const headers = findHeaders(sheet.rows);
  const tables = headers.map((header): Table => ({ sheet, header, rows: [] }));
  const tableOf = new Map(tables.flatMap((table) => table.header.rows.map((row) => [row, table])));
  const above: Row[] = [];
  let rows = above;
  for (const row of sheet.rows) {
    const table = tableOf.get(row);
    if (table) ({ rows } = table);
    else rows.push(row);
  }
  for (const table of tables) unmerge(table.rows, table.header);
  return { sheet, above, tables };
}

/** Runs `check`, naming the sheet in an error. */
function inSheet({ name }: Sheet, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof TikrqError && name !== undefined
      ? error.at({ field: `sheet ${quote(name)}` })
      : error;
  }
}

/** Reads CSV, TSV or a workbook as spreadsheets save it. At least one of the sheets has a table. */
export function readList(content: Uint8Array | string, encoding?: string): ListSheet[] {
  const sheets = readSheets(content, encoding).map(cutIntoTables);
  let room: number = LIST_LIMITS.rows;
  for (const { sheet, header, rows } of sheets.flatMap(({ tables }) => tables)) {
    inSheet(sheet, () => {
      refuseTwins(header);
      if (rows.length > room) throw overLimit(`${LIST_LIMITS.rows} rows`, rows[room].line);
      if (sheet.overLimit) throw sheet.overLimit;
    });
    room -= rows.length;
  }
  if (sheets.some(({ tables }) => tables.length)) return sheets;
  const isEmpty = sheets.every(({ sheet }) => !sheet.rows.length && !sheet.overLimit);
  throw new TikrqError(
    'invalid-import',
    `The shop list ${isEmpty ? 'is empty' : 'has no header'}.`,
    'Start with a row that has "id" or "name", and any of category, tags, cost, wait and hours.',
  );
}
