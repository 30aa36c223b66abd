import { sizeSubsetBound } from '../bounds/subset-bounds.js';
import { schedule } from '../itinerary.js';
import { Memory } from '../memory.js';
import { skipLevels, subproblemsOf, type SubsetBound } from '../optional.js';
import { isComplete } from '../policies.js';
import { TopK } from '../top-k.js';
import { createContext, type Context, type Proof } from './context.js';
import { measureReach, searchInRounds } from './rounds.js';
import { searchSetFirst } from './set-first.js';

/** Up to this many subsets are quicker to search one by one than to bound. */
const FEW_SUBSETS = 2;
/** A list of up to this many keywords is tried whole before its subsets are bounded, since it may well fit. */
const SHORT_LIST = 5;

function* proveRequired(context: Context): Proof<boolean> {
  const { problem, top } = context;
  const { demand, course } = problem;
  if (isComplete(demand.all)) {
    top.offer({ cost: 0, time: schedule(course, demand, []).time, calls: [] });
    return true;
  }
  // Where hours count, the cheapest shops may well be closed, so they are weeded out first.
  const reach = course.travel.openingHours && (yield* measureReach(context));
  if (searchSetFirst(context, reach?.costs)) return true;
  return yield* searchInRounds(context, reach ?? (yield* measureReach(context)));
}

function* boundSubsets(context: Context): Proof<SubsetBound> {
  const { costs } = yield* measureReach(context);
  const { work, build } = sizeSubsetBound(context, costs, context.top);
  yield { work, stage: 'routes' };
  return yield* build;
}

function* proveOptional(context: Context): Proof<boolean> {
  const { problem, top, budget, arena } = context;
  const { needs } = problem.demand;
  const worthBounding = 2 ** needs.filter(({ priority }) => priority !== undefined).length > FEW_SUBSETS;
  let mustSkip = needs.length > SHORT_LIST && problem.timeLimit < Infinity;
  let bound: SubsetBound | undefined;
  let proven = true;
  for (const level of skipLevels(problem, top, budget)) {
    if (worthBounding && mustSkip) bound ??= yield* boundSubsets(context);
    for (const { problem: kept, known, offer } of subproblemsOf(problem, top, budget, level, bound)) {
      const own = createContext(kept, new TopK(kept, known), budget, new Memory(), context);
      const { mark } = arena;
      if (!(yield* proveRequired(own))) proven = false;
      arena.release(mark);
      offer(own.top.plans);
    }
    mustSkip = true;
  }
  return proven && !budget.exhausted;
}

/**
 * The exact search, for up to 16 keywords. Cost belongs to the set and time to the route, so it looks at cheap sets
 * first. It leaves its plans in the context's `top`, and returns whether they are proven best.
 */
export function prove(context: Context): Proof<boolean> {
  return context.problem.demand.hasOptional ? proveOptional(context) : proveRequired(context);
}
