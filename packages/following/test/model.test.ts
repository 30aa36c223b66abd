// Random events against a walk. After each, the walk is held to a model that keeps only the time, the live data and
// what the walker has seen and done.
import { demoAirport, randomQueries, syntheticMall } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { follow, resumeWalk } from '../src/index.js';
import { boundsOnTimeLeft, tagged } from './oracle.js';
import { json, without } from './taps.js';

const airport = tagged(demoAirport());
const airportTrips = [
  { keywords: ['coffee', 'charging cable'], timeLimit: 1800 },
  {
    keywords: [{ word: 'lunch', stay: 1200 }, 'pharmacy', { word: 'souvenir', optional: true }],
    timeLimit: 3600,
    stepFree: true,
  },
  { keywords: ['Harbour Bank', 'Sora Sushi'], minRelevance: 1, departAt: '2026-12-21T12:15' },
  { keywords: ['bookshop', 'tea house', 'atm'], departAt: '2026-12-21T20:35', target: null },
  { keywords: ['atm', 'coffee'], ordered: true, departAt: '2026-12-22T00:05', timeLimit: 2400 },
].map((own) => ({
  source: 'check-in',
  target: 'gate-b12',
  departAt: '2026-12-21T12:00',
  timeWeight: 1,
  ...own,
}));

/** Shops close, break and open round the departure, and some doors between hallways have a queue. */
function mallWithHours() {
  const mall = syntheticMall({ floors: 2, seed: 3 });
  const hours = [
    '09:00-18:20',
    '09:00-18:45',
    '09:00-18:10,18:25-22:00',
    '09:00-22:00',
    '18:15-23:00',
    undefined,
  ];
  const isHall = (id) => mall.partitions.some((one) => one.id === id && one.kind === 'hallway');
  return tagged({
    ...mall,
    timeZone: 'Europe/Berlin',
    partitions: mall.partitions.map((one, i) =>
      one.kind === 'room' ? { ...one, openingHours: hours[i % hours.length] } : one,
    ),
    doors: mall.doors.map((door, i) =>
      i % 3 === 0 && door.connects.every(isHall) ? { ...door, waitTime: 120 } : door,
    ),
  });
}

const mall = mallWithHours();
const mallTrips = randomQueries(syntheticMall({ floors: 2, seed: 3 }), {
  count: 8,
  keywordCount: 3,
  seed: 5,
}).map(({ source, target, keywords }, i) => ({
  source,
  target,
  keywords,
  timeWeight: 1,
  departAt: '2026-12-21T18:00',
  ...(i % 2 && { timeLimit: 3600 }),
}));

const pick = (list, n) => list[n % list.length];
const shown = (status) => json({ ...status, replanned: undefined });
const shopOf = ({ state, shop }) => (state === 'planned' ? shop.partition : state);

/** Whether two instructions are the same thing to do, although a new route may have come between them. */
function isSameDeed(a, b) {
  const gist = ({ kind, reason, level, point, line, partition }) =>
    String([
      kind,
      reason,
      level,
      partition ?? [point, kind === 'walk' && line.at(-1)].flat().map((value) => Math.round(value)),
    ]);
  return gist(a) === gist(b);
}

class Model {
  time = 0;
  live = { closed: [], waits: {} };
  /** When the current instruction began; undefined if fixes have put that in doubt. */
  since = 0;
  /** What each undo must give back. */
  before = [];

  constructor(planner, query) {
    Object.assign(this, { planner, query, walk: follow(planner, query, { ask: true }) });
    this.check(this.walk.status);
  }

  get status() {
    return this.walk.status;
  }

  /** `asked` are the errands that the report may change without a notice. */
  report(report, { isTap = false, asked = [] } = {}) {
    const { status: old, time, live, since } = this;
    if (isTap) this.before.push({ saved: json(this.walk.save()), status: shown(old), time, live, since });
    const status = this.walk.update(report);
    if (report.next || report.scanned || !isSameDeed(old.instruction, status.instruction))
      this.since = this.time;
    this.check(old, asked);
  }

