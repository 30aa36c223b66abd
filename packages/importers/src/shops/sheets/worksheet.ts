import { TikrqError } from '@tikrq/indoor-graph';
import { dateToSerial } from 'numfmt';
import type { Work } from '../../work.js';
import { trim, unifyLineEnds } from '../cells.js';
import { RunCollector, type TextRun } from './rich-text.js';
import { FAULTS, limitPassedBy, LIST_LIMITS, textCell, type Cell, type Row, type Sheet } from './sheet.js';
import { PLAIN_STYLE, type NumberFormatter, type Style } from './styles.js';
import { isTrue, parseXml, type Attributes } from './xml.js';

const STEPS_PER_COLUMN = 5;

/** What the sheets of one workbook share. */
export interface WorkbookParts {
  work: Work;
  strings: TextRun[][];
  styles: Style[];
  numbers: NumberFormatter;
  /** Programs that cannot calculate ask for that on opening, and may write 0 as each result. */
  needsCalculation: boolean;
}

/** A cell as the XML has it. */
interface RawCell {
  attributes: Attributes;
  value?: string;
  formula?: string;
  runs: TextRun[];
}

/** The column of `B7`, from 0. */
function columnOf(reference: string): number | undefined {
  const letters = /^\$?([A-Z]{1,3})/i.exec(reference)?.[1];
  return letters
    ? [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1
    : undefined;
}

/** Control characters are written as `_x000D_`. */
function plainText(runs: readonly TextRun[]): string {
  const text = runs.map((run) => run.text).join('');
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return trim(unifyLineEnds(text.replace(/_x([\da-f]{4})_/gi, unescape)));
}

function stringCell(runs: readonly TextRun[], { isStruck }: Style): Cell | undefined {
  const whole = plainText(runs);
  if (!whole) return undefined;
  const standing = runs.filter((run) => !(run.isStruck ?? isStruck));
  const text = standing.length === runs.length ? whole : plainText(standing);
  if (text === whole) return textCell(text);
  return text ? { text, struck: 'part' } : { text: whole, struck: 'all' };
}

/** The serial number of a date or time in ISO 8601, as strict workbooks write them. */
function serialOf(iso: string): number {
  const numbers = (iso.match(/[\d.]+/g) ?? []).map(Number);
  const [hours, minutes, seconds = 0] = numbers;
  return iso.includes('-')
    ? (dateToSerial(numbers) ?? NaN)
    : (hours * 3600 + minutes * 60 + seconds) / 86_400;
}

function cellOf({ attributes, value, formula, runs }: RawCell, parts: WorkbookParts): Cell | undefined {
  const type = attributes.t ?? 'n';
  const style = parts.styles[Number(attributes.s ?? 0)] ?? PLAIN_STYLE;
  if (formula !== undefined && !runs.length) {
    const hasResult =
      type === 'str' ? value !== undefined : value && !(value === '0' && parts.needsCalculation);
    if (!hasResult) return { text: `=${formula}`, fault: FAULTS.noResult };
  }
  if (!value || runs.length) return stringCell(runs, style);
  if (type === 's') {
    const shared = parts.strings[Number(value)] as TextRun[] | undefined;
    return shared
      ? stringCell(shared, style)
      : { text: `#${value}`, fault: 'its text is missing from the file. Type it again.' };
  }
  if (type === 'e') return { text: value, fault: FAULTS.error };
  if (type === 'b') return stringCell([{ text: isTrue(value) ? 'TRUE' : 'FALSE' }], style);
  const number = type === 'd' ? serialOf(value) : type === 'n' ? Number(value) : NaN;
  if (!Number.isFinite(number)) return stringCell([{ text: value }], style);
  const cell = parts.numbers.cell(number, style.numberFormat);
  return style.isStruck ? { ...cell, struck: 'all' } : cell;
}

/** A workbook stores a merged range's value in its first cell only. This repeats it in each row that holds anything. */
function fillMerged(work: Work, rows: readonly Row[], ranges: readonly string[]): void {
  const indexOfLine = new Map(rows.map(({ line }, index) => [line, index]));
  for (const range of ranges) {
    const corners = range.split(':');
    const [top, bottom] = corners.map((corner) => Number(/\d+/.exec(corner)?.[0]));
    const [left = 0, right = -1] = corners.map(columnOf);
    const start = indexOfLine.get(top) ?? rows.length;
    const cell = rows.at(start)?.cells[left];
    const last = Math.min(right, LIST_LIMITS.columns - 1);
    for (let index = start; cell && index < rows.length && rows[index].line <= bottom; index++) {
      work.spend(STEPS_PER_COLUMN * (Math.max(0, last) + 1));
      for (let column = left + Number(index === start); column <= last; column++)
        rows[index].cells[column] = { ...cell, mergedFrom: column > left ? 'left' : 'above' };
    }
  }
}

/** The rows of one worksheet. A formula is read by its saved result. */
export function readWorksheet(bytes: Uint8Array, parts: WorkbookParts): Pick<Sheet, 'rows' | 'overLimit'> {
  const [rows, merged, runs]: [Row[], string[], RunCollector] = [[], [], new RunCollector()];
  let row: Row = { line: 0, cells: [] };
  let raw: RawCell = { attributes: {}, runs: [] };
  let column = -1;
  let overLimit: TikrqError | undefined;
  const endRow = (): void => {
    parts.work.spend(STEPS_PER_COLUMN * row.cells.length);
    overLimit = limitPassedBy(row, rows.length);
    if (overLimit) throw overLimit;
    if (row.cells.length) rows.push(row);
  };
  try {
    parseXml(parts.work, bytes, {
      open(name, attributes, path) {
        if (name === 'row' && path.at(-1) === 'sheetData') {
          row = {
            line: Number(attributes.r) || row.line + 1,
            cells: [],
            isHidden: isTrue(attributes.hidden),
          };
          column = -1;
        } else if (name === 'c') {
          raw = { attributes, runs: [] };
          column = columnOf(attributes.r ?? '') ?? column + 1;
        } else if (name === 'mergeCell') merged.push(attributes.ref ?? '');
        else runs.open(name, attributes);
      },
      close(name, text, path) {
        if (name === 'v') raw.value = text;
        else if (name === 'f') raw.formula = text;
        else if (name === 'row' && path.at(-1) === 'sheetData') endRow();
        else if (name !== 'c') runs.close(name, text, path);
        else {
          const cell = cellOf({ ...raw, runs: runs.take() }, parts);
          if (cell) row.cells[column] = cell;
        }
      },
    });
  } catch (error) {
    if (!(error instanceof TikrqError && error === overLimit)) throw error;
  }
  fillMerged(parts.work, rows, merged);
  return { rows, overLimit };
}
