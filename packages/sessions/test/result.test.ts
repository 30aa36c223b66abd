import { kiosk, trip, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { createSession, resumeSession } from '../src/index.js';

const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('cafe', 'cake', 20));

it('is plain data, without the venue', () => {
  const { result } = createSession(venue, trip(100, 'tea cake'));
  const text = JSON.stringify(result);
  expect(JSON.parse(text)).toEqual(result);
  expect(structuredClone(result)).toEqual(result);
  expect(text.length).toBeLessThan(2000);
  expect(result).toMatchObject({ status: 'ok', proven: true, source: { x: 0 }, target: { x: 100 } });
});

it('still gives its working state to those who ask for it', () => {
  const { resolved, budget } = createSession(venue, trip(100, 'tea')).result;
  expect([resolved.query.keywords, budget.exhausted]).toEqual([['tea'], false]);
});

it('names the words that have no candidate, and those that were read as others', () => {
  const session = createSession(venue, trip(100, 'teas caek'));
  expect(session.result).toMatchObject({
    status: 'no-route',
    unmatched: ['caek'],
    readAs: [{ keyword: 'teas', word: 'tea' }],
  });
  expect(session.update({ keywords: ['tea', { word: 'caek', optional: true }] })).toMatchObject({
    status: 'ok',
    unmatched: ['caek'],
  });
  expect(session.update({ keywords: ['tea'] }).unmatched).toBeUndefined();
});

it('warns of a report that ticks nothing off, but not of one that comes twice', () => {
  const session = createSession(venue, trip(100, 'tea'));
  expect(session.progress({ done: ['cake'] }).warnings).toMatchObject([{ field: 'done[0]' }]);
  expect([0, 1].map(() => session.progress({ done: ['Tea'] }).warnings)).toEqual([undefined, undefined]);
});

it("refuses an algorithm's name, which only the planner knows", () => {
  expect(() => createSession(venue, trip(100, 'tea'), { algorithm: 'ssa' })).toThrow(
    'Give one from @tikrq/ssa-core',
  );
});

it("passes over a second report of an app's own label, also after saving", () => {
  const session = createSession(venue, {
    ...trip(100, ''),
    keywords: [{ word: 'sku-17', at: ['urn'] }, 'cake'],
  });
  session.progress({ done: ['sku-17', 'sku-17'] });
  const resumed = resumeSession(venue, JSON.parse(JSON.stringify(session.save())));
  expect(resumed.progress({ done: ['SKU-17'] }).routes[0].stops).toMatchObject([{ partition: 'cafe' }]);
  expect(() => resumed.progress({ done: ['sku-18'] })).toThrow('not one of the errands');
});
