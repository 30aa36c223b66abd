import type { Query } from '@tikrq/planner';

/** Section 7.1.6 of the paper. */
const LIMIT_STEP = 500;

export interface SessionCase {
  name: string;
  /** `other` is an unrelated query that lends its places and words. */
  change(query: Query, other: Query, n: number): Partial<Query>;
}

/** The paper's Table 3. */
export const SESSION_CASES: readonly SessionCase[] = [
  { name: '(a) longer limit', change: ({ timeLimit = 0 }) => ({ timeLimit: timeLimit + LIMIT_STEP }) },
  { name: '(b) larger k', change: ({ k = 0 }) => ({ k: k + 2 }) },
  { name: '(c) shorter limit', change: ({ timeLimit = 0 }) => ({ timeLimit: timeLimit - LIMIT_STEP }) },
  { name: '(d) moved source', change: (_, { source }) => ({ source }) },
  { name: '(e) moved target', change: (_, { target }) => ({ target }) },
  {
    name: '(f) keyword removed',
    change: ({ keywords }, _, n) => ({ keywords: keywords.filter((_, w) => w !== n % keywords.length) }),
  },
  {
    name: '(g) keyword added',
    change: ({ keywords }, other) => ({
      keywords: [...keywords, ...other.keywords.filter((word) => !keywords.includes(word)).slice(0, 1)],
    }),
  },
];

/** Those that the paper measures. */
export const CASES_C_TO_F = SESSION_CASES.slice(2, 6);

export const [SHORTER_LIMIT, MOVED_SOURCE, , KEYWORD_REMOVED] = CASES_C_TO_F;
