import type { Point, Spot } from '@tikrq/indoor-graph';
import type { Legs, Travel } from '@tikrq/time-model';
import type { KeywordMask, PartitionIndex, Seconds } from './units.js';

/**
 * Which keywords a stop may serve next. Every algorithm gives the same, exact answer for an order that keeps this
 * contract:
 *
 * 1. `serves` is pure, and returns a subset of both its arguments.
 * 2. It is monotone: a keyword that it serves is still served if more is offered, or if others have been served before.
 * 3. What it serves together it would serve if offered just that, and also one at a time in some order.
 */
export interface Order {
  /**
   * Whether a route may come back to a partition for keywords whose turn had not come. If not, a stop is made only
   * when it can serve all the keywords that are assigned to it.
   */
  readonly revisits: boolean;
  /** Of the keywords `offered`, those that a stop serves now, while `unserved` remain; 0 if it is not its turn. */
  serves(unserved: KeywordMask, offered: KeywordMask): KeywordMask;
}

/**
 * Where a route ends. The contract: all three are pure, and no time is negative. If there is an approach, `endsIn`
 * holds for its partition alone, its times are those of `within` from its doors, and `within` is the walk to its point
 * plus at most a constant.
 */
export interface Ending {
  /** The last walks that reach the end; undefined if a route ends in its last stop. */
  approach(travel: Travel): Legs | undefined;
  /** Whether a last stop in this partition can end the route without leaving it. */
  endsIn(partition: PartitionIndex): boolean;
  /** The seconds that this takes from a point of the partition. */
  within(travel: Travel, from: Point): Seconds;
}

export const anyOrder: Order = { revisits: false, serves: (unserved, offered) => unserved & offered };

export function endAt(target: Spot): Ending {
  return {
    approach: (travel) => travel.approach(target),
    endsIn: (partition) => partition === target.partition,
    within: (travel, from) => travel.walk(target.partition, target.point, from),
  };
}

/** The one rule for when a route may end: of the keywords that it set out to serve, `Demand.all`, none is left. */
export function isComplete(unserved: KeywordMask): boolean {
  return unserved === 0;
}

/** What a stop serves now of the keywords `assigned` to its partition; 0 if it cannot be made now. */
export function servedAt(order: Order, unserved: KeywordMask, assigned: KeywordMask): KeywordMask {
  const served = order.serves(unserved, assigned & unserved);
  return order.revisits || served === assigned ? served : 0;
}

/** Whether the order rules nothing out. Being monotone, it does not if any keyword may come first. */
export function isFree(order: Order, keywords: KeywordMask): boolean {
  for (let rest = keywords; rest; rest &= rest - 1) if (!order.serves(keywords, rest & -rest)) return false;
  return true;
}
