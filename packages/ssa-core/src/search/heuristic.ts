import { withinReach } from '../bounds/reach.js';
import { LocalSearch } from '../local-search/local-search.js';
import { lowerBound } from '../lower-bound/lower-bound.js';
import { fits, type Outcome, type Rank } from '../problem.js';
import { heuristicRate, type Context } from '../proof/context.js';
import { WORK_PER_PAUSE, type Task } from '../task.js';

/** The lower bound takes at most this much work, and this share of the remaining budget. */
const BOUND_WORK = 2_000_000;
const BOUND_SHARE = 0.3;
/** The work after its last better plan at which the local search is given up, for each keyword squared. */
const PATIENCE = 20_000;
/** A limit that binds puts a knapsack on top of the tour, so better plans come far apart. */
const KNAPSACK_PATIENCE = 4 * PATIENCE;
/** Up to this many keywords, the proof finds those plans, and the local search need not wait for them. */
const PROVABLE = 12;
/** A rate of more than this many time limits says that the limit hardly binds. */
const BINDING = 100;

/** Answers a query without a proof: with the plans of the local search, and a lower bound on the best there is. */
export class Heuristic {
  private readonly search: LocalSearch;
  private bound?: Rank;

  /** It shares no buffer with the proof. A first tour is made at once, even with no budget left. */
  constructor(private readonly context: Pick<Context, 'problem' | 'top' | 'budget' | 'findings'>) {
    const { problem, top, findings } = context;
    findings.isHard = true;
    this.search = new LocalSearch(problem, top, withinReach(problem));
    this.advance(0);
  }

  /** The work of the local search so far. */
  get spent(): number {
    return this.search.spent;
  }

  /** Searches for so much work, or until nothing better has come for long. The first turn also finds the lower bound. */
  *improve(work: number): Task<void> {
    const { search } = this;
    const { problem, top, budget } = this.context;
    for (const until = search.spent + work; !budget.exhausted;) {
      yield;
      const left = Math.min(until, 2 * search.lastGain + this.patience) - search.spent;
      if (left <= 0) break;
      this.advance(Math.min(left, WORK_PER_PAUSE));
    }
    const allowed = Math.min(BOUND_WORK, BOUND_SHARE * budget.left);
    this.bound ??= budget.lend(allowed, (part) => lowerBound(problem, top, part));
  }

  /** After a turn, spends the rest of the budget. The outcome is proven only if the bound shows that no plan fits. */
  *finish(): Task<Outcome> {
    const { top, problem, findings } = this.context;
    const { skipped, score, time } = this.bound as Rank;
    if (!fits(time, problem.timeLimit)) return { plans: [], proven: true };
    yield* this.improve(Infinity);
    const { plans } = top;
    const best = plans.length ? top.rankOf(plans[0]) : undefined;
    const atMostBest = (bound: number, field: keyof Rank): number =>
      Math.min(bound, best?.skipped === skipped ? best[field] : Infinity);
    const lowerBound = {
      skipped,
      score: atMostBest(Math.max(score, findings.leastScore), 'score'),
      time: atMostBest(Math.max(time, findings.leastTime), 'time'),
    };
    return { plans, proven: false, lowerBound };
  }

  private advance(work: number): void {
    const { problem, budget, findings } = this.context;
    this.search.advance(budget, work);
    const rate = this.search.usualRate;
    findings.rate = rate < BINDING * problem.timeLimit ? rate : undefined;
  }

  private get patience(): number {
    const { size } = this.context.problem.demand;
    return (size > PROVABLE && heuristicRate(this.context) ? KNAPSACK_PATIENCE : PATIENCE) * size ** 2;
  }
}
