import type { Point } from '@tikrq/indoor-graph';
import { append, unique } from '../collections.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf } from '../geometry/clip.js';
import { distanceTo, pointKey } from '../geometry/lines.js';
import type { Work } from '../work.js';
import { levelsOf, nodeKeys, type OsmItem } from './select.js';
import { has, transportKind } from './tags.js';

/** Whether a way climbs, or otherwise has to be a transport. */
export function isFlight({ role, tags, levels }: OsmItem): boolean {
  return role === 'way' && (transportKind(tags) !== undefined || levels.length > 1);
}

function isRouted({ role, tags, shape }: OsmItem): boolean {
  return role === 'barrier'
    ? tags.has('level') && shape.points.length > 0
    : ['way', 'door', 'mark'].includes(role);
}

/** Tells which levels have floor at a point, from the features whose level is known. */
export class Surroundings {
  private readonly work: Work;
  private readonly byNode = new Map<string, OsmItem[]>();
  private readonly areas: BoxIndex<OsmItem>;

  constructor(work: Work, items: OsmItem[]) {
    this.work = work;
    const known = items.filter((item) => levelsOf(item).length && !isFlight(item));
    for (const item of known.filter(
      (one) => ['hallway', 'room', 'shaft'].includes(one.role) || isRouted(one),
    ))
      for (const key of unique(nodeKeys(item))) append(this.byNode, key, item);
    this.areas = new BoxIndex(
      work,
      known.filter(({ role }) => role === 'hallway' || role === 'room' || role === 'shaft'),
      ({ shape }) => outlinesOf(shape),
    );
  }

  /** The features that have a node at the point. */
  sharing(at: Point): OsmItem[] {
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

  areasAt(at: Point, reach: number): OsmItem[] {
    return this.areas
      .near([at], reach)
      .filter(({ shape }) => shape.polygons.some((polygon) => distanceTo(this.work, polygon, at) <= reach));
  }

  floorsAt(at: Point, reach: number, indoorOnly = false): number[] {
    return unique(
      this.areasAt(at, reach).flatMap((item) =>
        indoorOnly && !has(item.tags, 'indoor') ? [] : levelsOf(item),
      ),
    );
  }
}
