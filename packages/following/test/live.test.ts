import { demoAirport } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import { liveAt, readLive } from '../src/index.js';

const NOTHING_LIVE = { closed: [], waits: {} };

const venue = demoAirport();
const now = Date.parse('2026-12-21T12:00Z');
const read = (content, encoding = 'utf8') =>
  readLive(
    Buffer.from(typeof content === 'string' ? content : JSON.stringify(content), encoding),
    venue,
    now,
  );
const live = { closed: ['volt-wire-1'], waits: { 'security-door-1': 600 } };

test.each(['utf8', 'utf16le'])('a file in %s with a BOM and CRLF is read', (encoding) => {
  const text = `\ufeff${JSON.stringify({ ...live, expires: '2026-12-21T14:00+01:00' }, null, 1)}`;
  expect(read(text.replaceAll('\n', '\r\n'), encoding)).toEqual({
    live,
    problems: [],
    until: now + 3_600_000,
  });
});

test('one wrong entry is reported, and the others hold', () => {
  const waits = { ...live.waits, 'security-door-2': 'long', nowhere: 5 };
  const { live: kept, problems } = read({ closed: ['typo', ...live.closed], waits, wait: {} });
  expect(kept).toEqual(live);
  expect(problems.join('\n')).toMatch(/Did you mean "waits".*"nowhere".*"typo".*"security-door-2"/s);
});

test.each([
  ['<html>Not found', /JSON/],
  ['[]', /no object/],
  ['', /JSON|empty/],
  ['{"closed": ["atri', /JSON/],
  [{ error: 'Try again' }, /no field "error"/],
  [{ ...live, expires: '18:00' }, /no time with a zone/],
  [' '.repeat(2 ** 20 + 1), /limit/],
])('file %# is of no use, says why, and so replaces no other', (content, problem) => {
  expect(read(content)).toEqual({ live: NOTHING_LIVE, problems: [expect.stringMatching(problem)] });
});

test('a file holds until it expires, or for a day; an expired one replaces the last with nothing', () => {
  const hours = (file) =>
    [0.9, 1.1, 23, 25].map((later) => liveAt(file, venue, now + later * 3_600_000).closed.length);
  expect(hours(read({ ...live, expires: '2026-12-21T13:00Z' }))).toEqual([1, 0, 0, 0]);
  expect(hours(read(live))).toEqual([1, 1, 1, 0]);
  expect(read({ ...live, expires: '2026-12-21T11:59Z' })).toEqual({
    live: NOTHING_LIVE,
    problems: [expect.stringMatching(/expired/)],
    until: now - 60_000,
  });
});

test('a file that was read in an earlier venue loses the ids that have gone', () => {
  const smaller = { ...venue, partitions: venue.partitions.filter(({ id }) => id !== 'volt-wire-1') };
  expect(liveAt(read(live), smaller, now)).toEqual({ ...live, closed: [] });
});
