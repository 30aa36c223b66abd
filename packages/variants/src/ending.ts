import type { Spot } from '@tikrq/indoor-graph';
import type { Ending } from '@tikrq/ssa-core';

/** No target (section 5.2): a route ends on entering its last stop, once the wait there is over. */
export const openEnd: Ending = {
  approach: () => undefined,
  endsIn: () => true,
  within: () => 0,
};

/** Several ends, of which there is at least one: each route takes whichever makes it fastest. */
export function endAtAny(targets: readonly Spot[]): Ending {
  const partitions = new Set(targets.map(({ partition }) => partition));
  return {
    targets,
    approach(travel) {
      const legs = targets.map((target) => travel.approach(target));
      return {
        ...targets[0],
        doors: Int32Array.from(legs.flatMap(({ doors }) => [...doors])),
        times: Float64Array.from(legs.flatMap(({ times }) => [...times])),
        ends: legs.flatMap(({ doors }, i) => Array.from(doors, () => targets[i])),
      };
    },
    endsIn: (partition) => partitions.has(partition),
    within: (travel, from, partition) =>
      targets.reduce(
        (least, { partition: own, point }) =>
          own === partition ? Math.min(least, travel.walk(own, point, from)) : least,
        Infinity,
      ),
  };
}
