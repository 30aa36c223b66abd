import { isComplete, servedAt, smallerPart } from '../policies.js';
import type { Plan } from '../problem.js';
import type { Expander, PartialRoute } from './expander.js';
import type { KeySet } from './key-sets.js';
import type { SsaRun } from './run.js';
import { tooSlow } from './time-bounds.js';

/**
 * Algorithm 2, findFeasibleRoute. It does not return at the first route, which need not be the fastest: it yields each
 * that may beat `deadline()`, and the caller brings the deadline forward.
 */
export function* findFeasibleRoutes(
  run: SsaRun,
  expander: Expander,
  { members, servers }: KeySet,
  deadline: () => number,
): Generator<Pick<Plan, 'time' | 'calls'>> {
  const groups = members.map((c) =>
    servers.reduce((mask, server, w) => (server === c ? mask | (1 << w) : mask), 0),
  );
  // Q gives the route with the fewest partitions left, then the least γ_LB. A stack of sorted siblings does just that.
  const queue = [expander.start];
  for (let route = queue.pop(); route && run.spend(15); route = queue.pop()) {
    if (tooSlow(route.bound, deadline())) continue;
    if (isComplete(route.unserved)) {
      yield { time: expander.finish(route), calls: route.calls };
      continue;
    }
    const longer: PartialRoute[] = [];
    for (let m = 0; m < members.length; m++) {
      // With a preferred order, it is one member's turn only (section 5.1).
      const { order } = run.problem;
      const most = servedAt(order, route.unserved, groups[m]);
      for (let part = most; part; part = smallerPart(order, route.unserved, most, part)) {
        const next = expander.extend(route, members[m], part, deadline());
        if (next) longer.push(next);
      }
    }
    queue.push(...longer.sort((a, b) => b.bound - a.bound));
  }
}
