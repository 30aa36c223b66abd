import { syntheticMall } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { describe, expect, test } from 'vitest';
import { listJobs } from '../src/schedule.js';
import { parseOptions } from '../src/options.js';
import { Comparison } from '../src/paper/comparison.js';
import { figuresOn, IDENTICAL_RATE_FIGURE } from '../src/paper/figures.js';
import { AXES } from '../src/paper/grid.js';
import { Planners } from '../src/paper/planners.js';
import { baselineTimeOut } from '../src/paper/time-outs.js';
import { mergeMeasurements } from '../src/results.js';
import { sectionsOf } from '../src/sections.js';
import { warmUpQueries } from '../src/speed/warm-planner.js';
import { SESSION_CASES } from '../src/work/changes.js';
import { HANGZHOU, Mall, SEEDS, SYNTHETIC } from '../src/work/mall.js';
import { closuresOn, withRealLife } from '../src/work/real-life.js';
import { SUITES } from '../src/work/suites.js';
import { runTiny, TINY } from './support.js';

const mall = new Mall('small', syntheticMall({ floors: 2 }));
const context = { size: TINY, malls: [mall.id] };
const routable = (options) => mall.routable(options).map(({ query }) => query);

describe('the queries', () => {
  test('that are timed are never among those that warm up', () => {
    const seen = new Set(warmUpQueries(context, mall).map(({ source }) => JSON.stringify(source)));
    const timed = Object.values(SUITES).flatMap((draw) => draw(mall, 4, SEEDS.timed));
    expect(new Set(timed.map(({ source }) => JSON.stringify(source))).size).toBe(timed.length);
    expect(timed.filter(({ source }) => seen.has(JSON.stringify(source)))).toEqual([]);
  });

  test('with no route give way to new ones', () => {
    const statuses = (queries) => queries.map((query) => mall.untimedPlanner.plan(query).status);
    const options = { count: 6, timeLimit: 1500 };
    expect(statuses(mall.queries(options))).toContain('no-route');
    expect(statuses(routable(options))).toEqual(Array(6).fill('ok'));
    const drawn = mall.queries({ ...options, count: 100 });
    for (const { query, draw } of mall.routable(options)) expect(query).toEqual(drawn[draw]);
  });

  test("make each of Table 3's changes", () => {
    const [query, other] = routable({ count: 2 });
    const cases = SESSION_CASES.map(
      ({ change }) => mall.untimedPlanner.session(query).update(change(query, other, 0)).session.case,
    );
    expect(cases).toEqual(SESSION_CASES.map(({ name }) => name.slice(4).replace(' ', '-')));
  });

  test('cover Table 5', () => {
    const values = (axis) => axis.settings.map(({ value }) => value);
    expect(values(AXES.k)).toEqual([1, 3, 5, 7, 9, 11]);
    expect(values(AXES.timeLimit)).toEqual([3000, 3500, 4000, 4500, 5000]);
    expect(AXES.mix.settings.at(-1).options).toEqual({ mix: [5, 5, 90] });
  });

  test('can go step-free in a copy of a mall that has only stairs', () => {
    const transports = mall.venue.transports.map(({ id }) => ({ id, kind: 'stairs', lengthPerLevel: 20 }));
    const stairsOnly = { ...mall.venue, transports };
    const [source, target] = [0, -1].map((n) => stairsOnly.partitions.at(n).id);
    const query = { source, target, keywords: [], stepFree: true };
    const statuses = [stairsOnly, withRealLife(stairsOnly)].map(
      (venue) => createPlanner(venue).plan(query).status,
    );
    expect(statuses).toEqual(['no-route', 'ok']);
  });

  test('with a new closure do not repeat one', () => {
    const add = closuresOn(mall.venue).get('A new closure each time');
    expect(new Set(Array.from({ length: 2500 }, (_, n) => add(n).closed.join())).size).toBe(2500);
  });
});

