import { parseVenue } from '@tikrq/indoor-graph';
import { strToU8, zipSync } from 'fflate';
import { applyShopList } from '../../src/index.js';

const escaped = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * An .xlsx file. A sheet is its rows, or `{ rows, name, state, merged, hidden, notes }`. A cell is text, a number, null,
 * `{ value, format, struck }`, or `{ type, xml }` for its raw content.
 */
export function workbook(sheets, settings = '') {
  const styles = [];
  const cellXml = (cell, reference) => {
    if (cell === null) return '';
    const {
      value,
      format = 'General',
      struck,
      type,
      xml,
    } = typeof cell === 'object' ? cell : { value: cell };
    const start = `<c r="${reference}" s="${styles.push({ format, struck }) - 1}"`;
    if (xml !== undefined) return `${start} t="${type ?? 'n'}">${xml}</c>`;
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
    return `${start} t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  };
  const all = sheets.map((sheet) => (Array.isArray(sheet) ? { rows: sheet } : sheet));
  const parts = {};
  all.forEach(({ rows, merged = [], hidden = [], notes }, n) => {
    const data = rows.map((cells, r) => {
      const xml = cells.map((cell, c) => cellXml(cell, `${String.fromCharCode(65 + c)}${r + 1}`));
      return `<row r="${r + 1}" hidden="${hidden.includes(r + 1)}">${xml.join('')}</row>`;
    });
    const ranges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
    parts[`xl/worksheets/s${n}.xml`] =
      `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${ranges}</mergeCells></worksheet>`;
    if (!notes) return;
    parts[`xl/worksheets/_rels/s${n}.xml.rels`] =
      `<Relationships><Relationship Type="x/comments" Target="../c${n}.xml"/></Relationships>`;
    parts[`xl/c${n}.xml`] =
      `<comments>${notes.map((cell) => `<comment ref="${cell}"/>`).join('')}</comments>`;
  });
  const each = (list, write) => list.map(write).join('');
  const listed = each(
    all,
    ({ name, state = 'visible' }, n) =>
      `<sheet name="${name ?? `S${n + 1}`}" state="${state}" r:id="r${n}"/>`,
  );
  const related = each(
    all,
    (_, n) => `<Relationship Id="r${n}" Target="${n ? '/xl/' : ''}worksheets/s${n}.xml"/>`,
  );
  const formats = each(
    styles,
    ({ format }, n) => `<numFmt numFmtId="${164 + n}" formatCode="${escaped(format)}"/>`,
  );
  const cellStyles = each(
    styles,
    ({ struck }, n) => `<xf numFmtId="${164 + n}" fontId="${struck ? 1 : 0}"/>`,
  );
  return zipped({
    ...parts,
    'xl/workbook.xml': `<workbook xmlns:r="r">${settings}<sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related}</Relationships>`,
    'xl/sharedStrings.xml': '<sst><si><r><t>书</t></r><r><t>店</t></r><rPh><t>shu</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts>${formats}</numFmts><fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${cellStyles}</cellXfs></styleSheet>`,
  });
}

export function zipped(parts) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

export const arcade = parseVenue({
  format: 'tikrq-venue',
  version: 1,
  name: 'Arcade',
  levels: [
    { id: '0', ordinal: 0, elevation: 0, name: 'Ground floor' },
    { id: '1', ordinal: 1, elevation: 4 },
  ],
  partitions: [
    { id: '1.1', name: 'Bean' },
    { id: '1.10', name: 'Volt' },
    { id: '007', name: 'Pages', openingHours: 'Mo-Sa 10:00-18:00; PH off' },
    { id: 'a', name: 'Twin' },
    { id: 'b', name: 'Twin', level: '1' },
  ].map((room) => ({ level: '0', kind: 'room', ...room })),
  doors: [],
});

/** Applies a list to the arcade. `shops` has its partitions by id, and `told` the warnings as lines. */
export function applied(content) {
  const { venue, warnings, ...rest } = applyShopList(arcade, content);
  return {
    ...rest,
    shops: Object.fromEntries(venue.partitions.map((partition) => [partition.id, partition])),
    told: warnings.map(({ sheet, line, message }) => `${sheet ? `${sheet}!` : ''}${line}: ${message}`),
  };
}
