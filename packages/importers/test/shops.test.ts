import { parseVenue, TikrqError } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyShopList, writeShopList, writeShopWorkbook } from '../src/shops/index.js';

const venueOf = (rooms) =>
  parseVenue({
    format: 'tikrq-venue',
    version: 1,
    name: 'Arcade',
    levels: [
      { id: '0', ordinal: 0, elevation: 0, name: 'Ground' },
      { id: '-1', ordinal: -1, elevation: -4 },
    ],
    partitions: rooms.map((room) => ({ level: '0', kind: 'room', ...room })),
    doors: [],
  });

const venue = venueOf([
  { id: 'u1' },
  { id: 'u2', name: 'Café Olé', aliases: ['Ole'], cost: 2, tags: ['old'] },
  { id: 'u3', name: 'Twin' },
  { id: 'u4', name: 'Twin', level: '-1' },
  { id: '__proto__' },
  { id: 'hall', kind: 'hallway' },
]);
/** The result without its account, which tells where the cells stand. */
const outcome = ({ venue, matched, warnings }) => ({ venue, matched, warnings });
const apply = (content, options?) => outcome(applyShopList(venue, content, options));
const first = (content) => apply(content).venue.partitions[0];
const messages = (content) => apply(content).warnings.map(({ line, message }) => `${line}: ${message}`);
const refusal = (fields) => expect.objectContaining({ name: 'TikrqError', ...fields });

const CLEAN =
  'id,name,category,tags,cost,wait,hours\nu1,Bäckerei,bakery,"bread, cake",4.5,90,Mo-Fr 09:00-17:00\n';

describe('reading a file', () => {
  it('sets every field, on a copy', () => {
    expect(apply(CLEAN)).toMatchObject({ matched: 1, warnings: [] });
    expect(first(CLEAN)).toEqual({
      ...{
        id: 'u1',
        level: '0',
        kind: 'room',
        name: 'Bäckerei',
        category: 'bakery',
        tags: ['bread', 'cake'],
      },
      ...{ cost: 4.5, waitTime: 90, openingHours: 'Mo-Fr 09:00-17:00' },
    });
    expect(venue.partitions[0].name).toBeUndefined();
  });

  const semicolons =
    'ID;Name;Category;Tags;Cost;Wait;Hours\nu1;Bäckerei;bakery;bread, cake;4,5;90;Mo-Fr 09:00-17:00';
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['a byte-order mark in a string', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', semicolons],
    ['a sep= line', `sep=;\n${semicolons}`],
    ['tabs', semicolons.replaceAll(';', '\t')],
    ['titles and empty rows', `Shops, by name\n,,,\n\n${CLEAN},,,,,,\n \n`],
    ['lines that a spreadsheet kept whole', CLEAN.replaceAll('"', '""').replace(/.+/g, '"$&"')],
    ['text that is kept from a spreadsheet', CLEAN.replace('u1', '="u1"')],
    ['a repeated header', CLEAN + CLEAN.split('\n')[0]],
    ['padding', semicolons.replaceAll(';', ' ;\u00a0')],
    [
      'other headings',
      CLEAN.replace(/.*/, 'Unit No.,Shop name,Catégorie,KEYWORDS,Price (€),waitTime,opening_hours'),
    ],
    ['informal values', semicolons.replace(/4,5.*/, '4,50 €;1m30;Mon–Fri 9am–5pm')],
  ])('reads %s as it does a clean file', (_, content) => expect(apply(content)).toEqual(apply(CLEAN)));

  it('reads a code page only when it is named', () => {
    const bytes = Buffer.from(CLEAN, 'latin1');
    expect(apply(bytes, { encoding: 'windows-1252' })).toEqual(apply(CLEAN));
    expect(() => apply(bytes, { file: 'shops.csv' })).toThrow(/^shops.csv, line 2: .*--encoding/);
  });

  it.each([
    ['nothing', '', { code: 'invalid-import' }],
    ['no header', 'u1,Bakery', { code: 'invalid-import' }],
    [
      'a damaged workbook',
      Uint8Array.of(80, 75, 3, 4, 0),
      { problem: 'The .xlsx file is damaged or cut short.' },
    ],
    ['an open quote', 'id,name\nu1,A\nu2,"B\nu3,C', { line: 3 }],
    [
      'text that PowerShell garbled',
      Buffer.from('\ufeff∩╗┐id,name\r\nu2,Caf├⌐', 'utf16le'),
      { code: 'invalid-encoding' },
    ],
    ['twin columns of hours', 'id,hours (summer),hours (winter)\nu1,9-18,9-17', { line: 1 }],
    ['twin columns', 'id,cost,Cost\nu1,1,2', { line: 1 }],
    ['too many bytes', new Uint8Array(16 * 2 ** 20 + 1), { code: 'limit-exceeded' }],
    ['too many lines', `id,name${'\n'.repeat(1_100_001)}`, { code: 'limit-exceeded', line: 1_100_001 }],
    ['a long line', `id,name\n${','.repeat(100_001)}`, { code: 'limit-exceeded', line: 2 }],
    ['a long cell', `id,tags\nu1,"${'a\n'.repeat(50_001)}"`, { code: 'limit-exceeded', line: 2 }],
    ['too many rows', `id,name\n${'x\n'.repeat(100_001)}`, { code: 'limit-exceeded', line: 100_002 }],
  ])('refuses %s', (_, content, error) => expect(() => apply(content)).toThrow(refusal(error)));

  it('gives a valid venue or a typed error for a damaged file', () => {
    const patch = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.stringMatching(/^[",;\n\r\\\-.e9]{1,4}$/).map((text) => Buffer.from(text)),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(120), fc.nat(5), patch), { maxLength: 3 }), (edits) => {
        const splice = (bytes, [at, cut, insert]) =>
          Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + cut)]);
        let result;
        try {
          result = apply(edits.reduce(splice, Buffer.from(CLEAN)));
        } catch (error) {
          return error instanceof TikrqError;
        }
        return parseVenue(result.venue).partitions.length === venue.partitions.length;
      }),
      { numRuns: 1000 },
    );
  });
});

