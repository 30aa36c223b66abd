import type { Budget } from '../budget.js';
import { schedule } from '../itinerary.js';
import { fits, type Problem } from '../problem.js';

const DAY = 24 * 3600;

/**
 * Whether closed passages leave some keyword with no trip even by itself. The tables treat passages as open, so
 * the search would only find that out by trying every route.
 */
export function isShutOut(
  { demand, course, timeLimit }: Problem,
  candidates: readonly number[],
  budget: Budget,
): boolean {
  const { travel } = course;
  // A further stop can help where it cuts through a shop, or brings an opening within the longest wait.
  if (travel.steadyUntil >= timeLimit || travel.bounds !== travel.network || timeLimit > DAY) return false;
  const possible = (c: number, keywords: number): boolean => {
    if (!(demand.matches[c] & keywords)) return false;
    // With no target, a route that may not end here, or not at once, may do better by going on.
    if (!course.approach && (course.stops.at(demand.partitions[c])?.direct?.some(Boolean) ?? true))
      return true;
    const { effort } = travel;
    const { time } = schedule(course, demand, [{ partition: demand.partitions[c], keywords }]);
    return !budget.spend(100 + travel.effort - effort) || fits(time, timeLimit);
  };
  for (let w = 0; w < demand.size; w++) if (!candidates.some((c) => possible(c, 1 << w))) return true;
  return false;
}
