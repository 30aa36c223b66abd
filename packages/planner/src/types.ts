import type { Progress, SavedSession, SessionReport } from '@tikrq/sessions';
import type { Query, QueryChange, QueryResult } from '@tikrq/variants';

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

/** What the real thing would take, where the best route has a substitute for it. */
export interface ExactMatch {
  keyword: string;
  /** The id of a place that matches it exactly. */
  partition: string;
  /** Of the whole trip by way of that place. Absent if none was found, as when the place is closed. */
  time?: number;
  /** One English sentence. */
  message: string;
  /** Merged into the query, this gives routes with no substitute. Absent where other errands need one. */
  change?: QueryChange;
}

export interface Answer extends QueryResult {
  /** Only from `Planner.answers`, on all but the last: the search goes on, and may find better routes. */
  provisional?: true;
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
