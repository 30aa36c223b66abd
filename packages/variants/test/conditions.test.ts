import { Budget, search, solve, ssa, ssaWithoutPruning } from '@tikrq/ssa-core';
import {
  allSets,
  at,
  box,
  bruteForce,
  checkRoute,
  door,
  expectRanking,
  hallway,
  kiosk,
  scenarios,
  shop,
  told,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editKeywords, precedence, resolveQuery } from '../src/index.js';
import { answerOf } from './support.js';

function expectExact(algorithm, venue, query) {
  const answer = answerOf(venue, query, algorithm);
  expect(answer.proven).toBe(true);
  expect(answer.plans.map(({ time }) => time)).toEqual(
    answer.routes.map(({ time }) => expect.closeTo(time, 6)),
  );
  expectRanking(answer, bruteForce(venue, query));
  for (const route of answer.routes) checkRoute(venue, query, route);
}

describe.each([
  ['the default search', search],
  ['SSA', ssa],
  ['SSA\\P', ssaWithoutPruning],
])('%s equals brute force with every field mixed', (_, algorithm) => {
  it.each([{ errands: true }, { errands: true, conditions: true, hours: true }])('%o', (options) =>
    fc.assert(fc.property(scenarios(options), ({ venue, query }) => expectExact(algorithm, venue, query))),
  );
});

it('and under a limit that one set only just meets', () =>
  fc.assert(
    fc.property(
      scenarios({ errands: true, conditions: true, maxKeywords: 5 }),
      fc.nat(),
      ({ venue, query }, choice) => {
        const times = allSets(venue, query)
          .map(({ time }) => time)
          .filter(Number.isFinite);
        if (times.length)
          expectExact(search, venue, { ...query, timeLimit: times[choice % times.length] + 0.0137 });
      },
    ),
  ));

const venue = venueOf(
  kiosk('atm', 'cash', 80, { waitTime: 10 }),
  kiosk('market', 'fruit', 20, { waitTime: 30, cost: 1 }),
  kiosk('spa', 'massage tea', 50, { waitTime: 5, cost: 2 }),
  kiosk('west', 'exit', -30),
  kiosk('east', 'exit', 120),
);
const ask = (keywords, fields = {}, end = 100) => answerOf(venue, { ...trip(end, '', fields), keywords });
const maybe = (word, priority) => ({ word, optional: true, priority });

describe('optional errands', () => {
  it('keep the most priority that fits, and are listed when skipped', () => {
    const { routes } = ask([maybe('cash'), maybe('fruit', 3), maybe('tea')], { timeLimit: 136, k: 9 });
    expect(told({ routes })).toEqual([
      'market spa 135',
      'market 130',
      'spa atm 115',
      'atm 110',
      'spa 105',
      '100',
    ]);
    expect(routes.map(({ skipped }) => skipped.join())).toEqual([
      'cash',
      'cash,tea',
      'fruit',
      'fruit,tea',
      'cash,fruit',
      'cash,fruit,tea',
    ]);
  });

  it('are skipped if nothing matches, and then do not count in n', () => {
    const [route] = ask(['fruit', maybe('unicorn')]).routes;
    expect([route.skipped, route.cost, route.relevance]).toEqual([['unicorn'], 0.25, 1]);
  });

  it('are required if another mention of them is', () => {
    expect(ask([maybe('fruit'), 'Fruit'], { timeLimit: 110 }).routes).toEqual([]);
  });

  it('bind nothing once skipped, not even to what they follow', () => {
    const keywords = [
      'cash',
      { ...maybe('unicorn'), after: ['cash'] },
      { word: 'fruit', after: ['unicorn'] },
    ];
    expect(told(ask(keywords))).toEqual(['market atm 140']);
  });
});

it('after: cash before the market', () => {
  expect(told(ask([{ word: 'fruit', after: [' CASH'] }, 'cash']))).toEqual(['atm market 260']);
});

it('precedence lets an errand share a stop with those that it follows', () => {
  const { serves } = precedence([[1], [2], [], []]);
  expect([serves(0b1111, 0b0111), serves(0b1111, 0b1011), serves(0b1011, 0b1011)]).toEqual([
    0b0111, 0b1000, 0b1011,
  ]);
});

