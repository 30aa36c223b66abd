import type { Point } from '@tikrq/indoor-graph';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf } from '../plan/clip.js';
import { append, unique } from '../plan/collections.js';
import { gapTo, pointKey } from '../plan/lines.js';
import { levelsOf, nodeKeys, type Item } from './select.js';
import { has, transportKind } from './tags.js';

/** Whether a way climbs, or otherwise has to be a transport. */
export function isFlight({ role, tags, levels }: Item): boolean {
  return role === 'way' && (transportKind(tags) !== undefined || levels.length > 1);
}

function isRouted({ role, tags, shape }: Item): boolean {
  return role === 'barrier'
    ? tags.has('level') && shape.points.length > 0
    : ['way', 'door', 'mark'].includes(role);
}

/** Tells which levels have floor at a point, from the features whose level is known. */
export class Surroundings {
  private readonly byNode = new Map<string, Item[]>();
  private readonly areas: BoxIndex<Item>;

  constructor(items: Item[]) {
    const known = items.filter((item) => levelsOf(item).length && !isFlight(item));
    for (const item of known.filter(
      (one) => ['hallway', 'room', 'shaft'].includes(one.role) || isRouted(one),
    ))
      for (const key of unique(nodeKeys(item))) append(this.byNode, key, item);
    this.areas = new BoxIndex(
      known.filter(({ role }) => role === 'hallway' || role === 'room' || role === 'shaft'),
      ({ shape }) => outlinesOf(shape),
    );
  }

  /** The features that have a node at the point. */
  sharing(at: Point): Item[] {
    return this.byNode.get(pointKey(at)) ?? [];
  }

  /** The levels of the footways and doors at a node, or else of the outlines there, which often serve many levels. */
  joinedAt(at: Point, byOutlines = true): number[] {
    const sharing = this.sharing(at);
    const routed = sharing.filter(isRouted);
    return unique((routed.length || !byOutlines ? routed : sharing).flatMap(levelsOf));
  }

  /** The levels of the footways that have a node at the point. */
  waysAt(at: Point): number[] {
    return unique(this.sharing(at).flatMap((item) => (item.role === 'way' ? levelsOf(item) : [])));
  }

  areasAt(at: Point, reach: number): Item[] {
    return this.areas
      .near([at], reach)
      .filter(({ shape }) => shape.polygons.some((polygon) => gapTo(polygon, at) <= reach));
  }

  floorsAt(at: Point, reach: number, indoorOnly = false): number[] {
    return unique(
      this.areasAt(at, reach).flatMap((item) =>
        indoorOnly && !has(item.tags, 'indoor') ? [] : levelsOf(item),
      ),
    );
  }
}
