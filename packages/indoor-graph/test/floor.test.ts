import { describe, expect, it } from 'vitest';
import { containsPoint, createFloor, interiorPoint, nearestOnWalls, straight } from '../src/index.js';
import { box, ring } from './sample.js';

const U = [ring(0, 0, 16, 0, 16, 10, 12, 10, 12, 4, 4, 4, 4, 10, 0, 10)];
const HOLED = [box(0, 0, 12, 12), box(4, 3, 8, 9)];

describe('createFloor', () => {
  // prettier-ignore
  it.each([
    ['in a point partition', undefined, [0, 0], [3, 4], 5],
    ['in a convex room, from a door outside it', [box(0, 0, 9, 9)], [-3, 0], [0, 4], 5],
    ['in a convex room with corners in line', [ring(0, 0, 4, 0, 9, 0, 9, 9, 0, 9)], [-3, 0], [0, 4], 5],
    ['round two corners', U, [1, 8], [15, 8], 18],
    ['along a wall', U, [0, 4], [16, 4], 16],
    ['between two corners that face each other across the outside', U, [4, 10], [12, 10], 20],
    ['from a door outside, by the nearest wall', U, [-2, 0], [0, 4], 6],
    ['round a hole', HOLED, [0, 6], [12, 6], 14],
    ['between opposite corners of a hole', HOLED, [4, 3], [8, 9], 10],
    ['from a door in a hole', HOLED, [5, 6], [0, 6], 5],
    ['through a pinch', [ring(0, 0, 4, 0, 4, 4, 8, 4, 8, 8, 4, 8, 4, 4, 0, 4)], [1, 0], [8, 7], 10],
    ['round holes that overlap', [box(0, 0, 12, 12), box(4, 3, 8, 7), box(4, 5, 8, 9)], [0, 6], [12, 6], 14],
    ['round a thin wall that runs north', [ring(0, -50, 4, -50, 4, 6, 4, -50, 9, -50, 9, 9, 0, 9)], [0, 3], [8, 3], 10],
    ['round a thin wall that runs east', [ring(-50, 0, -50, 4, 6, 4, -50, 4, -50, 9, 9, 9, 9, 0)], [3, 0], [3, 8], 10],
    ['across a hole that cuts the floor in two', [box(0, 0, 12, 12), box(4, -1, 8, 13)], [0, 6], [12, 6], Infinity],
  ])('measures %s', (_, polygon, a, b, length) => {
    const floor = createFloor(polygon);
    expect([...floor.distances(a, [b, a]), ...floor.distances(b, [a])]).toEqual([length, 0, length]);
  });

  it('draws the line that it measures', () => {
    expect(createFloor(U).line([-1, 8], [15, 8])).toEqual(ring(-1, 8, 0, 8, 4, 4, 12, 4, 15, 8));
    expect(createFloor(U).line([1, 1], [15, 1])).toEqual(ring(1, 1, 15, 1));
  });

  it('walks along the wall from a door a hair behind it', () => {
    expect(createFloor(HOLED).distances([4 + 7e-7, 6], [[8, 6]])[0]).toBeCloseTo(10, 5);
  });

  it('walks round a column whose walls are drawn in many pieces, not quite in line', () => {
    const face = (x) => Array.from({ length: 61 }, (_, i) => [x + 3e-7 * Math.sin(i * i), 3 + i / 10]);
    const floor = createFloor([box(0, 0, 12, 12), [...face(8), ...face(4).reverse()]]);
    expect(floor.distances([4, 6], ring(8, 6, 4, 9, 8, 4))).toEqual(
      [10, 3, 8].map((m) => expect.closeTo(m, 5)),
    );
  });

  it('leaves the polygon as it was', () => {
    const polygon = structuredClone(HOLED);
    createFloor(polygon).line([0, 6], [12, 6]);
    expect(polygon).toEqual(HOLED);
  });

  it('winds through a hall of 1,600 corners', () => {
    // Walls 1 m thick reach in from either side in turn, 4 m apart, and overlap by 4 m.
    const teeth = (first, base, tip) =>
      Array.from({ length: 200 }, (_, i) => first + 8 * i).flatMap((x) =>
        ring(x, base, x, tip, x + 1, tip, x + 1, base),
      );
    const outline = [[0, 0], ...teeth(2, 0, 7), [1601, 0], [1601, 10], ...teeth(6, 10, 3).reverse(), [0, 10]];
    expect(createFloor([outline]).distances([2, 7], [[1599, 3]])).toEqual([400 + 399 * 5]);
  });
});

describe('containsPoint', () => {
  it("counts walls as inside, but not one hole's wall within another", () => {
    const polygon = [box(0, 0, 12, 12), box(4, 3, 8, 7), box(4, 5, 8, 9)];
    const points = ring(0, 5, 4, 6, 6, 3, 6, 5, 6, 6, 13, 5);
    expect(points.map((point) => containsPoint(polygon, point))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

describe('interiorPoint', () => {
  it.each([
    ['a U', U, 1.8],
    ['a ring', HOLED, 1.8],
    ['a thin L', [ring(0, 0, 100, 0, 100, 1, 1, 1, 1, 100, 0, 100)], 0.45],
  ])('is clear of the walls of %s', (_, polygon, clearance) => {
    const point = interiorPoint(polygon);
    expect(straight(point, nearestOnWalls(polygon, point))).toBeGreaterThan(clearance);
  });
});
