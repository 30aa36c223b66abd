import { nearestOnWalls, straight, type Position } from '@tikrq/indoor-graph';
import type { Place } from '@tikrq/ssa-core';
import { isPlanned, numbersOf } from '../errands.js';
import type { Leg } from '../leg/leg.js';
import type { Question, Shop } from '../types.js';
import { Replanner, type Moment } from './replanner.js';
import { Rest, type Found } from './rest.js';
import { wantedAt } from './shops.js';

/** Metres from the route within which a scanned code is on it. */
const BESIDE = 15;

/** Whether the fastest way between two places has a door that one does not simply walk back through. Undefined if there is no way. */
function crossesCheckpoint({ whole, setting }: Moment, source: Place, target: Place): boolean | undefined {
  const { graph } = whole.venue;
  const rest = Rest.of(whole, [], source, 0, setting.options.budget).with({
    target,
    departAt: null,
    closed: null,
  });
  return rest
    .best(() => false)
    ?.route.path.some(({ to, queued }) => {
      if (to === null) return false;
      const { oneWay, connects, properties } = graph.venue.doors[graph.doorIndex.get(to) as number];
      const [a, b] = connects.map((id) => graph.venue.partitions[graph.spaceIndex.get(id) as number]);
      const joinsHalls = a?.kind === 'hallway' && b?.kind === 'hallway';
      return properties?.checkpoint !== undefined || (!!oneWay && (joinsHalls || !!queued));
    });
}

/** The first instruction, from the current one on, that passes near a place. */
function firstNear({ instructions, tracker }: Leg, { level, x, y }: Position): number {
  return instructions.findIndex(({ level: own, line, point }, i) => {
    if (i < tracker.step || own !== level) return false;
    const feet = line.slice(1).map((to, k) => nearestOnWalls([[line[k], to]], [x, y]));
    return [point, ...feet].some((foot) => straight(foot, [x, y]) <= BESIDE);
  });
}

/**
 * The errands that a walker who turns up at a place may have run without saying so: the one that they were at, those
 * that the route has before that place, and those on the far side of a checkpoint that they have crossed.
 */
export function passedErrands(moment: Moment, leg: Leg, from: Position, to: Position): number[] {
  const { errands } = moment.state;
  const stopInstructions = leg.instructions.flatMap(({ kind }, i) => (kind === 'stop' ? i : []));
  const reached = Math.max(firstNear(leg, to), leg.tracker.step + 1);
  const hasCrossed = crossesCheckpoint(moment, from, to) !== false;
  return numbersOf(errands, isPlanned).filter((n) => {
    const shop = errands[n].shop?.partition;
    if (shop === undefined || shop === to.partition) return false;
    if (stopInstructions[leg.data.served.findIndex((own) => own.includes(n))] < reached) return true;
    return hasCrossed && crossesCheckpoint(moment, shop, to) === true;
  });
}

/** Asks about an errand that `found` no longer has at `shop`. The options are that shop, and the fastest that is as good. */
export function questionOn(
  moment: Moment,
  replanner: Replanner,
  found: Found,
  { kind, errand, shop }: Omit<Question, 'options'>,
): Question {
  const others = wantedAt(found.shops);
  const optionOf = (other: Found | undefined): Question['options'] =>
    other ? [{ shop: other.shops.get(errand) as Shop, adds: other.route.time - found.route.time }] : [];
  const patient = new Replanner(moment, replanner.anchor, shop.partition).shops;
  const same = patient.prompt((n) =>
    n === errand ? { at: shop.partition } : others.has(n) && { at: others.get(n) },
  );
  const rival = others.has(errand)
    ? undefined
    : replanner.shops.prompt(
        (n) => (n === errand ? { like: shop.partition } : others.has(n) && { at: others.get(n) }),
        { fastest: true },
      );
  const isQuicker = rival && rival.route.time < (same?.route.time ?? Infinity);
  return { kind, errand, shop, options: [...optionOf(isQuicker ? rival : undefined), ...optionOf(same)] };
}
