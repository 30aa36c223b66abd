import { didYouMean, quote, TikrqError } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { anyOrder, type Endpoints, type Errand, type Need, type Order, type Seconds } from '@tikrq/ssa-core';
import { givenOrder, precedence, withSplits } from './order.js';
import type { FullKeyword, Query } from './query.js';

/** A matched keyword with its conditions, in numbers. */
export interface ConditionedErrand extends Errand, Pick<Need, 'priority' | 'notBefore' | 'notAfter'> {
  /** The numbers of the errands that it follows. */
  after?: number[];
}

type Clock = NonNullable<Endpoints['travel']['openingHours']>['clock'];

function refuse(field: string, problem: string, fix: string): never {
  throw new TikrqError('invalid-query', problem, fix, { field });
}

function inSeconds(
  time: Seconds | string | undefined,
  clock: Clock | undefined,
  field: string,
): Seconds | undefined {
  if (typeof time !== 'string') return time;
  if (!clock)
    refuse(
      field,
      `${quote(time)} needs a "departAt" to count from.`,
      'Give "departAt", or seconds from departure.',
    );
  try {
    return clock.secondsUntil(time);
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ field }) : error;
  }
}

function addWindow(
  errand: ConditionedErrand,
  keyword: FullKeyword,
  clock: Clock | undefined,
  field: string,
): void {
  const notBefore = inSeconds(keyword.notBefore, clock, `${field}.notBefore`);
  const notAfter = inSeconds(keyword.notAfter, clock, `${field}.notAfter`);
  if ((notAfter ?? Infinity) < (notBefore ?? -Infinity))
    refuse(
      `${field}.notAfter`,
      'This window ends before it starts.',
      'Make "notAfter" no earlier than "notBefore".',
    );
  if (notBefore !== undefined) errand.notBefore = Math.max(notBefore, errand.notBefore ?? -Infinity);
  if (notAfter !== undefined) errand.notAfter = Math.min(notAfter, errand.notAfter ?? Infinity);
}

/** A chain of errands, each after the next, from `start` to `goal`, by depth-first search. */
function cycleFrom(
  errands: readonly ConditionedErrand[],
  start: number,
  goal: number,
  seen: Set<number>,
): number[] | undefined {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of errands[start].after ?? []) {
    const rest = cycleFrom(errands, next, goal, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

function addPredecessor(errands: ConditionedErrand[], w: number, word: string, field: string): void {
  const before = errands.findIndex(({ normal }) => normal === normalizeWord(word));
  if (before < 0) {
    const fix =
      didYouMean(
        word,
        errands.map((errand) => errand.word),
      ) ?? 'Add it to "keywords", or take it out here.';
    refuse(field, `${quote(word)} is not one of the errands.`, fix);
  }
  const cycle = cycleFrom(errands, before, w, new Set());
  if (cycle) {
    const chain = [w, ...cycle].map((i) => quote(errands[i].word)).join(' after ');
    refuse(field, `This makes a cycle: ${chain}.`, 'Take one of these out.');
  }
  (errands[w].after ??= []).push(before);
}

/**
 * Gives the errands the conditions of their keywords. One that is repeated gets all of them: it is optional only if
 * every mention is, and then has the highest priority.
 */
export function addConditions(
  errands: ConditionedErrand[],
  query: Query,
  clock: Clock | undefined,
): ConditionedErrand[] {
  const required = new Set<number>();
  query.keywords.forEach((keyword, i) => {
    const w = errands.findIndex(({ mentions }) => mentions.includes(i));
    if (typeof keyword === 'string' || !keyword.optional) required.add(w);
    if (typeof keyword === 'string') return;
    const field = `keywords[${i}]`;
    if (keyword.optional) errands[w].priority = Math.max(keyword.priority ?? 1, errands[w].priority ?? 0);
    addWindow(errands[w], keyword, clock, field);
    if (query.ordered && keyword.after?.length)
      refuse(`${field}.after`, 'An ordered query has its order already.', 'Leave out "after" or "ordered".');
    keyword.after?.forEach((word, j) => addPredecessor(errands, w, word, `${field}.after[${j}]`));
  });
  for (const w of required) if (errands[w].priority !== undefined) errands[w].priority = undefined;
  return errands;
}

export function orderOf(errands: readonly ConditionedErrand[], { ordered }: Query): Order {
  if (errands.some(({ after }) => after)) return precedence(errands.map(({ after = [] }) => after));
  const order = ordered ? givenOrder : anyOrder;
  return errands.some(({ notBefore, notAfter }) => (notBefore ?? notAfter) !== undefined)
    ? withSplits(order)
    : order;
}

/** Whether a window is on the venue's clock, and so moves with `departAt`. */
export function hasClockTimes({ keywords }: Query): boolean {
  return keywords.some(
    (keyword) =>
      typeof keyword !== 'string' &&
      (typeof keyword.notBefore === 'string' || typeof keyword.notAfter === 'string'),
  );
}
