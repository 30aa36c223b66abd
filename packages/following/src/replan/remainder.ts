import { resolveQuery } from '@tikrq/variants';
import { isOpen, isPlanned, mayComeBack, numbersOf } from '../errands.js';
import { timeToEnd, type Anchor } from '../leg/hold.js';
import type { Follower } from '../types.js';
import { plannedShops } from './replan.js';
import type { Moment } from './replanner.js';
import { Rest } from './rest.js';

/**
 * What is left, as a query without the live data. A query cannot start in the middle of anything, so a queue or a
 * stop counts as not begun. With `ask` a ride counts as over, as taps do not say where on it the walker is.
 */
export function remainder(
  { setting, state, whole, now }: Moment,
  { here, hold }: Anchor,
): ReturnType<Follower['remaining']> {
  const { venue, query, ask, options } = setting;
  const { errands, deadline } = state;
  const [source, departure] = ask && hold?.kind === 'ride' ? [hold.end, now + timeToEnd(hold)] : [here, now];
  // A walker who can be asked has agreed to what was left out for time.
  const numbers = numbersOf(errands, (errand) =>
    ask ? isPlanned(errand) || mayComeBack(errand) || errand.cause?.reason === 'passed' : isOpen(errand),
  );
  const own = Rest.of(resolveQuery(venue, { ...query, timeLimit: deadline }), numbers, source, departure);
  const shops = plannedShops(errands);
  const plan = Rest.of(whole, numbers, source, departure, options.budget).best(
    (n) => shops.has(n) && { at: shops.get(n) },
    { limit: (deadline ?? Infinity) - departure },
  )?.route;
  return { query: structuredClone(own.resolved.query), plan };
}
