import type { Point } from '@tikrq/indoor-graph';
import Flatbush from 'flatbush';
import type { Work } from '../work.js';

const STEPS_PER_ITEM = 10;

export type Box = [west: number, south: number, east: number, north: number];

export function boxOf(points: readonly Point[], margin = 0): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x - margin);
    box[1] = Math.min(box[1], y - margin);
    box[2] = Math.max(box[2], x + margin);
    box[3] = Math.max(box[3], y + margin);
  }
  return box;
}

/** Finds items by their bounding boxes. */
export class BoxIndex<T> {
  private readonly work: Work;
  private readonly items: readonly T[];
  private readonly tree?: Flatbush;

  constructor(work: Work, items: readonly T[], pointsOf: (item: T) => readonly Point[]) {
    this.work = work;
    this.items = items;
    work.spend(STEPS_PER_ITEM * items.length);
    if (!items.length) return;
    this.tree = new Flatbush(items.length);
    for (const item of items) this.tree.add(...boxOf(pointsOf(item)));
    this.tree.finish();
  }

  /** The items whose box comes within `margin` of that of the points, in their first order. */
  near(points: readonly Point[], margin = 0): T[] {
    const found = this.tree?.search(...boxOf(points, margin)) ?? [];
    this.work.spend(STEPS_PER_ITEM * (found.length + 1));
    return found.sort((a, b) => a - b).map((i) => this.items[i]);
  }
}
