import { demoQuery } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { scenarios, street } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { follow } from '../src/index.js';
import { demo, MINUTE, reloaded, stopsOf, tapped } from './taps.js';

const queues = (seconds) => ({ waits: { 'security-door-1': seconds, 'security-door-2': seconds } });
const lunch = { word: 'lunch', stay: 20 * MINUTE };

it('shares the planner’s prepared venue, and gives what a venue gives', () => {
  const planner = createPlanner(demo.venue);
  expect(follow(planner, demoQuery).status).toEqual(follow(demo.venue, demoQuery).status);
  expect(planner.compiled.matches.size).toBe(demoQuery.keywords.length);
});

it('leads along any plan by Next alone, and goes on at the same step after a reload', () =>
  fc.assert(
    fc.property(scenarios({ conditions: true, hours: true, errands: true }), ({ venue, query }) => {
      const planner = createPlanner(venue, { advice: false });
      const plan = planner.plan(query).routes.at(-1);
      fc.pre(!!plan);
      const walk = follow(planner, query, { plan, ask: true });
      const { instructions, skipped } = walk.status;
      expect(walk.status.timeLeft).toBeLessThan(plan.time + 1e-6);
      const end = walk.status.timeLeft;
      let time = 0;
      for (let taps = 0; walk.status.state !== 'arrived'; taps++) {
        expect(taps).toBeLessThan(instructions.length);
        expect(reloaded(walk, planner).status.instruction).toEqual(walk.status.instruction);
        expect(time + walk.status.timeLeft).toBeCloseTo(end, 3);
        walk.update({ next: true, time: (time += walk.status.instruction.time) });
      }
      expect(walk.status).toMatchObject({ skipped, notices: [] });
      expect(walk.status.errands.map(({ state }) => state)).not.toContain('planned');
    }),
  ));

describe('in a queue', () => {
  const queueing = () => {
    const trip = tapped({ timeLimit: 12 * MINUTE });
    trip.later(4 * MINUTE, { next: true });
    expect(trip.walk.status.instruction.text).toMatch(/^Queue for Security/);
    return trip;
  };

  it('there is no way out that only forgets the queue', () => {
    const { walk, later } = queueing();
    const { spare, timeLeft } = walk.status;
    expect(spare).toBeLessThan(0);
    for (const status of [walk.status, later(MINUTE), reloaded(walk).status])
      expect(status.wayOut).toBeUndefined();
    expect(walk.status.timeLeft).toBeCloseTo(timeLeft - MINUTE);
  });

  it('a longer wait makes the walker later by just that much, and is named', () => {
    const { walk, later } = queueing();
    const { spare } = later(MINUTE);
    const status = walk.update({ live: queues(15 * MINUTE) });
    expect(status.spare).toBeCloseTo(spare - 12 * MINUTE);
    expect(status.instruction.text).toBe('Queue for Security, about 15 min');
    expect(status.notices).toEqual([{ kind: 'wait', place: 'security-door-1', seconds: 900 }]);
    expect(later(MINUTE, { live: {} }).spare).toBeCloseTo(spare);
  });

  it('a shorter lane is a way out that says so, and is not taken unasked', () => {
    const { walk } = queueing();
    const { wayOut, timeLeft, instruction } = walk.update({ live: { waits: { 'security-door-1': 900 } } });
    expect([instruction.text, wayOut]).toEqual([
      'Queue for Security, about 15 min',
      { leavesQueue: true, skips: [], swaps: [], saves: expect.any(Number) },
    ]);
    const after = walk.update({ accept: true });
    expect(after.timeLeft).toBeCloseTo(timeLeft - wayOut.saves);
    expect(after.trip.routes[0].path[0]).toMatchObject({ to: 'security-door-2', queued: 180 });
  });

  it('a closed door sends the walker to the other, from this side', () => {
    const { notices, trip } = queueing().later(170, { live: { closed: ['security-door-1'] } });
    expect(notices).toEqual([{ kind: 'detour', cause: { reason: 'closed', place: 'security-door-1' } }]);
    expect(trip.routes[0].path[0]).toMatchObject({ via: 'check-in', to: 'security-door-2', queued: 180 });
  });

  it('Next leaves it behind, also for a new route', () => {
    const { later } = tapped({ keywords: ['charging cable'] });
    later(0, { next: true });
    later(0, { next: true });
    const { trip } = later(0, { live: { closed: ['volt-wire-1'] } });
    expect([trip.source.partition, trip.routes[0].split.waiting]).toEqual(['security', 0]);
  });
});