describe('matching rows', () => {
  const costs = (content) => apply(content).venue.partitions.map(({ cost }) => cost ?? 0);

  it('goes by id, name or alias, and by level among namesakes', () => {
    expect(costs('id,cost\nU1,1\n__proto__,5')).toEqual([1, 2, 0, 0, 5, 0]);
    expect(costs('name,floor,cost\nole,,7\nTwin,ground,3\nTwin,−1.0,4')).toEqual([0, 7, 3, 4, 0, 0]);
  });

  it('does not rename what it found by name', () => {
    expect(apply('name,cost\nCAFE OLE,7').venue.partitions[1]).toMatchObject({ name: 'Café Olé', cost: 7 });
  });

  it('reports each row that it skips by its line, past cells of several lines', () => {
    const list =
      'Title\nid,name,level,tags\nu1,,,"a\nb"\n\n,Twin\n,Cafe Oel\nu9\nu1,Again\nu3,A,0,b,c\n,Ole,-1\n,Twins';
    expect(apply(list).matched).toBe(1);
    expect(messages(list)).toEqual([
      expect.stringMatching(/^6: .*2 partitions are named "Twin".*"u3" on level "0", "u4" on level "-1"/),
      expect.stringMatching(/^7: .*the name "Cafe Oel"/),
      expect.stringMatching(/^8: .*the id "u9"/),
      expect.stringMatching(/^9: .*Line 3 is already about "u1"/),
      expect.stringMatching(/^10: .*more cells than the header/),
      expect.stringMatching(/^11: .*not on level "-1"/),
      expect.stringMatching(/^12: .*Did you mean "Twin"\?/),
    ]);
  });

  it("says once that the ids are the list's own, and names unused columns", () => {
    expect(messages('id,name,cost,catgory\n1,Ole,5,x\n2,u1,6,y')).toEqual([
      '1: The column "catgory" is not used. Did you mean "category"?',
      expect.stringMatching(/^1: None of the ids/),
    ]);
  });
});

