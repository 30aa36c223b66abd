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
  /** With `revisits`: whether a stop may also put off keywords whose turn has come, as a time window can make worth while. */
  readonly splits?: boolean;
  /** Of the keywords `offered`, those that a stop serves now, while `unserved` remain; 0 if it is not its turn. */
  serves(unserved: KeywordMask, offered: KeywordMask): KeywordMask;
  /** Whether keyword w cannot be served before v. Past 31 keywords, which no mask holds, this alone is the order. */
  follows?(w: number, v: number): boolean;
}

/** The last walks that reach the end. With several ends, `ends` says which one each walk reaches. */
export interface Approach extends Legs {
  ends?: readonly Spot[];
}

/**
 * Where a route ends. The contract: the methods are pure, and no time is negative. If there is an approach, `endsIn`
 * holds for the partitions of its ends alone, its times are those of `within` from its doors, and `within` is the walk
 * to the nearest end in the partition, plus at most a constant.
 */
export interface Ending {
  /** Undefined if a route ends in its last stop. */
  approach(travel: Travel): Approach | undefined;
  /** Whether a last stop in this partition can end the route without leaving it. */
  endsIn(partition: PartitionIndex): boolean;
  /** The seconds that this takes from a point of the partition. Searches always say which partition. */
  within(travel: Travel, from: Point, partition?: PartitionIndex): Seconds;
  /** Only where there are several ends to choose from. */
  readonly targets?: readonly Spot[];
}

export const anyOrder: Order = {
  revisits: false,
  serves: (unserved, offered) => unserved & offered,
  follows: () => false,
};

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

/** The next part of `most`, after `part`, that a stop may serve instead; 0 if there is none. */
export function smallerPart(
  order: Order,
  unserved: KeywordMask,
  most: KeywordMask,
  part: KeywordMask,
): KeywordMask {
  if (!order.splits || !order.revisits) return 0;
  let next = (part - 1) & most;
  while (next && order.serves(unserved, next) !== next) next = (next - 1) & most;
  return next;
}

/** Whether the order is any order of one stop for each member. Being monotone, it is if any keyword may come first. */
export function isFree(order: Order, keywords: KeywordMask): boolean {
  if (order.splits) return false;
  for (let rest = keywords; rest; rest &= rest - 1) if (!order.serves(keywords, rest & -rest)) return false;
  return true;
}
