import { toValibot } from '@tikrq/indoor-graph';
import { Memory, type Algorithm, type Budget, type Problem } from '@tikrq/ssa-core';
import type * as v from 'valibot';
import { countChange, keywordChange, limitChange, onlyCase, type Change } from './change.js';
import { progressShape, type Progress } from './progress.js';
import { amend as amendStops } from './result-update/amend.js';
import { resultUpdate } from './result-update/result-update.js';
import type { State, Update } from './result-update/state.js';
import { savedShape, type SavedSession } from './saved.js';

export type { State, Update };

/** @deprecated A session does this itself: use `createSession`. */
export const amend = amendStops;

/** @deprecated A session compares its queries itself: use `createSession`. Equal texts stand for equal values. */
export interface Terms {
  source: string;
  target: string;
  keywords: readonly string[];
  timeLimit: number;
  k: number;
  rest: string;
}

/** @deprecated A session's result has its `report.case`. */
export function classify(before: Terms, after: Terms): Change {
  return onlyCase([
    limitChange(before.timeLimit, after.timeLimit),
    countChange(before.k, after.k),
    after.source !== before.source && 'moved-source',
    after.target !== before.target && 'moved-target',
    keywordChange(before.keywords, after.keywords),
    after.rest !== before.rest && 'other',
  ]);
}

/** @deprecated Use `createSession`. The case is worked out from the two problems, whatever the caller calls it. */
export function updateResult(
  state: State,
  problem: Problem,
  _change: Change,
  algorithm: Algorithm,
  budget: Budget,
): Update {
  const { timeLimit, k, ...was } = state.problem;
  const parts = Object.keys({ ...was, ...problem }) as (keyof Problem)[];
  const change = onlyCase([
    limitChange(timeLimit, problem.timeLimit),
    countChange(k, problem.k),
    parts.some((part) => part !== 'timeLimit' && part !== 'k' && was[part] !== problem[part]) && 'other',
  ]);
  return resultUpdate(state, change, { problem, algorithm, budget, memory: new Memory() });
}

/** @deprecated Use `progressShape`, with `toValibot` where a valibot schema is needed. */
export const progressSchema: v.GenericSchema<Progress> = /* @__PURE__ */ toValibot(progressShape);

/** @deprecated Use `savedShape`, with `toValibot` where a valibot schema is needed. */
export const savedSchema: v.GenericSchema<SavedSession> = /* @__PURE__ */ toValibot(savedShape);
