import { toLonLat } from '@tikrq/indoor-graph';
import type { Leg } from './leg/leg.js';
import { currentNotices } from './replan/reopened.js';
import { withNotices } from './replan/replan.js';
import type { Moment } from './replan/replanner.js';
import { standingNotices } from './replan/review.js';
import { LITTLE_TO_SPARE } from './replan/way-out.js';
import type { Status } from './types.js';

function stateOf({ tracker }: Leg): Status['state'] {
  if (tracker.hasLeft) return 'off-route';
  if (tracker.isAtStop) return 'at-stop';
  return tracker.hasArrived ? 'arrived' : 'on-route';
}

/** All of a status that can be read off a walk without a search. */
export function describe(moment: Moment, leg: Leg, canUndo: boolean): Status {
  const { errands, deadline, questions, offer } = moment.state;
  const { tracker, instruction, instructions, route } = leg;
  const { level, point } = tracker.position;
  const { origin } = moment.setting.venue.graph.venue;
  const { timeLeft } = leg.outlook;
  const spare = (deadline ?? Infinity) - moment.now - timeLeft;
  const notices = withNotices(currentNotices(moment), standingNotices(moment, leg));
  // The time of a route that cannot be walked says nothing about the deadline.
  const hasSpare = deadline !== undefined && !notices.some(({ kind }) => kind === 'no-way');
  const status: Status = {
    state: stateOf(leg),
    position: { level, x: point[0], y: point[1] },
    instruction,
    step: tracker.step,
    instructions,
    trip: leg.data.trip,
    distanceLeft: tracker.distanceLeft,
    timeLeft,
    isShort: hasSpare && spare < LITTLE_TO_SPARE && !tracker.hasArrived,
    errands,
    skipped: errands.filter(({ state }) => state === 'left-out').map(({ word }) => word),
    notices,
    questions,
    canUndo,
  };
  if (origin) [status.position.lon, status.position.lat] = toLonLat(origin, point);
  if (status.state === 'at-stop') status.stop = route.stops[tracker.stopsMade];
  if (deadline !== undefined) status.deadline = deadline;
  if (hasSpare) status.spare = spare;
  if (offer) status.offer = offer.trip;
  return status;
}
