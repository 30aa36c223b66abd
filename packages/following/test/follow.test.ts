import { demoAirport, demoQuery } from '@tikrq/datasets';
import { directions } from '@tikrq/directions';
import { TikrqError } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import { scenarios, street } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { follow } from '../src/index.js';
import { carryOut, noisy, shopsOf } from './walker.js';

const venue = demoAirport();
const planner = createPlanner(venue);
const exact = ({ level, point: [x, y] }) => ({ level, x, y, accuracy: 1 });

it('goes through the instructions in order, and counts down to the end', () => {
  const walk = follow(venue, demoQuery);
  const { instructions, trip, timeLeft, distanceLeft, spare } = walk.status;
  const [route] = planner.plan(demoQuery).routes;
  expect(trip.routes).toEqual([route]);
  expect([timeLeft, distanceLeft, spare]).toEqual(
    [route.time, route.distance, 2400 - route.time].map((value) => expect.closeTo(value)),
  );
  const steps = carryOut(instructions).map((moment, t) => {
    const status = walk.update({ at: exact(moment), time: t + 1 });
    expect(status.trip).toBe(trip);
    expect(Math.abs(status.timeLeft - Math.max(0, route.time - t - 1))).toBeLessThan(25);
    return instructions.indexOf(status.instruction);
  });
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect(new Set(steps).size).toBeGreaterThanOrEqual(instructions.length - 2);
  expect(walk.status).toMatchObject({ state: 'arrived', timeLeft: 0, distanceLeft: 0, skipped: [] });
});

it('goes by Next and Done alone, and takes Done twice as once', () => {
  const walk = follow(venue, demoQuery, { language: 'de' });
  while (walk.status.state !== 'at-stop') walk.update({ next: true });
  expect(walk.status.instruction.text).toMatch(/^Halt bei Volt & Wire/);
  const once = walk.update({ done: ['Charging Cable'], time: 500 });
  expect(once).toMatchObject({ replanned: 'errand-done', trip: { source: { partition: 'volt-wire-1' } } });
  expect(walk.update({ done: ['charging cable'] })).toEqual({ ...once, replanned: undefined });
  for (let i = 0; i < 20; i++) walk.update({ next: true });
  expect(walk.status).toMatchObject({ state: 'arrived', skipped: [] });
});

it('in an ordered query, a second report does not tick off a later mention', () => {
  const walk = follow(venue, { source: 'Page Turner', keywords: ['coffee', 'atm', 'coffee'], ordered: true });
  walk.update({ done: ['coffee', 'coffee'] });
  walk.update({ done: ['coffee'] });
  expect(walk.remaining().query.keywords).toEqual(['atm', 'coffee']);
});

it('leads back to a stop that the walker passed without staying', () => {
  const mall = street({ id: 'urn', x: 20, tags: ['tea'], waitTime: 120 });
  const walk = follow(mall, {
    source: { level: '0', x: 0, y: 0 },
    target: { level: '0', x: 90, y: 0 },
    keywords: ['tea'],
  });
  const statuses = Array.from({ length: 40 }, (_, t) =>
    walk.update({ at: { level: '0', x: 1.4 * t, y: 0 }, time: t }),
  );
  expect(statuses.some(({ replanned }) => replanned === 'left-route')).toBe(true);
  expect(shopsOf(walk.status)).toEqual({ tea: 'urn' });
});

it('does not count a stop as made when the walker leaves out the way to it', () => {
  const instant = {
    ...venue,
    partitions: venue.partitions.map(({ waitTime, ...rest }) => (waitTime ? { ...rest, waitTime: 0 } : rest)),
  };
  const trip = { source: 'Security', target: 'Gate B12' };
  const walk = follow(instant, { ...trip, keywords: ['Page Turner'] });
  const direct = carryOut(directions(venue, planner.plan({ ...trip, keywords: [] })));
  direct.slice(0, 90).forEach((moment, t) => walk.update({ at: exact(moment), time: t + 1 }));
  expect(shopsOf(walk.status)).toEqual({ 'Page Turner': 'page-turner-1' });
});