describe('windows', () => {
  it('are waited for outside, and include both their ends', () => {
    const [route] = ask([{ word: 'massage', notBefore: 200, notAfter: 200 }]).routes;
    expect([route.time, route.stops[0].arrival, route.path[1].waited, route.split.waiting]).toEqual([
      255, 200, 150, 150,
    ]);
    expect([50, 49.99].map((notAfter) => ask([{ word: 'massage', notAfter }]).routes.length)).toEqual([1, 0]);
  });

  it.each([
    [{ notAfter: 60 }, { notAfter: 500 }, { notAfter: 60 }],
    [{ notBefore: 200 }, { notBefore: 100 }, { notBefore: 200 }],
    [{ notBefore: 10, notAfter: 90 }, { notBefore: 40 }, { notBefore: 40, notAfter: 90 }],
  ])('of a repeated keyword overlap, whichever comes first: %j and %j', (one, other, overlap) => {
    const mentions = [one, other].map((window) => ({ word: 'massage', ...window }));
    for (const keywords of [mentions, mentions.toReversed()])
      expect(resolveQuery(venue, { ...trip(100, ''), keywords }).errands).toMatchObject([overlap]);
  });

  it("may be on the venue's clock", () => {
    const { routes } = ask([{ word: 'massage', notBefore: '2026-12-21T14:00' }], {
      departAt: '2026-12-21T13:30',
    });
    expect(routes[0].stops[0]).toMatchObject({ arrival: 1800, arriveAt: '2026-12-21T14:00' });
  });

  it.each([false, true])(
    'may take two stops at one shop, which wait twice and pay once (ordered: %s)',
    (ordered) => {
      const { routes } = ask(
        [
          { word: 'tea', notAfter: 60 },
          { word: 'massage', notBefore: 100 },
        ],
        { ordered },
      );
      expect([told({ routes }), routes[0].staticCost]).toEqual([['spa spa 155'], 2]);
    },
  );

  it('leave many sets tied, and ids settle it without trying them all', () => {
    const words = ['a', 'b', 'c', 'd'];
    const stalls = Array.from({ length: 160 }, (_, i) => kiosk(`s${100 + ((i * 7) % 160)}`, words[i % 4], i));
    const query = { ...trip(0, '', { k: 2 }), keywords: [...words, { word: 'massage', notBefore: 5000 }] };
    const answer = answerOf(
      venueOf(...stalls, kiosk('spa', 'massage', 50)),
      query,
      search,
      new Budget({ work: 2e6 }),
    );
    expect(answer.proven).toBe(true);
    expect(
      answer.routes.map(({ stops }) =>
        stops
          .map((stop) => stop.partition)
          .sort()
          .join(' '),
      ),
    ).toEqual(['s100 s101 s102 s103 spa', 's100 s101 s102 s107 spa']);
  });
});

it.each([[{ nearest: 'exit' }], [{ anyOf: ['east', at(-30)] }]])(
  'each route takes its own end of %j',
  (target) => {
    const { routes } = answerOf(venue, { ...trip(0, '', { target, k: 2 }), keywords: [maybe('cash')] });
    expect(routes.map((route) => [route.time, route.target.x])).toEqual([
      [130, 120],
      [30, -30],
    ]);
  },
);

describe('queues', () => {
  const lane = (id, x, waitTime) =>
    shop(
      id,
      '',
      { polygon: box(x, 0, x + 1, 10) },
      door('hall', id, x, 0, { id: `${id} door`, waitTime, openingHours: '09:00-10:05' }),
      door(id, 'airside', x, 10),
    );
  const airport = venueOf(
    hallway('airside', box(-100, 10, 100, 20)),
    lane('near', 0, 600),
    lane('far', 50, 60),
  );
  const way = (fields) =>
    answerOf(airport, trip(0, '', { source: at(-10), target: at(0, 20), ...fields })).routes[0];

  it('are walked round, show on their step, and count as waiting', () => {
    expect(way({}).path[0]).toEqual({ via: 'hall', to: 'far door', time: 120, queued: 60 });
    expect(way({}).split).toEqual({ walking: expect.closeTo(121, 0), riding: 0, stops: 0, waiting: 60 });
  });

  it('give way to live waits', () => expect(way({ waits: { 'near door': 30 } }).time).toBe(60));

  it("come before the door's hours", () => {
    const after = (seconds) =>
      way({ departAt: '2026-12-21T10:00', timeLimit: 999, waits: { 'near door': seconds }, closed: ['far'] });
    expect([after(289).time, after(291)]).toEqual([319, undefined]);
  });
});

it('timeWeight lets time outweigh cost, and leaves the cost as it is', () => {
  const cafes = venueOf(
    kiosk('cheap', 'tea', 10, { cost: 1, waitTime: 3600 }),
    kiosk('dear', 'tea', 10, { cost: 2 }),
  );
  const best = (timeWeight) => answerOf(cafes, trip(36, 'tea', { timeWeight })).routes[0];
  expect(best(0.2)).toMatchObject({ cost: 0.25, score: expect.closeTo(0.452) });
  expect(best(0.3)).toMatchObject({ cost: 0.5, score: expect.closeTo(0.503) });
  expect(best(null)).not.toHaveProperty('score');
});

