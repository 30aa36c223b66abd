import { LocalSearch } from '../local-search/local-search.js';
import { lowerBound } from '../lower-bound/lower-bound.js';
import { fits, type Outcome, type Problem, type Rank } from '../problem.js';
import { withinReach } from './reach.js';
import type { Seconds } from '../units.js';
import type { RouteBounds } from './route-bounds.js';
import type { Context } from './workspace.js';

/** A query is hard once its proof takes this much work, some 50 ms, or a quarter of its budget. */
const HARD = 2_000_000;
/** The most of what is left that one slice of local search takes, and that the lower bound does. */
const SEARCH_SHARE = 0.7;
const BOUND_SHARE = 0.3;
/** The work after its last better plan at which the local search is given up, for each keyword squared. */
const PATIENCE = 20_000;
/** A limit that binds puts a knapsack on top of the tour, so better plans come far apart. Up to so many keywords, the proof finds them. */
const PROVABLE = 12;
const KNAPSACK_PATIENCE = 4 * PATIENCE;

/** A rate of more than this many time limits says that the limit hardly binds. */
const BINDING = 100;

/**
 * The answer for a query whose proof does not end: the plans of a primal heuristic, and a lower bound. It runs beside
 * the exact search, whose first bound those plans are. A query that is easy never starts it.
 */
export class Fallback {
  private readonly start: number;
  private readonly hard: number;
  private search?: LocalSearch;
  private estimate?: Rank;
  /** What the proof has shown so far. */
  private readonly shown = { score: 0, time: 0 };

  constructor(private readonly context: Context) {
    this.start = context.budget.spent;
    this.hard = Math.min(HARD, context.budget.left / 4);
  }

  get hasBegun(): boolean {
    return this.search !== undefined;
  }

  /**
   * Gives the local search its `share` of the work that the proof has done and is `about` to do, if the query is hard.
   * It uses the network's multi-source searches, so none may be in hand.
   */
  keepUp(about: number, share = 0.25): void {
    const { budget } = this.context;
    const own = this.search?.spent ?? 0;
    const proof = budget.spent - this.start - own + about;
    // In large slices, so that each search keeps the processor's cache for a while.
    if (proof <= this.hard || share * proof <= 1.2 * own) return;
    this.improve(Math.min(Math.max(share * proof, this.hard) - own, SEARCH_SHARE * budget.left));
  }

  /** The seconds that a unit of cost was worth to the local search, if it has k plans and the limit made it choose. */
  rateFor(problem: Problem): Seconds | undefined {
    const { top } = this.context;
    const rate = problem === this.context.problem && top.last ? this.search?.usualRate : undefined;
    return rate && rate < BINDING * problem.timeLimit ? rate : undefined;
  }

  /** Takes what a round has shown of the best plan. It is in the round's pool, or has a score of at least `beyond`. */
  noteRound(problem: Problem, bounds: RouteBounds, complete: boolean, beyond: number): void {
    const { top } = this.context;
    const { shown } = this;
    if (!this.search || problem !== this.context.problem) return;
    const [best] = top.plans;
    const held = best ? top.rankOf(best) : { score: Infinity, time: Infinity };
    const { score, time } = complete ? held : bounds.atRoot();
    shown.score = Math.max(shown.score, Math.min(score, beyond));
    if (held.score < beyond - 1e-8) shown.time = Math.max(shown.time, time);
  }

  /** Spends what is left on the local search. The outcome is proven only if the bound shows that no plan fits. */
  finish(): Outcome {
    const { top, problem, budget } = this.context;
    const { skipped, score, time } = this.improve(Math.min(this.hard, SEARCH_SHARE * budget.left));
    if (!fits(time, problem.timeLimit)) return { plans: [], proven: true };
    this.improve(Infinity);
    const { plans } = top;
    const best = plans.length ? top.rankOf(plans[0]) : undefined;
    const atMostBest = (bound: number, field: keyof Rank): number =>
      Math.min(bound, best?.skipped === skipped ? best[field] : Infinity);
    const lowerBound = {
      skipped,
      score: atMostBest(Math.max(score, this.shown.score), 'score'),
      time: atMostBest(Math.max(time, this.shown.time), 'time'),
    };
    return { plans, proven: false, lowerBound };
  }

  private get patience(): number {
    const { problem } = this.context;
    const { size } = problem.demand;
    return (size > PROVABLE && this.rateFor(problem) ? KNAPSACK_PATIENCE : PATIENCE) * size ** 2;
  }

  /** Searches for so much work, or until nothing better has come for long. A first tour is tried even with no budget. */
  private improve(work: number): Rank {
    const { context } = this;
    const { problem, top, budget, workspace } = context;
    if (!this.search) (this.search = new LocalSearch(problem, top, withinReach(problem))).advance(budget, 0);
    const { search } = this;
    for (const until = search.spent + work; !budget.exhausted;) {
      const left = Math.min(until, 2 * search.lastGain + this.patience) - search.spent;
      if (left <= 0) break;
      search.advance(budget, left);
    }
    if (this.estimate) return this.estimate;
    const { mark } = workspace.arena;
    this.estimate = budget.lend(Math.min(HARD, BOUND_SHARE * budget.left), (part) =>
      lowerBound({ ...context, budget: part }),
    );
    workspace.arena.release(mark);
    return this.estimate;
  }
}
