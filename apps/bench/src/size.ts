import type { Options } from './options.js';

/** The queries of one of the paper's settings: at Table 5's defaults, and at each other setting. */
interface Rounds {
  atDefault: number;
  elsewhere: number;
}

/** How much is measured. */
export interface Size {
  /** Queries that a planner answers before it is timed. */
  warmUp: number;
  /** Timed queries in a row of the speed tables, and in one of 8 keywords. */
  suite: number;
  eightKeywords: number;
  /** How long such a row may take before it makes do with fewer queries. */
  patienceMs: number;
  /** Runs of a whole process. */
  launches: number;
  /** Queries for a process that serves, and lines for `batch`. */
  served: number;
  /** The sizes of the trade fairs. */
  booths: number[];
  /** The first `baselines` queries of a setting go to every algorithm, and the rest of `ssa` to the fast ones alone. */
  baselines: Rounds;
  ssa: Rounds;
  sessions: Rounds;
  /** Queries for each switch of SSA, and for the identical rate. */
  switches: number;
  /** When a query gives up where baselines run. */
  timeOutMs: number;
}

const QUICK: Size = {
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

const FULL: Size = {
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

export function sizeOf({ full, timeOut, queries = Infinity }: Options): Size {
  const size = full ? FULL : QUICK;
  const cap = (count: number, perQuery = 1): number => Math.min(count, perQuery * queries);
  const capBoth = ({ atDefault, elsewhere }: Rounds): Rounds => ({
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
