import type { Change } from '../change.js';
import { movedEndpoint } from './moved-endpoint.js';
import { otherKeywords } from './other-keywords.js';
import { largerK, longerLimit, noMoreAsked, shorterLimit } from './same-routes.js';
import type { Next, State, Update } from './state.js';

type Handler = (state: State, next: Next) => Update;

/** With the same keywords at the same costs, the earlier sets only need their routes again. */
const anyChange: Handler = (state, next) => {
  const { demand, order } = state.problem;
  return (demand === next.problem.demand && order === next.problem.order ? movedEndpoint : otherKeywords)(
    state,
    next,
  );
};

/** Table 3. */
const HANDLERS: Record<Change, Handler> = {
  'longer-limit': longerLimit,
  'larger-k': largerK,
  'shorter-limit': shorterLimit,
  'moved-source': movedEndpoint,
  'moved-target': movedEndpoint,
  'keyword-removed': otherKeywords,
  'keyword-added': otherKeywords,
  'smaller-k': noMoreAsked,
  unchanged: noMoreAsked,
  other: anyChange,
  several: anyChange,
};

/** ResultUpdate (section 6): a reusing phase, then a searching phase unless that has settled the answer. */
export function resultUpdate(state: State, change: Change, next: Next): Update {
  return HANDLERS[change](state, next);
}
