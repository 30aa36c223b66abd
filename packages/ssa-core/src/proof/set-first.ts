import { buildCostBounds, type CostBounds } from '../bounds/cost-bounds.js';
import type { Call } from '../call.js';
import { mix } from '../hash.js';
import { schedule } from '../itinerary.js';
import type { Plan } from '../problem.js';
import type { Context } from './context.js';
import { HeldKarp, suitsHeldKarp } from './held-karp.js';
import { Shortlist } from './shortlist.js';

/** This many sets beyond k are listed, in case some do not fit. */
const SPARE_SETS = 4;
/** Up to this many sets of equal cost are still quicker to time one by one. */
const MOST_TIES = 100;

export function keyOfSet(calls: readonly Call[]): number {
  return calls.reduce((key, { partition }) => key + mix(partition), 0);
}

/** The fastest plans that a session's reusing phase has found for this very problem, by `keyOfSet`. */
export function settledSets({ problem, memory }: Context): Map<number, Plan> {
  return memory.recall('settled', problem, () => new Map<number, Plan>());
}

function shortlistOf(context: Context, narrowed: CostBounds | undefined): Shortlist {
  const { demand, k } = context.problem;
  const wanted = k + SPARE_SETS;
  const list = (bounds: CostBounds): Shortlist =>
    new Shortlist(context, bounds, wanted, 2 * wanted + MOST_TIES);
  if (narrowed) return list(narrowed);
  // A session's queries share their `Demand` for as long as the keywords stay.
  const kept = context.memory.recall<{ shortlist?: Shortlist }>('shortlist', demand, () => ({}));
  if (kept.shortlist && kept.shortlist.wanted >= wanted) return kept.shortlist;
  const shortlist = list(buildCostBounds(context, [...demand.partitions.keys()]));
  if (!context.budget.exhausted) kept.shortlist = shortlist;
  return shortlist;
}

/**
 * The easy case, as the paper would have it: time the cheapest sets one by one. Returns whether that settles the query,
 * which it does unless time is short or many sets tie. `narrowed` is for a search among some candidates only.
 */
export function searchSetFirst(context: Context, narrowed: CostBounds | undefined): boolean {
  const { problem, top, budget } = context;
  const { demand, course } = problem;
  if (!suitsHeldKarp(problem) || top.timeRate > 0) return false;
  const { sets, upTo } = shortlistOf(context, narrowed);
  const { network, until } = course.travel.atDeparture();
  const heldKarp = new HeldKarp(context, network, sets);
  /** Sets that opening hours may give a faster route than the one found, with a bound on its time. */
  const unsettled: { cost: number; time: number }[] = [];
  const settled = settledSets(context);
  for (const { cost, calls: stops } of sets) {
    if (cost > top.costCeiling) break;
    const known = settled.size > 0 && settled.get(keyOfSet(stops));
    if (known) {
      top.offer(known);
      continue;
    }
    const fastest = heldKarp.fastest(stops);
    if (!fastest || budget.exhausted) return false;
    let { time } = fastest;
    if (top.admits(cost, time)) {
      const calls = fastest.order();
      if (course.travel.openingHours) time = schedule(course, demand, calls).time;
      top.offer({ cost, time, calls });
    }
    const least = Math.min(fastest.time, until);
    if (time > least + 1e-9) unsettled.push({ cost, time: least });
  }
  return (
    top.costCeiling <= upTo &&
    !unsettled.some(({ cost, time }) => top.admits(cost, time)) &&
    !budget.exhausted
  );
}
