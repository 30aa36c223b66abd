import { isOpen, numbersOf } from '../errands.js';
import type { WalkState } from '../state.js';
import type { Replanner } from './replanner.js';
import type { Found } from './rest.js';

/** Seconds from which a plan of the same cost is worth a change. */
export const LEAST_GAIN = 60;
/** A priority above that of all optional errands together. */
const REQUIRED = 1e9;

export function partitionsOf({ trip }: Pick<Found, 'trip'>): string[] {
  return [...new Set(trip.routes[0].stops.map(({ partition }) => partition))].sort();
}

/** A plan by other shops that skips less, costs less, or saves a minute, unless the walker has passed it over before. */
export function betterPlan(
  replanner: Replanner,
  own: Found,
  { errands, declined }: WalkState,
): Found | undefined {
  const { rest, shops, limit } = replanner;
  if (numbersOf(errands, isOpen).length === 0) return undefined;
  const best = shops.prompt(() => ({ skip: 'as-asked' }), { limit });
  if (!best) return undefined;
  const partitions = partitionsOf(best);
  const isWithin = (others: readonly string[]): boolean => partitions.every((id) => others.includes(id));
  if (String(partitions) === String(partitionsOf(own)) || declined.some(isWithin)) return undefined;
  const missed = (found: Found): number =>
    rest.resolved.errands.reduce(
      (sum, { priority = REQUIRED }, w) => sum + (found.shops.has(rest.numbers[w]) ? 0 : priority),
      0,
    );
  const score = ({ route }: Found): number => route.score ?? route.cost;
  const gain = missed(own) - missed(best) || Math.round(1e6 * (score(own) - score(best)));
  return gain > 0 || (gain === 0 && own.route.time - best.route.time >= LEAST_GAIN) ? best : undefined;
}
