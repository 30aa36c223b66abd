import { toLonLat } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFixes, checkVenue } from '../src/index.js';
import { degrees } from './support/maps.js';
import { area, asked, layer, moved, plain } from './support/plain.js';

const features = [0, 1, 2].flatMap((level) => [
  area([0, 0, 60, 10], { id: `hall${level}`, level, type: 'corridor' }),
  area([0, 10, 20, 20], { id: `a${level}`, level, name: `A${level}` }),
  area([20, 10, 40, 20], { id: `b${level}`, level, name: `B${level}` }),
  area([60, 4, 70, 6], { id: `esc${level}`, level, type: 'escalator' }),
]);
const { venue } = plain(layer('a.json', features));
const at = (x, y, level = 0) => ({ level, x, y });

function fixed(...fixes) {
  const result = applyFixes(venue, JSON.stringify(fixes));
  expect(result.warnings).toEqual([]);
  return asked(result.venue);
}

const MOVE = { fix: 'move door', id: 'a0:door', at: at(10, 10), to: at(3, 9.4) };
const ADD = { fix: 'add door', at: at(20.4, 15) };
const JOIN = { fix: 'join levels', by: 'lift', at: at(2, 2), to: at(2, 2, 2) };

test('a moved door lands in its wall, and is no longer inferred', () => {
  const before = structuredClone(venue);
  expect(fixed(MOVE).doorsOf('A0')).toEqual([
    { id: 'a0:door', level: '0', x: 3, y: 10, connects: ['a0', 'hall0'], properties: { fixed: true } },
  ]);
  expect(venue).toEqual(before);
});

test('a door moved to another wall opens on to what is behind that', () =>
  expect(fixed({ ...MOVE, to: at(20, 15) }).doorsOf('A0')[0].connects).toEqual(['a0', 'b0']));

test('doors are added, changed and removed, in order', () => {
  expect(fixed(ADD).time('A0', 'B0')).toBeCloseTo(20, 0);
  const oneWay = fixed(ADD, {
    fix: 'change door',
    at: at(20, 15),
    into: 'a0',
    stepFree: false,
    hours: 'daily 9am-5pm',
  });
  expect(oneWay.venue.doors.at(-1)).toMatchObject({
    connects: ['b0', 'a0'],
    oneWay: true,
    stepFree: false,
    openingHours: expect.stringContaining('09:00-17:00'),
  });
  expect(checkVenue(fixed({ fix: 'remove door', id: 'a0:door' }).venue)).toMatchObject([
    { code: 'unreachable-shop', id: 'a0' },
  ]);
});

test('levels are joined', () => {
  expect(asked(venue).route('A0', 'A2', { stepFree: true })).toBeUndefined();
  expect(fixed(JOIN).rides('A0', 'A2', { stepFree: true })).toEqual(['elevator']);
});

test('a direction holds for every flight', () => {
  const up = fixed({ fix: 'set direction', at: at(60, 5, 1), direction: 'up' });
  expect(['A0 A2', 'A0 A1', 'A1 A2', 'A2 A1', 'A1 A0'].map((pair) => !!up.route(...pair.split(' ')))).toEqual(
    [true, true, true, false, false],
  );
  const out = fixed({ fix: 'set direction', id: 'esc0', at: at(60, 5, 2), direction: 'from here' });
  expect([!!out.route('A2', 'A0'), !!out.route('A0', 'A2')]).toEqual([true, false]);
});

test('a queue is set at a door or a transport', () => {
  const map = fixed(
    { fix: 'set queue', id: 'b1:door', wait: '2 min' },
    { fix: 'set queue', id: 'esc0', wait: 15 },
  );
  expect(map.time('A0', 'B1') - asked(venue).time('A0', 'B1')).toBeCloseTo(135);
});

test('a fixed venue takes the same fixes again unchanged', () => {
  const once = fixed(MOVE, ADD, JOIN).venue;
  expect(applyFixes(once, JSON.stringify([MOVE, ADD, JOIN]))).toMatchObject({ venue: once, warnings: [] });
});

