import { format, getFormatFromId, isDateFormat, isValidFormat, tokenize } from 'numfmt';
import type { Work } from '../../work.js';
import { FAULTS, type Cell } from './sheet.js';
import { isTrue, parseXml } from './xml.js';

const SECONDS_A_DAY = 86_400;
/** Excel's own limit. */
const LONGEST_FORMAT = 255;
/** The days from the start of 1900 to that of 1904, from which some workbooks count. */
const DAYS_TO_1904 = 1462;

/** A cell style, as far as it bears on what the cell means. */
export interface Style {
  numberFormat: string;
  isStruck: boolean;
}

export const PLAIN_STYLE: Style = { numberFormat: 'General', isStruck: false };

/** The formats that need no entry in a workbook. Those from 27 on differ by language, and are mostly dates and times. */
function builtInFormat(id: number): string {
  if ([32, 34, 55].includes(id)) return 'h:mm';
  if ([33, 35, 56].includes(id)) return 'h:mm:ss';
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'yyyy-mm-dd' : getFormatFromId(id);
}

/** The styles by the number that cells refer to them by. */
export function readStyles(work: Work, bytes: Uint8Array | undefined): Style[] {
  const codes = new Map<number, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  parseXml(work, bytes, {
    open(name, { numFmtId, formatCode, fontId, val = '1' }, path) {
      const [id, parent] = [Number(numFmtId ?? 0), path.at(-1)];
      if (parent === 'numFmts') codes.set(id, formatCode);
      if (parent === 'fonts') struckFonts.push(false);
      if (name === 'strike' && path.includes('fonts')) struckFonts[struckFonts.length - 1] = isTrue(val);
      if (name !== 'xf' || parent !== 'cellXfs') return;
      const code = codes.get(id) ?? builtInFormat(id);
      styles.push({ numberFormat: code || 'General', isStruck: struckFonts[Number(fontId ?? 0)] ?? false });
    },
  });
  return styles;
}

/** What a number format says of its values. */
interface FormatMeaning {
  kind: 'general' | 'number' | 'time' | 'date';
  /** The format's own text, such as `min` or `%`. */
  unit: string;
  /** The first letter of each field of a time, from `h`, `m` and `s`. */
  fields: string;
  isElapsed: boolean;
}

function meaningOf(code: string): FormatMeaning {
  if (code.length > LONGEST_FORMAT || !isValidFormat(code) || /^(?:general|@)$/i.test(code))
    return { kind: 'general', unit: '', fields: '', isElapsed: false };
  const tokens = tokenize(code);
  const end = tokens.findIndex(({ type }) => type === 'BREAK');
  const unit = (end < 0 ? tokens : tokens.slice(0, end))
    .filter(({ type }) => ['STRING', 'ESCAPED', 'CHAR', 'PERCENT'].includes(type))
    .map(({ value }) => String(value))
    .join('');
  const parts = tokens.filter(({ type }) => type === 'DATETIME' || type === 'DURATION');
  const fields = parts.map(({ raw }) => raw.replace('[', '').charAt(0).toLowerCase()).join('');
  const isElapsed = parts.some(({ type }) => type === 'DURATION');
  // An "m" alone is a month, unless it is in brackets.
  const isTime = /^[hms]+$/.test(fields) && (isElapsed || /[hs]/.test(fields));
  return {
    kind: isTime ? 'time' : isDateFormat(code) ? 'date' : 'number',
    unit: unit.trim(),
    fields,
    isElapsed,
  };
}

/** Makes cells of a workbook's numbers: what each shows, and what is stored behind it. */
export class NumberFormatter {
  private readonly countsFrom1904: boolean;
  private readonly meanings = new Map<string, FormatMeaning>();

  constructor(countsFrom1904: boolean) {
    this.countsFrom1904 = countsFrom1904;
  }

  cell(exact: number, code: string): Cell {
    const meaning = this.meanings.get(code) ?? meaningOf(code);
    this.meanings.set(code, meaning);
    const { kind, unit, fields, isElapsed } = meaning;
    // Spreadsheets keep 15 digits, and the rest is rounding error.
    const value = Number(exact.toPrecision(15));
    const shown = (number: number): string =>
      format(code, number, { throws: false, nbsp: false }).trim() || String(value);
    if (kind === 'date')
      return { text: shown(value + (this.countsFrom1904 ? DAYS_TO_1904 : 0)), fault: FAULTS.date };
    if (kind !== 'time')
      return {
        text: kind === 'general' ? String(value) : shown(value),
        stored: { kind: 'number', value, unit },
      };
    const seconds = Math.round(value * SECONDS_A_DAY * 1000) / 1000;
    const largestUnit = fields.includes('h') ? 3600 : fields.includes('m') ? 60 : 1;
    return {
      text: shown(value),
      stored: { kind, seconds, largestUnit, isElapsed, showsSeconds: fields.includes('s') },
    };
  }
}
