import {
  allSets,
  anyScenario,
  at,
  box,
  door,
  hallway,
  kiosk,
  shop,
  told,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildCostBounds } from '../src/bounds/cost-bounds.js';
import { createPool } from '../src/bounds/pool.js';
import { withinReach } from '../src/bounds/reach.js';
import { chooseRows } from '../src/bounds/rows.js';
import { buildTimeToGo } from '../src/bounds/time-to-go.js';
import { Budget, schedule, searchKeySets, SsaRun } from '../src/index.js';
import { Shortlist } from '../src/proof/shortlist.js';
import { runToEnd } from '../src/task.js';
import {
  answerOf,
  barelyFitting,
  contextOf,
  idsOf,
  inRounds,
  problemOf,
  TOLERANCE,
  trueSets,
  unbounded,
} from './support.js';

/** Some real plans, the slower orders of a set among them. */
function somePlans(problem) {
  const plans = [];
  const deadline = () => (plans.length < 40 ? Infinity : 0);
  searchKeySets(
    new SsaRun(problem, new Budget()),
    { costCeiling: Infinity, deadline, offer: (plan) => plans.push(plan) },
    'every-order',
  );
  return plans;
}

function forAll(check) {
  fc.assert(
    fc.property(anyScenario, fc.nat(), ({ venue, query }, choice) => {
      const problem = problemOf(venue, unbounded(query));
      const context = contextOf(problem);
      const bounds = buildCostBounds(context, [...problem.demand.partitions.keys()]);
      check({ venue, query, choice, problem, context, bounds });
    }),
  );
}

describe('cost bounds', () => {
  it('the cheapest cover of all keywords is the cost of the cheapest valid set', () =>
    forAll(({ venue, query, problem, bounds }) => {
      const [cheapest] = allSets(venue, { ...query, closed: [] });
      expect(bounds.least[problem.demand.all]).toBeCloseTo(cheapest?.cost ?? Infinity, 9);
    }));

  it('the cover of the keywords left never exceeds what a plan goes on to pay', () =>
    forAll(({ problem, bounds }) => {
      const { demand } = problem;
      for (const { calls } of somePlans(problem)) {
        let [left, paid] = [0, 0];
        for (const { partition, keywords } of calls.toReversed()) {
          const c = demand.candidateOf(partition);
          paid += demand.prices[c] + demand.miss(c, keywords);
          expect(bounds.least[(left |= keywords)]).toBeLessThanOrEqual(paid + 1e-12);
        }
      }
    }));

  it("a plan's own cost admits each of its stops for the keywords that it serves", () =>
    forAll(({ problem, bounds }) => {
      for (const { cost, calls } of somePlans(problem)) {
        const { candidates, servable } = bounds.admit(cost + 1e-12);
        for (const { partition, keywords } of calls)
          expect(servable[candidates.indexOf(problem.demand.candidateOf(partition))] & keywords).toBe(
            keywords,
          );
      }
    }));

  it('admit nothing below the cheapest cover', () =>
    forAll(({ problem, bounds }) => {
      const cheapest = bounds.least[problem.demand.all];
      expect(bounds.admit(cheapest - 1e-9).candidates).toEqual([]);
      expect(bounds.ranked[0] ?? cheapest).toBeCloseTo(cheapest, 12);
    }));

  it('the shortlist has every valid set up to its last cost, cheapest first, and as many as wanted', () =>
    forAll(({ venue, query, choice, context, bounds }) => {
      const wanted = 1 + (choice % 6);
      const { sets, upTo } = new Shortlist(context, bounds, wanted, 1000);
      const all = allSets(venue, { ...query, closed: [] });
      const due = all.filter(({ cost }) => cost <= upTo).map(({ stops }) => stops.join());
      expect(sets.map((set) => idsOf(venue, set).join()).sort()).toEqual(due.sort());
      expect(sets.map(({ cost }) => cost)).toEqual(
        all.slice(0, sets.length).map(({ cost }) => expect.closeTo(cost, 9)),
      );
      if (all.length) expect(sets.length).toBeGreaterThan(0);
    }));
});

