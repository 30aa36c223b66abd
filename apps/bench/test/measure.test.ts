import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { estimate, estimateRatio, intervalRank } from '../src/measure/estimate.js';
import { allocation, MB } from '../src/measure/memory.js';
import { readingOf, median, p95Of, quantile, TIMED_OUT } from '../src/measure/stats.js';
import { timed, within } from '../src/measure/timing.js';

describe('statistics', () => {
  test('a quantile is a sample, by nearest rank', () => {
    const samples = Array.from({ length: 20 }, (_, n) => 20 - n);
    expect([0, 0.5, 0.95, 1].map((share) => quantile(samples, share))).toEqual([1, 10, 19, 20]);
  });

  test('a time-out ranks above every time and is never a time', () => {
    const samples = [3, TIMED_OUT, 1, 2];
    expect(readingOf(median(samples))).toBe(2);
    expect(readingOf(quantile(samples, 0.95))).toBe('time-out');
  });

  test('a p95 needs a hundred samples', () => {
    const samples = Array.from({ length: 100 }, (_, n) => n + 1);
    expect([p95Of(samples), p95Of(samples.slice(1))]).toEqual([95, undefined]);
  });

  test('an answer that is not proven is a time-out', () => {
    expect(timed(() => ({ proven: false })).ms).toBe(TIMED_OUT);
    expect(timed(() => ({ proven: true })).ms).toBeLessThan(TIMED_OUT);
  });

  test('a row with no patience left still gets a few queries', () => {
    const items = Array.from({ length: 50 }, (_, n) => n);
    expect([...within(-1, items)]).toEqual(items.slice(0, 9));
    expect([...within(Infinity, items)]).toEqual(items);
  });
});

describe('an interval', () => {
  const exact = (value) => [value, value];
  const atLeast = (value) => [value, Infinity];

  test('has the ranks of the sign test', () => {
    expect([5, 6, 9, 20, 100, 2000].map(intervalRank)).toEqual([0, 1, 2, 6, 40, 956]);
    expect(estimate([9, 1, 8, 2, 7, 3, 6, 4, 5].map(exact))).toEqual({
      count: 9,
      median: [5, 5],
      interval: [2, 8],
    });
    expect(estimate([1, 2, 3].map(exact)).interval).toEqual([0, Infinity]);
  });

  test('with time-outs holds the one that waiting would have given', () => {
    const time = fc.integer({ min: 1, max: 100 });
    fc.assert(
      fc.property(fc.array(fc.tuple(time, time), { minLength: 1, maxLength: 30 }), time, (pairs, timeOut) => {
        const whole = estimateRatio(pairs.map((pair) => pair.map(exact)));
        const cut = estimateRatio(
          pairs.map(([a, b]) => [a > timeOut ? atLeast(timeOut) : exact(a), exact(b)]),
        );
        for (const field of ['median', 'interval']) {
          expect(cut[field][0]).toBeLessThanOrEqual(whole[field][0]);
          expect(cut[field][1]).toBeGreaterThanOrEqual(whole[field][1]);
        }
      }),
    );
  });

  test('of a ratio bounds it from above if the divisor timed out, and leaves out a pair that says nothing', () => {
    const pairs = [
      [exact(1), atLeast(4)],
      [atLeast(4), atLeast(4)],
      [exact(0), exact(0)],
    ];
    expect(estimateRatio(pairs)).toMatchObject({ count: 1, median: [0, 0.25] });
  });
});

test('allocation counts garbage that was collected on the way', () => {
  let kept;
  const { bytes } = allocation(() => {
    for (let n = 0; n < 10_000; n++) kept = new Array(1024).fill(n);
  });
  expect(kept).toHaveLength(1024);
  // Ten thousand arrays of 1,024 slots, each slot of 4 or 8 bytes.
  expect(bytes / MB).toBeGreaterThan(35);
  expect(bytes / MB).toBeLessThan(120);
});