it.each([
  [
    { keywords: [{ word: 'tea', after: ['cahs'] }, 'cash'] },
    'invalid-query',
    'keywords[0].after[0]: "cahs" is not one of the errands. Did you mean "cash"?',
  ],
  [{ keywords: [{ word: 'tea', after: ['umbrella'] }] }, 'invalid-query', 'Add it to "keywords"'],
  [
    { keywords: [{ word: 'tea', after: ['Tea'] }] },
    'invalid-query',
    'keywords[0].after[0]: This makes a cycle: "tea" after "tea".',
  ],
  [
    {
      keywords: [
        { word: 'tea', after: ['cash'] },
        { word: 'cash', after: ['fruit'] },
        { word: 'fruit', after: ['tea'] },
      ],
    },
    'invalid-query',
    'keywords[2].after[0]: This makes a cycle: "fruit" after "tea" after "cash" after "fruit". Take one of these out.',
  ],
  [
    { keywords: ['cash', { word: 'tea', after: ['cash'] }], ordered: true },
    'invalid-query',
    'keywords[1].after: An ordered query',
  ],
  [
    { keywords: [{ word: 'tea', notBefore: 9, notAfter: 8 }] },
    'invalid-query',
    'keywords[0].notAfter: This window ends before it starts.',
  ],
  [
    { keywords: [{ word: 'tea', notBefore: '2026-12-21T14:00' }] },
    'invalid-query',
    'keywords[0].notBefore: "2026-12-21T14:00" needs a "departAt"',
  ],
  [
    { keywords: [{ word: 'tea', notAfter: '14:00' }], departAt: '2026-12-21T13:00' },
    'invalid-query',
    'keywords[0].notAfter: "14:00" is not a local date and time.',
  ],
  [
    { keywords: [{ word: 'tea', priority: 1.5 }] },
    'invalid-query',
    'keywords[0].priority: Cannot be 1.5. Give a whole number.',
  ],
  [{ target: { anyOf: [] } }, 'invalid-query', 'target.anyOf: Cannot be a list. Give at least one place.'],
  [{ target: { anyOf: ['east', 'Atlantis'] } }, 'unknown-place', 'target.anyOf[1]: There is no place'],
  [{ target: { anyof: ['east'] } }, 'invalid-query', 'Did you mean "anyOf"?'],
  [
    { target: { nearest: 'exot' } },
    'unknown-place',
    'target.nearest: No place here is "exot". Did you mean "exit"?',
  ],
  [{ target: { nearest: 'umbrella' } }, 'unknown-place', 'Give a name, category or tag'],
  [{ waits: { nothing: 5 } }, 'unknown-id', 'waits["nothing"]: There is no partition, door or transport'],
  [{ waits: { constructor: 5 } }, 'unknown-id', 'waits["constructor"]'],
  [{ waits: { atm: -5 } }, 'invalid-query', 'waits.atm: Cannot be -5.'],
  [{ waits: [5] }, 'invalid-query', 'waits: Cannot be a list. Give seconds by id'],
  [
    { waits: Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [i, 1])) },
    'limit-exceeded',
    'waits: Too long: 10001.',
  ],
  [{ timeWeight: -1 }, 'invalid-query', 'timeWeight: Cannot be -1.'],
])('refuses bad input %#', (fault, code, message) => {
  expect(() => resolveQuery(venue, { ...trip(0, ''), ...fault })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

it.each([
  [{ keywords: [maybe('tea')] }, 'optional errands'],
  [{ keywords: [{ word: 'tea', notAfter: 99 }] }, '"notBefore" and "notAfter"'],
  [{ keywords: ['cash', { word: 'tea', after: ['cash'] }] }, '"after"'],
  [{ timeWeight: 1 }, 'a time weight'],
])('an algorithm that does not say that it takes %j is not given it', (fields, what) => {
  const { problem } = resolveQuery(venue, { ...trip(0, 'tea'), ...fields });
  expect(() => solve((...args) => search(...args), problem, new Budget())).toThrow(`does not take ${what}`);
  for (const algorithm of [search, ssa])
    expect(solve(algorithm, problem, new Budget()).plans).not.toEqual([]);
});

it('editing keywords keeps "after" valid', () => {
  const keywords = ['cash', 'tae', { word: 'fruit', after: ['Cash', 'tae', 'pens'] }, 'pens'];
  const edited = editKeywords(keywords, ({ word }) => ({ cash: 'cash', tae: 'tea', fruit: 'fruit' })[word]);
  expect(edited).toEqual(['cash', 'tea', { word: 'fruit', after: ['Cash', 'tea'] }]);
  expect(editKeywords(keywords.slice(1), ({ word }) => (word === 'tae' ? 'fruit' : word))[1].after).toEqual([
    'pens',
  ]);
});
