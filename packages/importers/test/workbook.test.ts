import { TikrqError } from '@tikrq/indoor-graph';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeShopWorkbook } from '../src/index.js';
import { applied, arcade, workbook, zipped } from './support/workbook.js';

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const MINUTE = 1 / 1440;

/** What one cell under a heading does to Bean. */
function one(heading, cell, settings?) {
  const { shops, told } = applied(
    workbook(
      [
        [
          ['id', heading],
          ['1.1', cell],
        ],
      ],
      settings,
    ),
  );
  return { bean: shops['1.1'], told };
}

describe('cells', () => {
  test.each([
    ['wait', 5, '0 "min"', 300],
    ['wait', 2.5, '0" Min."', 150],
    ['wait', 2, 'General"分钟"', 120],
    ['wait (min)', 45, '0\\ \\s', 45],
    ['wait', 0.5, '0.0 "hrs"', 1800],
    ['wait', 1250, '#,##0', 1250],
    ['wait', 5 * MINUTE, '[m] "min"', 300],
    ['wait', 1.5 * MINUTE, 'mm:ss', 90],
    ['wait', 1.5 * MINUTE, '[$-F400]h:mm:ss\\ AM/PM', 90],
    ['wait', 90 * MINUTE, '[h]:mm', 5400],
    ['wait (min)', 5 * MINUTE, 'h:mm', 300],
    ['wait (mm:ss)', 90 * MINUTE, 'h:mm', 90],
  ])('%s: %d as %s is %d s', (heading, value, format, seconds) => {
    expect(one(heading, { value, format })).toMatchObject({ bean: { waitTime: seconds }, told: [] });
  });

  test.each([
    [1.2549999999999999, '0.0', 1.255],
    [1250.5, '[$€-407] #,##0.00', 1250.5],
    [0, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-', 0],
    [3, '0 min', 3],
  ])('the cost %d as %s is what is stored', (value, format, cost) => {
    expect(one('cost', { value, format })).toMatchObject({ bean: { cost }, told: [] });
  });

  test('text is read from shared strings, runs and the results of formulas', () => {
    expect(one('name', { type: 's', xml: '<v>0</v>' }).bean.name).toBe('书店');
    expect(one('tags', 'tea & cake_x000D_\nscone').bean.tags).toEqual(['tea & cake', 'scone']);
    expect(one('category', { type: 'str', xml: '<f>A1</f><v>cafe</v>' }).bean.category).toBe('cafe');
    expect(one('cost', { type: 'str', xml: '<f>""</f><v></v>' }).told).toEqual([]);
    expect(one('cost', { xml: '<f>1-1</f><v>0</v>' }).bean.cost).toBe(0);
  });

  test.each([
    ['name', { type: 'e', xml: '<v>#REF!</v>' }, /"#REF!".*error/],
    ['category', '#N/A', /error/],
    ['category', { type: 's', xml: '<v>9</v>' }, /missing from the file/],
    ['tags', '#BEZUG!', /error/],
    ['name', 'Err:502', /error/],
    ['cost', { xml: '<f>2+3</f>' }, /"=2\+3".*formula with no saved result/],
    ['hours', { xml: '<f t="shared" si="0"/><v/>' }, /formula/],
    ['cost', { xml: '<f>2+3</f><v>0</v>' }, /formula/, '<calcPr fullCalcOnLoad="1"/>'],
    ['hours', { value: 46_270, format: 'd-mmm' }, /"5-Sep".*made a date/],
    ['name', { value: 44_752, format: 'd-mmm' }, /"11-Jul".*made a date/, '<workbookPr date1904="1"/>'],
    ['cost', { value: 0.5, format: '0%' }, /no cost/],
    ['cost', { type: 'b', xml: '<v>1</v>' }, /"TRUE"/],
    ['wait', { value: 3, format: '0 "people"' }, /no wait/],
    ['wait', { value: 90 * MINUTE, format: 'h:mm' }, /h:mm or m:ss/],
    ['wait', { value: 90 * MINUTE, format: 'mm:ss' }, /holds 5400 s/],
    ['cost', { value: 3, struck: true }, /struck through/],
  ])('a %s of %j changes nothing, with a warning', (heading, cell, warning, settings?) => {
    expect(one(heading, cell, settings)).toEqual({ bean: arcade.partitions[0], told: matching(warning) });
  });

  test('what is struck through is left out, with a warning', () => {
    const xml = '<is><r><rPr><strike/></rPr><t>9-17 </t></r><r><t>10-18</t></r></is>';
    expect(one('hours', { type: 'inlineStr', xml })).toMatchObject({
      bean: { openingHours: '10:00-18:00' },
      told: matching(/without what is struck/),
    });
    const { shops, told } = applied(
      workbook([
        [
          ['name', 'cost'],
          [{ value: 'Bean', struck: true }, 1],
        ],
      ]),
    );
    expect([shops['1.1'].cost, told]).toEqual([undefined, matching(/Row skipped. It is struck/)]);
  });

  test('a ditto mark repeats the cell above', () => {
    const { shops, told } = applied('name;category;cost\nBean;cafe;2\nVolt;ditto;〃\nPages;same as above;”');
    expect([shops['007'], told]).toMatchObject([{ category: 'cafe', cost: 2 }, []]);
  });
});

describe('ids that a spreadsheet made numbers', () => {
  const costs = (content) => {
    const { shops, told } = applied(content);
    return [['1.1', '1.10', '007'].map((id) => shops[id].cost ?? 0), told];
  };
  const sheet = (...rows) => workbook([[['id', 'name', 'cost'], ...rows]]);

  test.each([
    ['the name decides', sheet([1.1, 'Volt', 5]), [0, 5, 0], [/taken for "1.10"/]],
    ['the name agrees', sheet([1.1, 'Bean', 5]), [5, 0, 0], []],
    ['nothing decides', sheet([1.1, null, 5]), [0, 0, 0], [/Row skipped.*"1.1" on .*"1.10" on/]],
    ['another row has the other', sheet([1.1, null, 5], ['1.10', null, 6]), [5, 6, 0], []],
    ['it is stored as text', sheet(['1.1', null, 5]), [5, 0, 0], []],
    [
      'the format shows it',
      sheet([{ value: 1.1, format: '0.00' }, null, 5], [{ value: 7, format: '000' }, null, 6]),
      [0, 5, 6],
      [],
    ],
    ['its zeros are lost', sheet([7, null, 5]), [0, 0, 5], [/taken for "007"/]],
    ['it is the list’s own number', sheet([7, 'Bean', 5]), [5, 0, 0], [/matched by name/]],
    ['CSV has it twice, with names', 'id;name;cost\n1,1;Bean;5\n1,1;Volt;6', [5, 6, 0], [/"1.1"/, /"1.10"/]],
    ['CSV has it twice', 'id,cost\n1.1,5\n1.1,6', [0, 0, 0], [/Row skipped/, /Row skipped/]],
    ['CSV has it once', 'id,cost\n1.1,5', [5, 0, 0], [/is used for "1.1"/]],
  ])('where %s', (_, content, expected, warnings) =>
    expect(costs(content)).toEqual([expected, matching(...warnings)]),
  );

  test('a row that gives one shop the name of another is told', () => {
    expect(applied('id,name\n007,Volt').told).toEqual(
      matching(/renames "Pages" to "Volt", the name of "1.10"/),
    );
  });
});

describe('sheets', () => {
  const list = (...rows) => [['name', 'cost'], ...rows];

  test('each is read, and its name or a heading row tells namesakes apart', () => {
    const { shops, told } = applied(
      workbook([
        { name: 'Ground floor', rows: list(['Twin', 1], ['Bean', 2]) },
        { name: '1st floor', rows: list(['Twin', 3]) },
        { name: 'More', rows: [['tags', 'name'], ['Level 1'], ['tea', 'Twin']], merged: ['A2:B2'] },
      ]),
    );
    expect([shops.a.cost, shops['1.1'].cost, shops.b.cost, shops.b.tags, told]).toEqual([
      1,
      2,
      3,
      ['tea'],
      [],
    ]);
  });

  test('a level in other words tells namesakes apart, but skips no row', () => {
    const { shops, told } = applied('name,floor,cost\nTwin,EG,1\nTwin,1. OG,2\nBean,Floor 1,3');
    expect([shops.a.cost, shops.b.cost, shops['1.1'].cost]).toEqual([1, 2, 3]);
    expect(told).toEqual(matching(/^4: The level cell "Floor 1" is not used/));
  });

  test('a shop whose cells look like headings starts no table, and a row of units is no shop', () => {
    const { shops, told } = applied('name,category\nBean,cafe\nSam,shop\nVolt,phones');
    expect([shops['1.10'].category, told]).toEqual(['phones', matching(/^3: .*the name "Sam"/)]);
    expect(applied('name,cost\n,EUR').told).toEqual([]);
  });

  test('of two that disagree the first wins, with a warning', () => {
    const { shops, told } = applied(
      workbook([list(['Bean', 1], ['Volt', 2]), list(['Bean', 3], ['Volt', 2])]),
    );
    expect([shops['1.1'].cost, told]).toEqual([1, matching(/^S2!2: .*line 2 of the sheet "S1"/)]);
  });

  test('one sheet may hold several tables', () => {
    const { shops, told } = applied('name,cost,wait\nBean,1,2\n\nCategory,Shop,\nStore,Volt,');
    expect([shops['1.1'].waitTime, shops['1.10'].category, told]).toEqual([2, 'Store', []]);
  });

  test('a merged cell holds for each row, and for the first of its columns', () => {
    const rows = [
      ['name', null, 'category', 'tags'],
      ['Bean', null, 'food', 'tea'],
      [null, null, null, 'cake'],
      ['Volt'],
      ['Pages', null, 'books'],
    ];
    const { shops, told } = applied(workbook([{ rows, merged: ['A1:B1', 'A2:B3', 'C2:C4', 'C5:D5'] }]));
    expect([shops['1.1'].tags, shops['1.10'].category, shops['007'].tags, told]).toEqual([
      ['tea', 'cake'],
      'food',
      undefined,
      [],
    ]);
  });

  test('all that is not used is named, and is in the account', () => {
    const rows = [
      ['Volt', 9],
      ['name', 'cost', 'phone', null, 'floor'],
      ['Bean', 'tbc', '555', 'x', 'Roof'],
      ['Nobody', 1],
      ['007', 2],
    ];
    const { told, account } = applied(
      workbook([
        { rows, hidden: [5], notes: ['B5'] },
        { name: 'Old', state: 'hidden', rows: list(['Bean', 1]) },
        { name: 'Notes', rows: [['Ask Kim']] },
        { name: 'Empty', rows: [] },
      ]),
    );
    expect(told).toEqual(
      matching(
        /^S1!1: .*above the header/,
        /"phone" is not used/,
        /Column D has no heading/,
        /^S1!3: No level is called "Roof"/,
        /^S1!4: Row skipped/,
        /^S1!5: Hidden rows are used/,
        /Notes and comments are not read: B5/,
        /^Old!1: .*hidden/,
        /^Notes!1: .*not used/,
      ),
    );
    expect(account.used).toEqual({
      sheet: ['S1'],
      column: ['S1!A2', 'S1!B2', 'S1!E2'],
      cell: ['S1!A2', 'S1!B2', 'S1!E2', 'S1!A3', 'S1!A5', 'S1!B5'],
    });
    expect(account.unused).toContainEqual({ kind: 'cell', reason: 'it stands for no value', ids: ['S1!B3'] });
    expect(account.unused).toContainEqual({ kind: 'sheet', reason: 'it is empty', ids: ['Empty'] });
  });

  test('every cell of any list ends as used or as unused', () => {
    const heading = fc.constantFrom(
      'id',
      'floor',
      'tags',
      'cost',
      'wait',
      'hours',
      'Sat',
      'day',
      'opens',
      'closes',
      'x',
      null,
    );
    const cell = fc.constantFrom(
      'Bean',
      'Twin',
      'a',
      1.1,
      7,
      '9-17',
      'Sat',
      '-',
      'closed',
      '#REF!',
      'ditto',
      'name',
      'Level 1',
      null,
      null,
    );
    const rows = fc.tuple(
      fc.uniqueArray(heading, { maxLength: 5 }),
      fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 5 }),
    );
    fc.assert(
      fc.property(rows, ([headings, body]) => {
        const grid = [['name', 'category', ...headings], ...body];
        let account;
        try {
          ({ account } = applied(workbook([grid])));
        } catch (error) {
          return void expect(error).toMatchObject({ problem: expect.stringMatching(/^Two columns/) });
        }
        const entered = [
          ...(account.used.cell ?? []),
          ...account.unused.flatMap(({ kind, ids }) => (kind === 'cell' ? ids : [])),
        ];
        const filled = grid.flatMap((cells, r) =>
          cells.flatMap((value, c) => (value === null ? [] : `S1!${'ABCDEFG'[c]}${r + 1}`)),
        );
        expect(entered.sort()).toEqual(filled.sort());
      }),
    );
  });
});

