import type { FullKeyword, Keyword } from '@tikrq/planner';
import { fullKeyword, isLast } from '@tikrq/variants';
import type { ErrandFlags } from '../arguments/errands.js';

export function typedDuration(seconds: number): string {
  const [minutes, rest] = [Math.floor(seconds / 60), +(seconds % 60).toFixed(3)];
  return `${minutes ? `${minutes}m` : ''}${rest || !minutes ? `${rest}s` : ''}`;
}

/** The date is left out where the time alone reads as the same moment. */
function typedTime(time: number | string | undefined, departAt = ''): string {
  if (typeof time === 'number') return `+${typedDuration(time)}`;
  return time?.slice(time > departAt && time.startsWith(departAt.slice(0, 10)) ? 11 : 0) ?? '';
}

function typedErrand({ word, stay, notBefore, notAfter }: FullKeyword, departAt?: string): string {
  const [from, to] = [notBefore, notAfter].map((time) => typedTime(time, departAt));
  const window = from === to ? from : `${from}..${to}`;
  return `${word}${stay === undefined ? '' : `:${typedDuration(stay)}`}${window && `@${window}`}`;
}

/** The flags that `readErrands` reads as these keywords. */
export function errandFlags(keywords: readonly Keyword[], ordered: boolean, departAt?: string): ErrandFlags {
  const errands = keywords.map(fullKeyword);
  const last = errands.find(({ after }, i) => after?.length && isLast(errands, i));
  // In an ordered list, --via gives an optional errand its place and --maybe only marks it.
  const via = errands.filter((errand) => ordered || !(errand.optional || errand === last));
  const maybe = errands.filter(({ optional }) => optional);
  return {
    via: via.map((errand) => typedErrand(errand, departAt)),
    maybe: maybe.map((errand) => {
      const rank = errand.priority === undefined ? '' : `=${errand.priority}`;
      return (ordered ? errand.word : typedErrand(errand, departAt)) + rank;
    }),
    last: last && [last.optional ? last.word : typedErrand(last, departAt)],
    notAt: errands.flatMap(({ word, notAt = [] }) => notAt.map((id) => `${word}=${id}`)),
    order: errands.flatMap((errand) =>
      errand === last ? [] : (errand.after ?? []).map((earlier) => `${earlier},${errand.word}`),
    ),
  };
}