describe('the time-to-go table', () => {
  /** For each stop of each plan: the table's bound from there on, and what the plan really takes and pays. */
  function forEachStop(rate, budget, check) {
    forAll(({ problem, bounds, context }) => {
      const { demand, course } = problem;
      const reachable = buildCostBounds(context, withinReach(problem)).admit(Infinity);
      if (bounds.ranked.length === 0 || reachable.candidates.length === 0) return;
      const pool = createPool(context, reachable);
      const rows = chooseRows({ ...context, budget }, pool);
      const table = runToEnd(buildTimeToGo(context, pool, { rows, rate }));
      for (const { calls, time, cost } of somePlans(problem)) {
        const { passages } = schedule(course, demand, calls);
        const paid = new Set();
        let unserved = demand.all;
        let costLeft = cost;
        calls.forEach(({ partition, keywords }, n) => {
          const c = demand.candidateOf(partition);
          const a = pool.candidates.indexOf(c);
          const j = pool.stops[a].exits.indexOf(passages[n].exit);
          unserved ^= keywords;
          costLeft -= (paid.has(c) ? 0 : demand.prices[c]) + demand.miss(c, keywords);
          paid.add(c);
          if (j < 0) return;
          // No plan leaves a door sooner than the walks and waits before it allow.
          const spent = passages.slice(0, n + 1).reduce((sum, { from, entry, duration, walk }, i) => {
            const lead =
              i === 0 && entry >= 0 ? course.departure.times[course.departure.doors.indexOf(from)] : 0;
            return sum + lead + (entry < 0 ? 0 : course.travel.network.time(from, entry)) + duration + walk;
          }, 0);
          const bound = table.values[rows.start[unserved & rows.tabled] + pool.firstExit[a] + j];
          check(bound + demand.stay(unserved), time - spent + rate * costLeft);
          if (table.notBefore) check(table.notBefore[unserved & rows.tabled], time);
        });
      }
    });
  }
  const below = (bound, truth) => expect(bound).toBeLessThanOrEqual(truth + TOLERANCE);

  it('never exceeds the time that a plan still takes', () => forEachStop(0, new Budget(), below));

  it('nor when it knows of only some keywords', () => forEachStop(0, new Budget({ work: 0 }), below));

  it('with a rate, never exceeds the time and the cost that are left', () =>
    forEachStop(700, new Budget(), below));

  it('ignores through: false, since a later stop may cut through such a shop', () => {
    const venue = venueOf(
      hallway('north', box(-100, 10, 1000, 20)),
      shop(
        'tea',
        'tea',
        { polygon: box(5, 0, 15, 10), through: false },
        door('hall', 'tea', 10),
        door('tea', 'north', 10, 10),
      ),
      ...['cake', 'pens', 'soap', 'maps'].map((word, i) => kiosk(word, word, 1 + i)),
    );
    const query = trip(0, 'tea cake pens soap maps', { target: at(10, 20) });
    // With no budget for it, the table leaves tea out, and must still see a way to the north.
    const scant = Object.defineProperty(new Budget(), 'left', { value: 0 });
    expect(told(answerOf(inRounds, venue, query, scant))).toEqual(['cake pens soap maps tea 30']);
  });
});

describe('the candidates within reach', () => {
  it('include every member of a set that fits', () =>
    fc.assert(
      fc.property(anyScenario, fc.nat(), ({ venue, query }, choice) => {
        const tight = barelyFitting(venue, query, choice);
        const problem = problemOf(venue, tight);
        const fitting = trueSets(venue, tight, problem).filter(({ time }) => time < problem.timeLimit);
        expect(withinReach(problem)).toEqual(
          expect.arrayContaining(fitting.flatMap(({ members }) => members)),
        );
      }),
    ));

  it('leave out a shop that is too far, too slow or shut', () => {
    const venue = venueOf(
      kiosk('near', 'tea', 50),
      kiosk('far', 'tea', 150),
      kiosk('slow', 'tea', 50, { waitTime: 20 }),
      kiosk('late', 'tea', 50, { openingHours: '10:02-11:00' }),
    );
    const query = trip(100, '', {
      keywords: [{ word: 'tea', stay: 30 }],
      timeLimit: 149,
      departAt: '2026-12-21T10:00',
    });
    expect(withinReach(problemOf(venue, query))).toEqual([0]);
  });

  it('charge a shop only the stays that it must serve', () => {
    const venue = venueOf(
      kiosk('cafe', 'tea cake', 10, { openingHours: '10:00-10:01' }),
      kiosk('buns', 'cake', 20),
    );
    const keywords = ['tea', { word: 'cake', stay: 600 }];
    const query = trip(30, '', { keywords, departAt: '2026-12-21T10:00', timeLimit: 700 });
    expect(told(answerOf(inRounds, venue, query))).toEqual(['cafe buns 630']);
  });
});
