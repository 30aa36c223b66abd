import type { Budget } from '../budget.js';
import { keywordsOf } from '../call.js';
import { mixLow } from '../hash.js';
import { planOf } from '../plan-through.js';
import { fits, type Plan, type Problem, type Rank } from '../problem.js';
import type { TopK } from '../top-k.js';
import { FAR, type CandidateIndex, type Seconds } from '../units.js';
import { Random } from './random.js';
import { Recreator } from './recreate.js';
import { ruin } from './ruin.js';
import { TourGraph, type Vertex } from './tour-graph.js';
import { Tour } from './tour.js';

/** The first annealing run has this many steps for each keyword. Short runs try many regions; later ones go deeper. */
const FIRST_RUN = 5;
const GROWTH = 1.2;
const LONGEST_RUN = 200;
/** A run's first and last temperature, as shares of the walk from one stop to the next. */
const HOT = 0.7;
const COLD = 0.07;
const MOST_NOISE = 0.5;
/** The seconds that a unit of cost is worth where time only breaks ties, and how much the rate changes with a step. */
const MOST_RATE = 1e8;
const RATE_STEP = 1.03;
/** The weight of the latest step in the usual rate. */
const RATE_MEMORY = 0.002;

/** A tour with its measures. `missing` counts the required keywords that it does not serve. */
interface MeasuredTour extends Omit<Rank, 'score'> {
  tour: Tour;
  unserved: number[];
  missing: number;
  cost: number;
}

/**
 * Large-neighbourhood search with simulated annealing, in the style of GLNS (Smith and Imeson, 2017). It weighs cost
 * against time at a rate that falls while the tour is over the limit and rises while it fits, so that it oscillates
 * along the limit, where the best plans are. Every tour that might be among the best k is timed exactly and offered.
 */
export class LocalSearch {
  /** All the work that it has done, and how much of that it took to find the plans that are held. */
  spent = 0;
  lastGain = 0;
  /** A moving geometric mean of the rate: an estimate of the time limit's Lagrange multiplier, if the limit binds. */
  usualRate = 1;
  private readonly random = new Random();
  private readonly graph: TourGraph;
  private readonly recreator: Recreator;
  /** By set and keywords skipped: the least time that was worth an exact look. */
  private readonly tried = new Map<number, Seconds>();
  private current: MeasuredTour;
  private rate = 0;
  private runs = 0;
  private step = 0;
  private steps = 0;

  constructor(
    private readonly problem: Problem,
    private readonly top: TopK,
    candidates: readonly CandidateIndex[],
  ) {
    this.graph = new TourGraph(problem, candidates);
    this.recreator = new Recreator(problem, this.graph, this.random);
    this.current = this.measure(new Tour(problem, this.graph));
  }

  /** Goes on for about so much work. It takes at least one step, even with no budget left. */
  advance(budget: Budget, work: number): void {
    const { travel } = this.problem.course;
    for (const until = this.spent + work; ;) {
      const [before, effort, steps] = [budget.spent, travel.effort, this.recreator.steps];
      const done = this.takeStep();
      const left = this.graph.spend(
        budget,
        done + travel.effort - effort + ((this.recreator.steps - steps) >> 2),
      );
      this.spent += budget.spent - before;
      if (!left || this.spent >= until) return;
    }
  }

  /** Every other run starts from the best plan, and the rest from nothing. */
  private startRun(): void {
    const { demand } = this.problem;
    const tour = new Tour(this.problem, this.graph);
    const [best] = this.top.plans;
    for (const call of (this.runs % 2 === 0 && best?.calls) || []) {
      const options = this.graph.vertices[demand.candidateOf(call.partition) as CandidateIndex] ?? [];
      const reach = (a: Vertex): Seconds => this.graph.between(tour.stops.at(-1)?.vertex, a) + a.walk;
      if (options.length)
        tour.stops.push(
          tour.stopFor(
            options.reduce((a, b) => (reach(b) < reach(a) ? b : a)),
            keywordsOf(call),
          ),
        );
    }
    this.current = this.measure(tour);
    this.steps = Math.ceil(demand.size * Math.min(LONGEST_RUN, FIRST_RUN * GROWTH ** this.runs++));
    this.step = 0;
    if (demand.hasOptional) this.rate = 0;
  }

