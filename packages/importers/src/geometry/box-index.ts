import type { Point } from '@tikrq/indoor-graph';
import Flatbush from 'flatbush';
import type { Work } from '../work.js';

const STEPS_PER_ITEM = 10;

export type Box = [west: number, south: number, east: number, north: number];

export function boxOf(points: readonly Point[], margin = 0): Box {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    west = Math.min(west, point[0]);
    south = Math.min(south, point[1]);
    east = Math.max(east, point[0]);
    north = Math.max(north, point[1]);
  }
  return [west - margin, south - margin, east + margin, north + margin];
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
    const box = boxOf(points, margin);
    const found = this.tree?.search(box[0], box[1], box[2], box[3]) ?? [];
    this.work.spend(STEPS_PER_ITEM * (found.length + 1));
    return found.sort((a, b) => a - b).map((i) => this.items[i]);
  }
}
