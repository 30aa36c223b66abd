import { demoAirport } from '@tikrq/datasets';
import { describe, expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const planner = createPlanner(demoAirport());
const trip = { source: 'Check-in', target: 'Gate B12' };

describe('a place', () => {
  it.each([
    ['b12', 'gate-b12'],
    ['volt and wire', 'volt-wire'],
    ['hangar grill', 'the-hangar-grill'],
  ])('%s is read', (target, id) =>
    expect(planner.plan({ source: 'check in', target, keywords: [] }).target.partition).toMatch(id),
  );

  it('that fits several names lists them, and a typo is only suggested', () => {
    const to = (target) => () => planner.plan({ ...trip, target, keywords: [] });
    expect(to('aldermere')).toThrow(/places fit "aldermere".*"Made in Aldermere"/);
    expect(to('Brger Tower')).toThrow('Did you mean "Burger Tower"?');
  });
});

it.each(['咖啡', 'Kaffee', 'cafetería'])('the demo reads %s as its coffee shops', (keyword) =>
  expect(planner.plan({ ...trip, keywords: [keyword] }).readAs).toEqual([
    { keyword, word: 'coffee shop', why: 'alias' },
  ]),
);

it('search gives places and needs that can be planned with', () => {
  const { places, needs } = planner.search('pharmcy');
  expect(places[0]).toEqual({
    id: expect.any(String),
    name: 'WellWay Pharmacy',
    level: '1',
    category: 'pharmacy',
  });
  expect(planner.plan({ source: 'Check-in', target: places[0].id, keywords: [needs[0].word] }).status).toBe(
    'ok',
  );
});

describe('a substitute', () => {
  const hurried = { ...trip, keywords: ['halal'], timeLimit: 900 };

  it('comes with the time of the real thing, and a change that gives it', () => {
    const [exact] = planner.plan(hurried).exactMatches;
    const [route] = planner.plan({ ...hurried, ...exact.change }).routes;
    expect(exact.message).toMatch(/"halal" is "Saffron Route"; the trip then needs 22 min/);
    expect(route.stops[0].partition).toBe(exact.partition);
    expect(route.time).toBeCloseTo(exact.time);
    expect(planner.session(hurried).answer.exactMatches).toEqual([exact]);
  });

  it('that wins on cost says so too, and needs no more time', () => {
    const [exact] = planner.plan({ ...trip, keywords: ['sushi'], alpha: 1 }).exactMatches;
    expect(exact.message).toMatch(/"Sora Sushi"; the trip then takes/);
    expect(exact.change).toEqual({ minRelevance: 1 });
  });

  it('names the real thing when it is out of reach', () => {
    const { partition } = planner.plan(hurried).exactMatches[0];
    expect(planner.plan({ ...hurried, closed: [partition] }).exactMatches).toEqual([
      { keyword: 'halal', partition, message: expect.stringContaining('no route') },
    ]);
  });

  it('for what is not here has no note, and is no bar to the note on another', () => {
    const { exactMatches } = planner.plan({ ...hurried, keywords: ['Moonbrew', 'halal'], timeLimit: 1280 });
    expect(exactMatches.map(({ keyword, change }) => [keyword, change])).toEqual([['halal', undefined]]);
    expect(exactMatches[0].time).toBeGreaterThan(1280);
  });

  it('has no note without advice, and an exact route has none', () => {
    expect(createPlanner(demoAirport(), { advice: false }).plan(hurried).exactMatches).toBeUndefined();
    expect(planner.plan({ ...trip, keywords: ['halal'] }).exactMatches).toBeUndefined();
  });
});

it('a keyword that holds two errands is refused, with advice that splits it', () => {
  const query = { ...trip, keywords: ['cash then sushi', 'book'] };
  const [advice] = planner.plan(query).advice;
  expect(advice).toMatchObject({ parts: ['cash', 'sushi'], change: { keywords: ['cash', 'sushi', 'book'] } });
  expect(planner.plan({ ...query, ...advice.change }).routes[0].stops).toHaveLength(3);
});

it('a place with another number is not suggested', () => {
  expect(() => planner.plan({ ...trip, target: 'Gate B13' })).toThrow(/"Gate B13"\. Give the name/);
});
