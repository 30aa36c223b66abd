import { demoAirport, demoQuery } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { scenarios, street } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Narration } from '../src/engine/narration.js';
import { Guide } from '../src/walk/guide.js';

const MINUTE = 60_000;
const demo = createPlanner(demoAirport());
const guideOf = (planner) => new Guide(planner, new Narration(planner.venue, 'en'));
const shops = ({ walk }) => walk.plan.stops.map(({ partition }) => partition);
const current = ({ instructions, walk }) => instructions[walk.step];

function started(query, planner = demo, index = 0) {
  const guide = guideOf(planner);
  return { guide, progress: guide.start(query, planner.plan(query).routes[index], 0) };
}

test('any plan is walked to its end by Next alone, and goes on at the same step after a reload', () => {
  fc.assert(
    fc.property(scenarios({ conditions: true }), ({ venue, query }) => {
      const planner = createPlanner(venue, { advice: false });
      fc.pre(planner.plan(query).routes.length > 0);
      const { guide, progress: first } = started(query, planner);
      let progress = first;
      for (let taps = 0; progress.state !== 'arrived'; taps++) {
        expect(taps).toBeLessThan(first.instructions.length);
        const saved = JSON.parse(JSON.stringify(progress.walk));
        expect(current(guideOf(planner).resume(saved, 0))).toEqual(current(progress));
        progress = guide.update(0, undefined, 'next');
      }
      expect(progress.walk.rest.keywords).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test('the plan that was picked is the one walked, and Back undoes Done', () => {
  const { guide, progress } = started(demoQuery, demo, 2);
  expect(shops(progress)).toEqual(demo.plan(demoQuery).routes[2].stops.map(({ partition }) => partition));
  while (guide.update(0, undefined, 'next').state !== 'at-stop');
  expect(guide.update(0, undefined, 'next').walk.rest.keywords).toHaveLength(1);
  expect(guide.update(0, undefined, 'back').walk.rest.keywords).toHaveLength(2);
});

test('someone late keeps their errands until they take the way out, which is then in time', () => {
  const { guide, progress } = started(demoQuery);
  const now = progress.walk.deadline - progress.finishAt + 3 * MINUTE;
  const late = guide.update(now);
  expect(late.finishAt).toBeGreaterThan(late.walk.deadline);
  expect(shops(late)).toEqual(shops(progress));
  expect(late.wayOut.saves).toBeGreaterThan(100);
  const saved = guide.update(now, undefined, 'way-out');
  expect(saved.finishAt).toBeLessThanOrEqual(saved.walk.deadline);
  expect(saved.walk.skipped).toEqual(late.wayOut.skips);
  expect(guide.update(now, undefined, { moreSeconds: 600 }).walk.deadline).toBe(
    saved.walk.deadline + 10 * MINUTE,
  );
});

test('a closure ahead changes the plan and says so; one elsewhere does not', () => {
  const { guide, progress } = started(demoQuery);
  const [first] = shops(progress);
  expect(guide.update(0, { closed: ['page-turner-1'], waits: {} })).toMatchObject({
    rerouted: false,
    walk: progress.walk,
  });
  const after = guide.update(0, { closed: [first], waits: {} });
  expect([after.rerouted, shops(after).includes(first), after.walk.skipped]).toEqual([true, false, []]);
});

test('a shop that closes before the visitor gets there gives way to another', () => {
  const mall = street(
    { id: 'early', x: 40, tags: ['tea'], cost: 1, openingHours: '09:00-18:00' },
    { id: 'late', x: 60, tags: ['tea'], cost: 5 },
  );
  const query = { source: { level: '0', x: 0, y: 0 }, keywords: ['tea'], departAt: '2026-12-21T17:58' };
  const { guide, progress } = started(query, createPlanner(mall));
  const later = guide.update(5 * MINUTE);
  expect([shops(progress), shops(later), later.rerouted]).toEqual([['early'], ['late'], true]);
});

test('a code that is scanned on the way moves the start, and keeps the errands and the deadline', () => {
  const { progress } = started(demoQuery);
  const moved = guideOf(demo).resume(progress.walk, MINUTE, undefined, 'Page Turner');
  expect(moved.instructions[0].name).toBe('Page Turner');
  expect([moved.walk.deadline, moved.walk.rest.keywords]).toEqual([
    progress.walk.deadline,
    demoQuery.keywords,
  ]);
});
