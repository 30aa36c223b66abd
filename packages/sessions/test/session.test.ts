import { compileVenue, search, ssa } from '@tikrq/ssa-core';
import {
  anyScenario,
  applyChange,
  at,
  box,
  bruteForce,
  checkRoute,
  door,
  expectRanking,
  hallway,
  kiosk,
  like,
  rankingOf,
  sessionScenarios,
  told,
  transport,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createSession, resumeSession } from '../src/index.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

function expectExactAfterEach({ venue, query, changes }, algorithm) {
  const session = createSession(venue, query, { algorithm });
  for (const change of changes) {
    query = applyChange(query, change);
    const result = session.update(change);
    expectRanking(result, bruteForce(venue, query));
    for (const route of result.routes) checkRoute(venue, query, route);
  }
}

describe('after any series of changes, a session equals a fresh query', () => {
  it.each([
    {},
    { conditions: true },
    { errands: true },
    { conditions: true, hours: true, errands: true },
    { choices: true },
    { choices: true, hours: true },
    { choices: true, conditions: true, hours: true, errands: true },
  ])('%o', (options) =>
    fc.assert(fc.property(sessionScenarios(options), (scenario) => expectExactAfterEach(scenario, search))),
  );

  it('a session on SSA gives the exact answer after each change', () =>
    fc.assert(
      fc.property(sessionScenarios({ conditions: true, hours: true, errands: true }), (scenario) =>
        expectExactAfterEach(scenario, ssa),
      ),
    ));

  it('also when it is saved and resumed between them', () =>
    fc.assert(
      fc.property(
        sessionScenarios({ conditions: true, errands: true, choices: true }),
        ({ venue, query, changes }) => {
          let saved = createSession(venue, query).save();
          for (const change of changes) {
            query = applyChange(query, change);
            const elsewhere = compileVenue(throughJson(venue));
            const session = resumeSession(elsewhere, throughJson(saved));
            expectRanking(session.update(change), rankingOf(createSession(elsewhere, query).result));
            saved = session.save();
          }
        },
      ),
    ));
});

it('Lemma 4: routes that meet a shorter limit stay, and if all do there is no search', () =>
  fc.assert(
    fc.property(
      anyScenario,
      fc.nat(),
      fc.constantFrom(search, ssa),
      ({ venue, query }, choice, algorithm) => {
        const session = createSession(venue, query, { algorithm });
        const before = rankingOf(session.result);
        if (before.length === 0) return;
        const timeLimit = before[choice % before.length].time + 0.001;
        if (timeLimit >= query.timeLimit) return;
        const kept = before.filter(({ time }) => time < timeLimit);
        const result = session.update({ timeLimit });
        expectRanking(result, bruteForce(venue, { ...query, timeLimit }));
        expect(rankingOf(result).slice(0, kept.length)).toEqual(like(kept));
        expect(result.report).toMatchObject({ case: 'shorter-limit', reused: kept.length });
        if (kept.length === before.length) expect(result.report.searched).toBe(false);
      },
    ),
  ));

const venue = compileVenue(
  venueOf(
    ...[1, 2, 3].map((cost) => kiosk(`urn${cost}`, 'tea', 10 * cost, { cost, waitTime: 40 - 10 * cost })),
    kiosk('buns', 'cake', 70, { name: 'Buns' }),
  ),
);
const query = trip(100, 'tea cake', { k: 2, timeLimit: 500 });

describe('the report', () => {
  it.each([
    [{ timeLimit: 600 }, 'longer-limit', 2, true],
    [{ timeLimit: null }, 'longer-limit', 2, true],
    [{ k: 3 }, 'larger-k', 2, true],
    [{ timeLimit: 131 }, 'shorter-limit', 2, false],
    [{ timeLimit: 130 }, 'shorter-limit', 1, true],
    [{ source: at(5) }, 'moved-source', 2, true],
    [{ target: null }, 'moved-target', 2, true],
    [{ keywords: ['cake'] }, 'keyword-removed', 1, true],
    [{ keywords: ['tea', 'urn', 'cake'] }, 'keyword-added', 0, true],
    [{ keywords: ['tea', 'buns', 'cake'] }, 'keyword-added', 2, true],
    [{ keywords: ['cake', 'tea'] }, 'other', 2, true],
    [{ k: 1 }, 'smaller-k', 1, false],
    [{ alpha: 0.9, stepFree: true }, 'other', 2, true],
    [{ k: 4, alpha: 0.9 }, 'several', 2, true],
    [{ source: at(5), timeLimit: 400 }, 'several', 2, true],
    [
      { alpha: 0.5, ordered: false, budget: { work: 1 }, keywords: ['tea', { word: 'cake' }, 'TEA'] },
      'unchanged',
      2,
      false,
    ],
  ])('on %j is %s', (change, name, reused, searched) => {
    const session = createSession(venue, query);
    expect(session.result.report).toEqual({ case: 'start', reused: 0, searched: true });
    expect(session.update(change).report).toEqual({ case: name, reused, searched });
    expect(session.result.outcome.proven).toBe(true);
  });

  it.each([{ k: 9 }, { timeLimit: 125 }])('shows no search for %j when every set was held', (change) => {
    expect(createSession(venue, { ...query, k: 4 }).update(change).report.searched).toBe(false);
  });

  it('takes another name for the same place as no move', () => {
    const session = createSession(venue, { ...query, source: 'buns', target: 'buns' });
    expect(session.update({ source: 'Buns', target: 'Buns' }).report.case).toBe('unchanged');
  });

  it.each([{}, { k: 9 }, { timeLimit: 499 }])(
    'never builds on a result that was not proven: %j',
    (change) => {
      const unproven = vi.fn((...args) => ({ ...search(...args), proven: false }));
      expect(
        createSession(venue, { ...query, k: 4 }, { algorithm: unproven }).update(change).report.searched,
      ).toBe(true);
      expect(unproven).toHaveBeenCalledTimes(2);
    },
  );
});

