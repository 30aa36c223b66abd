import { search, ssa } from '@tikrq/ssa-core';
import { at, kiosk, told, trip, venueOf } from '@tikrq/test-support';
import { describe, expect, it } from 'vitest';
import { createSession } from '../src/index.js';

// Where section 6, followed to the letter, gives a wrong answer. The numbers are those of docs/paper.md.
describe.each([
  ['the default search', search],
  ['SSA', ssa],
])('%s', (_, algorithm) => {
  const start = (venue, query) => createSession(venue, query, { algorithm });

  it('6a: a shorter limit is compared with a time, not a distance', () => {
    const stroll = start(
      venueOf(kiosk('urn', 'tea', 10)),
      trip(100, 'tea', { walkingSpeed: 0.5, timeLimit: 300 }),
    );
    expect(told(stroll.result)).toEqual(['urn 200']);
    expect(told(stroll.update({ timeLimit: 150 }))).toEqual([]);
  });

  it('6b: under a shorter limit, a set is shown by the route that fits', () => {
    const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('buns', 'cake', -15), kiosk('pens', 'pens', 100));
    const session = start(venue, trip(null, 'tea cake pens', { timeLimit: 200 }));
    expect(told(session.update({ timeLimit: 140 }))).toEqual(['buns urn pens 130']);
  });

  const cheapAndSlow = venueOf(
    kiosk('cheap', 'tea', 90, { cost: 1, waitTime: 100 }),
    kiosk('dear', 'tea', 95, { cost: 5 }),
  );

  it('7: curKCost is infinite until k routes are held', () => {
    const session = start(cheapAndSlow, trip(100, 'tea', { k: 1 }));
    expect(told(session.result)).toEqual(['cheap 200']);
    expect(told(session.update({ timeLimit: 150 }))).toEqual(['dear 100']);
  });

  it('8a: sets cut by the old k-th cost come back', () => {
    const session = start(cheapAndSlow, trip(100, 'tea', { k: 1 }));
    expect(told(session.update({ k: 2 }))).toEqual(['cheap 200', 'dear 100']);
  });

  it('8b: what was infeasible comes back when the limit grows or an end moves', () => {
    const after = (change) => {
      const session = start(cheapAndSlow, trip(150, 'tea', { k: 1, timeLimit: 200 }));
      expect(told(session.result)).toEqual(['dear 150']);
      return told(session.update(change));
    };
    expect(after({ timeLimit: 300 })).toEqual(['cheap 250']);
    // The old waitTime_max, 50 s, would rule these out.
    expect(after({ source: at(80) })).toEqual(['cheap 170']);
    expect(after({ target: at(95) })).toEqual(['cheap 195']);
  });

  it('9: without a keyword, sets coincide or stop being valid, and costs change', () => {
    const venue = venueOf(
      kiosk('urn', 'tea', 10, { cost: 1 }),
      kiosk('buns', 'cake', 20, { cost: 1 }),
      kiosk('tarts', 'cake', 30, { cost: 2 }),
      kiosk('cafe', 'tea cake', 40, { cost: 10 }),
    );
    const session = start(venue, trip(50, 'tea cake', { k: 9 }));
    expect(told(session.result)).toEqual(
      expect.arrayContaining(['urn buns 50', 'urn tarts 50', 'urn cafe 50']),
    );
    const answer = session.update({ keywords: ['tea'] });
    expect(told(answer)).toEqual(['urn 50', 'cafe 50']);
    expect(answer.routes.map((route) => route.cost)).toEqual([0.05, 0.5]);
  });
});
