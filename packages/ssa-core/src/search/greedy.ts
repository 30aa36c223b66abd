import { planThrough } from '../plan-through.js';
import { isComplete } from '../policies.js';
import type { Plan, Problem } from '../problem.js';
import { NO_DOOR } from '../stop-doors.js';
import type { Front } from '../timing.js';

const MOST_PLANS = 3;

function countOf(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}

/** Always goes on to the candidate that serves keywords in the least time each. It does not start at one of `taken`. */
function nearestFirst(
  { demand, course, order }: Problem,
  candidates: readonly number[],
  taken: number[],
): number[] | undefined {
  const members: number[] = [];
  let front: Front = course.departure;
  for (let unserved = demand.all; !isComplete(unserved);) {
    const since = course.travel.network.forward.from(front.doors, front.times);
    let best: { c: number; served: number; exits: Int32Array } | undefined;
    let least = Infinity;
    for (const c of candidates) {
      const served = order.serves(unserved, demand.matches[c] & unserved);
      const stop =
        served && (members.length > 0 || !taken.includes(c)) && course.stops.at(demand.partitions[c]);
      if (!stop) continue;
      const walk = stop.entries.reduce(
        (time, door) => Math.min(time, door === NO_DOOR ? Infinity : since.at(door)),
        Infinity,
      );
      const each = (walk + demand.waits[c]) / countOf(served);
      if (each < least) [least, best] = [each, { c, served, exits: stop.exits }];
    }
    if (!best) return undefined;
    if (!members.includes(best.c)) members.push(best.c);
    unserved ^= best.served;
    front = { doors: best.exits, times: new Float64Array(best.exits.length) };
  }
  return members;
}

/** A few quick plans, so that a search that ran out of its budget early still has something to show. */
export function greedyPlans(problem: Problem, candidates: readonly number[]): Plan[] {
  const starts: number[] = [];
  const plans: Plan[] = [];
  while (plans.length < MOST_PLANS) {
    const members = nearestFirst(problem, candidates, starts);
    if (!members) break;
    starts.push(members[0]);
    plans.push(planThrough(problem, members));
  }
  return plans;
}
