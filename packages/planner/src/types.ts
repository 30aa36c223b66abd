import type { Trip } from '@tikrq/indoor-graph';
import type { ReadAs } from '@tikrq/keywords';
import type { Progress, SavedSession, SessionReport } from '@tikrq/sessions';
import type { Rank } from '@tikrq/ssa-core';
import type { Query, QueryChange } from '@tikrq/variants';
import type { ExactMatch } from './advice/exact.js';

/** Why there is no route, and what would give one. */
export interface Advice {
  code:
    | 'unknown-keyword'
    | 'weak-match'
    | 'closed-now'
    | 'not-step-free'
    | 'avoided'
    | 'closure'
    | 'needs-more-time'
    | 'missed-window'
    | 'drop-errand'
    | 'fewer-errands'
    | 'any-order'
    | 'unreachable'
    | 'out-of-budget';
  /** One English sentence. */
  message: string;
  /** Merged into the query, this gives a route. Absent where no such change is known. */
  change?: QueryChange;
  /** The keyword that it is about. */
  keyword?: string;
  /** For `unknown-keyword`: known words with a near spelling. */
  suggestions?: string[];
  /** For an `unknown-keyword` that holds several errands: the text of each. */
  parts?: string[];
}

export interface Answer extends Trip {
  status: 'ok' | 'no-route';
  /** False when the budget ran out or the list is too long: the routes fit, but better ones may exist. */
  proven: boolean;
  /** Only if not proven, and from the default search: the best route that there is has no less than each of these. */
  lowerBound?: Rank;
  /** Keywords that matched nothing as typed, and what each was understood as. */
  readAs?: (ReadAs & { keyword: string })[];
  /** Where the best route has a substitute for something that is here: what the real thing would take. */
  exactMatches?: ExactMatch[];
  /** Only with `no-route`. */
  advice?: Advice[];
  /** Only from a session. */
  session?: SessionReport;
  /** `elapsedMs` is the whole query; `work` is in the units of `budget.work`. */
  stats: { elapsedMs: number; work: number; counters?: Record<string, number> };
}

/** A query that changes. Each call returns what the merged query would, reusing what it can. */
export interface Session {
  readonly query: Query;
  readonly answer: Answer;
  /** A rejected change throws and leaves the session as it was. */
  update(change: QueryChange): Answer;
  progress(progress: Progress): Answer;
  /** Small versioned JSON for `Planner.resume`, in any process. */
  save(): SavedSession;
}