it('shares the routes that did not change, and keeps its query to itself', () => {
  const session = createSession(venue, query);
  const [first] = session.result.routes;
  session.query.keywords.pop();
  expect(session.update({ k: 3 }).routes[0]).toBe(first);
});

it("takes a query's own budget before the session's", () => {
  const session = createSession(venue, query, { budget: { work: 1 } });
  expect([session.result.outcome.proven, session.update({ budget: { work: 1e6 } }).outcome.proven]).toEqual([
    false,
    true,
  ]);
});

it('a change to step-free takes the walker off the escalator', () => {
  const up = { level: 'up' };
  const ride = (kind, x) => transport(kind, { kind }, door('hall', kind, x), door('gallery', kind, x, 0, up));
  const twoLevels = venueOf(
    hallway('gallery', box(0, -10, 99, 0), 'up'),
    ride('escalator', 10),
    ride('elevator', 50),
  );
  const session = createSession(twoLevels, trip(0, '', { target: { level: 'up', x: 10, y: 0 } }));
  const by = ({ routes }) => routes[0].path[1].via;
  expect([by(session.result), by(session.update({ stepFree: true }))]).toEqual(['escalator', 'elevator']);
});

it('a set that a shorter limit rules out comes back with fewer errands', () => {
  const cafe = venueOf(kiosk('cafe', 'tea cake', 10));
  const session = createSession(
    cafe,
    trip(20, '', { keywords: ['tea', { word: 'cake', stay: 60, optional: true }] }),
  );
  expect(session.update({ timeLimit: 50 }).routes.map(({ skipped }) => skipped)).toEqual([['cake']]);
});

it.each([{ notBefore: 200 }, { after: ['cake'] }, { optional: true }])(
  'giving an errand %j is a change',
  (condition) => {
    const { report } = createSession(venue, query).update({
      keywords: [{ word: 'tea', ...condition }, 'cake'],
    });
    expect(report).toMatchObject({ case: 'other', searched: true });
  },
);

it('a live wait changes the routes, and the venue stays as it was', () => {
  const session = createSession(venue, query);
  expect(told(session.update({ waits: { urn1: 900, d3: 7 } }))).toEqual(['urn2 buns 134', 'urn3 buns 124']);
  expect(told(session.update({ waits: null }))).toEqual(['urn1 buns 130', 'urn2 buns 120']);
});

it('a change of stay changes the time', () => {
  const result = createSession(venue, query).update({ keywords: ['tea', { word: 'cake', stay: 60 }] });
  expect(told(result)).toEqual(['urn1 buns 190', 'urn2 buns 180']);
});

it.each([{}, { departAt: '2026-12-21T10:00' }])(
  'Algorithm 5: each kept set is searched again, not only timed again: %j',
  (more) => {
    const algorithm = vi.fn(search);
    // In their old order, the stops would not fit.
    createSession(venue, { ...query, ...more }, { algorithm }).update({
      source: at(100),
      target: at(0),
      timeLimit: 140,
    });
    expect(algorithm.mock.calls[1][2].map(({ time }) => time)).toEqual([130, 120]);
  },
);

it("SSA's route table outlives an update, but not a change of conditions", () => {
  const session = createSession(venue, query, { algorithm: ssa });
  const runs = ({ outcome }) => outcome.counters.dijkstraRuns;
  const first = runs(session.result);
  expect(first).toBeGreaterThan(0);
  expect([runs(session.update({ source: at(5) })), runs(session.update({ walkingSpeed: 2 }))]).toEqual([
    0,
    first,
  ]);
});

it.each([
  { k: 0 },
  { source: null },
  { target: 'Nowhere' },
  { closed: ['nothing'] },
  { departAt: 'soon' },
  { timelimit: 5 },
])('the rejected change %j leaves the session as it was', (change) => {
  const session = createSession(venue, query);
  const before = session.save();
  expect(() => session.update({ alpha: 0, ...change })).toThrow(
    expect.objectContaining({ name: 'TikrqError' }),
  );
  expect(session.save()).toEqual(before);
  expect(session.update({}).report.case).toBe('unchanged');
});