describe('an undo', () => {
  it('gives a long lunch back as it was', () => {
    const { walk, later, goTo } = tapped({ keywords: [lunch], timeLimit: 60 * MINUTE });
    goTo(/^Stop at/);
    const before = later(30 * MINUTE);
    expect(walk.update({ next: true }).errands[0].state).toBe('done');
    expect(reloaded(walk).update({ undo: true })).toEqual(before);
  });

  it.each([
    [{ errand: { index: 0, mark: 'skipped' } }],
    [{ accept: true }],
    [{ moreTime: 600 }],
    [{ scanned: 'Page Turner' }],
    [{ done: ['lunch'] }],
  ])('takes back %j', (report) => {
    const { walk, later } = tapped({ keywords: [lunch], timeLimit: 40 * MINUTE });
    const before = later(15 * MINUTE);
    expect(walk.update(report)).not.toMatchObject({ timeLeft: before.timeLeft, spare: before.spare });
    expect(walk.update({ undo: true })).toEqual(before);
  });

  it('takes back the last Next, however often it was pressed', () => {
    const { walk, goTo } = tapped({});
    goTo(/^Arrive/);
    walk.update({ next: true });
    expect(walk.update({ undo: true })).toMatchObject({
      state: 'on-route',
      step: walk.status.instructions.length - 2,
    });
  });
});

