import { createPlanner, type Answer, type Planner, type Query } from '@tikrq/planner';
import type { Bench } from '../bench.js';
import { timed, within, type Series } from '../measure/meter.js';
import { SEEDS, type Mall } from '../work/mall.js';
import { SUITES } from '../work/suites.js';

/** The share of warm-up queries that each of the harder suites adds. */
const HARD_SHARE = 0.05;

export interface Run {
  answers: Answer[];
  /** As users get it, with advice where there is no route. */
  series: Series;
  /** The same with advice off, if any query had no route. */
  unadvised?: Series;
}

const warmUps = new WeakMap<Mall, Query[]>();

/** Queries of every suite's kind, none of which is ever timed. */
export function warmUpQueries({ size }: Bench, mall: Mall): Query[] {
  const queries =
    warmUps.get(mall) ??
    Object.entries(SUITES)
      .flatMap(([name, draw]) =>
        draw(mall, Math.ceil(size.warmUp * (name === 'default' ? 1 : HARD_SHARE)), SEEDS.warmUp),
      )
      .reverse();
  warmUps.set(mall, queries);
  return queries;
}

export function warmPlanner(mall: Mall, warmUp: Iterable<Query>, advice = true): Planner {
  const planner = createPlanner(mall.venue, { advice });
  for (const query of warmUp) planner.plan(query);
  return planner;
}

/** Times each query once, on a warm planner. */
export class Rig {
  private readonly bench: Bench;
  private readonly mall: Mall;
  private readonly warmUp: Query[];
  private readonly planner: Planner;
  private unadvised?: Planner;

  /** `special` are further warm-up queries that may be slow, so they are asked while patience lasts. */
  constructor(bench: Bench, mall: Mall, special: readonly Query[] = []) {
    this.bench = bench;
    this.mall = mall;
    this.warmUp = [...warmUpQueries(bench, mall)];
    this.planner = warmPlanner(mall, this.warmUp);
    for (const query of within(bench.size.patienceMs / 2, special)) {
      if (this.planner.plan(query).routes.length) this.warmUp.push(query);
    }
  }

  time(queries: readonly Query[], patienceMs = Infinity): Run {
    const { results, sweepMs } = this.bench.meter.map(within(patienceMs, queries), (query) =>
      timed(() => this.planner.plan(query)),
    );
    const cutShort = results.length < queries.length;
    const run = {
      answers: results.map(({ answer }) => answer),
      series: { samples: results.map(({ ms }) => ms), sweepMs, cutShort },
    };
    if (run.answers.every(({ status }) => status === 'ok')) return run;
    // Advice costs little where there is a route, so only the others are timed again.
    const planner = (this.unadvised ??= warmPlanner(this.mall, this.warmUp, false));
    const samples = results.map(({ answer, ms }, n) =>
      answer.status === 'ok' ? ms : timed(() => planner.plan(queries[n])).ms,
    );
    return { ...run, unadvised: { samples, sweepMs, cutShort } };
  }
}

/** The runs' series as users get them and, if that differs, with advice off; each with the end of its row's name. */
export function adviceOnAndOff(...runs: Run[]): [suffix: string, series: Series[]][] {
  const on: [string, Series[]] = ['', runs.map(({ series }) => series)];
  if (!runs.some(({ unadvised }) => unadvised)) return [on];
  return [on, [', advice off', runs.map(({ series, unadvised = series }) => unadvised)]];
}
