import { demoAirport, demoQuery } from '@tikrq/datasets';
import { toLonLat } from '@tikrq/indoor-graph';
import { street } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createPlanner, TikrqError } from '../src/index.js';

const planner = createPlanner(demoAirport());

function errorOf(act) {
  try {
    act();
  } catch (error) {
    if (error instanceof TikrqError) return error;
    throw error;
  }
}

it.each([
  [{ timelimit: 5 }, 'invalid-query', 'timelimit', 'Did you mean "timeLimit"?'],
  [{ source: undefined, sorce: 'x' }, 'invalid-query', 'source', 'Give a name'],
  [{ keywords: 'coffee' }, 'invalid-query', 'keywords', 'Give a list.'],
  [{ keywords: [{ word: 'lunch', stays: 5 }] }, 'invalid-query', 'keywords[0].stays', 'Did you mean "stay"?'],
  [{ keywords: Array(65).fill('a') }, 'limit-exceeded', 'keywords', 'The limit is 64.'],
  [{ keywords: ['a'.repeat(2001)] }, 'limit-exceeded', 'keywords[0]', 'The limit is 2000.'],
  [{ k: 1001 }, 'invalid-query', 'k', 'from 1 to 1000'],
  [{ k: 1.5 }, 'invalid-query', 'k', 'whole number'],
  [{ alpha: NaN }, 'invalid-query', 'alpha', 'Give a number.'],
  [{ timeLimit: Infinity }, 'invalid-query', 'timeLimit', 'finite'],
  [{ timeLimit: '40m' }, 'invalid-query', 'timeLimit', 'number of seconds'],
  [{ walkingSpeed: 0 }, 'invalid-query', 'walkingSpeed', 'from 0.01'],
  [{ avoid: ['elevater'] }, 'invalid-query', 'avoid[0]', 'Did you mean "elevator"?'],
  [{ departAt: '2026-02-30T10:00' }, 'invalid-query', 'departAt', '2026-12-21T17:30'],
  [{ closed: ['Page Turner'] }, 'unknown-id', 'closed[0]', 'That is a name'],
  [{ target: 'Gaet B12' }, 'unknown-place', 'target', 'Did you mean "Gate B'],
  [{ source: { level: 'roof', x: 0, y: 0 } }, 'unknown-place', 'source', 'The levels are'],
  [
    { source: { level: planner.venue.levels[0].id, x: 9e3, y: 0 } },
    'outside-venue',
    'source',
    'The nearest is',
  ],
  [{ source: { level: '0', x: 1 } }, 'invalid-query', 'source.y', 'Add it.'],
])('%j is a typed error', (fault, code, field, fix) => {
  expect(errorOf(() => planner.plan({ ...demoQuery, ...fault }))).toMatchObject({
    code,
    field,
    fix: expect.stringContaining(fix),
  });
});

it('gives an answer or a typed error for any value in any field', () => {
  const fields = [
    ...Object.keys(demoQuery),
    'k',
    'alpha',
    'ordered',
    'departAt',
    'closed',
    'avoid',
    'budget',
    'walkingSpeed',
    '__proto__',
  ];
  const value = fc.oneof(fc.anything({ maxDepth: 2 }), fc.double(), fc.array(fc.string()));
  const saved = planner.session(demoQuery).save();
  fc.assert(
    fc.property(fc.constantFrom(...fields), value, (field, value) => {
      const session = planner.session(demoQuery);
      const attempts = [
        () => planner.plan({ ...demoQuery, [field]: value }),
        () => planner.plan(value),
        () => session.update({ [field]: value }),
        ...['at', 'elapsed', 'done'].map((name) => () => session.progress({ [name]: value })),
        ...['version', 'venue', 'query', 'sets'].map(
          (name) => () => planner.resume({ ...saved, [name]: value }).answer,
        ),
      ];
      for (const attempt of attempts) errorOf(() => expect(attempt().status).toMatch(/^(ok|no-route)$/));
    }),
  );
});

describe('places', () => {
  const twins = createPlanner(
    street({ id: 'a', x: 10, name: 'Twin' }, { id: 'b', x: 20, name: 'twin' }, { id: 'c', x: 30, name: 'a' }),
  );
  const from = (source) => twins.plan({ source, keywords: [] }).source;

  it('takes an id before a name, and the door of a point', () => {
    expect(from('a')).toEqual({ partition: 'a', level: '0', x: 10, y: 0 });
  });

  it('lists the bearers of an ambiguous name', () => {
    expect(errorOf(() => from('TWIN'))).toMatchObject({
      code: 'ambiguous-place',
      problem: expect.stringMatching(/"a".*"b"/),
    });
  });

  it('reads degrees where the venue has an origin', () => {
    const { source } = planner.plan(demoQuery);
    const [lon, lat] = toLonLat(planner.venue.origin, [source.x, source.y]);
    const found = planner.plan({ source: { level: source.level, lon, lat }, keywords: [] }).source;
    expect(found).toEqual({ ...source, x: expect.closeTo(source.x), y: expect.closeTo(source.y) });
    expect(errorOf(() => from({ level: '0', lon: 0, lat: 0 })).problem).toContain('no "origin"');
  });
});

it('treats __proto__ and constructor as any other id or word', () => {
  const venue = street({ id: '__proto__', x: 10, name: 'constructor', tags: ['__proto__'] });
  const plan = (query) => createPlanner(venue).plan({ source: 'constructor', target: 'hall', ...query });
  expect(plan({ keywords: ['__proto__'] }).routes[0].stops[0].partition).toBe('__proto__');
  expect(plan({ keywords: ['toString'] }).advice[0].code).toBe('unknown-keyword');
  expect(plan({ keywords: ['__proto__'], closed: ['__proto__'] }).status).toBe('no-route');
});

it('plans within the one room of a venue with no doors', () => {
  const venue = street();
  venue.partitions[0] = { ...venue.partitions[0], category: 'market', waitTime: 7 };
  const ends = { source: { level: '0', x: 0, y: 0 }, target: { level: '0', x: 30, y: 0 }, walkingSpeed: 1 };
  const paths = [
    { ...ends, keywords: [] },
    { ...ends, keywords: ['market'] },
    { ...ends, target: null, keywords: ['market'] },
    { ...ends, target: null, keywords: [] },
  ].map((query) => createPlanner(venue).plan(query).routes[0].path);
  expect(paths).toEqual([
    [{ via: 'hall', to: null, time: 30 }],
    [{ via: 'hall', to: null, time: 37, stop: true }],
    [{ via: 'hall', to: null, time: 7, stop: true }],
    [],
  ]);
});

it('is not changed by what a caller does to its input afterwards', () => {
  const query = { ...demoQuery, keywords: ['coffee'] };
  const session = planner.session(query);
  query.keywords.push('atm');
  session.answer.routes.length = 0;
  expect(session.query.keywords).toEqual(['coffee']);
  expect(session.update({}).routes).toHaveLength(3);
});

it.each([
  [{ advise: false }, 'Did you mean "advice"?'],
  [{ algorithm: 'koe' }, 'Use one of: default, ssa, ssa-p.'],
  [{ budget: { ms: 0 } }, 'Give a number above 0.'],
])('refuses the options %j', (options, fix) => {
  expect(errorOf(() => createPlanner(street(), options))).toMatchObject({ code: 'invalid-argument', fix });
});
