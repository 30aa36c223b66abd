import type { Ending } from '@tikrq/ssa-core';

/** No target (section 5.2): a route ends on entering its last stop, once the wait there is over. */
export const openEnd: Ending = {
  approach: () => undefined,
  endsIn: () => true,
  within: () => 0,
};
