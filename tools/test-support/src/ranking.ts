import type { Route } from '@tikrq/indoor-graph';
import { expect } from 'vitest';
import type { StopSet } from './brute-force.js';

type Rank = Pick<StopSet, 'cost' | 'time' | 'stops'>;
type Routes = { routes: readonly Route[] };

export function rankingOf({ routes }: Routes): Rank[] {
  return routes.map(({ cost, time, stops }) => ({
    cost,
    time,
    stops: [...new Set(stops.map((stop) => stop.partition))].sort(),
  }));
}

/** What a ranking must equal to be the same as these sets. */
export function like(sets: readonly Rank[]): unknown[] {
  return sets.map(({ cost, time, stops }) => ({
    cost: expect.closeTo(cost, 9),
    time: expect.closeTo(time, 5),
    stops,
  }));
}

export function expectRanking(answer: Routes, expected: readonly Rank[]): void {
  expect(rankingOf(answer)).toEqual(like(expected));
}

/** Each route as its stops in order and its time: "tea cake 120". */
export function told({ routes }: Routes): string[] {
  return routes.map(({ stops, time }) =>
    [...stops.map((stop) => stop.partition), +time.toFixed(6)].join(' '),
  );
}
