import type { Bounds, Estimate } from '../measure/estimate.js';

export type Verdict = 'holds' | 'does not hold' | 'too close to call' | 'undecided';

/**
 * Whether the median lies in the range that is claimed. An interval that straddles an end of the range is too close to
 * call, unless it is so for want of time: with too few queries for an interval, or with time-outs that hide the median.
 */
export function judge({ median, interval }: Estimate, [least, most]: Bounds): Verdict {
  const placeOf = ([low, high]: Bounds): Verdict | undefined => {
    if (low >= least && high <= most) return 'holds';
    return high < least || low > most ? 'does not hold' : undefined;
  };
  const isOpen = interval[0] === 0 && interval[1] === Infinity;
  return placeOf(interval) ?? (isOpen || !placeOf(median) ? 'undecided' : 'too close to call');
}
