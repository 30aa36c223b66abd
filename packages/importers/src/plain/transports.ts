import { straight, type Point, type TransportKind } from '@tikrq/indoor-graph';
import { DisjointSets, groupBy, maxBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { last, lineLength } from '../geometry/lines.js';
import { flowOf, stricter, undirected } from '../plan/model/restriction.js';
import type { Area, Link } from '../plan/model/types.js';
import type { Work } from '../work.js';
import type { PlainItem } from './items.js';

/** One level of a lift, stairs or the like. */
export interface Landing {
  item: PlainItem;
  kind: TransportKind;
  at: Point;
  /** Where it is drawn as an outline. */
  shaft?: Area;
}

/** Metres in plan between the marks of one transport on two levels. */
const APART: Partial<Record<TransportKind, number>> = { elevator: 4, stairs: 10, escalator: 16, ramp: 16 };
/** Metres within which two marks are in one place, and the most that are compared. */
const SAME_PLACE = 2;
const MOST_COMPARED = 40;
const STEPS_PER_PAIR = 200;

/** Greedy matching, nearest first: each landing gets at most one above it and one below. Only lifts skip levels. */
function pairUp(work: Work, landings: Landing[], levels: number[]): [low: Landing, high: Landing][] {
  const index = new BoxIndex(work, landings, ({ at }) => [at]);
  const pairs = landings.flatMap((low) =>
    index.near([low.at], APART[low.kind]).flatMap((high) => {
      work.spend(STEPS_PER_PAIR);
      const steps = levels.indexOf(high.item.level) - levels.indexOf(low.item.level);
      const gap = straight(low.at, high.at);
      const isAlike = low.kind === high.kind && low.item.climb * high.item.climb >= 0;
      const reaches = steps === 1 || (steps > 1 && (low.kind === 'elevator' || low.item.id === high.item.id));
      return isAlike &&
        reaches &&
        gap <= (APART[low.kind] ?? 0) &&
        !(low.shaft && high.shaft && !low.item.climb && !high.item.climb)
        ? [{ low, high, steps, gap }]
        : [];
    }),
  );
  const [bottoms, tops] = [new Set<Landing>(), new Set<Landing>()];
  return pairs
    .sort((a, b) => a.steps - b.steps || a.gap - b.gap)
    .flatMap(({ low, high }): [Landing, Landing][] => {
      if (bottoms.has(low) || tops.has(high)) return [];
      bottoms.add(low);
      tops.add(high);
      return [[low, high]];
    });
}

function linkOf(landings: Landing[]): Link {
  const [{ item, kind }] = landings;
  return {
    id: item.id,
    kind,
    name: item.place.name,
    shafts: landings.flatMap(({ shaft }) => shaft ?? []),
    points: landings.flatMap(({ shaft, item: { level }, at }) => (shaft ? [] : [{ level, at }])),
    restriction: undirected(stricter(...landings.map((landing) => landing.item.restriction))),
    inferred: landings.some((other) => other.item.id !== item.id)
      ? 'marks in one place on several levels'
      : undefined,
  };
}

/** Joins marks across levels by position. Two-way outlines are left to the stacking that all formats share. */
export function linkLandings(landings: Landing[], levels: number[], context: ImportContext): Link[] {
  const pairs = pairUp(context.work, landings, levels);
  const groups = new DisjointSets<Landing>();
  const oneWay = pairs.flatMap(([low, high]): Link[] => {
    const climb = low.item.climb || high.item.climb;
    if (!climb) groups.join(low, high);
    const [from, to] = climb > 0 ? [low, high] : [high, low];
    return climb
      ? [
          {
            ...linkOf([from, to]),
            oneWay: { from: { level: from.item.level }, to: { level: to.item.level } },
          },
        ]
      : [];
  });
  const paired = new Set(pairs.flat());
  for (const [low, high] of pairs) {
    const [other, main] = (low.item.climb || high.item.climb) < 0 ? [low, high] : [high, low];
    context.features.merge(other.item.id, main.item.id);
  }
  for (const { item } of landings.filter((one) => !one.shaft && !paired.has(one)))
    context.skip(
      'transports that lead nowhere',
      item.id,
      `nothing of its kind is marked above or below it. Join its levels with a fix.`,
    );
  const stacks = groups.split(paired).filter((group) => group.length > 1);
  for (const stack of stacks) for (const { item } of stack) context.features.merge(item.id, stack[0].item.id);
  const twoWay = stacks.map(linkOf);
  for (const { id, kind, shafts } of twoWay)
    if (kind === 'escalator' && !shafts.length)
      context.warn(id, 'The map gives the escalator no direction, so it is used both ways.');
  return [...oneWay, ...twoWay];
}

/** A transport drawn as a line runs from its first level to its last, or along its only one. */
export function linkAlong(first: PlainItem, end: PlainItem, kind: TransportKind): Link {
  const { id, place, restriction, climb } = first;
  const points = [
    { level: first.level, at: first.shape.lines[0][0] },
    { level: end.level, at: last(end.shape.lines[0]) },
  ];
  const flow = flowOf(restriction) || climb * Math.sign(end.level - first.level);
  if (flow < 0) points.reverse();
  return {
    id,
    kind,
    name: place.name,
    shafts: [],
    points,
    length: lineLength(first.shape.lines[0]),
    restriction: undirected(restriction),
    oneWay: flow ? { from: points[0], to: points[1] } : undefined,
  };
}

/** How many of `moved` meet one of their kind in `fixed`, and the shift that makes most of them meet, by voting. */
function bestShift(
  work: Work,
  moved: Landing[],
  fixed: Landing[],
): { met: number; votes: number; shift: Point } {
  const offsets = moved.flatMap((from) =>
    fixed.flatMap((to) =>
      from.kind === to.kind ? [{ from, by: [to.at[0] - from.at[0], to.at[1] - from.at[1]] as Point }] : [],
    ),
  );
  const index = new BoxIndex(work, offsets, ({ by }) => [by]);
  const votesFor = (by: Point, reach: number): number =>
    unique(index.near([by], reach).map(({ from }) => from)).length;
  const winner = maxBy(offsets, ({ by }) => votesFor(by, SAME_PLACE) + votesFor(by, SAME_PLACE / 8) / 100)
    ?.by ?? [0, 0];
  return {
    met: votesFor([0, 0], APART.elevator ?? 0),
    votes: offsets.length && votesFor(winner, SAME_PLACE),
    shift: winner,
  };
}

/** Warns of a level whose lifts and stairs would meet those of its neighbour, were it drawn elsewhere. */
export function warnOfMisplaced(landings: Landing[], context: ImportContext): void {
  const upright = landings.filter(({ kind }) => kind === 'elevator' || kind === 'stairs');
  const storeys = [...groupBy(upright, ({ item }) => item.level)]
    .sort(([a], [b]) => a - b)
    .map(([level, own]) => ({
      level,
      own: own.sort((a, b) => a.kind.localeCompare(b.kind)).slice(0, MOST_COMPARED),
    }));
  const misfits = storeys.slice(1).map((upper, i) => {
    const { met, votes, shift } = bestShift(context.work, upper.own, storeys[i].own);
    const isOnly =
      Math.max(upper.own.length, storeys[i].own.length) === 1 &&
      straight(shift, [0, 0]) > (APART[upper.own[0].kind] ?? 0);
    return votes > 2 * met && (votes > 1 || isOnly) ? shift : undefined;
  });
  misfits.forEach((shift, i) => {
    // The level that fits no other neighbour is the one out of place.
    const isLower = i === 0 && (storeys.length > 2 ? !misfits[1] : storeys[0].level < 0);
    if (!shift || misfits[i - 1]) return;
    const [moved, fixed] = (isLower ? [i, i + 1] : [i + 1, i]).map((at) => context.level(storeys[at].level));
    const [east, north] = shift.map((metres) => +(isLower ? -metres : metres).toFixed(1) + 0);
    context.warn(
      `level ${moved}`,
      `It seems to be drawn out of place: its lifts and stairs meet those of ${fixed} once it is moved. If so, add to the mapping "levels": ${JSON.stringify({ [moved]: { shift: { east, north } } })}.`,
    );
  });
}
