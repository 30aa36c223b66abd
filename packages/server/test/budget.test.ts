import { demoAirport, demoQuery, randomQueries, syntheticMall } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { expect, onTestFinished, test, vi } from 'vitest';
import { perform } from '../src/search/perform.js';

const demo = createPlanner(demoAirport());

/** On a clock that moves by `tickMs` each time that it is read, so that the machine's speed plays no part. */
function ask(planner, kind, body, { ms = 200, tickMs = 0 } = {}) {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += tickMs));
  onTestFinished(() => clock.mockRestore());
  const { reply, ...attempt } = perform(planner, { kind, body: Buffer.from(JSON.stringify(body)) }, ms, 200);
  return { ...attempt, body: JSON.parse(reply.body) };
}

test("a caller's small budget is not used, wherever it stands", () => {
  const budget = { work: 1 };
  const query = { ...demoQuery, budget };
  const session = demo.session(query);
  expect(session.answer.proven).toBe(false);
  expect(ask(demo, 'plan', { query }).body.proven).toBe(true);
  for (const sent of [{ query }, { saved: session.save() }, { query: demoQuery, change: { budget } }]) {
    const { answer, saved } = ask(demo, 'session', sent, { ms: 20 }).body;
    expect([answer.proven, saved.query.budget]).toEqual([true, { ms: 200 }]);
  }
});

test('a hard request has one budget, however many searches it makes and whatever it asks for', () => {
  const venue = syntheticMall({ floors: 2 });
  const planner = createPlanner(venue);
  const [hard, other] = randomQueries(venue, {
    count: 2,
    keywordCount: 16,
    mix: [1, 0, 1],
    timeLimit: 36_000,
  });
  const budget = { ms: 1e6, work: 1e12 };
  const query = { ...hard, budget };
  const saved = { ...planner.session({ ...hard, budget: { work: 1 } }).save(), query };
  const [progress, change] = [{ at: other.source }, { target: other.target, budget }];
  for (const [kind, body] of [
    ['plan', { query }],
    ['session', { query, change }],
    ['session', { saved, progress }],
    ['session', { saved, progress, change }],
  ]) {
    const { elapsedMs, cutShort } = ask(planner, kind, body, { tickMs: 0.5 });
    expect(cutShort).toBe(true);
    expect(elapsedMs).toBeGreaterThan(190);
    expect(elapsedMs).toBeLessThan(220);
  }
});

test('an answer is cut short if its advice may have been', () => {
  const query = { ...demoQuery, timeLimit: 1 };
  expect(ask(demo, 'plan', { query })).toMatchObject({ cutShort: false, body: { status: 'no-route' } });
  expect(ask(demo, 'plan', { query }, { ms: 5, tickMs: 1 })).toMatchObject({
    cutShort: true,
    body: { proven: true },
  });
});

test('only the first ten routes are described', () => {
  const { routes } = ask(demo, 'plan', {
    query: { ...demoQuery, timeLimit: null, k: 12 },
    include: ['directions'],
  }).body;
  expect(routes.map((route) => 'directions' in route)).toEqual([...Array(10).fill(true), false, false]);
  expect(routes[0].geojson).toBeUndefined();
});
