import { checkInput, shape, TikrqError } from '@tikrq/indoor-graph';
import type { Lexicon } from '@tikrq/keywords';
import { search, ssa, ssaWithoutPruning, type Algorithm, type BudgetOptions } from '@tikrq/ssa-core';

const ALGORITHMS = { default: search, ssa, 'ssa-p': ssaWithoutPruning };

export interface PlannerOptions {
  /** The default search, the paper's SSA or SSA\P, or one of your own. All give the same routes. */
  algorithm?: keyof typeof ALGORITHMS | Algorithm;
  /** Whether a `no-route` answer says why and what would work, and a substitute what the real thing takes, at the cost of a few more searches. Default true. */
  advice?: boolean;
  /** For queries that name no budget of their own. */
  budget?: BudgetOptions;
  /** The cap on cached fastest times. Default 64 MiB. */
  cacheBytes?: number;
  /** More words for keywords and names than are built in: `lexicon` of `@tikrq/sentences`. */
  lexicon?: Lexicon;
}

// Unlike a query, options are code, and may lift a budget with Infinity.
const amount = shape.optional(shape.number(0, Infinity, { aboveMin: true }));
const optionsShape = shape.object({
  algorithm: shape.optional(shape.anything),
  advice: shape.optional(shape.boolean),
  budget: shape.optional(shape.object({ work: amount, ms: amount })),
  cacheBytes: amount,
  lexicon: shape.optional(shape.anything),
});

function chooseAlgorithm(choice: PlannerOptions['algorithm'] = 'default'): Algorithm {
  if (typeof choice === 'function') return choice;
  if (Object.hasOwn(ALGORITHMS, choice)) return ALGORITHMS[choice];
  const fix = `Use one of: ${Object.keys(ALGORITHMS).join(', ')}.`;
  throw new TikrqError('invalid-argument', 'There is no such algorithm.', fix, { field: 'algorithm' });
}

/** The options with their defaults applied. */
export type Settings = PlannerOptions & { algorithm: Algorithm; advice: boolean };

/** Checks the options and applies their defaults. */
export function parseOptions(options: PlannerOptions): Settings {
  checkInput(optionsShape, options, 'invalid-argument');
  if (options.lexicon !== undefined && typeof options.lexicon !== 'function') {
    const fix = 'Give the "lexicon" of @tikrq/sentences.';
    throw new TikrqError('invalid-argument', 'This is no lexicon.', fix, { field: 'lexicon' });
  }
  return { ...options, algorithm: chooseAlgorithm(options.algorithm), advice: options.advice ?? true };
}
