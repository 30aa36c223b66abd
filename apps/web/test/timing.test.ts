import { VenueClock } from '@tikrq/time-model';
import { expect, test } from 'vitest';
import { Timing } from '../src/trip/timing.js';

const paris = new VenueClock('Europe/Paris');
const visitor = new Timing(paris, true);
const noon = Date.parse('2026-12-21T11:00Z');

test('a visitor leaves now, time counts, and the limit runs out', () => {
  const draft = { keywords: [], by: '2026-12-21T12:30' };
  expect(visitor.asked(draft, noon)).toEqual({
    keywords: [],
    departAt: '2026-12-21T12:00:00',
    timeWeight: 1,
    timeLimit: 1800,
  });
  expect([600, 9000].map((later) => visitor.asked(draft, noon + 1000 * later).timeLimit)).toEqual([1200, 0]);
  expect(new Timing(paris, false).asked({ keywords: [] }, noon)).toEqual({ keywords: [] });
});

test('advice to allow more time gives a time of day that still holds a minute later', () => {
  const asked = visitor.asked({ keywords: [], by: '2026-12-21T12:05' }, noon);
  expect(visitor.advised(asked, { timeLimit: 610 }, noon)).toEqual({ by: '2026-12-21T12:12:00' });
});

test('in the hour that autumn repeats, the limit is the real time that is left', () => {
  const limit = (now) => {
    const moment = Date.parse(now);
    const by = paris.next('02:30', paris.read(moment));
    return visitor.asked({ keywords: [], by }, moment).timeLimit;
  };
  expect(['01:30+02:00', '02:40+02:00', '02:10+01:00'].map((now) => limit(`2026-10-25T${now}`))).toEqual([
    3600, 3000, 1200,
  ]);
});
