import { mixLow } from '../hash.js';

/** A counter-based generator with a fixed seed, so that a search repeats exactly. */
export class Random {
  private count = 0;

  /** From 0 up to, but not including, 1. */
  next(): number {
    return (mixLow((this.count = (this.count + 1) | 0), 1) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** Fisher–Yates, in place. */
  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}
