import type { Query } from '@tikrq/planner';
import { nth, type Mall } from './mall.js';

export const CATEGORIES_ONLY = [1, 0, 0] as const;
const TIGHT_FACTORS = [0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2];

type SuiteGenerator = (mall: Mall, count: number, seed: number) => Query[];

/** Each suite is drawn from a seed of its own, so that none repeats another's queries. */
export const SUITES = {
  /** Table 5's defaults. */
  default: (mall, count, seed) => mall.queries({ count, seed }),

  /** The limit barely fits, or barely does not. */
  tight: (mall, count, seed) =>
    mall
      .queries({ count, seed: seed + 1 })
      .map((query, n) => mall.withTightLimit(query, nth(TIGHT_FACTORS, n))),

  /** Costs do not count, so thousands of sets tie and time decides. */
  ties: (mall, count, seed) =>
    mall
      .queries({ count, seed: seed + 2, alpha: 0, mix: CATEGORIES_ONLY })
      .map((query, n) => ({ ...query, keywords: query.keywords.slice(n % 2) })),

  /** Every parameter varies at once. */
  sweep: (mall, count, seed) =>
    mall.queries({ count, seed: seed + 3, keywordCount: 6 }).map((query, n) => ({
      ...query,
      keywords: query.keywords.slice(n % 6),
      k: 1 + (n % 11),
      timeLimit: nth([3000, 3500, 4000, 4500, 5000], n),
      alpha: nth([0.1, 0.3, 0.5, 0.7, 0.9], n, Math.PI),
      minRelevance: nth([0, 0.1, 1], n, Math.E),
    })),

  /** A given order, no target, or both; every other one is tight. */
  variants: (mall, count, seed) =>
    mall.queries({ count, seed: seed + 4 }).map((plain, n) => {
      const query = { ...plain, ordered: n % 3 !== 1, target: n % 3 ? null : plain.target };
      return n % 2 ? query : mall.withTightLimit(query, nth(TIGHT_FACTORS, n));
    }),
} satisfies Record<string, SuiteGenerator>;

export type SuiteName = keyof typeof SUITES;