  /** Returns the work done. */
  private takeStep(): number {
    if (this.step === this.steps) this.startRun();
    const { problem, random, current } = this;
    const { needs, size } = problem.demand;
    const tour = current.tour.copy();
    const removed = ruin(tour, random);
    const pending = random.shuffle([...current.unserved, ...removed.flatMap(({ keywords }) => keywords)]);
    // Required keywords go first; then the higher priorities, mostly.
    const urgency = (w: number): number => (needs[w].priority ?? FAR) * (1 + (mixLow(w, this.step) & 3));
    if (problem.demand.hasOptional) pending.sort((a, b) => urgency(a) - urgency(b));
    this.recreator.recreate(tour, pending, {
      rate: this.rate * (random.below(2) ? 1 : 4 ** (2 * random.next() - 1)),
      noise: random.below(2) * random.next() * MOST_NOISE,
      kick: tour.stops.length === 0 || random.below(4) === 0,
      tabu: random.below(8) === 0 ? removed[0]?.candidate : undefined,
    });
    const next = this.measure(tour);
    let work = 60 + 6 * size;
    const leg = Math.max(1e-6, Math.min(current.time, next.time) - this.standing(next.tour)) / (size + 1);
    const temperature = leg * HOT * (COLD / HOT) ** (this.step++ / this.steps);
    const threshold = -temperature * Math.log(1 - random.next());
    const isAccepted = (): boolean =>
      (next.missing - current.missing ||
        this.overtime(next, current) ||
        next.skipped - current.skipped ||
        next.time - current.time + this.rate * (next.cost - current.cost) - threshold) <= 0;
    // Where passages open or close on the way, the estimate can be far too low.
    const unsteady = next.time > problem.course.travel.steadyUntil && next.time < FAR;
    if (this.isWorthOffering(next) || (unsteady && isAccepted())) {
      const plan = this.offer(next);
      if (unsteady) next.time = Math.min(plan.time, FAR);
      work += 40 * size + 5 * size ** 2;
    }
    if (isAccepted()) this.current = next;
    this.adaptRate();
    this.usualRate *= ((this.rate + 1) / this.usualRate) ** RATE_MEMORY;
    return work;
  }

  /** With optional keywords a tour over the limit must not win by what it serves. */
  private overtime(a: MeasuredTour, b: MeasuredTour): number {
    const { timeLimit } = this.problem;
    return a.skipped === b.skipped ? 0 : +!fits(a.time, timeLimit) - +!fits(b.time, timeLimit);
  }

  private standing({ stops }: Tour): Seconds {
    return stops.reduce((sum, { duration }) => sum + duration, 0);
  }

  private adaptRate(): void {
    const { time, missing } = this.current;
    const most = Math.min(MOST_RATE, 1 / this.top.timeRate);
    if (missing > 0 || !fits(time, this.problem.timeLimit)) this.rate /= RATE_STEP;
    else
      this.rate =
        this.problem.timeLimit > FAR ? most : Math.min(most, Math.max(this.rate, time / 10) * RATE_STEP);
  }

  private measure(tour: Tour): MeasuredTour {
    const { needs, size, prices, relevance, weights } = this.problem.demand;
    const { stops } = tour;
    const places = tour.places();
    const measured = {
      tour,
      unserved: [] as number[],
      missing: 0,
      skipped: 0,
      cost: 0,
      time: tour.timeFrom(),
    };
    const { revisits } = this.problem.order;
    stops.forEach(({ candidate }, p) => {
      if (!revisits || stops.findIndex((stop) => stop.candidate === candidate) === p)
        measured.cost += prices[candidate];
    });
    for (let w = 0; w < size; w++) {
      if (places[w] >= 0)
        measured.cost += weights.miss * (1 - relevance[stops[places[w]].candidate * size + w]);
      else {
        measured.unserved.push(w);
        measured.skipped += needs[w].priority ?? 0;
        measured.missing += +(needs[w].priority === undefined);
      }
    }
    measured.cost *= size / Math.max(1, size - measured.unserved.length);
    return measured;
  }

  private isWorthOffering({ tour, unserved, missing, skipped, cost, time }: MeasuredTour): boolean {
    const { top, tried } = this;
    if (missing > 0 || time >= FAR / 2 || !fits(time, this.problem.timeLimit)) return false;
    const lead = top.last ? top.rankOf(top.last).skipped - skipped : 1;
    if (lead < 0 || (lead === 0 && !top.admits(cost, time))) return false;
    const key =
      tour.stops.reduce((sum, { candidate }) => sum + mixLow(candidate, 2), 0) +
      unserved.reduce((sum, w) => sum + mixLow(w, 3), 0);
    if (time > (tried.get(key) ?? Infinity) - 1e-6) return false;
    tried.set(key, time);
    return true;
  }

  private offer({ tour, missing }: MeasuredTour): Plan {
    const plan = planOf(this.problem, tour.stops);
    if (missing === 0 && this.top.offer(plan)) this.lastGain = this.spent;
    return plan;
  }
}
