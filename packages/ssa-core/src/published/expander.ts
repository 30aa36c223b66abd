import { BoundedMap } from '../bounded-map.js';
import type { Call } from '../call.js';
import type { StopTerms } from '../demand.js';
import { NO_DOOR, walkForward, type StopDoors } from '../stop-doors.js';
import { startAt, type Front } from '../timing.js';
import type { CandidateIndex, KeywordMask, PartitionIndex, Seconds } from '../units.js';
import { RouteTable } from './route-table.js';
import type { SsaRun } from './run.js';
import { tooSlow } from './time-bounds.js';

const MOST_INFEASIBLE_PREFIXES = 100_000;
/** Two doors on one spot must not rule each other out. */
const LEAST_CROSSING = 1e-6;

/** A partial route R: its stops in order, and γ(R) for each door by which the last one can be left. */
export interface PartialRoute extends Front {
  calls: readonly Call[];
  unserved: KeywordMask;
  /** When the route would end inside its last stop; infinite if it cannot. */
  endsInside: Seconds;
  /** γ_LB(R). It is charged with R's own waits alone, so it holds in every set. */
  bound: Seconds;
  /** Equal for routes with the same stops on the same terms. */
  key: string;
}

/** Grows partial routes stop by stop, with Pruning Rule 3, Lemma 3 and both tables. SSA and KoE share it. */
export class Expander {
  /** R₀ = (p_s). */
  readonly start: PartialRoute;
  private readonly run: SsaRun;
  private readonly routes: RouteTable;
  /** H_in, with the bound that each prefix failed by: another set may have longer to spare. */
  private readonly infeasible = new BoundedMap<string, number>(MOST_INFEASIBLE_PREFIXES);

  constructor(run: SsaRun) {
    const { course, demand } = run.problem;
    const { travel, source, ending, departure } = course;
    this.run = run;
    this.routes = new RouteTable(run);
    this.start = {
      doors: departure.doors,
      times: departure.times,
      calls: [],
      unserved: demand.all,
      endsInside: ending.endsIn(source.partition)
        ? ending.within(travel, source.point, source.partition)
        : Infinity,
      bound: 0,
      key: '',
    };
  }

  /** Lines 13 to 21 of Algorithm 2: R', which serves `keywords` at candidate c. Undefined if it cannot end in time. */
  extend(
    route: PartialRoute,
    c: CandidateIndex,
    keywords: KeywordMask,
    deadline: Seconds,
  ): PartialRoute | undefined {
    const { problem, switches, counters } = this.run;
    const { course, demand } = problem;
    const partition = demand.partitions[c];
    const stop = course.stops.at(partition);
    if (!stop) return undefined;
    const terms = demand.termsOf({ keywords });
    const key = switches.infeasibleTable
      ? `${route.key}${c}:${terms.stay}:${terms.notBefore}:${terms.notAfter} `
      : '';
    const known = this.infeasible.get(key);
    if (known !== undefined && tooSlow(known, deadline)) {
      counters.infeasibleTableHits++;
      this.run.spend(15);
      return undefined;
    }
    const { times, endsInside } = this.timeStop(route, partition, stop, terms);
    const bound = Math.min(endsInside, this.boundByExits(stop.exits, times));
    if (tooSlow(bound, deadline)) {
      if (switches.rule3) counters.cutByRule3++;
      if (switches.infeasibleTable) this.infeasible.set(key, bound);
      return undefined;
    }
    const calls = [...route.calls, { partition, keywords }];
    return {
      doors: stop.exits,
      times,
      calls,
      unserved: route.unserved ^ keywords,
      endsInside,
      bound,
      key,
    };
  }

  /** Lines 8 and 9: γ of the route once it is taken to its end. */
  finish(route: PartialRoute): number {
    const { travel, approach } = this.run.problem.course;
    if (!approach) return route.endsInside;
    return this.routes
      .arrivals(route, approach.doors)
      .times.reduce(
        (least, time, i) => Math.min(least, travel.enter(approach.doors[i], -1, time) + approach.times[i]),
        route.endsInside,
      );
  }

  private timeStop(
    route: PartialRoute,
    partition: PartitionIndex,
    stop: StopDoors,
    terms: StopTerms,
  ): Pick<PartialRoute, 'times' | 'endsInside'> {
    const { run } = this;
    const { travel } = run.problem.course;
    const duration = travel.waitAt(partition) + terms.stay;
    const { entries, exits, walks } = stop;
    const arrivals = this.routes.arrivals(route, entries);
    const starts = arrivals.times.map((arrival, i) => {
      if (run.switches.lemma3 && this.cameThrough(partition, arrivals.cameBy[i])) {
        run.counters.cutByLemma3++;
        return Infinity;
      }
      const atSource = entries[i] === NO_DOOR && route.calls.length === 0;
      return startAt(travel, entries[i], partition, atSource ? 0 : arrival, duration, terms);
    });
    const times = new Float64Array(exits.length);
    const endsInside = walkForward(stop, starts, duration, times);
    run.spend(50 + (walks.length >> 2));
    return { times, endsInside };
  }

  /**
   * Lemma 3: who crosses the partition to reach a door can stop on the way instead. It is not enough that d_(y−1) is
   * one of its doors, as the way round a bent shop may be the shorter. Under opening hours or windows, when one stops matters.
   */
  private cameThrough(partition: PartitionIndex, crossing: number): boolean {
    const { crossings, network, openingHours } = this.run.problem.course.travel;
    if (crossing < 0 || openingHours || this.run.problem.demand.hasWindows) return false;
    return crossings.space[crossing] === partition && network.times[crossing] > LEAST_CROSSING;
  }

  /**
   * Pruning Rule 3: the least γ(R) + γ(d, p_t)_L over the exits; with the rule off, the least γ(R). Exits that miss
   * Δ_max are dropped. Those that only miss one set's deadline stay, or H_in would not hold for the others.
   */
  private boundByExits(exits: Int32Array, times: Float64Array): number {
    const { problem, switches, bounds } = this.run;
    let least = Infinity;
    for (let j = 0; j < exits.length; j++) {
      const bound = times[j] + (switches.rule3 ? bounds.toGo(exits[j]) : 0);
      if (tooSlow(bound, problem.timeLimit)) times[j] = Infinity;
      least = Math.min(least, bound);
    }
    return least;
  }
}
