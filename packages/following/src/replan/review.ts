// Holds a route against the clock and the live data.
import { isPlanned } from '../errands.js';
import { isQueue } from '../leg/forecast.js';
import { anchorOf, type Anchor, type Hold } from '../leg/hold.js';
import type { Leg } from '../leg/leg.js';
import type { WalkState } from '../state.js';
import type { Cause, Notice } from '../types.js';
import type { Moment } from './replanner.js';

/** Seconds by which the waits must have changed, all told, to be worth a new route; and one wait, to be worth a notice. */
const [WORTH_A_ROUTE, WORTH_A_NOTICE] = [30, 60];

/** What a walker needs to be open in order to get through a hold. They may always leave the partition that they are in. */
function idsOf({ kind, path, end }: Hold, target: string | undefined): (string | null)[] {
  if (kind === 'stop') return [path[0].via];
  const ids = path.flatMap(({ via, to }) => [via, to]).slice(kind === 'queue' ? 1 : 0);
  return end.partition === target ? ids : [...ids, end.partition];
}

/**
 * Where a new route starts. A queue for a way that has closed is given up. So is a ride or a stop that closes in its
 * first half, as the walker has then most likely not been let in.
 */
export function anchorAt({ whole, state, live }: Moment, leg: Leg): Anchor {
  const { here, hold } = anchorOf(whole, leg, (n) => isPlanned(state.errands[n]));
  if (!hold) return { here };
  const ids = idsOf(hold, leg.data.trip.target?.partition);
  const isClosed = ids.some((id) => id !== null && live.closed.includes(id));
  const isShut = hold.kind === 'queue' && ids.includes(leg.outlook.obstacle?.span.from ?? '');
  return isShut || (isClosed && (hold.kind === 'queue' || 2 * hold.spent < hold.time))
    ? { here }
    : { here, hold };
}

/** The first closed thing that the walker has yet to enter. */
export function closureAhead(moment: Moment, leg: Leg): Cause | undefined {
  const { closed } = moment.live;
  if (closed.length === 0) return undefined;
  const { here, hold } = anchorAt(moment, leg);
  const held = hold ? idsOf(hold, undefined) : [];
  const ids = leg.ahead.flatMap(({ step: { via, to, stop } }, i) => {
    const isEnd = (i === 0 && via === here.partition) || to === null;
    return [...(isEnd && !stop ? [] : [via]), ...(to === null ? [] : [to])];
  });
  const { target } = leg.route;
  const { venue, problem } = moment.whole;
  const hasOtherTarget = problem.course.targets.some(
    ({ partition }) => !closed.includes(venue.graph.spaces[partition].id),
  );
  if (target && hasOtherTarget && !leg.tracker.hasArrived) ids.push(target.partition);
  const place = ids.find((id) => closed.includes(id) && !held.includes(id));
  return place === undefined ? undefined : { reason: 'closed', place };
}

/** Whether the route still has a stop for an errand that was ticked off or skipped while no new route could be found. */
export function hasIdleStop({ errands }: WalkState, { data, tracker }: Leg): boolean {
  return data.served.some(
    (numbers, stop) => stop >= tracker.stopsMade && numbers.some((n) => !isPlanned(errands[n])),
  );
}

export function hasOtherWaits({ waitChanges }: Leg): boolean {
  return waitChanges.reduce((sum, { extra }) => sum + Math.abs(extra), 0) >= WORTH_A_ROUTE;
}

export function waitNotices({ waitChanges }: Leg): Notice[] {
  return waitChanges.flatMap(({ place, seconds, extra }) =>
    Math.abs(extra) >= WORTH_A_NOTICE ? { kind: 'wait', place, seconds } : [],
  );
}

/** What holds for as long as its cause does: no way on, or a closed place that the route still has. */
export function standingNotices({ state: { blocked }, live: { closed } }: Moment, leg: Leg): Notice[] {
  const notices: Notice[] = blocked ? [{ kind: 'no-way', cause: blocked }] : [];
  if (closed.length === 0) return notices;
  const isUnderWay = leg.isHeld && !isQueue(leg.instruction);
  const present = isUnderWay ? leg.ahead.filter(({ enteredIn }) => enteredIn <= leg.tracker.step) : [];
  const places = new Set([...present.map(({ step }) => step.via), leg.data.trip.target?.partition]);
  for (const place of closed)
    if (places.has(place) && place !== blocked?.place) notices.push({ kind: 'closed', place });
  return notices;
}
