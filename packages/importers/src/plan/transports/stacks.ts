import { DisjointSets, groupBy, maxBy, unique } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { grow, intersect, outlinesOf, regionArea } from '../../geometry/clip.js';
import type { Work } from '../../work.js';
import { stricter, undirected } from '../model/restriction.js';
import type { Area, Link } from '../model/types.js';

/** The share of the smaller of two shafts that has to lie over the other. */
const STACKED = 0.3;
/** Metres within which the halves of an escalator meet. */
const TOUCHING = 0.3;

function overlap(work: Work, a: Area, b: Area, margin = 0): number {
  const shared = regionArea(
    intersect(work, margin ? grow(work, a.polygons, margin) : a.polygons, b.polygons),
  );
  return shared / Math.min(regionArea(a.polygons), regionArea(b.polygons));
}

/** Pairs each shaft with the one above it: one of its kind that it lies under, or else one that it touches. */
function stack(work: Work, shafts: Area[], levels: number[], groups: DisjointSets<Area | string>): void {
  const index = new BoxIndex(work, shafts, outlinesOf);
  const above = (shaft: Area): Area[] => {
    const next = Math.max(shaft.level + 1, levels.find((level) => level > shaft.level) ?? 0);
    // Only a lift passes levels without stopping.
    return index
      .near(outlinesOf(shaft), TOUCHING)
      .filter(
        ({ kind, level }) =>
          kind === shaft.kind && level > shaft.level && (level <= next || kind === 'elevator'),
      )
      .sort((a, b) => a.level - b.level);
  };
  const [tops, bottoms] = [new Set<Area>(), new Set<Area>()];
  const pair = (low: Area, high: Area | undefined): void => {
    if (!high) return;
    groups.join(low, high);
    bottoms.add(low);
    tops.add(high);
  };
  for (const low of shafts) {
    const over = above(low).filter((high) => overlap(work, low, high) >= STACKED);
    for (const high of over) if (high.level === over[0].level) pair(low, high);
  }
  for (const low of shafts.filter((shaft) => !bottoms.has(shaft) && shaft.kind !== 'elevator')) {
    const free = above(low).filter((high) => !tops.has(high) && overlap(work, low, high, TOUCHING) > 0);
    pair(
      low,
      maxBy(free, (high) => overlap(work, low, high, TOUCHING)),
    );
  }
}

/** Two-way links that share a shaft are one. Shafts that no link mentions are linked by their position. A ramp beside steps is a link of its own. */
export function completeLinks({ work, features }: ImportContext, links: Link[], areas: Area[]): Link[] {
  const shafts = areas.filter(({ role }) => role === 'shaft');

  const linked = new Set(links.flatMap((link) => link.shafts));
  const groups = new DisjointSets<Area | string>();
  const twoWay = links.filter((link) => !link.oneWay && link.shafts.length);
  for (const link of twoWay) for (const shaft of link.shafts) groups.join(link.shafts[0], shaft);
  // Position decides only where the source is silent.
  const loose = shafts.filter((shaft) => !linked.has(shaft));
  for (const shaft of loose) groups.join(shaft.id, shaft);
  stack(
    work,
    loose,
    unique(areas.map(({ level }) => level)).sort((a, b) => a - b),
    groups,
  );
  const members = unique([...twoWay.flatMap((link) => link.shafts), ...loose]);
  const byGroup = groupBy(twoWay, (link) => groups.find(link.shafts[0]));
  const merged = groups.split(members).map((group): Link => {
    const given = byGroup.get(groups.find(group[0]));
    const hasRamp = [...group, ...(given ?? [])].some((part) => part.hasRamp);
    if (given) {
      for (const { id } of given) features.merge(id, given[0].id);
      const restriction = stricter(...given.map((link) => link.restriction));
      return {
        ...given[0],
        shafts: group,
        points: given.flatMap(({ points }) => points),
        restriction,
        hasRamp,
      };
    }
    const [{ id, kind = 'stairs', place, climb = 0 }] = group;
    const [from, to] = unique(group.map(({ level }) => level)).sort((a, b) => climb * (a - b));
    const isOneWay =
      climb !== 0 && group.every((shaft) => shaft.climb === climb && [from, to].includes(shaft.level));
    const inferred = group.some((shaft) => shaft.id !== id) ? 'stacked or touching shafts' : undefined;
    return {
      id,
      kind,
      shafts: group,
      points: [],
      oneWay: isOneWay && to !== undefined ? { from: { level: from }, to: { level: to } } : undefined,
      name: place.name,
      hasRamp,
      inferred,
    };
  });
  return [...links.filter((link) => link.oneWay || !link.shafts.length), ...merged].flatMap((link) => {
    // A shaft's steps restrict only its own doors, but its hours restrict the whole transport.
    const hours = link.shafts.map(({ restriction }) => ({ hours: restriction?.hours }));
    const whole = { ...link, restriction: undirected(stricter(link.restriction, ...hours)) };
    return link.kind === 'stairs' && link.hasRamp
      ? [whole, { ...whole, id: `${link.id}:ramp`, kind: 'ramp' as const }]
      : [whole];
  });
}
