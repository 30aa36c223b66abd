import { TikrqError } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import { street } from '@tikrq/test-support';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { readQuery } from '../src/arguments/query.js';
import { errandFlags } from '../src/text/errand-flags.js';
import { describeGap } from '../src/text/gap.js';

const planner = createPlanner({
  ...street({ id: 'a,b', x: 1, name: 'Studio:54', tags: ['Sky Bar@21', 'Late@23:00', 'E=2'] }),
  timeZone: 'Asia/Tokyo',
});

// 08:00 on Tuesday in the venue.
beforeEach(() => void vi.useFakeTimers({ now: new Date('2026-12-21T23:00Z') }));
afterEach(() => void vi.useRealTimers());

it.each([
  [{ from: '-1:3.5,-4' }, { source: { level: '-1', x: 3.5, y: -4 } }],
  [{ from: 'L1@5.7, 45.1' }, { source: { level: 'L1', lon: 5.7, lat: 45.1 } }],
  [{ via: ['lunch:1h30', 'Studio:54'] }, { keywords: [{ word: 'lunch', stay: 5400 }, 'Studio:54'] }],
  [
    { via: ['Studio:54:1:30', 'lunch: 1:30'] },
    {
      keywords: [
        { word: 'Studio:54', stay: 5400 },
        { word: 'lunch', stay: 5400 },
      ],
    },
  ],
  [
    { within: '40', alpha: '0,25', speed: '3.6 km/h' },
    { timeLimit: 2400, alpha: 0.25, walkingSpeed: 1 },
  ],
  [{ avoid: ['lifts,Stairs', 'people mover'] }, { avoid: ['elevator', 'stairs', 'people-mover'] }],
  [{ closed: ['a,b', 'c, d'] }, { closed: ['a,b', 'c', 'd'] }],
  [{ depart: 'now' }, { departAt: '2026-12-22T08:00:00' }],
  [{ depart: '5:30pm' }, { departAt: '2026-12-22T17:30' }],
  [{ depart: 'Sat 9.05' }, { departAt: '2026-12-26T09:05' }],
  [{ by: '8:40' }, { departAt: '2026-12-22T08:00:00', timeLimit: 2400 }],
  [{ depart: '23:50', by: '00:20' }, { timeLimit: 1800 }],
  [
    { via: ['massage@14:00'] },
    {
      departAt: '2026-12-22T08:00:00',
      keywords: [{ word: 'massage', notBefore: '2026-12-22T14:00', notAfter: '2026-12-22T14:00' }],
    },
  ],
  [
    {
      via: [
        'a:5m@23:30-00:30',
        'b@0:15..',
        'c@22:00..',
        'd@..Sat 9am:1h',
        'e@2026-12-23T01:00-2026-12-23T02:00',
      ],
      depart: '23:00',
    },
    {
      keywords: [
        { word: 'a', stay: 300, notBefore: '2026-12-22T23:30', notAfter: '2026-12-23T00:30' },
        { word: 'b', notBefore: '2026-12-23T00:15' },
        { word: 'c', notBefore: '2026-12-22T22:00' },
        { word: 'd', stay: 3600, notAfter: '2026-12-26T09:00' },
        { word: 'e', notBefore: '2026-12-23T01:00', notAfter: '2026-12-23T02:00' },
      ],
    },
  ],
  [{ via: ['atm@..+10m'] }, { departAt: undefined, keywords: [{ word: 'atm', notAfter: 600 }] }],
  [
    { via: ['bar @ 21', 'Late@23:00', 'me@home', 'Late@23:00:5m', 'Sky Bar@21@+1m..'], maybe: ['E=2'] },
    {
      keywords: [
        'bar @ 21',
        'Late@23:00',
        'me@home',
        { word: 'Late@23:00', stay: 300 },
        { word: 'Sky Bar@21', notBefore: 60 },
        { word: 'E=2', optional: true },
      ],
    },
  ],
  [
    { via: ['ice', 'atm'], maybe: ['gift:5m=3', 'ATM'], last: ['ice'] },
    {
      keywords: [
        { word: 'atm', optional: true },
        { word: 'gift', stay: 300, optional: true, priority: 3 },
        { word: 'ice', after: ['atm', 'gift'] },
      ],
    },
  ],
  [
    { via: ['a'], last: ['b'], maybe: ['c'], ordered: true },
    { keywords: ['a', { word: 'c', optional: true }, 'b'] },
  ],
  [
    { via: ['a', 'b, c', 'd'], order: ['d, b, c,a'] },
    { keywords: [{ word: 'a', after: ['d', 'b, c'] }, { word: 'b, c', after: ['d'] }, 'd'] },
  ],
  [
    { toAny: ['x', '0:1,2'], timeWeight: '1,5' },
    { target: { anyOf: ['x', { level: '0', x: 1, y: 2 }] }, timeWeight: 1.5 },
  ],
  [
    { toNearest: 'exit', wait: ['studio:54=90s'] },
    { target: { nearest: 'exit' }, waits: { 'a,b': 90 } },
  ],
])('reads %j', (flags, query) => {
  expect(readQuery(planner, { from: 'hall', ...flags })).toMatchObject(query);
});

