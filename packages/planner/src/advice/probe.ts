import {
  fits,
  MOST_KEYWORDS,
  search,
  trace,
  type Budget,
  type Call,
  type Need,
  type Trace,
} from '@tikrq/ssa-core';
import { formatDuration } from '@tikrq/time-model';
import {
  editKeywords,
  resolveChange,
  type ConditionedErrand,
  type QueryChange,
  type ResolvedQuery,
} from '@tikrq/variants';
import type { Advice } from '../types.js';

/** With hours and no limit, a trip may wait overnight in countless ways. Finding one is quick; proving it the fastest may not be. */
const OPEN_ENDED_WORK = 100_000;

/** A long list has no proof to end its search. */
const LONG_LIST_WORK = 2_000_000;

/** A route that a changed query has. */
export interface Witness {
  time: number;
  /** Whether none is faster. */
  proven: boolean;
  calls: readonly Call[];
  trace(): Trace;
}

/** The least whole number of seconds that a route of this time fits. */
export function limitFor(time: number): number {
  return Math.floor(time + 1e-6) + 1;
}

/** Long durations are spoken in minutes, and what is needed must not be rounded down. */
export function needed(seconds: number): string {
  return formatDuration(seconds < 3600 ? seconds : 60 * Math.ceil(seconds / 60));
}

/** Only these can be why there is no route. */
export function requiredErrands({ errands }: ResolvedQuery): ConditionedErrand[] {
  return errands.filter(({ priority }) => priority === undefined);
}

/** The change that takes some of a query's errands off its list. */
export function dropping({ query }: ResolvedQuery, errands: readonly ConditionedErrand[]): QueryChange {
  const mentions = errands.flatMap((errand) => errand.mentions);
  return {
    keywords: editKeywords(query.keywords, ({ word }, i) => (mentions.includes(i) ? undefined : word)),
  };
}

/** An optional errand with no candidates is skipped, and the others keep their numbers. */
export const SKIPPED: Need = { records: [], relevance: [], priority: 0 };

function ifRequired(need: Need): Need {
  return need.priority === undefined ? need : SKIPPED;
}

/** Tries changes to a query that has no route, so that no advice is given untested. */
export class Prober {
  /** False once a search has ended with no route and no proof that there is none. */
  sure = true;
  readonly asked: ResolvedQuery;
  readonly budget: Budget;

  constructor(asked: ResolvedQuery, budget: Budget) {
    this.asked = asked;
    this.budget = budget;
  }

  /** The advice, with a longer limit added if its change needs one; with no change if even that gives no route. */
  verified(
    advice: Advice,
    change: QueryChange,
    witness = this.fastest(change) ?? this.fastest({ ...change, timeLimit: null }),
  ): Advice {
    if (!witness) return advice;
    if (fits(witness.time, this.asked.problem.timeLimit)) return { ...advice, change };
    const timeLimit = limitFor(witness.time);
    const message = `${advice.message} The trip then needs ${needed(timeLimit)}.`;
    return { ...advice, message, change: { ...change, timeLimit } };
  }

  /** The fastest route of the changed query, whatever it costs. `adapt` gives what each errand is to need. */
  fastest(change: QueryChange, adapt: (need: Need, w: number) => Need = ifRequired): Witness | undefined {
    this.sure &&= !this.budget.exhausted;
    if (this.budget.exhausted) return undefined;
    const { problem: changed } = resolveChange(this.asked, change);
    const demand = changed.demand.with(changed.demand.needs.map(adapt), { price: 0, miss: 0 });
    const problem = { ...changed, demand, k: 1, anyTie: true, timeWeight: 0 };
    const openEnded = problem.course.travel.openingHours && problem.timeLimit === Infinity;
    const work = demand.size > MOST_KEYWORDS ? LONG_LIST_WORK : openEnded ? OPEN_ENDED_WORK : Infinity;
    const { plans, proven } = this.budget.lend(work, (part) => search(problem, part));
    const [plan] = plans;
    this.sure &&= proven || !!plan;
    if (!plan) return undefined;
    return {
      time: plan.time,
      proven,
      calls: plan.calls,
      trace: () => trace(problem, plan.calls),
    };
  }
}