test.each([
  [zipped({ 'content.xml': '<a/>' }), /no \.xlsx workbook/],
  [workbook([[[{ xml: '<v>' }]]]), /damaged/],
  [workbook([[['Shops']]]), /no header/],
  [workbook([[]]), /is empty/],
  [workbook(Array.from({ length: 1001 }, () => [])), /limit of 1000 sheets. Remove/],
  [`id,cost\n${'a,1\nid,cost\n'.repeat(5000)}`, /^line 10001: .*5000 headers/],
  [workbook([[['Notes']], [['id', 'cost', 'Cost']]]), /^line 1, sheet "S2": Two columns/],
  [Uint8Array.of(208, 207, 17, 224), /old or encrypted/],
])('what is no list is refused: %#', (bytes, message) => expect(() => applied(bytes)).toThrow(message));

test('a workbook with a damaged part gives a venue or a typed error', () => {
  const parts = Object.entries(
    unzipSync(
      workbook([
        {
          rows: [
            ['id', 'wait'],
            [7, { value: 0.1, format: 'h:mm' }],
          ],
          merged: ['B2:C9'],
        },
      ]),
    ),
  );
  const patch = fc.constantFrom('', '0', '-1', '9e99', 'XFD', '"', ';', '[', ':');
  fc.assert(
    fc.property(fc.nat(parts.length - 1), fc.nat(600), fc.nat(3), patch, (part, at, cut, insert) => {
      const damage = (xml) => xml.slice(0, at % xml.length) + insert + xml.slice((at % xml.length) + cut);
      const texts = parts.map(([name, bytes], i) => [
        name,
        i === part ? damage(strFromU8(bytes)) : strFromU8(bytes),
      ]);
      try {
        return (
          Object.keys(applied(zipped(Object.fromEntries(texts))).shops).length === arcade.partitions.length
        );
      } catch (error) {
        return error instanceof TikrqError;
      }
    }),
    { numRuns: 300 },
  );
});

test('a written workbook keeps ids as text, and is the same each time', () => {
  const bytes = writeShopWorkbook(arcade);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toMatch(/t="inlineStr"><is><t[^>]*>1\.10</);
  expect(writeShopWorkbook(arcade)).toEqual(bytes);
  expect(applied(bytes)).toMatchObject({ matched: 5, told: [], account: { unused: [] } });
});
