import type { Order } from '@tikrq/ssa-core';

/**
 * Preferred visiting order (section 5.1 of the paper): a stop serves the next keyword, and those that follow it
 * without a gap. For its later keywords the route comes back.
 */
export const givenOrder: Order = {
  revisits: true,
  serves(unserved, offered) {
    const missing = unserved & ~offered;
    // All the bits below the lowest missing one; with none missing, all bits.
    return unserved & ((missing & -missing) - 1);
  },
};
