import { QUERY_LIMITS, search, ssa, ssaWithoutPruning } from '@tikrq/ssa-core';
import {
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
import { resolveQuery, resultOf } from '../src/index.js';
import { answerOf } from './support.js';

describe.each([
  ['the default search', search],
  ['SSA', ssa],
  ['SSA\\P', ssaWithoutPruning],
])("%s equals brute force with the caller's shops, costs and hours", (_, algorithm) => {
  it.each([{}, { hours: true }, { errands: true, conditions: true, hours: true }])('and %o', (options) =>
    fc.assert(
      fc.property(scenarios({ choices: true, ...options }), ({ venue, query }) => {
        const answer = answerOf(venue, query, algorithm);
        expect(answer.proven).toBe(true);
        expectRanking(answer, bruteForce(venue, query));
        for (const route of answer.routes) checkRoute(venue, query, route);
      }),
    ),
  );
});

const venue = venueOf(
  kiosk('near', 'tea cake', 10, { name: 'Urn', cost: 2 }),
  kiosk('far', 'tea', 150, { name: 'Urn', cost: 4, openingHours: '09:00-18:00' }),
  kiosk('grocer', 'beans', 20),
);
const ask = (keywords, fields) => answerOf(venue, { ...trip(100, '', fields), keywords });
const resultFor = (keywords, fields) =>
  resultOf(resolveQuery(venue, { ...trip(100, '', fields), keywords }), { proven: true }, []);

describe('at', () => {
  it('names the candidates, and the word is only a label', () => {
    const { routes } = ask([{ word: 'beans', at: ['far', 'far'] }]);
    expect(routes).toMatchObject([
      { stops: [{ partition: 'far', keywords: ['beans'], relevance: { beans: 1 }, cost: 4 }] },
    ]);
  });

  it('gives each its relevance, whatever minRelevance says', () => {
    const { routes } = ask([{ word: 'x', at: { near: 0.05, far: 0.9 } }], { alpha: 0 });
    expect(routes.map(({ stops }) => stops[0].relevance)).toEqual([{ x: 0.9 }, { x: 0.05 }]);
  });

  it('may be empty, which leaves the keyword unmatched', () => {
    expect(resultFor([{ word: 'tea', at: [] }, 'cake']).unmatched).toEqual(['tea']);
  });

  it.each(['__proto__', 'constructor'])('takes %s as a label and as an id', (word) => {
    const query = { ...trip(0, ''), keywords: [{ word, at: JSON.parse(`{"${word}":0.5}`) }] };
    const [{ stops }] = answerOf(venueOf(kiosk(word, 'tea', 5)), query).routes;
    expect(Object.entries(stops[0].relevance)).toEqual([[word, 0.5]]);
  });
});

it('notAt leaves a shop out for one errand only', () => {
  expect(told(ask([{ word: 'tea', notAt: ['near'] }, 'cake']))).toEqual(['near far 200']);
});

it('exact takes the word as typed, and no substitute but those in at', () => {
  expect(resultFor(['coffee beans']).readAs).toMatchObject([{ word: 'beans' }]);
  const { readAs, unmatched } = resultFor([{ word: 'coffee beans', exact: true }]);
  expect([readAs, unmatched]).toEqual([undefined, ['coffee beans']]);
  expect(told(ask([{ word: 'cake', exact: true }], { minRelevance: 0 }))).toEqual(['near 100']);
  expect(told(ask([{ word: 'x', at: { near: 0.9, far: 1 }, exact: true }]))).toHaveLength(2);
});

it.each([
  [{ near: 8 }, [4 / 8, 1]],
  [{ far: 1 }, [1 / 2, 1]],
  [{ near: 0, far: 0 }, [0, 0]],
])('costs %j set the highest cost anew', (costs, expected) => {
  expect(ask(['tea'], { costs, alpha: 1 }).routes.map(({ cost }) => cost)).toEqual(expected);
});

describe('hours', () => {
  const departAt = '2026-12-21T08:00';

  it("replace a shop's own, for this query only", () => {
    const fields = { departAt, timeLimit: 1000 };
    expect(told(ask(['tea'], { ...fields, hours: { near: 'off', far: '24/7' } }))).toEqual(['far 200']);
    expect(told(ask(['tea'], fields))).toEqual(['near 100']);
  });

  it('close one of two ways that share their hours, and open one of two that are shut', () => {
    const way = (id, x) =>
      shop(
        id,
        '',
        { polygon: box(x, 0, x + 10, 10), openingHours: '09:00-18:00' },
        door('hall', id, x),
        door(id, 'north', x, 10),
      );
    const mall = venueOf(way('west', 0), way('east', 50), hallway('north', box(0, 10, 100, 20)));
    const timeAt = (time, hours) => {
      const target = { level: 'G', x: 0, y: 10.3 };
      const query = trip(0, '', {
        source: { level: 'G', x: 0, y: -0.1 },
        target,
        departAt: `2026-12-21T${time}`,
        timeLimit: 900,
        hours,
      });
      return answerOf(mall, query).routes.map((route) => Math.round(route.time));
    };
    expect([timeAt('12:00'), timeAt('12:00', { west: 'off' }), timeAt('12:00', { east: 'off' })]).toEqual([
      [10],
      [110],
      [10],
    ]);
    expect([timeAt('20:00'), timeAt('20:00', { east: '24/7' }), timeAt('20:00', { east: 'off' })]).toEqual([
      [],
      [110],
      [],
    ]);
  });
});

it.each([
  [{ hours: { near: 'off' } }, ['tea'], 'hours'],
  [{ costs: { near: 1 }, alpha: 0 }, ['tea'], 'costs'],
  [{}, ['cake', { word: 'tea', priority: 2 }], 'keywords[1].priority'],
  [{}, [{ word: 'tea', at: { near: 0.5 }, exact: true }], 'keywords[0].exact'],
])('warns of a field that has no effect: %j %j', (fields, keywords, field) => {
  expect(resultFor(keywords, fields).warnings).toEqual([
    { field, message: expect.stringContaining('since') },
  ]);
  expect(resultFor(['tea']).warnings).toBeUndefined();
});

const tea = (choice) => ({ keywords: [{ word: 'tea', ...choice }] });
const twice = (a, b) => ({
  keywords: [
    { word: 'tea', ...a },
    { word: 'TEA', ...b },
  ],
});
const tooMany = Array.from({ length: QUERY_LIMITS.shops + 1 }, () => 'near');

it.each(
  [
    [tea({ at: ['near', 'neer'] }), 'unknown-id', 'keywords[0].at[1]', 'Did you mean "near"?'],
    [tea({ at: { Urn: 1 } }), 'unknown-id', 'keywords[0].at["Urn"]', 'its ids include "near", "far"'],
    [tea({ notAt: ['d0'] }), 'unknown-id', 'keywords[0].notAt[0]', 'That is a door'],
    [tea({ at: { near: 0 } }), 'invalid-query', 'keywords[0].at.near', 'above 0 and at most 1'],
    [tea({ at: { near: 2 } }), 'invalid-query', 'keywords[0].at.near', 'above 0 and at most 1'],
    [tea({ at: 'near' }), 'invalid-query', 'keywords[0].at', 'Give a list of ids'],
    [tea({ at: new Set(['near']) }), 'invalid-query', 'keywords[0].at', 'Give a list of ids'],
    [tea({ at: tooMany }), 'limit-exceeded', 'keywords[0].at', '10'],
    [tea({ notAt: tooMany }), 'limit-exceeded', 'keywords[0].notAt', '10'],
    [twice({ at: ['near'] }, { at: ['far'] }), 'invalid-query', 'keywords[1].at', 'a word of its own'],
    [twice({ notAt: ['near'] }, {}), 'invalid-query', 'keywords[1].notAt', 'a word of its own'],
    [
      { ...twice({}, { exact: true }), ordered: true },
      'invalid-query',
      'keywords[1].exact',
      'a word of its own',
    ],
    [{ costs: { near: -1 } }, 'invalid-query', 'costs.near', 'from 0'],
    [{ costs: { d0: 1 } }, 'unknown-id', 'costs["d0"]', 'That is a door'],
    [{ costs: new Map([['near', 1]]) }, 'invalid-query', 'costs', 'Give a cost by id'],
    [{ hours: { near: '9 to 5' } }, 'invalid-query', 'hours["near"]', 'Mo-Fr 09:00-18:00'],
    [{ hours: { neer: '24/7' } }, 'unknown-id', 'hours["neer"]', 'Did you mean "near"?'],
  ].map((row, i) => [i, ...row]),
)('refuses bad input %i with its field and a fix', (_, fields, code, field, fix) => {
  expect(() => resolveQuery(venue, { ...trip(0, 'tea'), ...fields })).toThrow(
    expect.objectContaining({ code, field, fix: expect.stringContaining(fix) }),
  );
});

it('a repeated word may say the same in another way', () => {
  const same = twice({ at: ['near', 'far'], notAt: [], exact: false }, { at: { far: 1, near: 1 } });
  expect(resolveQuery(venue, { ...trip(0, ''), ...same }).errands).toHaveLength(1);
});
