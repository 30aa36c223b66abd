import type { Answer } from '@tikrq/planner';
import { TIMED_OUT } from './stats.js';

const FEWEST_ITEMS = 9;

/** Yields items until `ms` have passed, and at least a few. */
export function* within<Item>(ms: number, items: Iterable<Item>): Generator<Item> {
  const deadline = performance.now() + ms;
  let count = 0;
  for (const item of items) {
    if (count++ >= FEWEST_ITEMS && performance.now() > deadline) return;
    yield item;
  }
}

/** Times a call from outside, as its caller would. */
export function clocked<Result>(work: () => Result): { result: Result; ms: number } {
  const started = performance.now();
  const result = work();
  return { result, ms: performance.now() - started };
}

export interface Timed {
  answer: Answer;
  /** `TIMED_OUT` if the answer is not proven. */
  ms: number;
}

export function timed(ask: () => Answer): Timed {
  const { result: answer, ms } = clocked(ask);
  return { answer, ms: answer.proven ? ms : TIMED_OUT };
}