it.each([
  { depart: '17:30', by: '17:00' },
  { by: '25:00' },
  { depart: 'Someday 10:00' },
  { depart: '17' },
  { k: '1,000' },
  { via: ['lunch:3x'] },
  { via: ['a@14'] },
  { via: ['a@20m'] },
  { via: ['a@..'] },
  { via: ['a@15:00..14:00'] },
  { via: ['a@7:00'] },
  { via: ['a@25:00'] },
  { via: ['a', 'b'], order: ['a,c'] },
  { via: ['a'], order: ['a'] },
  { wait: ['hall=5m'] },
  { wait: ['nothing=5m'] },
])('refuses %j', (flags) => expect(() => readQuery(planner, { from: 'hall', ...flags })).toThrow(TikrqError));

it('gives an answer or a typed error for any text in any flag', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'0129:-.,@Tmh {}"+=', 'now', 'sa', '2026-12-', 'pm') }),
  );
  fc.assert(
    fc.property(text, (text) => {
      const single = ['from', 'to', 'within', 'by', 'depart', 'k', 'alpha', 'speed'].map((flag) => ({
        [flag]: text,
      }));
      for (const flags of [
        ...single,
        { via: [text] },
        { via: [`a@${text}`], maybe: [text], last: [text] },
        { via: ['a', text], order: [text] },
        { wait: [text] },
        { avoid: [text] },
        { closed: [text] },
        { depart: text, by: '10:00' },
      ]) {
        try {
          planner.plan(readQuery(planner, { from: 'hall', ...flags }));
        } catch (error) {
          expect(error).toBeInstanceOf(TikrqError);
        }
      }
    }),
  );
});

it('reads the errands that it spells', () => {
  const departAt = '2026-12-22T23:00';
  const conditions = fc.tuple(
    fc.constantFrom({}, { stay: 90 }),
    fc.constantFrom({}, { optional: true }, { optional: true, priority: 3 }),
    fc.constantFrom(
      {},
      { notAfter: 600 },
      { notBefore: '2026-12-22T09:00' },
      { notBefore: '2026-12-22T23:30', notAfter: '2026-12-24T10:00' },
    ),
    fc.infiniteStream(fc.boolean()),
  );
  const words = ['tea', 'Studio:54', 'Sky Bar@21', 'a, b'];
  const inFull = (keyword) => ({
    word: keyword.word ?? keyword,
    ...(keyword.word && keyword),
    after: keyword.after?.toSorted() ?? [],
  });
  fc.assert(
    fc.property(fc.array(conditions, { maxLength: 4 }), fc.boolean(), (all, ordered) => {
      const keywords = all.map(([stay, rank, window, coins], i) => {
        const after = words.slice(0, i).filter(() => !ordered && coins.next().value);
        return inFull({ word: words[i], ...stay, ...rank, ...window, after });
      });
      const flags = { from: 'hall', depart: departAt, ordered, ...errandFlags(keywords, ordered, departAt) };
      const read = readQuery(planner, flags).keywords.map(inFull);
      if (!ordered) read.sort((a, b) => words.indexOf(a.word) - words.indexOf(b.word));
      expect(read).toEqual(keywords);
    }),
  );
});

it.each([
  [{ skipped: 3, score: 0.2, time: 510.5 }, 'Plan 1 is behind the best by at most 1 min 30 s in time.'],
  [
    { skipped: 1, score: 0.1499, time: 600 },
    'Plan 1 is behind the best by at most 2 in the priority of skipped errands, and 0.051 in cost.',
  ],
  [{ skipped: 3, score: 0.2, time: 600 }, 'No plan is better than plan 1.'],
])('says how far a plan is from the bound %j', (lowerBound, text) => {
  const query = { keywords: [{ word: 'a', optional: true, priority: 3 }] };
  expect(describeGap(query, { routes: [{ cost: 0.2, time: 600, skipped: ['a'] }], lowerBound })).toEqual([
    text,
  ]);
});