  check(old, asked = []) {
    this.checkErrands(old, asked);
    const { status } = this;
    expect(status.canUndo).toBe(this.before.length > 0);
    if (status.state === 'arrived') return expect(status.timeLeft).toBe(0);
    for (const { cause } of status.notices)
      if (cause?.reason === 'closed') expect(this.live.closed).toContain(cause.place);
    if (status.notices.some(({ kind }) => kind === 'no-way')) return expect(status.spare).toBeUndefined();
    if (status.deadline !== undefined)
      expect(status.spare).toBeCloseTo(status.deadline - this.time - status.timeLeft);
    if (status.state === 'off-route') return;
    if (this.walk.save().snapshots.at(-1).progress.fixed) this.since = undefined;
    const spent = this.since === undefined ? undefined : this.time - this.since;
    const [least, most] = boundsOnTimeLeft({ ...this, spent }, status);
    const doing = `${status.instruction.text}, for ${spent} s`;
    expect(status.timeLeft, doing).toBeGreaterThan(least);
    expect(status.timeLeft, doing).toBeLessThan(most);
  }

  checkErrands(old, asked) {
    const { errands, instructions, step, notices, questions, state } = this.status;
    const ahead = state === 'arrived' ? [] : instructions.slice(step).filter(({ kind }) => kind === 'stop');
    expect(errands.map(({ word }) => word)).toEqual(
      this.query.keywords.map((keyword) => keyword.word ?? keyword),
    );
    errands.forEach((errand, n) => {
      const stop = ahead.find(({ keywords }) => keywords.includes(errand.word));
      if (errand.state === 'planned') expect(stop.partition).toBe(errand.shop.partition);
      else if (!notices.some(({ kind }) => kind === 'no-way')) expect(stop).toBeUndefined();
      expect(!!errand.cause).toBe(errand.state === 'left-out');
      if (shopOf(errand) === shopOf(old.errands[n]) || asked.includes(n)) return;
      expect([...notices, ...questions].map((told) => told.errand)).toContain(n);
    });
  }

  setLive(live) {
    this.live = live;
    this.report({ live });
  }
}

/** The ids on the route, and the doors and rides among them that lie ahead. */
function idsOn({ trip }) {
  return trip.routes[0].path.flatMap(({ via, to }) => (to ? [via, to] : [via]));
}

const command = (name, run, check = () => true) =>
  fc.nat(9999).map((n) => ({ check, run: (model) => run(model, n), toString: () => `${name}(${n})` }));
const isUnderWay = ({ status }) => status.state !== 'arrived';
const all = ({ status }) => [...status.errands.keys()];

function next(model) {
  const { stop, errands } = model.status;
  const asked = all(model).filter(
    (n) => stop?.keywords.includes(errands[n].word) && errands[n].state === 'planned',
  );
  model.report({ next: true }, { isTap: true, asked });
  for (const n of asked) expect(model.status.errands[n].state).toBe('done');
}

function pass(model, seconds) {
  model.report({ time: (model.time += seconds) });
}

