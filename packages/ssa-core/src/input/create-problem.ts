import { checkInput, shape, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { Endpoints } from '../endpoints.js';
import { anyOrder, endAt, type Ending, type Order } from '../policies.js';
import type { Problem } from '../problem.js';
import { compileVenue, type CompiledVenue } from './compiled-venue.js';
import { demandFor, listErrands } from './errands.js';
import { DEFAULTS, PROBLEM_INPUT, type Place, type ProblemFields } from './fields.js';
import { findPlace } from './places.js';

export interface ProblemOptions extends ProblemFields {
  /** A place, or a policy such as `openEnd` from `@tikrq/variants`. */
  target: Place | Ending;
  /** Default: `anyOrder`. Under an order that revisits, a repeated keyword is another errand. */
  order?: Order;
}

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === 'function';
const isEnding = (value: unknown): value is Ending =>
  ['approach', 'endsIn', 'within'].every((name) => hasMethod(value, name));
const isOrder = (value: unknown): boolean => hasMethod(value, 'serves');

const optionsShape = /* @__PURE__ */ (() => {
  const { anything, choice, nullish, object, optional } = shape;
  const target = choice(
    [
      [isEnding, anything],
      [Boolean, PROBLEM_INPUT.place],
    ],
    'Give a place, or openEnd from @tikrq/variants to end at the last stop.',
  );
  return object({
    ...PROBLEM_INPUT.fields,
    // With this default, a missing target gets the fix above.
    target: optional(target, null),
    order: nullish(choice([[isOrder, anything]], 'Give an Order, such as givenOrder.')),
  });
})();

/** States a problem. Bad input throws a `TikrqError`. For more than one problem on a venue, compile it first. */
export function createProblem(input: Venue | CompiledVenue, options: ProblemOptions): Problem {
  const given = Object.entries(checkInput(optionsShape, options, 'invalid-query')).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  const stated = {
    ...DEFAULTS,
    order: anyOrder,
    ...(Object.fromEntries(given) as unknown as ProblemOptions),
  };
  const { source, target, order, timeLimit, k } = stated;
  const venue = compileVenue(input);
  const errands = listErrands(venue, { ...stated, ordered: order.revisits });
  if (errands.length > 31 && !order.follows) {
    const fix = 'Give it a "follows" method, as no mask holds so many.';
    throw new TikrqError('invalid-query', 'This order takes at most 31 keywords.', fix, { field: 'order' });
  }
  const travel = venue.time.travel(stated);
  const start = findPlace(venue, source, 'source');
  const ending = isEnding(target) ? target : endAt(findPlace(venue, target, 'target'));
  return {
    demand: demandFor(venue, errands, stated, travel.stopWaits),
    course: new Endpoints(travel, start, ending),
    order,
    timeLimit,
    k,
    timeWeight: stated.timeWeight,
  };
}
