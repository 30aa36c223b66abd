import { at, kiosk, told, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import {
  anyOrder,
  buildRoute,
  compileVenue,
  createProblem,
  defaultBudget,
  search,
  TopK,
} from '../src/index.js';
import { atLastStop, chain } from './support.js';

const venue = venueOf(
  ...[1, 2, 3, 4].map((cost) =>
    kiosk(`urn${cost}`, 'tea', 10 * cost, { cost, name: cost > 2 ? 'Twin' : `Urn ${cost}` }),
  ),
  { partitions: [{ id: 'nowhere', level: 'G', kind: 'room' }] },
);
const options = { source: at(0), target: at(50), keywords: ['tea'] };

it('applies the defaults: no limit, three plans, alpha 0.5, any order', () => {
  const problem = createProblem(venue, { ...options, timeLimit: null, k: undefined });
  expect(problem).toMatchObject({ timeLimit: Infinity, k: 3, order: anyOrder });
  const routes = search(problem).plans.map((plan) => buildRoute(problem, plan));
  expect(told({ routes })).toEqual(['urn1 36', 'urn2 36', 'urn3 36']);
  expect(routes.map(({ cost }) => cost)).toEqual([0.125, 0.25, 0.375]);
  expect(routes[0].stops).toEqual([
    {
      partition: 'urn1',
      name: 'Urn 1',
      level: 'G',
      keywords: ['tea'],
      relevance: { tea: 1 },
      cost: 1,
      arrival: 7.2,
      duration: 0,
    },
  ]);
});

it('compiles a venue once', () => {
  const compiled = compileVenue(venue);
  expect(compileVenue(compiled)).toBe(compiled);
  expect(createProblem(compiled, options).course.travel.graph).toBe(compiled.graph);
});

it('counts a repeated keyword once, with its longest stay, unless the order revisits', () => {
  const keywords = [{ word: 'tea', stay: 5 }, ' TEA ', { word: 'Tea', stay: 9 }];
  const stays = (order) =>
    createProblem(venue, { ...options, keywords, order }).demand.needs.map(({ stay }) => stay);
  expect([stays(anyOrder), stays(chain)]).toEqual([[9], [5, 0, 9]]);
});

it('places an id, a name and a longitude and latitude', () => {
  const placed = (source) =>
    createProblem({ ...venue, origin: { lon: 0, lat: 0 } }, { ...options, source, target: atLastStop }).course
      .source;
  expect([placed('urn2'), placed('urn 1'), placed({ level: 'G', lon: 0.001, lat: 0 })]).toEqual([
    { partition: 2, point: [20, 0] },
    { partition: 1, point: [10, 0] },
    { partition: 0, point: [expect.closeTo(111.3, 0), 0] },
  ]);
});

it.each([
  [{ target: undefined }, 'invalid-query', /^target: .*openEnd/],
  [{ target: { approach: () => undefined } }, 'invalid-query', /^target/],
  [{ timelimit: 5 }, 'invalid-query', /Did you mean "timeLimit"/],
  [{ timeLimit: -1 }, 'invalid-query', /^timeLimit: .*not negative/],
  [{ k: 1.5 }, 'invalid-query', /^k: .*whole number/],
  [{ alpha: 2 }, 'invalid-query', /^alpha: .*from 0 to 1/],
  [{ order: 'given' }, 'invalid-query', /^order: .*Give an Order/],
  [{ keywords: [{ word: 'tea', stay: -1 }] }, 'invalid-query', /^keywords\[0\].stay/],
  [{ source: 5 }, 'invalid-query', /^source: .*Give a name/],
  [{ source: { level: 'G', lon: 0, lat: 0 } }, 'invalid-query', /^source: .*no "origin"/],
  [{ source: 'Urm 1' }, 'unknown-place', /^source: There is no place "Urm 1". Did you mean "Urn 1"\?/],
  [{ source: 'zzzzzzzz' }, 'unknown-place', /Give the name or id/],
  [{ source: 'nowhere' }, 'unknown-place', /no outline and no door/],
  [
    { target: 'twin' },
    'ambiguous-place',
    /^target: 2 places .*"urn3" \(level "G"\), "urn4" \(level "G"\)\. Give/,
  ],
])('refuses %j', (fault, code, message) => {
  expect(() => createProblem(venue, { ...options, ...fault })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

it.each(['timeLimit', 'k'])(
  'a problem made by hand without %s is refused, not answered with no plans',
  (field) => {
    expect(() => new TopK({ ...createProblem(venue, options), [field]: undefined })).toThrow('createProblem');
  },
);

it('a budget takes each limit from the first options that give it', () => {
  expect(defaultBudget().left).toBe(50_000_000);
  const budget = defaultBudget({ ms: 1e9 }, undefined, { work: 10 }, { work: 99 });
  expect([budget.spend(10), budget.left, budget.spend(1), budget.exhausted]).toEqual([true, 0, false, true]);
  expect(defaultBudget({ work: 5 }, { ms: -1 }).spend(0)).toBe(false);
});

it('a loan comes out of the budget, and its end is not the end of that', () => {
  const budget = defaultBudget({ work: 100 });
  expect(budget.lend(10, (part) => [part.left, part.spend(11)])).toEqual([10, false]);
  expect([budget.left, budget.exhausted, budget.lend(500, (part) => part.left)]).toEqual([89, false, 89]);
});
