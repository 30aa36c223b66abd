import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkVenue } from '../src/index.js';
import { addHolidays } from '../src/node.js';
import { corridor, osm, room } from './support/osm.js';

beforeEach(() => vi.useFakeTimers({ now: new Date('2027-01-15'), toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

/** Near Munich. */
const shop = (hours) =>
  osm(corridor(1, [0, 0, 40, 10]), room(2, [0, 10, 10, 20], `shop=books opening_hours=${hours}`)).venue;
const venue = shop('Mo-Sa 09:00-20:00; PH off');
const codes = (one) => checkVenue(one).map(({ code, severity }) => `${severity} ${code}`);
const has = (one, ...dates) => dates.map((date) => one.holidays.includes(date));

test('the country comes from the position, for last year and the next five', () => {
  const { venue: dated, region } = addHolidays(venue);
  expect(region).toBe('DE');
  expect(has(dated, '2026-12-25', '2027-03-26', '2032-10-03')).toEqual([true, true, true]);
  expect(has(dated, '2027-01-06', '2027-12-24', '2033-01-01')).toEqual([false, false, false]);
});

test.each([
  [-3.19, 55.95, 'GB-SCT', '2027-11-30'],
  [114.17, 22.3, 'HK', '2027-07-01'],
  [37.6, 55.75, 'RU', '2027-01-05'],
])('%d, %d is in %s', (lon, lat, region, date) => {
  const added = addHolidays({ ...venue, origin: { lon, lat } });
  expect([added.region, ...has(added.venue, date)]).toEqual([region, true]);
});

test('a holiday that ends at noon is not rounded up, and the half day is named', () => {
  const added = addHolidays(venue, { region: 'TR' });
  expect(has(added.venue, '2027-03-08', '2027-03-09', '2027-03-11', '2027-03-12')).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(added.warnings).toEqual([
    expect.stringMatching(/Ramadan.* working days: 2027-03-12 until 12:00, 2028/),
    expect.stringMatching(/Sacrifice.* 2027-05-20 until 12:00/),
  ]);
});

test.each([
  ['CN', '2027-06-01', /Children’s Day" is only for some.*2027-06-01/],
  ['MG', '2027-03-08', /only for women/],
  ['CH-SO', '2027-03-19', /Only in communities/],
  ['IS', '2027-12-24', /Christmas Eve" has a part of a day.*2027-12-24 from 13:00/],
])('in %s, %s is a working day, with a warning', (region, date, warning) => {
  const added = addHolidays(venue, { region });
  expect(has(added.venue, date)).toEqual([false]);
  expect(added.warnings).toContainEqual(expect.stringMatching(warning));
});

test('a holiday with exceptions stands, with a warning, and plain ones have none', () => {
  const added = addHolidays(venue, { region: 'CH-FR' });
  expect(has(added.venue, '2027-11-01')).toEqual([true]);
  expect(added.warnings).toContainEqual(expect.stringMatching(/All Saints.*excluding communities/));
  expect(addHolidays(venue).warnings).toEqual([]);
});

test('a region is remembered, and its dates are added to', () => {
  const bavarian = addHolidays(venue, { region: 'de-by', dates: ['2027-08-08'] }).venue;
  expect(
    has(addHolidays(bavarian, { date: '2035-01-15' }).venue, '2027-01-06', '2027-08-08', '2036-01-06'),
  ).toEqual([true, true, true]);
});

test('dates alone are all the holidays, and the open sea has none', () => {
  expect(addHolidays(addHolidays(venue).venue, { dates: ['2027-08-08'] }).venue).toEqual({
    ...venue,
    holidays: ['2027-08-08'],
  });
  expect(addHolidays({ ...venue, origin: { lon: -140, lat: -50 } }).region).toBeUndefined();
});

test.each([
  [{ region: 'DE-XX' }, 'DE-BY'],
  [{ region: 'Bavaria' }, 'ISO 3166'],
  [{ region: 'constructor' }, 'ISO 3166'],
  [{ dates: ['2027-02-30'] }, 'no day'],
])('%j is refused', (options, message) => expect(() => addHolidays(venue, options)).toThrow(message));

test('a check warns of holiday rules that can never apply', () => {
  expect(codes(venue)).toEqual(['warning no-public-holidays']);
  expect(codes({ ...venue, holidays: ['2026-12-25', '2028-12-25'] })).toEqual(['warning no-public-holidays']);
  expect(codes(addHolidays(venue).venue)).toEqual([]);
  expect(codes(shop('09:00-20:00; SH off'))).toEqual(['warning no-school-holidays']);
  expect(codes(shop('09:00-20:00 "ask at the PH desk"'))).toEqual([]);
});
