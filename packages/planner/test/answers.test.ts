import { checkRoute, kiosk, scenarios, trip, venueOf } from '@tikrq/test-support';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { createPlanner } from '../src/index.js';

const words = (count) => Array.from({ length: count }, (_, w) => `w${w}`);
const venue = venueOf(
  ...words(30).flatMap((word, w) =>
    [0, 1, 2].map((i) =>
      kiosk(`${word}-${i}`, word, (w * 389 + i * 157) % 997, { cost: 1 + ((w + 2 * i) % 5) }),
    ),
  ),
);
const planner = createPlanner(venue);
const list = (count, work = 1e6) => trip(0, words(count).join(' '), { timeLimit: 1800, budget: { work } });
const untimed = (answer) => ({ ...answer, stats: answer.stats.work });

async function collect(answers) {
  const all = [];
  for await (const answer of answers) all.push(answer);
  return all;
}

afterEach(() => vi.restoreAllMocks());

it('ends with the answer of plan', () =>
  fc.assert(
    fc.asyncProperty(scenarios({ errands: true, hours: true, choices: true }), async ({ venue, query }) => {
      const { routes, status, proven, advice } = createPlanner(venue).plan(query);
      const last = (await collect(createPlanner(venue).answers(query))).at(-1);
      expect([last.routes, last.status, last.proven, last.advice, last.provisional]).toEqual([
        routes,
        status,
        proven,
        advice,
        undefined,
      ]);
    }),
  ));

it.each([12, 30])('gives real routes for %i errands that only get better', async (count) => {
  const query = list(count);
  const answers = await collect(planner.answers(query));
  expect(answers.length).toBeGreaterThan(2);
  expect(answers.map(({ provisional }) => !!provisional)).toEqual(
    answers.map((_, i) => i < answers.length - 1),
  );
  for (const { routes } of answers) checkRoute(venue, query, routes[0]);
  const costs = answers.map(({ routes }) => +routes[0].cost.toFixed(9));
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(answers[0].stats.work).toBeLessThan(answers.at(-1).stats.work / 2);
  expect(untimed(answers.at(-1))).toEqual(untimed(planner.plan(query)));
});

it('gives the same answers on a machine that takes a minute for each reading of its clock', async () => {
  const usual = await collect(planner.answers(list(30, 2e5)));
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 60_000));
  expect((await collect(planner.answers(list(30, 2e5)))).map(untimed)).toEqual(usual.map(untimed));
});

it('lets two searches and plain queries share a planner', async () => {
  const queries = [list(12), list(20)];
  const alone = queries.map((query) => untimed(planner.plan(query)));
  const lastOf = async (query) => {
    let last;
    for await (last of planner.answers(query)) planner.plan(list(5));
    return untimed(last);
  };
  expect(await Promise.all(queries.map(lastOf))).toEqual(alone);
});

it('lets a timer abort it, and throws the reason', async () => {
  // With no clock to end a turn the timer would never run, so each reading moves it on.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error('a new keystroke')), 0);
  await expect(collect(planner.answers(list(30, 1e9), { signal: controller.signal }))).rejects.toThrow(
    'a new keystroke',
  );
});

it('gives nothing more once it is aborted', async () => {
  const controller = new AbortController();
  const answers = planner.answers(list(30), { signal: controller.signal });
  await answers.next();
  controller.abort();
  await expect(answers.next()).rejects.toMatchObject({ name: 'AbortError' });
  await expect(planner.answers(list(2), { signal: controller.signal }).next()).rejects.toMatchObject({
    name: 'AbortError',
  });
});

it('gives one answer from an algorithm that cannot pause', async () => {
  const answers = await collect(createPlanner(venue, { algorithm: 'ssa' }).answers(list(3)));
  expect(answers).toMatchObject([{ status: 'ok', proven: true }]);
});

it.each([
  [{ source: 'nowhere' }, undefined, 'There is no place'],
  [list(2), new AbortController().signal, 'Give the signal as { signal }.'],
  [list(2), { signal: new AbortController() }, 'Give the "signal" of an AbortController.'],
])('refuses bad input %#', (query, options, message) =>
  expect(planner.answers(query, options).next()).rejects.toThrow(message),
);
