import { decodeText, quote, TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';
import Papa from 'papaparse';
import { isZip } from '../input/packed.js';
import { trim, unifyLineEnds } from './cells.js';
import { readHeading, type Column } from './columns.js';
import type { Row } from './row.js';
import { readWorkbook, type Sheet } from './workbook.js';

const LIMITS = {
  bytes: 16 * 2 ** 20,
  rows: VENUE_LIMITS.partitions,
  columns: 1000,
  /** Empty ones included: a spreadsheet may save all 1,048,576 of its rows. */
  lines: 1_100_000,
  /** Characters in a line or a cell. */
  length: 100_000,
};
/** The header is looked for this far into the file, past titles and notes. */
const HEAD_LENGTH = 64 * 1024;
const HEAD_ROWS = 1000;
const DELIMITERS = [',', ';', '\t', '|'];

export interface Table {
  header: Row;
  /** Where in a row each column is. */
  columns: Map<Column, number>;
  rows: Row[];
  delimiter: string;
}

function decode(content: Uint8Array | string, encoding: string | undefined): string {
  if (typeof content === 'string') return content;
  if (content.subarray(0, 4).join() === '208,207,17,224') {
    const problem = 'This is an old or encrypted workbook.';
    throw new TikrqError('invalid-import', problem, 'Save it as .xlsx with no password, or as "CSV UTF-8".');
  }
  try {
    return decodeText(content, encoding);
  } catch (error) {
    if (!(error instanceof TikrqError) || error.line === undefined) throw error;
    const fix = 'Save it as "CSV UTF-8", or name its code page, as in --encoding windows-1252.';
    throw new TikrqError(error.code, error.problem, fix, { line: error.line });
  }
}

function refuseSize(limit: string, line: number): never {
  const problem = `The shop list is over the limit of ${limit}.`;
  throw new TikrqError('limit-exceeded', problem, 'Remove what is not needed.', { line });
}

/** Far quicker than parsing, so what is much too large is refused first. */
function checkLines(text: string): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const next = text.indexOf('\n', start) + 1 || text.length;
    if (next - start > LIMITS.length) refuseSize(`${LIMITS.length} characters a line`, line);
    if (line > LIMITS.lines) refuseSize(`${LIMITS.lines} lines`, line);
    start = next;
  }
}

/** Visits each row that is not empty, with the line that it starts on. */
function eachRow(text: string, delimiter: string, visit: (row: Row, badQuotes: boolean) => void): void {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text at once, before any limit is checked.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      const cells = data.map(trim);
      while (cells.at(-1) === '') cells.pop();
      if (cells.length) visit({ line, cells, width: data.length }, errors.length > 0);
      for (; lineEnd >= 0 && lineEnd < meta.cursor; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    },
  });
}

function columnsOf({ cells }: Row): Map<Column, number> {
  const headings = cells.flatMap((cell, at) => {
    const meaning = cell ? readHeading(cell) : undefined;
    return meaning ? [{ ...meaning, at }] : [];
  });
  return new Map(headings.sort((a, b) => b.rank - a.rank).map(({ column, at }) => [column, at]));
}

/** One way to cut a file into rows: a separator, or a sheet. */
interface Reading {
  delimiter: string;
  /** Visits the rows among which the header is looked for. */
  head: Sheet;
  all(visit: (row: Row, badQuotes?: boolean) => void): void;
}

function readingsOf(content: Uint8Array | string, encoding: string | undefined): Reading[] {
  if (content.length > LIMITS.bytes) {
    const problem = `The shop list is over the limit of ${LIMITS.bytes / 2 ** 20} MiB.`;
    throw new TikrqError('limit-exceeded', problem, 'Remove the columns and rows that are not needed.');
  }
  if (typeof content !== 'string' && isZip(content)) {
    return readWorkbook(content).map((sheet) => ({
      // A workbook's own numbers have a decimal point, as those of a comma-separated file do.
      delimiter: ',',
      head: (visit) => sheet((row) => row.line <= HEAD_ROWS && visit({ ...row, width: Infinity })),
      all: sheet,
    }));
  }
  const text = unifyLineEnds(decode(content, encoding)).replace(/^\ufeff+/, '');
  checkLines(text);
  return (text.trim() ? DELIMITERS : []).map((delimiter) => ({
    delimiter,
    head: (visit) => eachRow(text.slice(0, HEAD_LENGTH), delimiter, visit),
    all: (visit) => eachRow(text, delimiter, visit),
  }));
}

/** The header is the row, in any reading, that names the most columns; of equals, the first. */
function findHeader(readings: Reading[]): Pick<Table, 'header' | 'columns'> & { reading: Reading } {
  let best: ReturnType<typeof findHeader> | undefined;
  for (const reading of readings) {
    reading.head((header) => {
      if (header.cells.length <= (best?.columns.size ?? 1)) return;
      const columns = columnsOf(header);
      if (columns.size > (best?.columns.size ?? 1) && (columns.has('id') || columns.has('name'))) {
        best = { header, columns, reading };
      }
    });
  }
  if (best) return best;
  const fix = 'Start with a row that has "id" or "name", and any of category, tags, cost, wait and hours.';
  throw new TikrqError(
    'invalid-import',
    `The shop list ${readings.length ? 'has no header' : 'is empty'}.`,
    fix,
  );
}

function refuseTwins({ header: { cells, line }, columns }: Omit<Table, 'rows'>): void {
  const used = [...columns.values()].map((at) => readHeading(cells[at]));
  const twin = cells.find((cell, at) => {
    const meaning = readHeading(cell);
    return meaning && used.includes(meaning) && columns.get(meaning.column) !== at;
  });
  if (twin === undefined) return;
  throw new TikrqError('invalid-import', `Two columns are headed ${quote(twin)}.`, 'Remove or rename one.', {
    line,
  });
}

/** A row of units under the header, such as "min" for the wait, is part of the header. */
function mergeUnits({ header, columns, rows }: Table): void {
  const [id, name, wait] = (['id', 'name', 'wait'] as const).map((column) => columns.get(column) ?? -1);
  const cells = rows.at(0)?.cells ?? [];
  if (cells[id] || cells[name] || !/^\D+$/.test(cells[wait] ?? '')) return;
  header.cells[wait] += ` (${cells[wait]})`;
  rows.shift();
}

/** Reads CSV, TSV or a workbook as spreadsheets save it, from its header on. */
export function readTable(content: Uint8Array | string, encoding?: string): Table {
  const { reading, ...head } = findHeader(readingsOf(content, encoding));
  const table: Table = { ...head, delimiter: reading.delimiter, rows: [] };
  refuseTwins(table);
  const heading = table.header.cells.join('\n');
  reading.all((row, badQuotes) => {
    const { line, cells } = row;
    if (line < table.header.line) return;
    if (badQuotes) {
      const fix = 'Put the whole cell in quotes, and write each quote inside it twice.';
      throw new TikrqError('invalid-import', 'A quoted cell does not end where it should.', fix, { line });
    }
    if (table.rows.length === LIMITS.rows) refuseSize(`${LIMITS.rows} rows`, line);
    if (cells.length > LIMITS.columns) refuseSize(`${LIMITS.columns} columns`, line);
    if (cells.some((cell) => cell.length > LIMITS.length))
      refuseSize(`${LIMITS.length} characters a cell`, line);
    // Lists pasted together repeat their header.
    if (cells.join('\n') !== heading) table.rows.push(row);
  });
  mergeUnits(table);
  return table;
}