test('a fix in degrees holds when the next import has another origin', () => {
  const [first, next] = [
    features,
    [
      ...features,
      ...[1, 2, 3, 4, 5, 6, 7].map((i) => area([50 + i, -5, 51 + i, 0], { level: 0, name: `N${i}` })),
    ],
  ].map((all) => plain(layer('a.json', moved(all, degrees))).venue);
  expect(next.origin).not.toEqual(first.origin);
  const [lon, lat] = degrees([3, 10]);
  const { venue: after } = applyFixes(
    next,
    JSON.stringify([{ fix: 'move door', id: 'a0:door', to: { level: '0', lon, lat } }]),
  );
  const { x, y } = after.doors.find(({ id }) => id === 'a0:door');
  expect(toLonLat(after.origin, [x, y])[0]).toBeCloseTo(lon, 6);
});

test.each([
  [{ ...MOVE, id: 'gone' }, /no door "gone"/],
  [{ ...MOVE, at: at(18, 10) }, /within 3 m/],
  [{ ...MOVE, to: at(10, 20) }, /borders no floor/],
  [{ ...ADD, at: at(30, 5) }, /No wall/],
  [{ ...ADD, at: at(20, 15, 9) }, /no level "9"/],
  [{ ...ADD, at: { level: 0, lon: 1, lat: 1 } }, /no origin/],
  [{ ...JOIN, to: at(90, 90, 2) }, /no floor/],
  [{ fix: 'change door', id: 'a0:door', into: 'b0' }, /not "b0"/],
  [{ fix: 'set direction', id: 'lift', direction: 'up' }, /no transport/],
])('%j no longer applies, and changes nothing', (fix, message) =>
  expect(applyFixes(venue, JSON.stringify([fix]))).toMatchObject({
    venue,
    warnings: [{ fix: 1, message: expect.stringMatching(message) }],
  }),
);

test.each([
  [{}, /not a list/],
  [[ADD, { fix: 'move dor' }], /^f\.json, fix 2: .*Did you mean "move door"/],
  [[{ ...ADD, at: { level: 0, x: 1 } }], /fix 1, at: .*lon and lat or x and y/],
  [[{ fix: 'remove door' }], /"id", "at" or both/],
  [[{ fix: 'set queue', id: 'a', wait: 'long' }], /wait: .*10 min/],
  [[{ ...ADD, stepfree: true }], /Did you mean "stepFree"/],
])('%j is refused', (fixes, message) =>
  expect(() => applyFixes(venue, JSON.stringify(fixes), { file: 'f.json' })).toThrow(message),
);

test('any list of fixes leaves a valid venue, with no door off its wall', () => {
  const position = fc.tuple(fc.nat(62), fc.integer({ min: 3, max: 13 }), fc.nat(2)).map((xyz) => at(...xyz));
  const id = fc.constantFrom(...venue.doors.map((door) => door.id));
  const is = fc.constant;
  const fix = fc.oneof(
    fc.record({ fix: is('add door'), at: position }),
    fc.record({
      fix: is('add door'),
      at: position,
      between: fc.subarray(['a0', 'hall0', 'hall1', 'esc0'], { maxLength: 2 }),
    }),
    fc.record({ fix: is('move door'), id, to: position }),
    fc.record({ fix: is('remove door'), id }),
    fc.record({ fix: is('join levels'), by: is('stairs'), at: position, to: position, oneWay: fc.boolean() }),
    fc.record({ fix: is('set direction'), id: is('esc0'), direction: fc.constantFrom('up', 'down', 'both') }),
  );
  fc.assert(
    fc.property(fc.noBias(fc.array(fix, { maxLength: 8 })), (fixes) => {
      const codes = checkVenue(applyFixes(venue, JSON.stringify(fixes)).venue).map(({ code }) => code);
      expect(codes.filter((code) => code.includes('door'))).toEqual([]);
    }),
  );
});