describe('reading cells', () => {
  it('leaves a field for an empty cell, and removes it for (none)', () => {
    const { partitions } = apply('id,name,cost,tags\nu2,,n/a,(none)').venue;
    expect(partitions[1]).toStrictEqual({
      id: 'u2',
      level: '0',
      kind: 'room',
      name: 'Café Olé',
      aliases: ['Ole'],
      cost: 2,
    });
  });

  it.each([
    ['id,cost\nu1,1.250', 1.25],
    ['id,cost\nu1,"$1,250.50"', 1250.5],
    ['id,cost\nu1,"1,250"\nu2,0.5', 1250],
    ['id;cost\nu1;1.250\nu2;0,5', 1250],
    ['id;cost\nu1;1,250\nu2;0,5', 1.25],
    ['id;cost\nu1;1\u202f250,5', 1250.5],
    ['id;cost\nu1;0,125', 0.125],
  ])('reads the cost in %j', (content, cost) => expect(first(content).cost).toBe(cost));

  it.each([
    ['wait', '90', 90],
    ['Wait (min)', '4,1', 246],
    ['wait_minutes', '30s', 30],
    ['Waiting time in hours', '0.5', 1800],
    ['wait\n;min', '2', 120],
    ['wait', '0:01:30', 90],
    ['wait (mm:ss)', '1:30', 90],
    ['wait (h:mm)', '1:30', 5400],
  ])('reads %j %s', (heading, cell, seconds) =>
    expect(first(`id;${heading}\nu1;${cell}`).waitTime).toBe(seconds),
  );

  it.each([
    ['cost', '1.250'],
    ['cost', '-3'],
    ['cost', '1e999'],
    ['cost', 'cheap'],
    ['wait', '1:30'],
    ['category', 'x'.repeat(2001)],
  ])('warns of a bad %s (%#), and uses the rest of the row', (column, cell) => {
    const content = `id;name;${column}\nu1;A;${cell}`;
    expect(first(content)).toEqual({ ...venue.partitions[0], name: 'A' });
    expect(messages(content)).toEqual([expect.stringContaining(`2: The ${column} cell`)]);
  });

  it('keeps unreadable hours where there are no good ones, with a warning', () => {
    expect(first('id,hours\nu1,till late').openingHours).toBe('till late');
    expect(messages('id,hours\nu1,till late')).toEqual([expect.stringContaining('count as open')]);
  });
});

describe('writeShopList', () => {
  it('lists the rooms, with a byte-order mark only where Excel needs one', () => {
    expect(
      writeShopList(
        venueOf([
          { id: 'a', level: '-1', tags: ['x', 'y'], waitTime: 5 },
          { id: 'h', kind: 'hallway' },
        ]),
      ),
    ).toBe('id,level,name,aliases,category,tags,cost,wait (s),hours\na,-1,,,,x; y,,5,\n');
    expect(writeShopList(venue)).toMatch(/^\ufeffid,/);
  });

  const word = fc
    .string({ unit: fc.constantFrom(...'ab é咖,;|"\'\\=+-@\t'), minLength: 1 })
    .filter((text) => text === text.trim());
  const words = fc.uniqueArray(word, { minLength: 1, maxLength: 3 });
  const amount = fc.oneof(
    fc.double({ min: 0, max: 1e8, noNaN: true }),
    fc.nat(1e5).map((n) => n / 1000),
  );
  const roomsOf = (text, list) =>
    fc.uniqueArray(
      fc.record(
        { id: word, name: text, category: text, aliases: list, tags: list, cost: amount, waitTime: amount },
        { requiredKeys: ['id'] },
      ),
      { selector: ({ id }) => id },
    );

  it('starts no formula, whichever separator opens it, and fills a blank venue with the same', () => {
    fc.assert(
      fc.property(roomsOf(word, words), (rooms) => {
        const list = writeShopList(venueOf(rooms));
        expect(list).not.toMatch(/[;\t\n] *[=+\-@]|\n" *[=+\-@]/);
        const blank = venueOf(rooms.map(({ id }) => ({ id })));
        for (const file of [list, writeShopWorkbook(venueOf(rooms))])
          expect(outcome(applyShopList(blank, file))).toEqual({
            venue: venueOf(rooms),
            matched: rooms.length,
            warnings: [],
          });
      }),
      { numRuns: 300 },
    );
    expect(writeShopList(venueOf([{ id: 'a', name: '=1+1', category: '@x' }]))).toContain("a,0,'=1+1,,'@x,");
  });

  it('reads back unchanged, whatever the text', () => {
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'a \n\r\t\x1b\u202e<&\uffff\u200b\ufeff=\';,"') }),
      fc.constantFrom('(none)', 'n/a', '#REF!', 'ditto', '_x0041_', '\\u001b', '10:00-10:00'),
    );
    fc.assert(
      fc.property(roomsOf(text, fc.array(text)), text, (rooms, openingHours) => {
        const odd = venueOf([...rooms, { id: ' padded ', openingHours }]);
        expect(writeShopList(odd)).not.toMatch(/(?![\t\n])\p{Cc}|\u202e/u);
        for (const write of [writeShopList, writeShopWorkbook])
          expect(outcome(applyShopList(odd, write(odd)))).toEqual({
            venue: odd,
            matched: rooms.length + 1,
            warnings: [],
          });
      }),
      { numRuns: 300 },
    );
  });
});
