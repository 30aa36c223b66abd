import { demoAirport, demoQuery } from '@tikrq/datasets';
import { expectRanking, rankingOf } from '@tikrq/test-support';
import { describe, expect, it, vi } from 'vitest';
import { createPlanner } from '../src/index.js';

const planner = createPlanner(demoAirport());

describe('the report', () => {
  it.each([
    [{ timeLimit: 3000 }, 'longer-limit', 3, true],
    [{ k: 5 }, 'larger-k', 3, true],
    [{ timeLimit: 2399 }, 'shorter-limit', 3, false],
    [{ source: 'Page Turner' }, 'moved-source', expect.any(Number), true],
    [{ target: 'Gate B11' }, 'moved-target', 3, true],
    [{ keywords: ['coffee'] }, 'keyword-removed', expect.any(Number), true],
    [{ keywords: ['coffee', 'charging cable', 'atm'] }, 'keyword-added', 3, true],
    [{ k: 1 }, 'smaller-k', 1, false],
    [{ alpha: 0.9 }, 'other', 3, true],
    [{ k: 4, alpha: 0.9 }, 'several', 3, true],
    [{ timeLimit: 2400, alpha: 0.5, ordered: false }, 'unchanged', 3, false],
  ])('on %j is %s', (change, name, reused, searched) => {
    const { session } = planner.session(demoQuery).update(change);
    expect(session).toEqual({ case: name, reused, searched });
    expect(session.reused).toBeGreaterThan(0);
  });

  it('shows a search when a shorter limit rules a route out', () => {
    const session = planner.session(demoQuery);
    const timeLimit = Math.max(...session.answer.routes.map((route) => route.time));
    expect(session.update({ timeLimit }).session).toEqual({
      case: 'shorter-limit',
      reused: 2,
      searched: true,
    });
  });

  it('never builds on an answer that was not proven', () => {
    const session = planner.session({ ...demoQuery, budget: { work: 1 } });
    expect(session.answer.proven).toBe(false);
    expectRanking(session.update({ budget: null }), rankingOf(planner.plan(demoQuery)));
  });
});

it.each([
  { k: 0 },
  { source: null },
  { target: 'Nowhere' },
  { closed: ['nothing'] },
  { departAt: 'soon' },
  { timelimit: 5 },
])('the rejected change %j leaves the session as it was', (change) => {
  const session = planner.session(demoQuery);
  const before = session.save();
  expect(() => session.update({ alpha: 0, ...change })).toThrow(
    expect.objectContaining({ name: 'TikrqError' }),
  );
  expect(session.save()).toEqual(before);
  expect(session.update({}).session.case).toBe('unchanged');
});

describe('progress', () => {
  it('moves the source, runs the clock and ticks errands off', () => {
    const session = planner.session({ ...demoQuery, departAt: '2026-12-21T11:55' });
    const answer = session.progress({ at: 'Page Turner', elapsed: 600, done: ['COFFEE'] });
    const query = { ...demoQuery, source: 'Page Turner', keywords: ['charging cable'], timeLimit: 1800 };
    expect(session.query).toEqual({ ...query, departAt: '2026-12-21T12:05:00' });
    expectRanking(answer, rankingOf(planner.plan(session.query)));
  });

  it('ticks off one of a repeated errand in an ordered trip', () => {
    const session = planner.session({
      source: 'Check-in',
      keywords: ['coffee', 'atm', 'coffee'],
      ordered: true,
    });
    session.progress({ done: ['coffee'] });
    expect(session.query.keywords).toEqual(['atm', 'coffee']);
  });

  it('past the limit is no route, with the time that is needed', () => {
    const { status, advice } = planner.session(demoQuery).progress({ elapsed: 9999 });
    expect([status, advice[0].code]).toEqual(['no-route', 'needs-more-time']);
  });

  it('refuses an errand that is not on the list', () => {
    expect(() => planner.session(demoQuery).progress({ done: ['cofee'] })).toThrow(
      'done[0]: "cofee" is not one of the errands. Did you mean "coffee"?',
    );
  });
});

describe('resuming', () => {
  const saved = planner.session(demoQuery).save();

  it('reuses the saved routes', () => {
    expect(planner.resume(saved).answer.session).toEqual({ case: 'start', reused: 3, searched: true });
  });

  it('notices a changed venue', () => {
    const venue = demoAirport();
    venue.doors[0].x += 0.01;
    expect(() => createPlanner(venue).resume(saved)).toThrow(
      expect.objectContaining({ code: 'venue-changed' }),
    );
  });

  it('does not mind the order of keys', () => {
    const venue = demoAirport();
    venue.doors = venue.doors.map((door) => Object.fromEntries(Object.entries(door).reverse()));
    expect(createPlanner(venue).resume(saved).answer.status).toBe('ok');
  });

  it('is right whatever the saved sets say', () => {
    const sets = [['nothing'], [], [saved.sets[0][0], saved.sets[0][0]]];
    expectRanking(planner.resume({ ...saved, sets }).answer, rankingOf(planner.plan(demoQuery)));
  });

  it.each([
    [{ version: 2 }, 'unsupported-version'],
    [{ format: 'tikrq-venue' }, 'invalid-session'],
    [{ sets: 5 }, 'invalid-session'],
  ])('refuses %j', (fault, code) => {
    expect(() => planner.resume({ ...saved, ...fault })).toThrow(expect.objectContaining({ code }));
  });
});

it('counts the checking of a query, or of a saved session, in elapsedMs', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  // Reading the field takes a second, by this clock.
  const slow = (object, field) =>
    Object.defineProperty({ ...object }, field, { get: () => ((now = 1000), object[field]) });
  const saved = planner.session(demoQuery).save();
  const first = planner.session(slow(demoQuery, 'source')).answer;
  now = 0;
  const resumed = planner.resume(slow(saved, 'sets')).answer;
  clock.mockRestore();
  expect([first.stats.elapsedMs, resumed.stats.elapsedMs]).toEqual([1000, 1000]);
});