it('takes no wild fix for a wrong turn, and finds a way from far outside', () => {
  const walk = follow(venue, demoQuery);
  const far = { level: '1', x: 0, y: -900 };
  expect(walk.update({ at: far, time: 1 })).toMatchObject({ state: 'on-route', trip: walk.status.trip });
  walk.update({ at: far, time: 2 });
  expect(walk.update({ at: far, time: 3 })).toMatchObject({
    replanned: 'left-route',
    trip: { source: { y: -14 } },
  });
});

it('keeps an errand while fixes drift past a one-way door, and gives it up once the walker is surely through', () => {
  const at = (y) => ({ level: '1', x: 15, y, accuracy: 3 });
  const query = {
    source: at(38),
    target: 'Gate B12',
    keywords: ['Crumb & Crust'],
    minRelevance: 1,
  };
  // There is a way back by Arrivals, but no time for it.
  const walk = follow(venue, { ...query, timeLimit: planner.plan(query).routes[0].time + 60 });
  const stay = (y, from) => [1, 2, 3, 4, 5].map((t) => walk.update({ at: at(y), time: from + t })).at(-1);
  const shops = shopsOf(walk.status);
  expect(stay(49, 0)).toMatchObject({ state: 'off-route', skipped: [] });
  expect([stay(38, 5).state, shopsOf(walk.status)]).toEqual(['on-route', shops]);
  expect(shopsOf(stay(60, 10))).not.toEqual(shops);
});

it('keeps the chosen shops after a detour, offers better ones, and takes them only when told', () => {
  const query = { source: 'Page Turner', keywords: ['coffee'], alpha: 0, minRelevance: 1 };
  const walk = follow(venue, query);
  const shops = shopsOf(walk.status);
  const { offer, replanned } = walk.update({ at: 'Gate B12', time: 400 });
  expect([replanned, shopsOf(walk.status)]).toEqual(['left-route', shops]);
  expect(offer.routes[0].time).toBeLessThan(walk.status.timeLeft - 60);
  expect(walk.update({ time: 410 }).offer).toBe(offer);
  expect(walk.update({ accept: true })).toMatchObject({ replanned: 'accepted' });
  expect([shopsOf(walk.status), walk.status.offer]).toEqual([shopsOf({ trip: offer }), undefined]);
});

it('does not offer the plan that the walker passed over at the start', () => {
  const plan = planner.plan(demoQuery).routes[2];
  const walk = follow(venue, demoQuery, { plan });
  expect(walk.update({ at: 'Page Turner', time: 300 })).not.toHaveProperty('offer');
  expect(shopsOf(walk.status)).toEqual(shopsOf({ trip: { routes: [plan] } }));
});

it('gives up optional errands first, then required ones, and at worst says how late', () => {
  const keywords = ['coffee', { word: 'souvenir', optional: true, stay: 300 }];
  const walk = follow(venue, { source: 'Page Turner', target: 'Gate B12', keywords, timeLimit: 1800 });
  const stages = [];
  for (let time = 0; time <= 2000; time += 10) {
    const { skipped, spare, trip } = walk.update({ at: 'Page Turner', time });
    if (trip.routes[0].stops.length) expect(spare).toBeGreaterThan(-15);
    if (stages.at(-1) !== skipped.join()) stages.push(skipped.join());
  }
  expect(stages).toEqual(['', 'souvenir', 'coffee,souvenir']);
  const direct = planner.plan({ source: 'Page Turner', target: 'Gate B12', keywords: [] }).routes[0].time;
  expect(walk.status.spare).toBeCloseTo(-200 - direct, -1);
  expect(walk.update({ at: 'Early Bean', time: 2100 }).spare).toBeCloseTo(-300 - walk.status.timeLeft);
});

it('starts with a way for someone who is late already', () => {
  const { skipped, spare, instructions } = follow(venue, { ...demoQuery, timeLimit: 60 }).status;
  expect([skipped, instructions.at(-1).text]).toEqual([demoQuery.keywords, 'Arrive at Gate B12']);
  expect(spare).toBeLessThan(-300);
});

