import { compileVenue } from '@tikrq/ssa-core';
import { at, kiosk, trip, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { resolveChange, resolveQuery } from '../src/index.js';

const plain = venueOf(kiosk('urn', 'tea', 10, { name: 'Urn' }), kiosk('buns', 'cake', 20, { name: 'Buns' }));
const venue = compileVenue(plain);
const query = trip(0, 'tea', { source: 'urn', target: 'buns' });

/** The parts that a change leaves as the same objects. */
function keptBy(change, from = query) {
  const before = resolveQuery(venue, from);
  const [a, b] = [before, resolveChange(before, change)].map(({ problem, errands }) => {
    const { demand, course } = problem;
    return { errands, demand, course, source: course.source, ending: course.ending, travel: course.travel };
  });
  return Object.keys(a)
    .filter((part) => a[part] === b[part])
    .join(' ');
}

it.each([
  ...[
    {},
    { timeLimit: 9 },
    { k: 9 },
    { budget: { work: 9 } },
    { source: 'Urn' },
    { target: 'Buns' },
    { keywords: ['tea'] },
  ]
    .concat({ alpha: 0.5, ordered: false, stepFree: false, avoid: [], closed: [] })
    .map((change) => [change, 'errands demand course source ending travel']),
  ...['buns', at(10, -1)].map((source) => [{ source }, 'errands demand ending travel']),
  ...['urn', null].map((target) => [{ target }, 'errands demand source travel']),
  ...[
    { keywords: ['cake'] },
    { keywords: null },
    { alpha: 0 },
    { ordered: true },
    { minRelevance: null },
  ].map((change) => [change, 'course source ending travel']),
  ...[
    { walkingSpeed: 2 },
    { departAt: '2026-12-21T10:00' },
    { stepFree: true },
    { avoid: ['ramp'] },
    { closed: ['d0'] },
  ].map((change) => [change, 'errands demand source ending']),
])('the change %j keeps: %s', (change, parts) => expect(keptBy(change)).toBe(parts));

it('a point that moves within its partition has moved', () => {
  for (const source of [at(1, -2), at(2, -1)])
    expect(keptBy({ source }, { ...query, source: at(1, -1) })).not.toContain('source');
});

it('with a departure time, another limit needs other hours', () => {
  const timed = { ...query, departAt: '2026-12-21T10:00' };
  expect([keptBy({ timeLimit: 9 }, timed), keptBy({ k: 9 }, timed)]).toEqual([
    'errands demand source ending',
    'errands demand course source ending travel',
  ]);
});

it.each([
  [{ notBefore: '2026-12-21T10:30' }, { notBefore: 600 }],
  [{ notAfter: '2026-12-21T10:30' }, { notAfter: 600 }],
])('the window %j moves with the departure', (window, seconds) => {
  const timed = { ...query, departAt: '2026-12-21T10:00', keywords: ['cake', { word: 'tea', ...window }] };
  const { errands } = resolveChange(resolveQuery(venue, timed), { departAt: '2026-12-21T10:20' });
  expect(errands[1]).toMatchObject(seconds);
});

it('a window in seconds does not', () => {
  const timed = { ...query, keywords: [{ word: 'tea', notBefore: 5, notAfter: 60 }] };
  expect(keptBy({ departAt: '2026-12-21T10:20' }, timed)).toContain('errands');
});

it.each([null, [], 'query', {}, { keywords: [] }])('refuses %j, which is no query', (input) => {
  expect(() => resolveQuery(venue, input)).toThrow(expect.objectContaining({ code: 'invalid-query' }));
});

it('applies the defaults, and leaves null fields out of its copy of the query', () => {
  const resolved = resolveQuery(venue, { source: 'urn', target: null, k: null });
  expect(resolved.query).toStrictEqual({ source: 'urn', keywords: [] });
  expect(resolved.problem).toMatchObject({ k: 3, timeLimit: Infinity });
});

it('names the fields that differ, defaults applied', () => {
  const other = { ...query, k: 3, alpha: 0.1, closed: ['d0'], keywords: ['tea'], timeLimit: 5 };
  expect(resolveChange(resolveQuery(venue, query), other).changed.sort()).toEqual([
    'alpha',
    'closed',
    'timeLimit',
  ]);
});

it.each([
  [{ orderd: true }, 'orderd: Unknown field "orderd". Did you mean "ordered"?'],
  [{ ordered: 'yes' }, 'ordered: Cannot be "yes".'],
  [{ source: null }, 'source: Cannot be null.'],
  [{ budget: { work: 0 } }, 'budget.work: Cannot be 0. Give a number above 0.'],
  [{ budget: { ms: Infinity } }, 'budget.ms: Cannot be Infinity. Give a finite number.'],
])('refuses %j, in a query and in a change', (fault, message) => {
  const error = expect.objectContaining({ code: 'invalid-query', message: expect.stringContaining(message) });
  expect(() => resolveQuery(venue, { ...query, ...fault })).toThrow(error);
  expect(() => resolveChange(resolveQuery(venue, query), fault)).toThrow(error);
});

it.each(['source', 'target'])('names the %s that cannot be placed', (field) => {
  expect(() => resolveQuery(venue, { ...query, [field]: 'Atlantis' })).toThrow(
    expect.objectContaining({ field }),
  );
});
