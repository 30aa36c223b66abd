import type { Order } from '@tikrq/ssa-core';

/**
 * Preferred visiting order (section 5.1 of the paper): a stop serves the next keyword, and those that follow it
 * without a gap. For its later keywords the route comes back.
 */
export const givenOrder: Order = {
  revisits: true,
  follows: (w, v) => v < w,
  serves(unserved, offered) {
    const missing = unserved & ~offered;
    // All the bits below the lowest missing one; with none missing, all bits.
    return unserved & ((missing & -missing) - 1);
  },
};

/** Under a time window, the same order in which a stop may put keywords off until the route is back. */
export function withSplits(order: Order): Order {
  return { ...order, revisits: true, splits: true };
}

/**
 * Precedence constraints: `predecessors` has, for each keyword, the numbers of those that it is served with or after.
 * A route may stop at a partition more than once, even twice running.
 */
export function precedence(predecessors: readonly (readonly number[])[]): Order {
  const masks = predecessors.map((before) => before.reduce((mask, w) => mask | (1 << w), 0));
  const bound = masks.reduce((all, mask, w) => (mask ? all | (1 << w) : all), 0);
  return withSplits({
    revisits: true,
    follows: (w, v) => predecessors[w].includes(v),
    serves(unserved, offered) {
      // The greatest fixed point: strike out a keyword while one of its predecessors would be left unserved.
      let served = unserved & offered;
      for (let rest = served & bound; rest;) {
        const bit = rest & -rest;
        if (masks[31 - Math.clz32(bit)] & unserved & ~served) rest = (served ^= bit) & bound;
        else rest ^= bit;
      }
      return served;
    },
  });
}
