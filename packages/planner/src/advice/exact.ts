import { quote, type Route } from '@tikrq/indoor-graph';
import {
  fastestPlans,
  fits,
  keywordsOf,
  Memory,
  planThrough,
  type Budget,
  type Need,
  type PartitionIndex,
  type Plan,
  type Seconds,
} from '@tikrq/ssa-core';
import { fullKeyword, resolveChange, type QueryChange, type ResolvedQuery } from '@tikrq/variants';
import type { ExactMatch } from '../types.js';
import { limitFor, needed, Prober, SKIPPED } from './probe.js';

/** The note is an aside, so its search is kept short. It gives a time that can be met, if not the least. */
const MOST_WORK = 200_000;
/** Up to this many exact matches are each tried in the substitute's place, which takes no search. */
const FEW_PLACES = 4;

function exactPlaces({ records, relevance }: Need): PartitionIndex[] {
  const exact: PartitionIndex[] = [];
  for (let i = 0; i < records.length; i++) if (relevance[i] === 1) exact.push(records[i]);
  return exact;
}

function exactOnly(need: Need): Need {
  const records = exactPlaces(need);
  return { ...need, records, relevance: records.map(() => 1) };
}

/** A trip by way of an exact match. */
interface Detour {
  partition: PartitionIndex;
  time: Seconds;
}

function detourOf({ calls, time }: Pick<Plan, 'calls' | 'time'>, w: number): Detour | undefined {
  const call = calls.find((stop) => keywordsOf(stop).includes(w));
  return call && { partition: call.partition, time };
}

/** The best plan with its substitute swapped for each of some places, whatever the limit: the fastest of these. */
function bySwapping(
  asked: ResolvedQuery,
  best: Plan,
  w: number,
  places: PartitionIndex[],
  budget: Budget,
): Detour | undefined {
  const { demand, course } = asked.problem;
  // With a departure time, the limit decides which hours are known.
  const { problem } = course.travel.openingHours ? resolveChange(asked, { timeLimit: null }) : asked;
  const swapped = places.map((place) => {
    const members = new Set<PartitionIndex>();
    for (const call of best.calls)
      for (const v of keywordsOf(call)) members.add(v === w ? place : call.partition);
    return planThrough(
      problem,
      [...members].map((member) => demand.candidateOf(member) as number),
    );
  });
  const fitsAlready = swapped.some(({ time }) => fits(time, problem.timeLimit));
  const plans = fitsAlready
    ? swapped
    : fastestPlans(
        { ...problem, timeLimit: Infinity },
        swapped.filter(({ time }) => time < Infinity),
        budget,
        new Memory(),
      );
  const [fastest] = plans.sort((a, b) => a.time - b.time);
  return fastest?.time < Infinity ? detourOf(fastest, w) : undefined;
}

/** The fastest trip with the same errands as the best route's, so that the real thing cannot simply be skipped. */
function bySearching(asked: ResolvedQuery, best: Route, w: number, budget: Budget): Detour | undefined {
  const adapt = (need: Need, v: number): Need => {
    const stop = best.stops.find(({ keywords }) => keywords.includes(need.word as string));
    const required = { ...need, priority: undefined };
    const isSubstituted = v !== w && stop?.substitutes?.some(({ keyword }) => keyword === need.word);
    return !stop ? SKIPPED : isSubstituted ? required : exactOnly(required);
  };
  const witness = budget.lend(MOST_WORK, (part) =>
    new Prober(asked, part).fastest({ timeLimit: null }, adapt),
  );
  return witness && detourOf(witness, w);
}

/** The change that allows exact matches only. `minRelevance` does not bear on `at`, so that is cut down as well. */
function noSubstitutes({ query }: ResolvedQuery): QueryChange {
  const keywords = query.keywords.map((keyword) => {
    const full = fullKeyword(keyword);
    if (!full.at || Array.isArray(full.at)) return keyword;
    return { ...full, at: Object.entries(full.at).flatMap(([id, relevance]) => (relevance === 1 ? id : [])) };
  });
  return {
    minRelevance: 1,
    ...(keywords.some((keyword, i) => keyword !== query.keywords[i]) && { keywords }),
  };
}

/** For each keyword that the best route serves by a substitute, the same trip with an exact match instead. */
export function exactMatches(asked: ResolvedQuery, plan: Plan, best: Route, budget: Budget): ExactMatch[] {
  const { partitions } = asked.venue.graph.venue;
  const substituted = [
    ...new Set(best.stops.flatMap(({ substitutes = [] }) => substitutes.map(({ keyword }) => keyword))),
  ];
  return substituted.flatMap((keyword): ExactMatch[] => {
    const w = asked.errands.findIndex(({ word }) => word === keyword);
    const places = exactPlaces(asked.errands[w]);
    if (places.length === 0) return [];
    const swapped = bySwapping(asked, plan, w, places.slice(0, FEW_PLACES), budget);
    const settled = swapped && (places.length <= FEW_PLACES || fits(swapped.time, asked.problem.timeLimit));
    const detour = settled ? swapped : (bySearching(asked, best, w, budget) ?? swapped);
    const { id: partition, name, category } = partitions[detour?.partition ?? places[0]];
    const start = `The exact match for ${quote(keyword)} is ${quote(name ?? category ?? partition)}`;
    if (!detour) return [{ keyword, partition, message: `${start}, but no route by it was found.` }];
    const timeLimit = limitFor(detour.time);
    const inTime = fits(detour.time, asked.problem.timeLimit);
    const message = `${start}; the trip then ${inTime ? 'takes' : 'needs'} ${needed(timeLimit)}.`;
    const change = { ...noSubstitutes(asked), ...(!inTime && { timeLimit }) };
    return [{ keyword, partition, time: detour.time, message, ...(substituted.length === 1 && { change }) }];
  });
}