it('lets the wait for an appointment take up a delay, and gives it up once it is missed', () => {
  const walk = follow(venue, {
    source: 'Page Turner',
    target: 'Gate B12',
    keywords: [{ word: 'massage', notBefore: 900, notAfter: 900 }],
    minRelevance: 1,
  });
  const { timeLeft, trip } = walk.status;
  expect(walk.update({ at: 'Page Turner', time: 600 })).toMatchObject({
    trip,
    timeLeft: expect.closeTo(timeLeft - 600),
  });
  expect(walk.update({ at: 'Page Turner', time: 890 })).toMatchObject({
    replanned: 'no-longer-fits',
    skipped: ['massage'],
  });
});

it('goes on after a reload with the same shops and the time that is left', () => {
  const walk = follow(venue, demoQuery, { plan: planner.plan(demoQuery).routes[1] });
  carryOut(walk.status.instructions)
    .slice(0, 500)
    .forEach((moment, t) => walk.update({ at: exact(moment), time: t + 1 }));
  const { query, plan } = JSON.parse(JSON.stringify(walk.remaining()));
  const { status } = follow(venue, query, { plan });
  expect(query).toMatchObject({ keywords: ['coffee'], timeLimit: 1900 });
  expect(shopsOf(status)).toEqual({ coffee: shopsOf(walk.status).coffee });
  expect(Math.abs(status.spare - walk.update({}).spare)).toBeLessThan(20);
});

it.each([
  [{ done: ['cofee'] }, 'done[0]: "cofee" is not one of the errands. Did you mean "coffee"?'],
  [{ at: { level: '7', x: 0, y: 0 }, time: 50 }, 'at: There is no level "7".'],
  [{ at: { level: '1', x: NaN, y: 0 } }, 'at.x'],
  [{ tme: 5 }, 'Did you mean "time"?'],
])('refuses %j, and stays as it was', (report, message) => {
  const walk = follow(venue, demoQuery);
  const before = walk.update({});
  expect(() => walk.update(report)).toThrow(TikrqError);
  expect(() => walk.update(report)).toThrow(message);
  expect(walk.update({})).toEqual(before);
});

it('gives a sound status for any trip, whatever is reported', () =>
  fc.assert(
    fc.property(
      scenarios({ conditions: true, hours: true, errands: true }),
      fc.array(fc.tuple(fc.nat(), fc.nat(5), fc.nat(200)), { maxLength: 8 }),
      ({ venue, query }, reports) => {
        const answer = createPlanner(venue, { advice: false }).plan(query);
        fc.pre(answer.status === 'ok');
        const walk = follow(venue, query);
        const [moments, blur] = [carryOut(directions(venue, answer)), noisy(8, 1)];
        let time = 0;
        for (const [choice, kind, seconds] of reports) {
          const keyword = query.keywords[choice % query.keywords.length];
          const report = [
            { at: blur(moments[choice % moments.length]) },
            { at: venue.partitions[choice % venue.partitions.length].id },
            { done: keyword === undefined ? [] : [keyword.word ?? keyword] },
            { next: true },
            { accept: true },
            {},
          ][kind];
          const { instruction, instructions, timeLeft, distanceLeft, position } = walk.update({
            ...report,
            time: (time += seconds),
          });
          expect(instructions).toContain(instruction);
          for (const value of [timeLeft, distanceLeft, Math.abs(position.x)])
            expect(value >= 0 && value < 1e6).toBe(true);
          if (choice % 7 === 0) walk.remaining();
        }
      },
    ),
  ));

