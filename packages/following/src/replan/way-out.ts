import type { Seconds } from '@tikrq/ssa-core';
import { isPlanned, numbersOf, shopsOf } from '../errands.js';
import type { Anchor } from '../leg/hold.js';
import type { Leg } from '../leg/leg.js';
import type { WayOut } from '../types.js';
import { Replanner, type Moment } from './replanner.js';
import type { Found } from './rest.js';
import { wantedAt, type Wanted } from './shops.js';

/** Seconds to spare below which time is short. */
export const LITTLE_TO_SPARE = 120;
/** Seconds that a way out must save. */
const LEAST_SAVING = 30;

/** A way out, and what to plan if the walker takes it. */
export interface Proposal {
  wayOut: WayOut;
  wanted: Wanted;
  /** It gives up the queue or the stop that the walker is in. */
  letsGo: boolean;
}

/**
 * First a plan that ends the warning; where that would cost a late walker every errand, one that is just in time. The
 * least saving is part of each limit, or a plan that saves too little would hide one that saves enough.
 */
function quickerLeg(
  moment: Moment,
  anchor: Anchor,
  errands: readonly number[],
  spare: Seconds,
): Leg | undefined {
  const replanner = new Replanner(moment, anchor);
  const { shops, limit } = replanner;
  const wanted = new Map(errands.map((n) => [n, moment.state.errands[n].shop?.partition]));
  const sparing = (margin: Seconds): Found | undefined =>
    shops.fitting(wanted, limit - Math.max(margin, spare + LEAST_SAVING));
  const easy = sparing(LITTLE_TO_SPARE);
  const found = easy?.shops.size === 0 && spare < 0 && errands.length > 0 ? sparing(0) : easy;
  return found && replanner.legOf(found);
}

function changesBetween({ state }: Moment, old: Leg, { data, route }: Leg): Omit<WayOut, 'saves'> {
  const { errands } = state;
  const shops = shopsOf(data);
  const planned = numbersOf(errands, isPlanned);
  const swaps = planned.flatMap((n) => {
    const { word, shop } = errands[n];
    const instead = shops.get(n);
    if (!shop || !instead || instead.partition === shop.partition) return [];
    const similar = route.stops.some(({ substitutes }) =>
      substitutes?.some(({ keyword }) => keyword === word),
    );
    return { word, shop, instead, similar };
  });
  const stopOf = (leg: Leg['data'], n: number): number => leg.served.findIndex((own) => own.includes(n));
  const order = data.served.flat();
  const isReordered = order.some((n, i) =>
    order
      .slice(i + 1)
      .some(
        (later) => stopOf(data, n) < stopOf(data, later) && stopOf(old.data, later) < stopOf(old.data, n),
      ),
  );
  const target = data.trip.target?.partition;
  return {
    skips: planned.filter((n) => !shops.has(n)).map((n) => errands[n].word),
    swaps,
    ...(isReordered && { order: order.map((n) => errands[n].word) }),
    ...(target !== old.data.trip.target?.partition && { target }),
  };
}

/** The quicker plan that keeps the most errands, if there is one. It is timed as the walk is, so its saving is real. */
export function findWayOut(moment: Moment, old: Leg, anchor: Anchor, spare: Seconds): Proposal | undefined {
  const { timeLeft } = old.outlook;
  const { hold, here } = anchor;
  const errands = numbersOf(moment.state.errands, isPlanned).filter((n) => !hold?.served.includes(n));
  const savedBy = (leg: Leg | undefined): Seconds => timeLeft - (leg?.outlook.timeLeft ?? Infinity);
  const staying = quickerLeg(moment, anchor, errands, spare);
  // Leaving a stop or a queue is only for someone who would otherwise still be late.
  const mayLetGo = hold && hold.kind !== 'ride' && spare + Math.max(0, savedBy(staying)) < 0;
  const leaving = mayLetGo ? quickerLeg(moment, { here }, errands, spare) : undefined;
  const letsGo = savedBy(leaving) >= Math.max(0, savedBy(staying)) + LEAST_SAVING;
  const leg = letsGo ? leaving : staying;
  if (!leg || savedBy(leg) < LEAST_SAVING) return undefined;
  const wayOut: WayOut = { saves: savedBy(leg), ...changesBetween(moment, old, leg) };
  if (letsGo && hold?.kind === 'queue') wayOut.leavesQueue = true;
  return { wayOut, wanted: wantedAt(shopsOf(leg.data)), letsGo };
}
