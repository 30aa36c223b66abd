import { TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';

/** What a workbook holds behind a cell that shows a number or a time. */
export type Stored =
  /** `unit` is the text that the format puts round the number, such as `min`. */
  | { kind: 'number'; value: number; unit: string }
  /** `largestUnit` is the seconds in the first field that the format shows. */
  | { kind: 'time'; seconds: number; largestUnit: number; isElapsed: boolean; showsSeconds: boolean };

export interface Cell {
  /** As the sheet shows it, trimmed. */
  text: string;
  stored?: Stored;
  /** Why the text is no value, with the fix: the cell holds an error, a date or a formula with no result. */
  fault?: string;
  /** Of `part`, the text is what is not struck through. */
  struck?: 'all' | 'part';
  /** Set in each cell of a merged range but its first: where that one lies. */
  mergedFrom?: 'above' | 'left';
}

export interface Row {
  /** The line of a text file that it starts on, or its number in a sheet. */
  line: number;
  /** By column, up to the last that is not empty. An empty cell is left out. */
  cells: (Cell | undefined)[];
  /** In a text file, how many cells it has, empty ones included. */
  width?: number;
  isHidden?: boolean;
}

/** A sheet of a workbook, or a whole text file. */
export interface Sheet {
  name?: string;
  isHidden?: boolean;
  /** The rows that are not empty. */
  rows: Row[];
  /** In a text file, what separates the cells. */
  delimiter?: string;
  /** The cells that have a note or a comment. */
  notes?: string[];
  /** Why not all rows were read. It matters only if the sheet is a shop list. */
  overLimit?: TikrqError;
}

export const LIST_LIMITS = {
  bytes: 16 * 2 ** 20,
  rows: VENUE_LIMITS.partitions,
  columns: 1000,
  sheets: 1000,
  /** In one sheet. A printed list repeats its header on each page. */
  tables: 5000,
  /** Empty ones included: a spreadsheet may save all 1,048,576 of its rows. */
  lines: 1_100_000,
  /** Characters in a line or a cell. */
  length: 100_000,
  /** The header is looked for among so many rows that are not empty, and in a text file so many characters. */
  headRows: 1000,
  headLength: 64 * 1024,
};

export function overLimit(limit: string, line?: number): TikrqError {
  const problem = `The shop list is over the limit of ${limit}.`;
  return new TikrqError(
    'limit-exceeded',
    problem,
    'Remove the sheets, rows and columns that are not needed.',
    {
      line,
    },
  );
}

/** The error for a row that follows `earlier` others, if it is past a limit. Titles and headers get some room. */
export function limitPassedBy({ line, cells }: Row, earlier: number): TikrqError | undefined {
  const { rows, headRows, columns, length } = LIST_LIMITS;
  if (earlier > rows + headRows) return overLimit(`${rows} rows`, line);
  if (cells.length > columns) return overLimit(`${columns} columns`, line);
  const isLong = cells.some((cell) => cell && cell.text.length > length);
  return isLong ? overLimit(`${length} characters a cell`, line) : undefined;
}

/** `A` for the first column, `AA` for the 27th. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** The errors of Excel, LibreOffice and Google Sheets as text, in the languages of our headings, and a column too narrow. */
const ERROR_TEXT =
  /^(?:#[¡¿]?[\p{Lu}][\p{Lu}/_\d]+[!?]|#(?:N\/[AD]|NV|N\/B|N\.D\.|GETTING_DATA)|(?:Err|Fehler) ?:\d{3}|#{3,})$/u;

export const FAULTS = {
  error: 'it is a spreadsheet’s error. Mend its formula, or type the value.',
  noResult:
    'it is a formula with no saved result. Open the file in a spreadsheet and save it, or type the value.',
  date: 'a spreadsheet has made a date of it. Format the column as text, and type it again.',
};

/** A cell of text. Pasting values, or saving as CSV, leaves an error as such text. */
export function textCell(text: string): Cell {
  return ERROR_TEXT.test(text) ? { text, fault: FAULTS.error } : { text };
}