const COMMANDS = [
  command('next', next, isUnderWay),
  command(
    'walk on',
    (model, n) => {
      for (let steps = 0; steps <= n % 4 && isUnderWay(model); steps++) {
        pass(model, Math.min(1800, model.status.instruction.time));
        if (isUnderWay(model)) next(model);
      }
    },
    isUnderWay,
  ),
  command('wait', (model, n) => pass(model, pick([5, 40, 100, 400, 1000], n))),
  command(
    'undo',
    (model) => {
      const { saved, status: earlier, time, live, since } = model.before.pop();
      const status = model.walk.update({ undo: true });
      // It is as if the tap had never been, and the time had passed.
      const untapped = resumeWalk(model.planner, saved).update({ time: model.time, live: model.live });
      if (status.replanned || untapped.replanned || live !== model.live)
        expect(status.errands).toEqual(untapped.errands);
      else expect(shown(status)).toEqual(shown(untapped));
      if (time === model.time && live === model.live) expect(shown(status)).toEqual(earlier);
      model.since = isSameDeed(earlier.instruction, status.instruction) ? since : model.time;
      model.check(earlier);
    },
    ({ before }) => before.length > 0,
  ),
  command('mark', (model, n) => {
    const errand = { index: pick(all(model), n), mark: pick(['done', 'skipped', 'planned'], n >> 3) };
    const { stop } = model.status;
    model.report({ errand }, { isTap: true, asked: [errand.index] });
    if (errand.mark !== 'planned')
      expect(model.status.errands[errand.index]).toMatchObject(
        errand.mark === 'done' ? { state: 'done' } : { cause: { reason: 'skipped' } },
      );
    if (stop && !model.status.stop) model.since = model.time;
  }),
  command(
    'answer',
    (model, n) => {
      const { errand: index, options } = pick(
        model.status.questions.filter((one) => one.options.length),
        n,
      );
      model.report(
        { errand: { index, mark: 'planned', at: pick(options, n >> 3).shop.partition } },
        { isTap: true, asked: [index] },
      );
    },
    ({ status }) => status.questions.some(({ options }) => options.length),
  ),
  command(
    'way out',
    (model) => {
      const { wayOut, errands, timeLeft } = model.status;
      model.report({ accept: true }, { isTap: true, asked: all(model) });
      const promised = errands.map((errand) => {
        const swap = wayOut.swaps.find(({ word }) => word === errand.word);
        return wayOut.skips.includes(errand.word) ? 'left-out' : (swap?.instead.partition ?? shopOf(errand));
      });
      expect(model.status.errands.map(shopOf)).toEqual(promised);
      expect(model.status.timeLeft).toBeLessThan(timeLeft - wayOut.saves + 1);
    },
    ({ status }) => !!status.wayOut,
  ),
  command(
    'more time',
    (model) => model.report({ moreTime: 600 }, { isTap: true }),
    ({ status }) => status.isShort,
  ),
  command(
    'close',
    (model, n) =>
      model.setLive({
        ...model.live,
        closed: [...new Set([...model.live.closed, pick(idsOn(model.status), n)])],
      }),
    ({ status }) => idsOn(status).length > 0,
  ),
  command(
    'lengthen',
    (model, n) => {
      const { path } = model.status.trip.routes[0];
      const queues = path.flatMap(({ via, to, queued, stop }) => [
        ...(queued ? [to] : []),
        ...(stop ? [via] : []),
      ]);
      const id = pick(n % 2 && queues.length ? queues : idsOn(model.status), n >> 1);
      model.setLive({ ...model.live, waits: { ...model.live.waits, [id]: pick([0, 420, 900], n >> 5) } });
    },
    ({ status }) => idsOn(status).length > 0,
  ),
  command(
    'reopen',
    (model) => model.setLive({ closed: [], waits: {} }),
    ({ live }) => live.closed.length + Object.keys(live.waits).length > 0,
  ),
  command('scan', (model, n) => {
    const { since, status: old } = model;
    model.report({ scanned: pick(model.planner.venue.partitions, n).id }, { isTap: true });
    if (model.status.trip === old.trip) model.since = since;
  }),
  command('fixes', (model, n) => {
    const { level, point } = pick(model.status.instructions, n);
    const at = { level, x: point[0] + pick([0, 0, 12], n >> 4), y: point[1] };
    const { errands } = model.status;
    const old = model.status;
    for (let fixes = 0; fixes < 4; fixes++) model.walk.update({ at, time: ++model.time });
    model.since = undefined;
    // Someone who has stayed at a stop and walks on has run its errands.
    model.check(
      old,
      all(model).filter((i) => errands[i].state === 'planned' && model.status.errands[i].state === 'done'),
    );
  }),
  command('reload', (model) => {
    const { status } = model;
    model.walk = resumeWalk(model.planner, json(model.walk.save()));
    if (status.state !== 'off-route') expect(shown(model.status)).toEqual(shown(status));
  }),
  command(
    'new venue',
    (model, n) => {
      const { status: old, live } = model;
      const { partition } = pick(old.trip.routes[0].stops, n);
      const venue = without(model.planner.venue, partition);
      const ids = new Set([...venue.partitions, ...venue.doors, ...venue.transports].map(({ id }) => id));
      model.planner = createPlanner(venue, { advice: false });
      model.walk = resumeWalk(model.planner, json(model.walk.save()));
      model.live = {
        closed: live.closed.filter((id) => ids.has(id)),
        waits: Object.fromEntries(Object.entries(live.waits).filter(([id]) => ids.has(id))),
      };
      model.before = [];
      if (model.status.instruction.kind === 'walk' || !isSameDeed(old.instruction, model.status.instruction))
        model.since = model.time;
      model.check(old);
    },
    ({ status }) => status.trip.routes[0].stops.length > 0,
  ),
];

it.each([
  ['the demo', airport, airportTrips],
  ['a generated mall with hours', mall, mallTrips],
])('in %s, a walk tells the truth after every event', (_, venue, trips) => {
  const planner = createPlanner(venue, { advice: false });
  const [onward] = COMMANDS.slice(1);
  fc.assert(
    fc.property(
      fc.constantFrom(...trips),
      fc.commands([...COMMANDS, onward], { maxCommands: 30, size: 'max' }),
      (query, commands) =>
        fc.modelRun(() => {
          const model = new Model(planner, query);
          return { model, real: model.walk };
        }, commands),
    ),
  );
});
