import { anyScenario, like } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { search, ssa } from '../src/index.js';
import { solve } from './support.js';

/** Checks both searches. `ask` answers the scenario's query with some fields changed. */
function forAll(arbitrary, check) {
  fc.assert(
    fc.property(arbitrary, fc.nat(), ({ venue, query }, choice) => {
      for (const algorithm of [search, ssa]) {
        const ask = (change) => solve(algorithm, venue, { ...query, ...change });
        check({ ask, query, choice });
      }
    }),
  );
}

describe('the default search and SSA', () => {
  it('sets are unique', () => {
    forAll(anyScenario, ({ ask }) => {
      const sets = ask({ k: 30 }).map(({ stops }) => stops.join());
      expect(new Set(sets).size).toBe(sets.length);
    });
  });

  it('the answer for k is a prefix of that for k + 1', () => {
    forAll(anyScenario, ({ ask, choice }) => {
      const k = 1 + (choice % 5);
      expect(ask({ k })).toEqual(like(ask({ k: k + 1 }).slice(0, k)));
    });
  });

  it('a longer limit never worsens the best cost', () => {
    forAll(anyScenario, ({ ask, query: { timeLimit = 300.0137 }, choice }) => {
      const longer = ask({ timeLimit: timeLimit + 1 + (choice % 200) });
      ask({ timeLimit }).forEach(({ cost }, i) => expect(longer[i]?.cost).toBeLessThanOrEqual(cost + 1e-9));
    });
  });
});