describe('a comparison', () => {
  const planners = new Planners(context, mall);
  const [query] = routable({ count: 1, keywordCount: 2 });
  const recorded = (act) => {
    const [comparison, measurements] = [new Comparison(planners, query), mergeMeasurements()];
    act(comparison);
    comparison.record(measurements, {});
    return measurements;
  };

  test('catches an algorithm that loses a route, but does not judge a time-out', () => {
    const answer = mall.untimedPlanner.plan(query);
    const { faults, compared } = recorded((comparison) => {
      comparison.time('lossy', () => ({ ...answer, routes: answer.routes.slice(1) }));
      comparison.time('slow', () => ({ ...answer, routes: [], proven: false }));
    });
    expect(faults).toEqual([expect.stringMatching(/^small, lossy, .*routes, expected/)]);
    expect(compared).toBe(1);
  });

  test.each([
    ['SSA\\P', 'table only'],
    ['pruning only', 'SSA'],
  ])('counts the work of %s from "%s" as it would count it itself', (name, twin) => {
    const [whole, cut] = [Number.MAX_SAFE_INTEGER, 1].map((work) =>
      recorded((comparison) => {
        comparison.plan(twin, TINY.timeOutMs);
        comparison.time(name, () => planners.of(name).plan({ ...query, budget: { work } }));
      }),
    );
    const { sets, dijkstraRuns } = whole.samples[1];
    expect(dijkstraRuns).toBeGreaterThan(whole.samples[0].dijkstraRuns);
    expect(cut.samples[1]).toMatchObject({ proven: false, countedInFull: true, sets, dijkstraRuns });
  });
});

test("a baseline's time-out grows with SSA's time, up to a cap", () => {
  expect([1, 40, 500].map((ssaMs) => baselineTimeOut(1000, ssaMs))).toEqual([1000, 2000, 3000]);
});

test("each of the paper's figures 4 to 50 has one plot", () => {
  const numbers = [SYNTHETIC, HANGZHOU].flatMap(figuresOn).map(({ number }) => number);
  expect([...numbers, IDENTICAL_RATE_FIGURE].sort((a, b) => a - b)).toEqual(
    Array.from({ length: 47 }, (_, n) => n + 4),
  );
});

test('every name that --only has ever taken has jobs', () => {
  const names =
    'targets suites eight sessions conditions errands choices picker sentences following process tower fair batch serving ' +
    'paper efficiency variants updates pruning identical case-study';
  const generated = new Mall('generated-mall', mall.venue);
  for (const name of names.split(' ')) {
    const sections = sectionsOf(parseOptions(['--only', name]).only);
    expect(
      listJobs({ ...context, malls: [generated.id] }, sections, { malls: [generated] }),
      name,
    ).not.toEqual([]);
  }
});

test('headline experiments run first, taking turns, and a job that two sections need runs once', () => {
  const rounds = { atDefault: 2, elsewhere: 1 };
  const size = { ...TINY, ssa: rounds, switches: 0 };
  const jobs = listJobs({ ...context, size }, ['efficiency', 'variants', 'pruning'], { malls: [mall] });
  const experiments = ['TIKRQ', 'Given order', 'No target'];
  expect(jobs.map(({ label }) => label)).toEqual(
    ['query 1', 'query 2', 'other settings, query 1'].flatMap((end) =>
      experiments.map((name) => `small: ${name}, ${end}`),
    ),
  );
});

test('a venue with too few categories loses a job, not the run', async () => {
  const partitions = mall.venue.partitions.map((shop) => ({ ...shop, category: undefined }));
  const malls = [new Mall('plain', { ...mall.venue, partitions })];
  const { skipped, caseStudy } = await runTiny({ only: ['eight', 'case-study'] }, { malls, replayed: [] });
  expect(skipped).toEqual([expect.stringMatching(/^plain, eight: .*only 0 words/)]);
  expect(caseStudy[0].keywords).toBe('coffee, charging cable');
  const times = caseStudy.map(({ time }) => time);
  expect(times.at(-1)).toBe(Math.min(...times));
});

test('a small run fills its tables with answers that agree', async () => {
  const only = ['sessions', 'variants', 'updates', 'identical'];
  const tiny = new Mall('tiny', syntheticMall({ floors: 1 }));
  const { faults, compared, targets, samples, identicalRates } = await runTiny(
    { only },
    { malls: [tiny], replayed: [] },
  );
  expect(faults).toEqual([]);
  expect(compared).toBe(2 * TINY.suite + 2 * 4 + 3 * SESSION_CASES.length);
  expect(targets).toHaveLength(1);
  expect(samples).toHaveLength(2 * 5 + 4 * SESSION_CASES.length);
  expect(identicalRates[0]).toMatchObject({ k: 1, rate: 0 });
  // RU keeps the session's route table.
  const runs = (name) =>
    samples.find(({ experiment, algorithm }) => experiment.includes('(b)') && algorithm === name)
      .dijkstraRuns;
  expect(runs('SSA, update')).toBeLessThan(runs('SSA') / 2);
});
