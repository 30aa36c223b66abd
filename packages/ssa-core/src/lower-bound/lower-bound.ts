import { Arena } from '../bounds/arena.js';
import { admitAll, createPool } from '../bounds/pool.js';
import { singleStopTimes, withinReach } from '../bounds/reach.js';
import { chooseRows } from '../bounds/rows.js';
import { buildTimeToGo } from '../bounds/time-to-go.js';
import type { Budget } from '../budget.js';
import { keywordsOf } from '../call.js';
import { anyOrder } from '../policies.js';
import type { Problem, Rank } from '../problem.js';
import type { StopDoors } from '../stop-doors.js';
import { keeping } from '../subproblem.js';
import { runToEnd } from '../task.js';
import type { TopK } from '../top-k.js';
import { SLACK, type CandidateIndex, type Seconds } from '../units.js';
import { walkingBound } from './walking.js';

/** The most keywords that the table of a bound is given. */
const MOST_TABLED = 12;

/** The time to go from the source for the rarest keywords, as many as the budget allows; and which those are. */
function tableBound(
  whole: Problem,
  rarest: readonly number[],
  budget: Budget,
): { time: Seconds; tabled: number[] } {
  const kept = rarest.slice(0, MOST_TABLED).sort((a, b) => a - b);
  const { problem } = keeping({ ...whole, order: anyOrder }, kept);
  const context = { problem, budget, arena: new Arena() };
  const pool = createPool(context, admitAll(problem.demand, withinReach(problem)));
  const rows = chooseRows(context, pool);
  const { fromSource } = runToEnd(buildTimeToGo(context, pool, { rows, fromSource: 'all-keywords' }));
  return {
    time: fromSource[rows.tabled] ?? 0,
    tabled: keywordsOf({ keywords: rows.tabled }).map((i) => kept[i]),
  };
}

/**
 * What the best plan skips, scores and takes at least, for a list of any length; an infinite time if there is no plan.
 * A stop's cost and duration are shared out among the keywords that it could serve. Its `budget` decides how much is
 * known of the walks.
 */
export function lowerBound(problem: Problem, top: TopK, budget: Budget): Rank {
  const { demand, course } = problem;
  const { needs, size, relevance } = demand;
  const times = singleStopTimes(problem);
  const reachable = withinReach(problem, times);
  const serves = (c: CandidateIndex, w: number): boolean => relevance[c * size + w] > 0;
  const all = [...needs.keys()];
  const options = all.map((w) => reachable.filter((c) => serves(c, w)));
  const skipped = all.reduce((sum, w) => sum + (options[w].length ? 0 : (needs[w].priority ?? 0)), 0);
  // If a known plan skips no more than it must, the best keeps every keyword that counts.
  const [best] = top.plans;
  const keepsAll = best && top.rankOf(best).skipped === skipped;
  const kept = all.filter(
    (w) => needs[w].priority === undefined || (keepsAll && needs[w].priority && options[w].length),
  );
  const mostKept = all.filter((w) => kept.includes(w) || options[w].length).length;

  const sharers = demand.partitions.map((_, c) => kept.filter((w) => serves(c, w)).length);
  const least = (w: number, value: (c: CandidateIndex) => number): number =>
    options[w].reduce((low, c) => Math.min(low, value(c)), Infinity);
  const total = (value: (c: CandidateIndex, w: number) => number): number =>
    kept.reduce((sum, w) => sum + least(w, (c) => value(c, w)), 0);
  const stopOf = (c: CandidateIndex): StopDoors => course.stops.at(demand.partitions[c]) as StopDoors;
  const inside = (c: CandidateIndex): Seconds =>
    [...stopOf(c).walks, ...(stopOf(c).direct ?? [])].reduce((a, b) => Math.min(a, b), Infinity);
  const cost = total(
    (c, w) => demand.prices[c] / sharers[c] + demand.weights.miss * (1 - relevance[c * size + w]),
  );
  let time = Math.max(0, ...kept.map((w) => least(w, (c) => times[c])));
  if (kept.length > 0 && time < Infinity && budget.spend(20 * reachable.length)) {
    const stays = kept.reduce((sum, w) => sum + demand.terms[w].stay, 0);
    const walks = walkingBound(
      problem,
      kept.map((w) => options[w].map(stopOf)),
      budget,
    );
    time = Math.max(time, stays + walks + total((c) => (demand.waits[c] + inside(c)) / sharers[c]));
    const table = tableBound(
      problem,
      kept.toSorted((a, b) => options[a].length - options[b].length),
      budget,
    );
    const otherWaits = total((c) =>
      table.tabled.some((w) => serves(c, w)) ? 0 : demand.waits[c] / sharers[c],
    );
    time = Math.max(time, stays + table.time + otherWaits);
  }
  time = Math.max(0, time - SLACK);
  return { skipped, score: top.scoreOf(mostKept && (cost * size) / mostKept, time), time };
}
