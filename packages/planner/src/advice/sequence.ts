import { quote } from '@tikrq/indoor-graph';
import { formatDuration } from '@tikrq/time-model';
import {
  fullKeyword,
  type FullKeyword,
  type Keyword,
  type QueryChange,
  type ResolvedQuery,
} from '@tikrq/variants';
import type { Advice } from '../types.js';
import { requiredErrands, type Prober } from './probe.js';

/** The keywords without some of their fields; only those at `mentions`, if it is given. */
function without({ query }: ResolvedQuery, fields: (keyof FullKeyword)[], mentions?: number[]): Keyword[] {
  return query.keywords.map((keyword, i) => {
    if (typeof keyword === 'string' || mentions?.includes(i) === false) return keyword;
    const left = Object.entries(keyword).filter(([field]) => !fields.includes(field as keyof FullKeyword));
    return Object.fromEntries(left) as unknown as FullKeyword;
  });
}

/** The change that turns opening hours off. Windows on the venue's clock go over to seconds, as they need a departure. */
export function withoutHours({ query, problem }: ResolvedQuery): QueryChange {
  const clock = problem.course.travel.openingHours?.clock;
  const onClock = ({ notBefore, notAfter }: FullKeyword): boolean =>
    [notBefore, notAfter].some((time) => typeof time === 'string');
  if (!clock || !query.keywords.map(fullKeyword).some(onClock)) return { departAt: null };
  const seconds = (time?: number | string): number | undefined =>
    typeof time === 'string' ? clock.secondsUntil(time) : time;
  const keywords = query.keywords.map(fullKeyword).map((keyword) => ({
    ...keyword,
    notBefore: seconds(keyword.notBefore),
    notAfter: seconds(keyword.notAfter),
  }));
  return { departAt: null, keywords };
}

/** The change that frees every errand of its window and of those that it follows; none if no errand has either. */
export function withoutSequence(asked: ResolvedQuery): QueryChange | undefined {
  return asked.problem.order.splits
    ? { keywords: without(asked, ['notBefore', 'notAfter', 'after']) }
    : undefined;
}

/** Advice on each window that is in the way. `possible` is whether there is a route as they are, given time. */
export function adviseOnWindows(prober: Prober, possible: boolean): Advice[] {
  return requiredErrands(prober.asked).flatMap(({ word: keyword, mentions, notBefore, notAfter }) => {
    if ((notBefore ?? notAfter) === undefined) return [];
    const change = { keywords: without(prober.asked, ['notBefore', 'notAfter'], mentions) };
    const witness = prober.fastest(possible ? change : { ...change, timeLimit: null });
    if (!witness) return [];
    const message = `No way keeps the time set for ${quote(keyword)}${possible ? ' and fits' : ''}; there is one without it.`;
    return [prober.verified({ code: 'missed-window', keyword, message }, change, witness)];
  });
}

export function adviseOnOrder(prober: Prober): Advice[] {
  const { query, errands } = prober.asked;
  if (!query.ordered && !errands.some(({ after }) => after)) return [];
  const change = query.ordered ? { ordered: false } : { keywords: without(prober.asked, ['after']) };
  const witness = prober.fastest(change);
  if (!witness) return [];
  return [
    { code: 'any-order', message: `In another order it takes ${formatDuration(witness.time)}.`, change },
  ];
}
