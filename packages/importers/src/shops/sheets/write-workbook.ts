import { strToU8, zipSync } from 'fflate';
import { columnLetters } from './sheet.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** Indexes into `cellXfs` below. */
const STYLES = { number: 0, text: 1, heading: 2 };
const WIDTHS = { least: 12, most: 45 };
/** A fixed date for the zip's entries, so that the same list gives the same bytes. */
const WRITTEN = new Date(2000, 0, 1);

const STYLE_SHEET =
  `<styleSheet ${MAIN}>` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** What XML cannot hold is written as `_xFFFE_`, and so is the underscore of text that looks like that. */
function escapeText(text: string): string {
  const coded = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu, coded)
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

function worksheet(rows: readonly string[][], numeric: readonly boolean[]): string {
  const styleOf = (column: number): number => (numeric[column] ? STYLES.number : STYLES.text);
  const columns = rows[0].map((_, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column].length), 0);
    const width = Math.min(WIDTHS.most, Math.max(WIDTHS.least, longest + 2));
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1" style="${styleOf(column)}"/>`;
  });
  const cell = (text: string, row: number, column: number): string => {
    const start = `<c r="${columnLetters(column)}${row + 1}" s="${row ? styleOf(column) : STYLES.heading}"`;
    // A spreadsheet would round a number of more than 15 digits.
    const isNumber = row > 0 && numeric[column] && Number(text) === Number(Number(text).toPrecision(15));
    if (!text) return '';
    return isNumber
      ? `${start}><v>${text}</v></c>`
      : `${start} t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
  };
  const data = rows.map(
    (texts, row) =>
      `<row r="${row + 1}">${texts.map((text, column) => cell(text, row, column)).join('')}</row>`,
  );
  const all = `A1:${columnLetters(columns.length - 1)}${rows.length}`;
  return (
    `<worksheet ${MAIN}><dimension ref="${all}"/><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>` +
    `<ignoredErrors><ignoredError sqref="${all}" numberStoredAsText="1"/></ignoredErrors></worksheet>`
  );
}

/**
 * An .xlsx workbook of one sheet, whose first row is a frozen header. Columns that are not `numeric` are formatted as
 * text, so that a spreadsheet leaves `1.10` and `9-5` as they are typed.
 */
export function writeWorkbook(
  sheetName: string,
  rows: readonly string[][],
  numeric: readonly boolean[],
): Uint8Array {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONSHIP}"><bookViews><workbookView/></bookViews>` +
      `<sheets><sheet name="${sheetName}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': STYLE_SHEET,
    'xl/worksheets/sheet1.xml': worksheet(rows, numeric),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  return zipSync(Object.fromEntries(files), { mtime: WRITTEN });
}
