import { demoAirport } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import { NOTHING_LIVE, readLive } from '../src/site/live.js';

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
  expect(read(text.replaceAll('\n', '\r\n'), encoding)).toEqual({ live, problems: [] });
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
  [{ ...live, expires: '2026-12-21T11:59Z' }, /expired/],
  [{ ...live, expires: '18:00' }, /no time with a zone/],
  [' '.repeat(2 ** 20 + 1), /limit/],
])('file %# is of no use, and says why', (content, problem) => {
  expect(read(content)).toEqual({ live: NOTHING_LIVE, problems: [expect.stringMatching(problem)] });
});
