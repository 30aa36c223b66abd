import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyShopList } from '../src/index.js';
import { area, layer, plain } from './support/plain.js';

const { venue } = plain(
  layer('a.json', [
    area([0, 0, 60, 10], { type: 'corridor' }),
    area([0, 10, 20, 20], { id: '007', name: 'Bean & Co' }),
    area([20, 10, 40, 20], { id: 'b', name: '书店' }),
  ]),
);

function workbook(...sheets) {
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${sheets.map(({ state = 'visible' }, i) => `<sheet state="${state}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((_, i) => `<Relationship Id="r${i}" Target="${i ? '/xl/' : ''}worksheets/s${i}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml':
      '<sst><si><t>id</t></si><si><r><t>书</t></r><r><t>店</t></r><rPh><t>shu</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.00&quot; hrs&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="21"/><xf numFmtId="165"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map(({ rows }, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const text = (...cells) => cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('');

test('a workbook reads as its CSV does: the first visible sheet with a header, with cells as they are shown', () => {
  const rows = `<row r="1">${text('Our shops')}</row>
    <row r="3"><c t="s"><v>0</v></c>${text('name', 'cost', 'wait', 'tags')}</row>
    <row r="4"><c s="1"><v>7</v></c><c r="C4" s="3"><f>1+0.255</f><v>1.2549999999999999</v></c><c s="2"><v>1.0416666666666667E-3</v></c>${text('tea &amp; cake_x000D_\nscone')}</row>
    <row r="9"><c r="B9" t="s"><v>1</v></c><c t="e"><v>#DIV/0!</v></c><c><v>60</v></c></row>`;
  const hidden = {
    state: 'hidden',
    rows: `<row>${text('id', 'name', 'cost', 'wait', 'tags', 'hours')}</row>`,
  };
  const result = applyShopList(venue, workbook({ rows: `<row>${text('Notes')}</row>` }, hidden, { rows }));
  expect(result.venue).toEqual(
    applyShopList(venue, 'id,name,cost,wait,tags\n007,,1.255,90,tea & cake;scone\n,书店,,60').venue,
  );
  expect([result.matched, result.warnings]).toEqual([
    2,
    [{ line: 9, message: expect.stringContaining('#DIV/0!') }],
  ]);
});

test.each([
  [zipSync({ 'content.xml': strToU8('<a/>') }), /no \.xlsx workbook/],
  [workbook({ rows: '<row>' }), /damaged/],
  [workbook({ rows: '' }), /no header/],
  [Uint8Array.of(208, 207, 17, 224), /old or encrypted/],
])('what is no workbook is refused: %#', (bytes, message) =>
  expect(() => applyShopList(venue, bytes)).toThrow(message),
);
