import { decodeText, TikrqError } from '@tikrq/indoor-graph';
import { SaxesParser } from 'saxes';
import { decodeBinary, Unpacker } from '../input/packed.js';
import { checkLimit } from '../limits.js';
import { STEPS_PER_VALUE, Work } from '../work.js';
import { trim, unifyLineEnds } from './cells.js';
import type { Row } from './row.js';

/** Visits each row of a sheet that is not empty. */
export type Sheet = (visit: (row: Row) => void) => void;

type Attributes = Record<string, string | undefined>;

interface Handlers {
  open?(name: string, attributes: Attributes): void;
  /** `text` is the element's own. `path` has the elements round it. */
  close?(name: string, text: string, path: string[]): void;
}

const MOST_COLUMNS = 16_384;
const SECONDS_A_DAY = 86_400;
/** The formats of ECMA-376 that need no entry in a workbook, as far as they show a date or a time. */
const BUILT_IN: Record<string, string | undefined> = {
  ...Object.fromEntries([14, 15, 16, 17, 22].map((id) => [id, 'yyyy-mm-dd'])),
  ...Object.fromEntries([18, 20].map((id) => [id, 'h:mm'])),
  ...Object.fromEntries([19, 21, 45, 46, 47].map((id) => [id, 'h:mm:ss'])),
};

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function parse(work: Work, bytes: Uint8Array | undefined, { open, close }: Handlers): void {
  if (!bytes) return;
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    work.spend(STEPS_PER_VALUE);
    checkLimit('nesting', path.push(withoutPrefix(name)), 'The nesting of the workbook', 'Save it again.');
    text = '';
    open?.(withoutPrefix(name), attributes);
  });
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('closetag', () => {
    const name = path.pop() as string;
    close?.(name, text, path);
  });
  decodeBinary('.xlsx', () => parser.write(decodeText(bytes)).close());
}

/** Control characters are written as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function sharedStrings(work: Work, bytes: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  parse(work, bytes, {
    open: (name) => name === 'si' && strings.push(''),
    // A phonetic run is a reading aid, and no part of the text.
    close: (name, text, path) =>
      void (name === 't' && !path.includes('rPh') && (strings[strings.length - 1] += text)),
  });
  return strings;
}

/** The number format of each cell style. */
function numberFormats(work: Work, bytes: Uint8Array | undefined): string[] {
  const [codes, formats] = [new Map(Object.entries(BUILT_IN)), [] as string[]];
  let inCellStyles = false;
  parse(work, bytes, {
    open(name, { numFmtId = '', formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'xf' && inCellStyles) formats.push(codes.get(numFmtId) ?? '');
      inCellStyles ||= name === 'cellXfs';
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

/** A number as its cell shows it, where that changes its meaning: a time, a date, or an id with leading zeros. */
function shown(value: number, format: string): string {
  const code = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/^0{2,20}$/.test(code) && Number.isInteger(value)) return String(value).padStart(code.length, '0');
  if (/[yd]/i.test(code) && Math.abs(value) < 3e6)
    return new Date((value - 25_569) * SECONDS_A_DAY * 1000).toISOString().slice(0, 10);
  // Spreadsheets keep 15 digits, and what follows is binary dust.
  if (!/[hs]/i.test(code)) return String(+value.toPrecision(15));
  const seconds = Math.round(value * SECONDS_A_DAY);
  const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  // "1:30" stays as doubtful as it is in CSV: typed for a minute and a half, it is stored as an hour and a half.
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}${/s/i.test(code) ? `:${two(seconds)}` : ''}`;
}

function sheetOf(work: Work, bytes: Uint8Array, strings: string[], formats: string[]): Sheet {
  return (visit) => {
    let [line, column, value] = [0, 0, ''];
    let [cells, cell]: [string[], Attributes] = [[], {}];
    parse(work, bytes, {
      open(name, attributes) {
        if (name === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, 0, []];
        if (name !== 'c') return;
        const letters = /^[A-Z]{1,3}/.exec(attributes.r ?? '')?.[0];
        column = letters
          ? [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0)
          : column + 1;
        [cell, value] = [attributes, ''];
      },
      close(name, text, path) {
        if (name === 'v' || (name === 't' && !path.includes('rPh'))) value += text;
        if (name === 'c' && value && column <= MOST_COLUMNS) {
          const isNumber = (cell.t ?? 'n') === 'n' && Number.isFinite(Number(value));
          const own =
            cell.t === 's'
              ? (strings[Number(value)] ?? '')
              : isNumber
                ? shown(Number(value), formats[Number(cell.s ?? 0)] ?? '')
                : value;
          const clean = trim(unifyLineEnds(unescaped(own)));
          if (clean) cells[column - 1] = clean;
        }
        if (name !== 'row' || !cells.length) return;
        work.spend(cells.length);
        visit({ line, cells: Array.from(cells, (own) => own ?? ''), width: cells.length });
      },
    });
  };
}

/** The visible sheets of an Office Open XML workbook, in their order. A formula is read by its stored result. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const work = new Work();
  const wanted =
    /^xl[/\\](workbook|sharedStrings|styles|_rels[/\\]workbook\.xml|worksheets[/\\][^/\\]+)\.(xml|rels)$/i;
  const files = decodeBinary('.xlsx', () => new Unpacker().unzip(bytes, (name) => wanted.test(name)));
  const part = (path = ''): Uint8Array | undefined =>
    files.find(
      ({ name }) =>
        name.replaceAll('\\', '/').toLowerCase() === `xl/${path.replace(/^\/?xl\//, '')}`.toLowerCase(),
    )?.bytes;
  if (!part('workbook.xml'))
    throw new TikrqError(
      'invalid-import',
      'This is a zip, but no .xlsx workbook.',
      'Save the sheet as .xlsx or as "CSV UTF-8".',
    );
  const targets = new Map<string | undefined, string | undefined>();
  parse(work, part('_rels/workbook.xml.rels'), { open: (_, { Id, Target }) => targets.set(Id, Target) });
  const [strings, formats] = [
    sharedStrings(work, part('sharedStrings.xml')),
    numberFormats(work, part('styles.xml')),
  ];
  const sheets: Sheet[] = [];
  parse(work, part('workbook.xml'), {
    open(name, attributes) {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const sheet =
        name === 'sheet' && (attributes.state ?? 'visible') === 'visible' && part(targets.get(id));
      if (sheet) sheets.push(sheetOf(work, sheet, strings, formats));
    },
  });
  return sheets;
}
