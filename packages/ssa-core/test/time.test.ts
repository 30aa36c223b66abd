import { anyScenario, bruteForce, horseshoes, like, markets } from '@tikrq/test-support';
import { Skeleton } from '@tikrq/time-model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../src/index.js';
import { Expander } from '../src/published/expander.js';
import { SsaRun } from '../src/published/run.js';
import { TimeBounds } from '../src/published/time-bounds.js';
import {
  barelyFitting,
  expectExact,
  solve,
  ssaWith,
  problemOf,
  TOLERANCE,
  trueSets,
  unbounded,
} from './support.js';

/** Checks a lower bound against the true time of every set. */
function expectBound(boundOf) {
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const problem = problemOf(venue, unbounded(query));
      const bounds = new TimeBounds(problem);
      const sets = trueSets(venue, query, problem);
      expect(sets.filter(({ members, time }) => !(boundOf(bounds, members) <= time + TOLERANCE))).toEqual([]);
    }),
  );
}

it('skeleton time never exceeds true time', () => {
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const { travel, source } = problemOf(venue, unbounded(query)).course;
      const [from, to] = [new Skeleton(travel, source, 'from'), new Skeleton(travel, source, 'to')];
      // `bounds` also cuts through the shops that only a stop opens.
      const fastest = ({ doors, times }, between) =>
        Math.min(...[...doors].map((d, i) => times[i] + between(d)));
      const [departure, approach] = [travel.departure(source), travel.approach(source)];
      const tooHigh = [...venue.doors.keys()].filter(
        (d) =>
          !(from.atDoor(d) <= fastest(departure, (exit) => travel.bounds.time(exit, d)) + TOLERANCE) ||
          !(to.atDoor(d) <= fastest(approach, (entry) => travel.bounds.time(d, entry)) + TOLERANCE),
      );
      expect(tooHigh).toEqual([]);
    }),
  );
});

it('Pruning Rule 1: the bound of a candidate never exceeds the time of a set that holds it', () => {
  expectBound((bounds, members) => Math.max(0, ...members.map((c) => bounds.byCandidate(c))));
});

it('Pruning Rule 2: the waits of a set and the skeleton time never exceed its time', () => {
  expectBound((bounds, members) => bounds.bySet(members));
});

it('Pruning Rule 3: the bound of a partial route never exceeds the time of its completion', () => {
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const problem = problemOf(venue, unbounded(query));
      const expander = new Expander(new SsaRun(problem, new Budget()));
      for (const { calls, time } of ssaWith('routeTable')(problem, new Budget()).plans.slice(0, 20)) {
        let route = expander.start;
        for (const { partition, keywords } of calls) {
          route = expander.extend(route, problem.demand.candidateOf(partition), keywords, Infinity);
          expect(route?.bound).toBeLessThanOrEqual(time + TOLERANCE);
        }
      }
    }),
  );
});

it('no pruning rule removes a feasible set', () => {
  fc.assert(
    fc.property(anyScenario, fc.nat(), ({ venue, query }, choice) => {
      const tight = barelyFitting(venue, unbounded(query), choice);
      const feasible = like(bruteForce(venue, tight));
      for (const rule of ['rule1', 'rule2', 'rule3'])
        expect(solve(ssaWith(rule, 'routeTable'), venue, tight)).toEqual(feasible);
    }),
  );
});

it('H_in removes no feasible set', () => {
  fc.assert(
    fc.property(markets, fc.nat(), ({ venue, query }, choice) => {
      const algorithm = ssaWith('infeasibleTable', 'routeTable', 'rule3');
      expectExact(algorithm, { venue, query });
      expectExact(algorithm, { venue, query: barelyFitting(venue, unbounded(query), choice) });
    }),
  );
});

it('Lemma 3: the doors that it skips make no set slower', () => {
  fc.assert(
    fc.property(anyScenario, horseshoes, (...cases) => {
      for (const { venue, query } of cases)
        expectExact(ssaWith('lemma3', 'routeTable'), { venue, query: unbounded(query) });
    }),
  );
});
