import { demoAirport, demoQuery, paperExample, paperExampleQuery } from '@tikrq/datasets';
import { checkRoute, expectRanking, rankingOf, street } from '@tikrq/test-support';
import { describe, expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

describe("the paper's worked example", () => {
  const planner = createPlanner(paperExample());
  const through = (answer, ...ids) =>
    answer.routes.find(({ stops }) => ids.every((id) => stops.some((stop) => stop.partition === id)));

  it("ranks R, 18 minutes at a static cost of 8, before R', 12 minutes at 11", () => {
    const answer = planner.plan(paperExampleQuery);
    const routes = [through(answer, 'v25', 'v11'), through(answer, 'v24', 'v14')];
    expect(routes.map(({ time, staticCost, relevance }) => [time / 60, staticCost, relevance])).toEqual([
      [expect.closeTo(18), 8, 1],
      [expect.closeTo(12), 11, 1],
    ]);
    expect(answer.routes.slice(1)).toEqual(routes);
  });

  it('gives R relevance 0.55 for starbucks and electronics, and marks the substitute', () => {
    const route = through(
      planner.plan({ ...paperExampleQuery, keywords: ['starbucks', 'electronics'], k: 9 }),
      'v25',
      'v11',
    );
    expect(route.relevance).toBeCloseTo(0.55);
    expect(route.stops.map((stop) => stop.substitutes)).toEqual([
      [{ keyword: 'starbucks', relevance: 0.1 }],
      undefined,
    ]);
  });
});

describe('the demo airport', () => {
  const venue = demoAirport();
  const planner = createPlanner(venue);
  const kinds = (route) =>
    route.path.flatMap(({ via }) => venue.transports.find(({ id }) => id === via)?.kind ?? []);

  it.each(['ssa', 'ssa-p'])('has the same answer by %s, with counters', (algorithm) => {
    const answer = createPlanner(venue, { algorithm }).plan(demoQuery);
    expectRanking(answer, rankingOf(planner.plan(demoQuery)));
    expect(Math.max(...Object.values(answer.stats.counters))).toBeGreaterThan(0);
  });

  it('has a step-free way that differs from the fastest', () => {
    const [fastest, stepFree] = [false, true].map(
      (stepFree) => planner.plan({ ...demoQuery, stepFree }).routes[0],
    );
    checkRoute(venue, demoQuery, fastest);
    expect(kinds(fastest)).toContain('escalator');
    expect(kinds(stepFree)).toContain('elevator');
    expect(kinds(stepFree)).not.toContain('escalator');
  });

  it('shows how it read a plural', () => {
    expect(planner.plan({ ...demoQuery, keywords: ['Charging Cables'] }).readAs).toEqual([
      { keyword: 'Charging Cables', word: 'charging cable', why: 'plural' },
    ]);
  });
});

describe('the wall clock', () => {
  const firstStop = (openingHours, departAt) => {
    const venue = {
      ...street({ id: 'shop', x: 50, category: 'bar', waitTime: 600, openingHours }),
      timeZone: 'Europe/Paris',
    };
    const [route] = createPlanner({ ...venue, holidays: ['2026-12-25'] }).plan({
      source: 'hall',
      keywords: ['bar'],
      departAt,
    }).routes;
    return route && [route.stops[0].arriveAt, route.split.waiting / 60];
  };

  it.each([
    [
      'waits an hour less on the night the clocks go forward',
      '04:00-12:00',
      '2026-03-29T01:00',
      ['2026-03-29T04:00', 120],
    ],
    ['and an hour more when they go back', '04:00-12:00', '2026-10-25T01:00', ['2026-10-25T04:00', 240]],
    ["is open in last night's range", 'Fr 20:00-02:00', '2026-12-19T01:00', ['2026-12-19T01:00', 0]],
    [
      'does not start a visit that closing would cut short',
      '09:00-12:00,13:00-18:00',
      '2026-12-21T11:55',
      ['2026-12-21T13:00', 65],
    ],
    ['minds holidays, and waits no more than a day', '09:00-18:00; PH off', '2026-12-25T08:00', undefined],
    ['takes unreadable hours for open', 'when we feel like it', '2026-12-25T03:00', ['2026-12-25T03:00', 0]],
  ])('%s', (_, hours, departAt, expected) => {
    expect(firstStop(hours, departAt)).toEqual(expected);
  });
});

it("the answer's target is its first route's", () => {
  const target = { anyOf: ['Gate B12', 'Gate A1'] };
  const answer = createPlanner(demoAirport()).plan({ source: 'Gate A2', target, keywords: [] });
  expect([answer.target, answer.target.partition]).toEqual([answer.routes[0].target, 'gate-a1']);
});
