import { decodeText, TikrqError } from '@tikrq/indoor-graph';
import Papa from 'papaparse';
import { trim, unifyLineEnds } from '../cells.js';
import {
  FAULTS,
  limitPassedBy,
  LIST_LIMITS,
  overLimit,
  textCell,
  type Cell,
  type Row,
  type Sheet,
} from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** UTF-8's byte-order mark as the code pages 437, 850, 1252 and 936 show it. */
const GARBLED_MARK = /^"?(?:∩╗┐|´╗┐|ï»¿|锘)/;

function decode(content: Uint8Array | string, encoding: string | undefined): string {
  if (typeof content === 'string') return content;
  try {
    return decodeText(content, encoding);
  } catch (error) {
    if (!(error instanceof TikrqError) || error.line === undefined) throw error;
    const fix = 'Save it as "CSV UTF-8", or name its code page, as in --encoding windows-1252.';
    throw new TikrqError(error.code, error.problem, fix, { line: error.line });
  }
}

/** Far quicker than parsing, so what is much too large is refused first. */
function checkLines(text: string): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const next = text.indexOf('\n', start) + 1 || text.length;
    if (next - start > LIST_LIMITS.length) throw overLimit(`${LIST_LIMITS.length} characters a line`, line);
    if (line > LIST_LIMITS.lines) throw overLimit(`${LIST_LIMITS.lines} lines`, line);
    start = next;
  }
}

function cellOf(field: string): Cell | undefined {
  const text = trim(field);
  if (!text.startsWith('=')) return text ? textCell(text) : undefined;
  // Exports write ="007" so that a spreadsheet keeps the text as it is.
  const literal = /^="([^"]*)"$/.exec(text)?.[1];
  if (literal === undefined) return { text, fault: FAULTS.noResult };
  return literal ? { text: literal } : undefined;
}

/** Visits each row that is not empty, with the line that it starts on. */
function eachRow(text: string, delimiter: string, visit: (row: Row, hasBadQuotes: boolean) => void): void {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text at once, before any limit is checked.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      const cells = data.map(cellOf);
      while (cells.length && !cells.at(-1)) cells.pop();
      if (cells.length) visit({ line, cells, width: data.length }, errors.length > 0);
      for (; lineEnd >= 0 && lineEnd < meta.cursor; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    },
  });
}

/** How well some rows serve as the start of a shop list, and the line of their header. */
export type RateHead = (rows: Row[]) => { score: number; line: number } | undefined;

/** Reads CSV or TSV. The delimiter is the one that gives the best header; of equals, the first. */
export function readCsv(content: Uint8Array | string, encoding: string | undefined, rate: RateHead): Sheet {
  const text = unifyLineEnds(decode(content, encoding)).replace(/^\ufeff+/, '');
  if (GARBLED_MARK.test(text)) {
    const problem =
      'The text is garbled: it is UTF-8 that was read in a code page, as Windows PowerShell does with ">".';
    throw new TikrqError('invalid-encoding', problem, 'Write the list again with "places -o shops.xlsx".', {
      line: 1,
    });
  }
  checkLines(text);
  let best = { delimiter: ',', score: 0, line: Infinity };
  for (const delimiter of DELIMITERS) {
    const head: Row[] = [];
    eachRow(text.slice(0, LIST_LIMITS.headLength), delimiter, (row) => head.push(row));
    const rating = rate(head);
    if (rating && rating.score > best.score) best = { delimiter, ...rating };
  }
  const rows: Row[] = [];
  eachRow(best.score ? text : text.slice(0, LIST_LIMITS.headLength), best.delimiter, (row, hasBadQuotes) => {
    if (hasBadQuotes && row.line >= best.line) {
      const fix = 'Put the whole cell in quotes, and write each quote inside it twice.';
      throw new TikrqError('invalid-import', 'A quoted cell does not end where it should.', fix, {
        line: row.line,
      });
    }
    const error = limitPassedBy(row, rows.length);
    if (error) throw error;
    rows.push(row);
  });
  return { rows, delimiter: best.delimiter };
}
