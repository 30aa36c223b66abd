import {
  anyScenario,
  at,
  bruteForce,
  expectRanking,
  kiosk,
  scenarios,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createSession, resumeSession } from '../src/index.js';

const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('buns', 'cake', 70));
const query = trip(100, 'tea cake', { timeLimit: 500, departAt: '2026-12-21T11:55' });

it('moves the source, runs the clock and ticks errands off', () => {
  const session = createSession(venue, query);
  const { report } = session.progress({ at: at(10), elapsed: 300, done: ['TEA'] });
  expect(session.query).toEqual({
    ...query,
    source: at(10),
    keywords: ['cake'],
    timeLimit: 200,
    departAt: '2026-12-21T12:00:00',
  });
  expect(report.case).toBe('several');
});

it('is a moved source with a shorter limit, and equals a fresh query', () =>
  fc.assert(
    fc.property(
      fc.oneof(anyScenario, scenarios({ errands: true, hours: true })),
      fc.nat(),
      fc.nat(90),
      ({ venue, query }, choice, elapsed) => {
        const session = createSession(venue, query);
        const { source } = session.result.resolved.problem.course;
        const result = session.progress({
          at: venue.partitions[choice % venue.partitions.length].id,
          elapsed,
        });
        expectRanking(result, bruteForce(venue, session.query));
        if (result.resolved.problem.course.source !== source) expect(result.report.case).toBe('moved-source');
      },
    ),
  ));

it.each([
  [{}, 'unchanged'],
  [{ elapsed: 5 }, 'shorter-limit'],
  [{ done: ['tea'] }, 'keyword-removed'],
])('without a move, %j is %s', (progress, name) => {
  expect(createSession(venue, { ...query, departAt: null }).progress(progress).report.case).toBe(name);
});

it('takes the time off windows in seconds, and frees what followed a finished errand', () => {
  const keywords = [
    'tea',
    { word: 'cake', after: ['tea'], notBefore: 20, notAfter: '2026-12-21T12:30' },
    { word: 'pens', optional: true, notAfter: 90 },
  ];
  const session = createSession(venue, { ...query, keywords });
  session.progress({ elapsed: 60, done: ['tea'] });
  expect(session.query.keywords).toEqual([
    { word: 'cake', after: [], notBefore: -40, notAfter: '2026-12-21T12:30' },
    { word: 'pens', optional: true, notAfter: 30 },
  ]);
});

it('brings an appointment on the clock nearer', () => {
  const session = createSession(venue, {
    ...query,
    keywords: [{ word: 'cake', notBefore: '2026-12-21T12:00' }],
  });
  expect([session.result, session.progress({ elapsed: 60 })].map(({ routes }) => routes[0].time)).toEqual([
    330, 270,
  ]);
});

it('leaves the clock as it was written if no time has passed, a limit that is absent so, and none below 0', () => {
  const after = (fields, progress) => {
    const session = createSession(venue, { ...query, ...fields });
    session.progress(progress);
    return session.query;
  };
  expect(after({}, {})).toEqual(query);
  expect(after({ timeLimit: null }, { elapsed: 5 })).not.toHaveProperty('timeLimit');
  expect(after({}, { elapsed: 9999 }).timeLimit).toBe(0);
});

it.each([
  [true, ['cake', 'tea']],
  [null, ['cake']],
])('with ordered %s, ticking off a repeated errand leaves %j', (ordered, left) => {
  const session = createSession(venue, { ...query, keywords: ['tea', 'cake', 'tea'], ordered });
  session.progress({ done: ['tea'] });
  expect(session.query.keywords).toEqual(left);
});

it('takes an errand that is reported twice as done once, also after saving', () => {
  const session = createSession(venue, query);
  const { routes } = session.progress({ done: ['tea', 'tea'] });
  expect(session.progress({ done: ['Tea'] }).routes).toEqual(routes);
  expect(resumeSession(venue, session.save()).progress({ done: ['tea'] }).routes).toEqual(routes);
  expect(session.query.keywords).toEqual(['cake']);
});

it.each([
  [{ done: ['caek'] }, 'done[0]: "caek" is not one of the errands. Did you mean "cake"?'],
  [{ done: ['umbrella'] }, 'Still to do: "tea", "cake".'],
  [{ done: ['tea', 'cake', 'umbrella'] }, 'done[2]: "umbrella" is not one of the errands. None is left.'],
  [{ elapsed: -1 }, 'elapsed: Cannot be -1.'],
])('refuses %j', (progress, message) => {
  expect(() => createSession(venue, query).progress(progress)).toThrow(
    expect.objectContaining({ code: 'invalid-query', message: expect.stringContaining(message) }),
  );
});

it('carries the plans of a long list over, also when an errand is done', () => {
  const words = Array.from({ length: 40 }, (_, w) => `w${w}`);
  const shelves = venueOf(...words.map((word, w) => kiosk(word, word, (w * 389) % 997)));
  const session = createSession(shelves, trip(1000, words.join(' '), { budget: { work: 1e5 } }));
  for (const progress of [{ at: at(-5) }, { done: ['w0'] }]) {
    const { report, routes } = session.progress(progress);
    expect([report.reused, routes[0].time]).toEqual([1, 1005]);
  }
});

const berlin = { ...venue, timeZone: 'Europe/Berlin' };

it('loses no hour when the clocks go back on the way, also if it is saved then', () => {
  const keywords = [{ word: 'tea', notBefore: '2026-10-25T03:00' }];
  const session = createSession(berlin, {
    ...query,
    keywords,
    timeLimit: 9000,
    departAt: '2026-10-25T01:50',
  });
  const { routes } = session.progress({ elapsed: 4800 });
  expect(session.query.departAt).toBe('2026-10-25T02:10:00+01:00');
  expect(routes[0].stops[0]).toMatchObject({ arrival: 3000, arriveAt: '2026-10-25T03:00' });
  expect(resumeSession(berlin, JSON.parse(JSON.stringify(session.save()))).result.routes).toEqual(routes);
});

it('moves the clock by parts of a second', () => {
  const session = createSession(berlin, query);
  for (let i = 0; i < 300; i++) session.progress({ elapsed: 0.4 });
  expect(session.query).toMatchObject({ departAt: '2026-12-21T11:57:00', timeLimit: expect.closeTo(380) });
});
