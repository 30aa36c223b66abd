import { anyScenario, checkRoute, scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../src/index.js';
import { costLowerBound, forEachKeySet, invertedLists } from '../src/published/key-sets.js';
import { SsaRun } from '../src/published/run.js';
import { searchKeySets } from '../src/published/ssa.js';
import { buildRoute } from '../src/route.js';
import { idsOf, problemOf, trueSets } from './support.js';

const keyOf = (members) => members.toSorted().join();
const subsetFor = (servers) => ({ members: [...new Set(servers)], servers });
const candidatesOf = ({ demand }) => [...demand.partitions.keys()];

/** What step 2 visits under a fixed curKCost. */
function keySets(problem, switches = {}, curKCost = Infinity) {
  const sets = [];
  const run = new SsaRun(problem, new Budget(), switches);
  forEachKeySet(
    run,
    candidatesOf(problem),
    () => curKCost,
    (set) => sets.push(structuredClone(set)),
  );
  return sets;
}

const costProperty = (check) =>
  fc.assert(
    fc.property(scenarios(), fc.nat(), ({ venue, query }, choice) => {
      const problem = problemOf(venue, query);
      check(problem, trueSets(venue, query, problem), choice);
    }),
  );

it('Observation 1: every order of a set has the same cost and relevance', () => {
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const problem = problemOf(venue, query);
      const sets = trueSets(venue, query, problem);
      const plans = [];
      const firstFew = {
        costCeiling: Infinity,
        deadline: () => (plans.length < 30 ? problem.timeLimit : 0),
        offer: (plan) => plans.push(plan),
      };
      searchKeySets(new SsaRun(problem, new Budget()), firstFew, 'every-order');
      for (const plan of plans) {
        const set = sets.find(({ stops }) => stops.join() === idsOf(venue, plan).join());
        const route = buildRoute(problem, plan);
        checkRoute(venue, query, route);
        expect(plan.cost).toBeCloseTo(set.cost, 9);
        expect(route.relevance).toBeCloseTo(set.relevance, 9);
      }
    }),
  );
});

it('step 2 forms the valid sets and no others', () => {
  costProperty((problem, sets) => {
    const formed = new Set(keySets(problem).map((set) => keyOf(set.members)));
    expect([...formed].sort()).toEqual(sets.map((set) => keyOf(set.members)).sort());
  });
});

it('Lemma 1: the bound of a subset never exceeds the cost of a completion', () => {
  costProperty((problem, sets) => {
    const costs = new Map(sets.map((set) => [keyOf(set.members), set.cost]));
    for (const { members, servers } of keySets(problem)) {
      const bounds = servers.map((_, w) =>
        costLowerBound(problem.demand, subsetFor(servers.slice(0, w + 1))),
      );
      // The whole set is its own completion, so the highest bound meets the cost.
      expect(Math.max(0, ...bounds)).toBeCloseTo(costs.get(keyOf(members)), 9);
    }
  });
});

it('Lemma 2: the bound never falls along an inverted list, members aside', () => {
  costProperty((problem, _sets, choice) => {
    const sets = keySets(problem);
    if (sets.length === 0) return;
    invertedLists(problem.demand, candidatesOf(problem), true).forEach((list, w) => {
      const chosen = sets[choice % sets.length].servers.slice(0, w);
      const bounds = list
        .filter((c) => !chosen.includes(c))
        .map((c) => costLowerBound(problem.demand, subsetFor([...chosen, c])));
      expect(bounds.filter((bound, i) => bound < bounds[i - 1] - 1e-12)).toEqual([]);
    });
  });
});

it('Lemmas 1 and 2 skip no set that is within curKCost', () => {
  costProperty((problem, sets, choice) => {
    const curKCost = (sets[choice % Math.min(8, sets.length)]?.cost ?? 0) + 1e-10;
    const due = sets.filter((set) => set.cost <= curKCost).map((set) => keyOf(set.members));
    for (const switches of [{ lemma1: false }, { lemma2: false }, {}]) {
      const formed = new Set(keySets(problem, switches, curKCost).map((set) => keyOf(set.members)));
      expect(due.filter((key) => !formed.has(key))).toEqual([]);
    }
  });
});