describe('live data', () => {
  it('that closes a shop during a ride leads on from where the ride arrives', () => {
    const { later, goTo } = tapped({ keywords: [{ word: 'Plug Point' }] });
    const { instruction: ride } = goTo(/people mover \(/);
    const status = later(30, { live: { closed: ['plug-point-1'] } });
    expect(status.instruction).toMatchObject({ text: ride.text, point: ride.point, toPoint: ride.toPoint });
    expect(status.instructions[status.step + 1].point).toEqual(ride.toPoint);
    const rest = status.instructions.slice(status.step).reduce((sum, { time }) => sum + time, 0);
    expect(status.timeLeft).toBeCloseTo(rest - 30);
  });

  it.each([['gate-b12'], [null]])(
    'that cuts an errand off says by what, and gives it back (target %s)',
    (target) => {
      const { later } = tapped({ keywords: ['Sora Sushi'], stepFree: true, minRelevance: 1, target });
      const cause = { reason: 'closed', place: 'atrium-lift-1' };
      const shop = { partition: 'sora-sushi-1', name: 'Sora Sushi' };
      expect(later(10, { live: { closed: ['atrium-lift-1'] } })).toMatchObject({
        notices: [{ kind: 'left-out', errand: 0, shop, cause }],
        errands: [{ state: 'left-out', cause }],
      });
      const status = later(60, { live: {} });
      expect([status.notices, stopsOf(status)]).toEqual([
        [{ kind: 'back', errand: 0, shop }],
        ['sora-sushi-1'],
      ]);
    },
  );

  it('that cuts the target off keeps the trip, and says by what', () => {
    const { walk, later } = tapped({ target: 'Sora Sushi', stepFree: true });
    const { trip } = walk.status;
    const notices = [{ kind: 'no-way', cause: { reason: 'closed', place: 'atrium-lift-1' } }];
    expect(later(10, { live: { closed: ['atrium-lift-1'] } })).toMatchObject({ trip, notices });
    expect(later(60, { next: true }).notices).toEqual(notices);
    expect(later(60, { live: {} }).notices).toEqual([]);
  });

  it('that closes the target or lengthens a queue ahead names it', () => {
    const { later } = tapped({});
    expect(later(0, { live: { closed: ['gate-b12'], ...queues(600) } }).notices).toEqual([
      { kind: 'wait', place: 'security-door-1', seconds: 600 },
      { kind: 'closed', place: 'gate-b12' },
    ]);
  });

  it('that closes the nearest target leads to another', () => {
    const { walk, later } = tapped({ target: { nearest: 'toilets' } });
    const place = walk.status.trip.target.partition;
    const { trip, notices } = later(0, { live: { closed: [place] } });
    expect(trip.target.partition).not.toBe(place);
    expect(notices).toEqual([{ kind: 'detour', cause: { reason: 'closed', place } }]);
  });

  it('moves only the errand whose shop has closed, and a closure elsewhere moves nothing', () => {
    const plan = demo.plan(demoQuery).routes[2];
    const walk = follow(demo, demoQuery, { plan, ask: true });
    const { trip, errands } = walk.status;
    expect(stopsOf(walk.status)).toEqual(plan.stops.map(({ partition }) => partition));
    expect(walk.update({ live: { closed: ['page-turner-1'] } }).trip).toBe(trip);
    const after = walk.update({ live: { closed: [errands[0].shop.partition] } });
    expect(after.notices).toMatchObject([{ kind: 'moved', errand: 0, shop: errands[0].shop }]);
    expect(after.errands[1]).toEqual(errands[1]);
  });

  it('with an unknown id is refused, and changes nothing', () => {
    const { walk } = tapped({});
    const before = walk.update({});
    expect(() => walk.update({ time: 50, next: true, live: { closed: ['nowhere'] } })).toThrow(/"nowhere"/);
    expect(walk.update({})).toEqual(before);
  });
});

describe('a shop that shuts before the walker gets there', () => {
  const early = { id: 'early', x: 40, tags: ['tea'], cost: 1, openingHours: '09:00-18:00' };
  const dawdling = (...others) =>
    tapped(
      { source: { level: '0', x: 0, y: 0 }, target: null, keywords: ['tea'], departAt: '2026-12-21T17:58' },
      createPlanner(street(early, ...others)),
    );
  const cause = { reason: 'shut', place: 'early' };

  it('is named, and is waited for only if the walker chooses to', () => {
    const { later } = dawdling();
    const status = later(5 * MINUTE);
    expect(status).toMatchObject({
      timeLeft: 0,
      notices: [{ kind: 'left-out', cause }],
      questions: [{ kind: 'shut', errand: 0, options: [{ shop: { partition: 'early' } }] }],
    });
    const waiting = later(0, { errand: { index: 0, mark: 'planned', at: 'early' } });
    expect(waiting.timeLeft).toBeCloseTo(status.questions[0].options[0].adds);
    expect(waiting.timeLeft).toBeGreaterThan(14 * 3600);
    expect(later(3600)).toMatchObject({ trip: waiting.trip, questions: [], notices: [] });
  });

  it('gives way to another', () => {
    const status = dawdling({ id: 'late', x: 60, tags: ['tea'], cost: 5 }).later(5 * MINUTE);
    expect(status.notices).toMatchObject([{ kind: 'moved', cause, instead: { partition: 'late' } }]);
    expect(status.questions).toHaveLength(1);
  });
});

describe('a scanned code', () => {
  it('moves the start, and keeps the errands and the deadline', () => {
    const { walk, later } = tapped(demoQuery);
    const { errands, deadline } = walk.status;
    const status = later(MINUTE, { scanned: 'Page Turner' });
    expect(status).toMatchObject({
      errands,
      deadline,
      questions: [],
      trip: { source: { partition: 'page-turner-1' } },
    });
  });

  it('airside asks whether a landside errand is done, and leads nobody out unasked', () => {
    const { walk, later } = tapped({ keywords: ['Harbour Bank'], minRelevance: 1 });
    const status = later(5 * MINUTE, { scanned: 'Page Turner' });
    expect(status.questions).toMatchObject([{ kind: 'passed', errand: 0, shop: { name: 'Harbour Bank' } }]);
    expect([stopsOf(status), status.trip.routes[0].split.waiting]).toEqual([[], 0]);
    expect(reloaded(walk).update({ errand: { index: 0, mark: 'done' } })).toMatchObject({
      questions: [],
      skipped: [],
    });
    const [{ shop, adds }] = status.questions[0].options;
    const back = walk.update({ errand: { index: 0, mark: 'planned', at: shop.partition } });
    expect([stopsOf(back), back.timeLeft]).toEqual([
      ['harbour-bank-1'],
      expect.closeTo(status.timeLeft + adds),
    ]);
  });

  it('offers a shop on this side that is as good', () => {
    const { later } = tapped({ keywords: ['pharmacy'] });
    later(0, { errand: { index: 0, mark: 'planned', at: 'aldermere-chemist-1' } });
    const [{ options }] = later(MINUTE, { scanned: 'Page Turner' }).questions;
    expect(options.map(({ shop }) => shop.partition)).toEqual(['wellway-pharmacy-1', 'aldermere-chemist-1']);
  });
});

describe('when time is short', () => {
  it('the errands stay until the way out is taken, which is then in time and changes just what it said', () => {
    const { walk, later } = tapped(demoQuery);
    const { errands, spare } = walk.status;
    const late = later(spare + 3 * MINUTE);
    expect(late).toMatchObject({ errands, isShort: true });
    expect(late.spare).toBeLessThan(0);
    const { skips, swaps, saves } = late.wayOut;
    const after = walk.update({ accept: true });
    expect([after.skipped, after.spare]).toEqual([skips, expect.closeTo(late.spare + saves)]);
    expect(after.spare).toBeGreaterThan(0);
    const moved = after.errands.filter(({ shop }, n) => shop.partition !== errands[n].shop.partition);
    expect(moved.map(({ word, shop }) => [word, shop])).toEqual(
      swaps.map(({ word, instead }) => [word, instead]),
    );
    expect(swaps.length + skips.length).toBeGreaterThan(0);
    expect(walk.update({ moreTime: 600 }).deadline).toBe(after.deadline + 600);
  });

  it('the way out may be to leave the stop that the walker is at', () => {
    const { later, goTo } = tapped({ keywords: [lunch], timeLimit: 40 * MINUTE });
    later(15 * MINUTE);
    const { instruction } = goTo(/^Stop at/);
    const { wayOut } = later(MINUTE);
    expect(wayOut.skips).toEqual(['lunch']);
    expect(wayOut.saves).toBeGreaterThan(instruction.time - 2 * MINUTE);
  });
});

it('keeps an appointment for someone who waits at the door and taps late', () => {
  const { later, goTo } = tapped({
    source: 'Page Turner',
    keywords: [{ word: 'massage', notBefore: 900, notAfter: 900 }, 'coffee'],
    minRelevance: 1,
  });
  const { instruction } = goTo(/appointment/);
  expect(later(instruction.time + 2 * MINUTE)).toMatchObject({ skipped: [], notices: [] });
  expect(later(0, { live: { waits: { 'apron-shuttle-1': 300 } } }).skipped).toEqual([]);
});

it('ticks, skips and adds errands back in any order', () => {
  const { walk } = tapped({ keywords: ['coffee', 'atm', 'souvenir'] });
  const mark = (index, as) => walk.update({ errand: { index, mark: as } });
  const states = ({ errands }) => errands.map(({ state, cause }) => cause?.reason ?? state);
  const { errands } = walk.status;
  mark(2, 'done');
  expect([states(mark(0, 'skipped')), stopsOf(walk.status).length]).toEqual([
    ['skipped', 'planned', 'done'],
    1,
  ]);
  expect(walk.remaining().query.keywords).toEqual(['atm']);
  mark(0, 'planned');
  expect(mark(2, 'planned')).toMatchObject({ errands, notices: [] });
  expect(() => mark(3, 'done')).toThrow('errand.index: There is no errand 3.');
  expect(() => walk.update({ errand: { index: 0, mark: 'planned', at: 'stride-1' } })).toThrow(
    'does not serve "coffee"',
  );
});

describe('with coffee and a cable to get', () => {
  const shopping = () =>
    tapped({ keywords: ['coffee', 'charging cable'], timeLimit: 30 * MINUTE, timeWeight: 1 });

  it('a plan that saves too little never hides a way out', () => {
    for (let left = 115; left > -60; left -= 10) {
      const { walk, later, goTo } = shopping();
      later(walk.status.instruction.time + walk.status.spare - left, { next: true });
      const status = goTo(/^Stop at Volt & Wire/);
      expect(status.spare).toBeCloseTo(left);
      expect(status.wayOut?.saves, `${status.spare} s to spare`).toBeGreaterThanOrEqual(30);
    }
  });

  it('no time is to spare while no way leads on, and that notice goes when one does', () => {
    const { later } = shopping();
    const blocked = later(5, { live: { closed: ['apron-shuttle-1', 'apron-bridge'] } });
    expect(blocked).toMatchObject({ deadline: 30 * MINUTE, notices: [{ kind: 'no-way' }] });
    expect(blocked).not.toHaveProperty('spare');
    expect(later(30 * MINUTE, { errand: { index: 0, mark: 'skipped' } }).isShort).toBe(false);
    const open = later(5, { live: { closed: ['apron-shuttle-1'] } });
    expect(open.notices.map(({ kind }) => kind)).not.toContain('no-way');
    expect(open.spare).toBeLessThan(0);
  });

  it('a shop that has reopened is no longer called closed, and the move is still told', () => {
    const { walk, later } = shopping();
    const [{ cause, ...moved }] = later(5, { live: { closed: ['volt-wire-1'] } }).notices;
    expect([moved.kind, cause]).toEqual(['moved', { reason: 'closed', place: 'volt-wire-1' }]);
    expect(later(5, { live: {} }).notices).toEqual([moved]);
    expect(reloaded(walk).status.notices).toEqual([moved]);
  });
});

it('an errand that stays left out after a reopening names what is closed now', () => {
  const { later } = tapped({ keywords: ['Sora Sushi'], stepFree: true, minRelevance: 1 });
  later(5, { live: { closed: ['atrium-lift-1'] } });
  const cause = { reason: 'closed', place: 'sora-sushi-1' };
  expect(later(5, { live: { closed: ['sora-sushi-1'] } })).toMatchObject({
    notices: [{ kind: 'left-out', cause }],
    errands: [{ cause }],
  });
});

it('a shop that is only similar is marked so on every route, and at its stop', () => {
  const { walk, later, goTo } = tapped({
    keywords: ['sushi', 'aspirin'],
    departAt: '2026-12-22T21:20',
    timeLimit: 6000,
    timeWeight: 1,
  });
  const similar = ({ trip }) =>
    trip.routes[0].stops.flatMap(({ substitutes = [] }) => substitutes.map(({ keyword }) => keyword));
  expect(similar(walk.status)).toContain('sushi');
  goTo(/^Stop at Burger Tower/);
  expect(similar(later(5, { errand: { index: 1, mark: 'skipped' } }))).toEqual(['sushi']);
});
