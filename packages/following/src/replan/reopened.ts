// Nothing that the walker is told may blame a closure that is over.
import type { WalkState } from '../state.js';
import type { Cause, Notice } from '../types.js';
import type { Moment } from './replanner.js';

export function hasReopened({ whole }: Moment, cause: Cause | undefined): boolean {
  return cause?.reason === 'closed' && !whole.query.closed?.includes(cause.place ?? '');
}

/** The notices that still hold. An errand stays at its new shop, so that notice loses only its cause. */
export function currentNotices(moment: Moment): Notice[] {
  return moment.state.notices.flatMap((notice) => {
    if (!('cause' in notice) || !hasReopened(moment, notice.cause)) return notice;
    if (notice.kind !== 'moved') return [];
    const { kind, errand, shop, instead } = notice;
    return { kind, errand, shop, instead };
  });
}

/** An errand that stays left out after a reopening takes its cause, and the notice of it, from a fresh plan. */
export function freshCauses(moment: Moment, fresh: WalkState): Pick<WalkState, 'errands' | 'notices'> {
  const { errands } = moment.state;
  const isStale = (n: number): boolean => hasReopened(moment, errands[n].cause);
  return {
    errands: errands.map((errand, n) => (isStale(n) ? fresh.errands[n] : errand)),
    notices: fresh.notices.filter((notice) => notice.kind === 'left-out' && isStale(notice.errand)),
  };
}
