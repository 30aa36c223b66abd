import type { Answer, Query } from '@tikrq/planner';
import { recordCheck } from '../job.js';
import { allocation, MB } from '../measure/memory.js';
import { clocked } from '../measure/timing.js';
import type { Measurements, Sample } from '../results.js';
import { disagreement } from '../work/cases.js';
import { DEFAULT_SEARCH, KOE, TWIN_WITH_TABLE } from './algorithms.js';
import type { Planners } from './planners.js';
import { withTimeOut } from './time-outs.js';

type SampleKey = Pick<Sample, 'experiment' | 'setting' | 'round' | 'draw'>;

interface Trial {
  answer: Answer;
  ms: number;
  bytes: number;
}

/** Rotates the order of the algorithms each round, since the first one finds the processor's caches cold. */
export function rotated<T>(items: readonly T[], round: number): T[] {
  return items.map((_, n) => items[(n + round) % items.length]);
}

/** Several algorithms on one query, one straight after another, so that their figures are paired. */
export class Comparison {
  private readonly planners: Planners;
  private readonly query: Query;
  private readonly reference: Answer;
  private readonly trials = new Map<string, Trial>();

  constructor(planners: Planners, query: Query) {
    this.planners = planners;
    this.query = query;
    // Untimed, this also fills the shared caches, for which the first algorithm would otherwise pay.
    this.reference = planners.of(DEFAULT_SEARCH).plan(query);
  }

  /** Of several trials under one name the fastest counts, as noise only ever adds time. */
  time(name: string, ask: () => Answer): Trial {
    const { result, bytes } = allocation(() => clocked(ask));
    const trial = { answer: result.result, ms: result.ms, bytes };
    const earlier = this.trials.get(name);
    if (!earlier || trial.ms < earlier.ms) this.trials.set(name, trial);
    return trial;
  }

  /** Asks the query afresh. */
  plan(algorithm: string, timeOutMs: number): Trial {
    const [planner, query] = [this.planners.of(algorithm), withTimeOut(this.query, timeOutMs)];
    return this.time(algorithm, () => planner.plan(query));
  }

  /** Stores the samples, and checks each proven answer against that of the default search. */
  record(measurements: Measurements, key: SampleKey): void {
    const { planners, query, reference } = this;
    const mall = planners.mall.id;
    for (const [algorithm, { answer, ms, bytes }] of this.trials) {
      const { proven, routes } = answer;
      // The default search agreeing with itself would show nothing.
      if (proven && reference.proven && algorithm !== DEFAULT_SEARCH)
        recordCheck(
          measurements,
          `${mall}, ${algorithm}, ${JSON.stringify(query)}`,
          disagreement(routes, reference.routes),
        );
      const figures = { ms: +ms.toPrecision(5), allocatedMb: +(bytes / MB).toPrecision(4) };
      measurements.samples.push({
        ...key,
        mall,
        algorithm,
        proven,
        ...figures,
        ...this.countsOf(algorithm, answer),
      });
    }
  }

  private countsOf(algorithm: string, own: Answer): Pick<Sample, 'sets' | 'dijkstraRuns' | 'countedInFull'> {
    // The default search has no counters, and KoE forms no sets.
    if (algorithm.startsWith(DEFAULT_SEARCH)) return { countedInFull: own.proven };
    const twin = this.trials.get(TWIN_WITH_TABLE.get(algorithm) ?? '')?.answer;
    const counted = !own.proven && twin?.proven ? twin : own;
    // An update that needs no search has no counters either, and did no such work.
    const { setsConsidered = 0, dijkstraRuns = 0, routeTableHits = 0 } = counted.stats.counters ?? {};
    return {
      sets: algorithm === KOE ? undefined : setsConsidered,
      dijkstraRuns: dijkstraRuns + (counted === twin ? routeTableHits : 0),
      countedInFull: counted.proven,
    };
  }
}
