import { callAt, servedBy, type Call } from './call.js';
import type { Demand } from './demand.js';
import { schedule } from './itinerary.js';
import { isComplete } from './policies.js';
import type { Plan, Problem } from './problem.js';
import { membersOf } from './top-k.js';
import type { CandidateIndex } from './units.js';

/** A stop with its keywords as a list, which unlike a mask holds any number of them. */
export interface AssignedStop {
  candidate: CandidateIndex;
  keywords: readonly number[];
}

/** `Order.serves` for lists. A long list's order is given by its `follows`. */
function servedNow(
  { order, demand }: Problem,
  unserved: readonly number[],
  offered: readonly number[],
): number[] {
  let served = offered.filter((w) => unserved.includes(w));
  if (demand.size <= 31) {
    const mask = order.serves(callAt(0, unserved).keywords, callAt(0, served).keywords);
    return served.filter((w) => mask & (1 << w));
  }
  for (let count = -1; count !== served.length;) {
    count = served.length;
    served = served.filter((w) => unserved.every((v) => served.includes(v) || !order.follows?.(w, v)));
  }
  return served;
}

/**
 * The plan that makes these stops, in their order as far as the problem allows. Keywords that no stop has are skipped.
 * It may not fit the limit; its time is infinite if the problem's order allows none.
 */
export function planOf(problem: Problem, stops: readonly AssignedStop[]): Plan {
  const { demand, course, order } = problem;
  const assigned = (c: CandidateIndex): number[] =>
    stops.flatMap((stop) => (stop.candidate === c ? stop.keywords : []));
  const offeredAt = stops.map((stop) => (order.splits ? stop.keywords : assigned(stop.candidate)));
  const calls: Call[] = [];
  let unserved = stops.flatMap(({ keywords }) => keywords);
  const waiting = [...stops.keys()];
  for (let at = 0; at < waiting.length; at++) {
    const s = waiting[at];
    const served = servedNow(problem, unserved, offeredAt[s]);
    if (served.length < (order.revisits ? 1 : Math.max(1, offeredAt[s].length))) continue;
    calls.push(callAt(demand.partitions[stops[s].candidate], served));
    unserved = unserved.filter((w) => !served.includes(w));
    if (!offeredAt[s].some((w) => unserved.includes(w))) waiting.splice(at, 1);
    // The turn of an earlier stop may have come now.
    at = -1;
  }
  const members = membersOf({ calls }).map((partition) => demand.candidateOf(partition) as CandidateIndex);
  const time = isComplete(unserved.length) ? schedule(course, demand, calls).time : Infinity;
  return { cost: demand.cost(members, servedBy(calls)), time, calls };
}

/** Assigns each keyword to a member that is best for it. Among equals it prefers one that has none yet, so that no member is dropped. */
function assign(demand: Demand, members: readonly CandidateIndex[]): AssignedStop[] {
  const stops = members.map((candidate) => ({ candidate, keywords: [] as number[] }));
  const rivals = demand.needs.map((_, w) => {
    const best = demand.best(members, w);
    return stops.filter(
      ({ candidate }) => best > 0 && demand.relevance[candidate * demand.size + w] === best,
    );
  });
  for (const contested of [false, true]) {
    rivals.forEach((own, w) => {
      if (contested === own.length > 1)
        (own.find(({ keywords }) => !keywords.length) ?? own[0])?.keywords.push(w);
    });
  }
  return stops;
}

/**
 * A valid plan through distinct candidates that match every required keyword between them, as `planOf` makes it. Those
 * that get no keyword are left out.
 */
export function planThrough(problem: Problem, members: readonly CandidateIndex[]): Plan {
  return planOf(problem, assign(problem.demand, members));
}