it.each([
  ['another shop', [{ id: 'late', x: 60, tags: ['tea'], cost: 5 }], ['late'], 100],
  ['the wait, if there is no other shop', [], ['early'], 15 * 3600],
])(
  'with no limit, a shop that closes before the walker gets there gives way to %s',
  (_, others, shops, about) => {
    const mall = street(
      { id: 'early', x: 40, tags: ['tea'], cost: 1, openingHours: '09:00-18:00' },
      ...others,
    );
    const walk = follow(mall, {
      source: { level: '0', x: 0, y: 0 },
      keywords: ['tea'],
      departAt: '2026-12-21T17:58',
    });
    const stops = ({ trip }) => trip.routes[0].stops.map(({ partition }) => partition);
    expect(stops(walk.status)).toEqual(['early']);
    const status = walk.update({ time: 300 });
    expect([status.replanned, stops(status), status.offer]).toEqual(['no-longer-fits', shops, undefined]);
    expect(status.timeLeft).toBeLessThan(about);
    expect(status.timeLeft).toBeGreaterThan(about / 20);
  },
);

describe.each([
  ['from the start', 0],
  ['after 60 m the right way', 60],
])('someone who walks the wrong way %s', (_, rightWay) => {
  const outline = [
    [-150, -2],
    [150, -2],
    [150, 2],
    [-150, 2],
  ];
  const corridor = {
    ...street(),
    partitions: [{ id: 'hall', level: '0', kind: 'hallway', polygon: [outline] }],
    doors: [],
  };
  it.each([
    ['en', /^Turn round and walk/],
    ['de', /^Umkehren und/],
    ['fr', /^Faites demi-tour et/],
    ['zh', /^掉头/],
  ])('is told in %s to turn round within 20 m, and never to start', (language, pattern) => {
    for (let seed = 0; seed < 10; seed++) {
      const walk = follow(
        corridor,
        { source: { level: '0', x: 0, y: 0 }, target: { level: '0', x: 140, y: 0 }, keywords: [] },
        { language },
      );
      const blur = noisy(3, seed);
      const heard = [];
      for (let time = 1, metres = 1.4; metres < rightWay + 100; time++, metres += 1.4) {
        const x = rightWay - Math.abs(metres - rightWay);
        const { instruction } = walk.update({ at: blur({ level: '0', point: [x, 0] }), time });
        if (metres > rightWay + 20) heard.push(instruction);
      }
      expect(heard[0].text, `seed ${seed}`).toMatch(pattern);
      expect(heard.filter(({ text }) => pattern.test(text)).length).toBeGreaterThan(0.9 * heard.length);
      expect(heard.map(({ kind }) => kind)).not.toContain('start');
    }
  });
});

describe('a plan that does not belong to its query', () => {
  const plan = planner.plan(demoQuery).routes[0];
  const [cable, coffee] = plan.stops.map(({ partition }) => partition);

  it.each([
    [planner.plan(demoQuery), 'plan: This is not a route.'],
    [1, 'plan: This is not a route.'],
    [planner.plan({ ...demoQuery, keywords: ['atm'] }).routes[0], 'plan: The plan stops for "atm"'],
  ])('%# is refused', (other, message) => {
    expect(() => follow(planner, demoQuery, { plan: other })).toThrow(message);
  });

  it.each([
    [{ closed: [cable] }, { kind: 'moved', cause: { reason: 'closed', place: cable } }],
    [
      { keywords: [{ word: 'coffee', notAt: [coffee] }, 'charging cable'] },
      { kind: 'moved', shop: { partition: coffee } },
    ],
    [{ stepFree: true }, { kind: 'detour' }],
    [{ keywords: [...demoQuery.keywords, 'atm'] }, { kind: 'left-out', errand: 2 }],
  ])('with %j is held against it, with a notice', (change, notice) => {
    expect(follow(planner, { ...demoQuery, ...change }, { plan }).status.notices).toMatchObject([notice]);
  });

  it('is followed as it is where it does', () => {
    const { trip, notices } = follow(planner, demoQuery, { plan }).status;
    expect([trip.routes[0] === plan, notices]).toEqual([true, []]);
  });
});

it('passes on the warnings about its query', () => {
  const query = { ...demoQuery, hours: { 'early-bean-1': 'off' } };
  expect(follow(planner, query).status.warnings).toEqual(planner.plan(query).warnings);
  expect(follow(planner, query).status.warnings).toHaveLength(1);
});
