import { demoAirport, demoQuery } from '@tikrq/datasets';
import { applyChange, bruteForce, kiosk, scenarios, street, trip, venueOf } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const planner = createPlanner(demoAirport());
const adviceOn = (change) => planner.plan({ ...demoQuery, ...change }).advice;

it.each([
  {},
  { conditions: true, hours: true },
  { errands: true },
  { conditions: true, hours: true, errands: true },
  { choices: true },
  { choices: true, conditions: true, hours: true, errands: true },
])('every piece of advice, applied, gives a route: %o', (options) => {
  let applied = 0;
  fc.assert(
    fc.property(
      scenarios(options),
      fc.integer({ min: 1, max: 400 }),
      fc.boolean(),
      (scenario, timeLimit, tight) => {
        const query = tight ? { ...scenario.query, timeLimit } : scenario.query;
        const { status, advice } = createPlanner(scenario.venue).plan(query);
        expect(advice?.length > 0).toBe(status === 'no-route');
        for (const { code, change, message } of advice ?? []) {
          expect(message.replace(/"[^"]*"/g, 'X')).toMatch(/^[A-Z\d](?!.*( {2}| ,|undefined|NaN)).*[.?]$/);
          if (!change) continue;
          applied++;
          expect(bruteForce(scenario.venue, applyChange(query, change))).not.toEqual([]);
          if (code === 'needs-more-time') {
            expect(bruteForce(scenario.venue, { ...query, timeLimit: change.timeLimit - 1.001 })).toEqual([]);
          }
        }
      },
    ),
  );
  expect(applied).toBeGreaterThan(30);
});

it('offers near words for a typo, and never guesses', () => {
  expect(adviceOn({ keywords: ['cofee', 'atm'] })).toEqual([
    {
      code: 'unknown-keyword',
      keyword: 'cofee',
      suggestions: expect.arrayContaining(['coffee']),
      message: expect.stringContaining('Did you mean "coffee"'),
      change: { keywords: ['coffee', 'atm'] },
    },
  ]);
});

it('says how long the trip needs, and which errand to drop', () => {
  const fastest = (keywords) =>
    planner.plan({ ...demoQuery, keywords, timeLimit: null, alpha: 0, minRelevance: 1 }).routes[0].time;
  const keywords = ['coffee', { word: 'lunch', stay: 3600 }];
  const advice = adviceOn({ keywords, minRelevance: 1 });
  expect(advice.map(({ code, change }) => [code, change])).toEqual([
    ['needs-more-time', { timeLimit: Math.ceil(fastest(keywords)) }],
    ['drop-errand', { keywords: ['coffee'] }],
  ]);
  expect(advice[0].message).toBe(
    `The trip needs 1 h ${Math.ceil(fastest(keywords) / 60) - 60} min; you have 40 min.`,
  );
});

const corridor = (extras) => ({
  format: 'tikrq-venue',
  version: 1,
  name: 'Two floors',
  levels: [0, 1].map((ordinal) => ({ id: `L${ordinal}`, ordinal, elevation: 4 * ordinal })),
  partitions: [
    ...['down', 'up'].map((id, i) => ({
      id,
      level: `L${i}`,
      kind: 'hallway',
      polygon: [
        [
          [0, 0],
          [20, 0],
          [20, 4],
          [0, 4],
        ],
      ],
    })),
    { id: 'shop', level: 'L0', kind: 'room', name: 'Crumbs', category: 'bakery', waitTime: 300, ...extras },
    {
      id: 'vault',
      level: 'L0',
      kind: 'room',
      category: 'bank',
      polygon: [
        [
          [30, 0],
          [34, 0],
          [34, 4],
        ],
      ],
    },
  ],
  transports: [{ id: 'steps', kind: 'stairs', name: 'Main stairs' }],
  doors: [
    { id: 'a', level: 'L0', x: 0, y: 2, connects: ['down', 'steps'] },
    { id: 'b', level: 'L1', x: 0, y: 2, connects: ['up', 'steps'] },
    { id: 'c', level: 'L0', x: 15, y: 2, connects: ['down', 'shop'] },
  ],
});

it.each([
  [
    { stepFree: true },
    'not-step-free',
    'The target cannot be reached step-free; there is a way with steps.',
    { stepFree: false },
  ],
  [
    { avoid: ['ramp', 'stairs'] },
    'avoided',
    'There is a way by stairs, which you avoid.',
    { avoid: ['ramp'] },
  ],
  [
    { closed: ['steps', 'vault'] },
    'closure',
    'There is a way once "Main stairs" can be used again.',
    { closed: ['vault'] },
  ],
  [
    { departAt: '2026-12-21T08:00' },
    'closed-now',
    '"Crumbs" is closed until 10:00. Leave at 10:00.',
    { departAt: '2026-12-21T10:00' },
  ],
  [
    { departAt: '2026-12-21T17:57' },
    'closed-now',
    '"Crumbs" closes too soon, and opens again at 10:00 on 2026-12-22. Leave at 10:00 on 2026-12-22.',
    { departAt: '2026-12-22T10:00' },
  ],
  [
    { keywords: ['bank'] },
    'unreachable',
    'No place for "bank" can be reached on the way to the target.',
    undefined,
  ],
  [{ target: 'vault' }, 'unreachable', 'No way leads from the start to the target.', undefined],
])('explains %j', (extra, code, message, change) => {
  const query = { source: 'down', target: 'up', keywords: ['bakery'], timeLimit: 900, ...extra };
  const [first] = createPlanner(corridor({ openingHours: '10:00-18:00' })).plan(query).advice;
  expect([first.code, first.message, first.change]).toEqual([code, message, change]);
});

it('does not take a spent budget for proof that nothing fits', () => {
  const answer = planner.plan({
    ...demoQuery,
    keywords: [
      { word: 'coffee', stay: 1200 },
      { word: 'atm', stay: 1200 },
    ],
    budget: { work: 0.5 },
  });
  expect(answer).toMatchObject({ status: 'no-route', proven: false, advice: [{ code: 'out-of-budget' }] });
});

it('names the shop that was asked for as closed, not its substitute', () => {
  const shops = ['Other', 'Wanted'].map((name, x) => ({
    id: name,
    name,
    x,
    category: 'shoes',
    openingHours: '10:00-18:00',
  }));
  const query = { source: 'hall', keywords: ['Wanted'], departAt: '2026-12-21T08:00', timeLimit: 600 };
  const { advice } = createPlanner(street(...shops)).plan(query);
  expect(advice[0].message).toContain('"Wanted" is closed until 10:00');
});

const words = ['tea', 'cake', 'pens', 'soap', 'maps', 'cash'];
const stalls = createPlanner(
  venueOf(...words.map((word, i) => kiosk(word, word, 10 * i, { waitTime: 100 + i }))),
);
const told = (keywords, fields) =>
  stalls
    .plan(trip(60, '', { keywords, ...fields }))
    .advice.map(({ code, message, change }) => [code, message, change]);

it.each([6, 5])('offers the most of %i errands that fit', (count) => {
  expect(told(words.slice(0, count), { timeLimit: 400 }).slice(1)).toEqual([
    [
      'fewer-errands',
      `3 of the ${count} errands fit, in 6 min 3 s: "tea", "cake", "pens".`,
      { keywords: words.slice(0, 3) },
    ],
  ]);
});

it('offers the straight way if no errand fits, and each errand to drop if one is enough', () => {
  expect(told(words, { timeLimit: 61 })[1]).toEqual([
    'fewer-errands',
    'No errand fits; going straight there takes 1 min.',
    { keywords: [] },
  ]);
  expect(told(words, { timeLimit: 600 }).filter(([code]) => code === 'drop-errand')).toHaveLength(6);
});

it('names the window or the order that is in the way, and blames no optional errand', () => {
  const extra = { word: 'unicorn', optional: true };
  expect(told([{ word: 'cash', notAfter: 40, stay: 5 }, extra])[0]).toEqual([
    'missed-window',
    'No way keeps the time set for "cash"; there is one without it.',
    { keywords: [{ word: 'cash', stay: 5 }, extra] },
  ]);
  expect(told(['cash', { word: 'tea', after: ['cash'] }, extra], { timeLimit: 300 }).slice(1)).toEqual([
    ['any-order', 'In another order it takes 4 min 25 s.', { keywords: ['cash', { word: 'tea' }, extra] }],
    ['drop-errand', expect.stringContaining('"cash"'), { keywords: [{ word: 'tea', after: [] }, extra] }],
    ['drop-errand', expect.stringContaining('"tea"'), { keywords: ['cash', extra] }],
  ]);
});

it('advises on a list that is too long for a proof', () => {
  const list = Array.from({ length: 20 }, (_, w) => `w${w}`);
  const shelves = createPlanner(venueOf(...list.map((word, w) => kiosk(word, word, w, { waitTime: 100 }))));
  const { advice } = shelves.plan(trip(20, list.join(' '), { timeLimit: 1500 }));
  expect(advice.map(({ message, change }) => [message.slice(0, 35), change.keywords?.length])).toEqual([
    ['The trip can be made in 33 min 41 s', undefined],
    ['14 of the 20 errands fit, in 23 min', 14],
  ]);
});
