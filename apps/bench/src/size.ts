/** What a user can choose about the size of a run. */
export interface SizeOptions {
  /** Measure enough to decide the paper's claims. */
  full?: boolean;
  /** Milliseconds after which a query of the paper's experiments gives up. */
  timeOut?: number;
  /** The most queries for one row or setting. */
  queries?: number;
}

/** The queries of one of the paper's settings: at Table 5's defaults, and at each other setting. */
interface QueryCounts {
  atDefault: number;
  elsewhere: number;
}

/** How many queries, launches and milliseconds each part of a run gets. */
export interface RunSize {
  /** Queries that a planner answers before it is timed. */
  warmUp: number;
  /** Timed queries in a row of the speed tables, and in one of 8 keywords. */
  suite: number;
  eightKeywords: number;
  /** A row that has taken this long stops, with fewer queries. */
  patienceMs: number;
  /** Runs of a whole process. */
  launches: number;
  /** Queries for a process that serves, and lines for `batch`. */
  served: number;
  /** The sizes of the trade fairs. */
  booths: number[];
  /** The first `baselines` queries of a setting go to every algorithm, and the rest of `ssa` to the fast ones alone. */
  baselines: QueryCounts;
  ssa: QueryCounts;
  sessions: QueryCounts;
  /** Queries for each switch of SSA, and for the identical rate. */
  switches: number;
  /** The time-out of a query in the experiments that include baselines. */
  timeOutMs: number;
}

const QUICK: RunSize = {
  warmUp: 1000,
  suite: 100,
  eightKeywords: 40,
  patienceMs: 5000,
  launches: 11,
  served: 10_000,
  booths: [250, 1000, 4000],
  baselines: { atDefault: 11, elsewhere: 3 },
  ssa: { atDefault: 21, elsewhere: 7 },
  sessions: { atDefault: 21, elsewhere: 5 },
  switches: 11,
  timeOutMs: 500,
};

const FULL: RunSize = {
  warmUp: 3000,
  suite: 500,
  eightKeywords: 200,
  patienceMs: 15_000,
  launches: 21,
  served: 10_000,
  booths: [250, 1000, 4000],
  baselines: { atDefault: 41, elsewhere: 7 },
  ssa: { atDefault: 101, elsewhere: 31 },
  sessions: { atDefault: 101, elsewhere: 21 },
  switches: 31,
  timeOutMs: 3000,
};

/** How `warmUp` and `served` compare with the queries of a row. */
const WARM_UP_PER_QUERY = 10;
const SERVED_PER_QUERY = 100;

export function runSizeOf({ full, timeOut, queries = Infinity }: SizeOptions): RunSize {
  const size = full ? FULL : QUICK;
  const cap = (count: number, perQuery = 1): number => Math.min(count, perQuery * queries);
  const capBoth = ({ atDefault, elsewhere }: QueryCounts): QueryCounts => ({
    atDefault: cap(atDefault),
    elsewhere: cap(elsewhere),
  });
  return {
    ...size,
    warmUp: cap(size.warmUp, WARM_UP_PER_QUERY),
    suite: cap(size.suite),
    eightKeywords: cap(size.eightKeywords),
    launches: cap(size.launches),
    served: cap(size.served, SERVED_PER_QUERY),
    baselines: capBoth(size.baselines),
    ssa: capBoth(size.ssa),
    sessions: capBoth(size.sessions),
    switches: cap(size.switches),
    timeOutMs: timeOut ?? size.timeOutMs,
  };
}
