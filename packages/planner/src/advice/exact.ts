import { quote, type Route } from '@tikrq/indoor-graph';
import { fits, type Budget, type Need } from '@tikrq/ssa-core';
import type { QueryChange, ResolvedQuery } from '@tikrq/variants';
import { limitFor, needed, Prober, SKIPPED } from './probe.js';

/** The note is an aside, so its search is kept short. It gives a time that can be met, if not the least. */
const MOST_WORK = 20_000;

/** What the real thing would take, where the best route has a substitute for it. */
export interface ExactMatch {
  keyword: string;
  /** The id of a place that matches it exactly. */
  partition: string;
  /** Of the whole trip by way of that place. Absent if none was found, as when the place is closed. */
  time?: number;
  /** One English sentence. */
  message: string;
  /** Merged into the query, this gives routes with no substitute. Absent where other errands need one. */
  change?: QueryChange;
}

function exactOnly(need: Need): Need {
  const records = Array.from(need.records).filter((_, i) => need.relevance[i] === 1);
  return { ...need, records, relevance: records.map(() => 1) };
}

/** For each keyword that the best route serves by a substitute, the same trip with an exact match instead. */
export function exactMatches(asked: ResolvedQuery, best: Route, budget: Budget): ExactMatch[] {
  const { partitions } = asked.venue.graph.venue;
  const substituted = [
    ...new Set(best.stops.flatMap(({ substitutes = [] }) => substitutes.map(({ keyword }) => keyword))),
  ];
  return substituted.flatMap((keyword): ExactMatch[] => {
    const errand = asked.errands.find(({ word }) => word === keyword) as Need;
    const places = Array.from(exactOnly(errand).records, (p) => partitions[p]);
    if (!places.length) return [];
    // The same errands as the best route's, so the real thing cannot simply be skipped.
    const adapt = ({ word = '', ...need }: Need): Need => {
      if (!best.stops.some(({ keywords }) => keywords.includes(word))) return SKIPPED;
      const required = { ...need, priority: undefined };
      return word === keyword || !substituted.includes(word) ? exactOnly(required) : required;
    };
    const witness = budget.lend(MOST_WORK, (part) =>
      new Prober(asked, part).fastest({ timeLimit: null }, adapt),
    );
    const stops = witness?.trace().path.flatMap(({ via, stop }) => (stop ? via : [])) ?? [];
    const { id: partition, name, category } = places.find(({ id }) => stops.includes(id)) ?? places[0];
    const start = `The exact match for ${quote(keyword)} is ${quote(name ?? category ?? partition)}`;
    if (!witness) return [{ keyword, partition, message: `${start}, but no route by it was found.` }];
    const timeLimit = limitFor(witness.time);
    const inTime = fits(witness.time, asked.problem.timeLimit);
    const message = `${start}; the trip then ${inTime || !witness.proven ? 'takes' : 'needs'} ${needed(timeLimit)}.`;
    const change = { minRelevance: 1, ...(!inTime && { timeLimit }) };
    return [{ keyword, partition, time: witness.time, message, ...(substituted.length === 1 && { change }) }];
  });
}
