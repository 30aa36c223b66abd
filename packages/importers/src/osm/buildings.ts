import { interiorPoint, polygonArea, type Point } from '@tikrq/indoor-graph';
import { inRegion } from '../plan/bare-floors.js';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf, shareIn, tidy } from '../plan/clip.js';
import { best } from '../plan/collections.js';
import { samples, spanOf } from '../plan/lines.js';
import { isFree, stricter, type Restriction } from '../plan/restriction.js';
import type { Tally } from '../report.js';
import { isIndoor, levelsOf, type Item } from './select.js';
import { has, isPlatform } from './tags.js';

/** The share of a feature that has to lie in an outline. What is underground may only pass beneath the building. */
const MOST = 0.5;
const MOST_UNDERGROUND = 0.9;

export function pointOf({ shape }: Item): Point {
  return shape.points[0] ?? shape.lines[0]?.[0] ?? interiorPoint(shape.polygons[0]);
}

function shareInside({ shape }: Item, { polygons }: Item['shape']): number {
  if (shape.points.length) return Number(inRegion(polygons, shape.points[0]));
  if (shape.polygons.length) return shareIn(tidy(shape.polygons), tidy(polygons));
  const all = shape.lines.flatMap((line) => samples(line, 1));
  return spanOf(all.filter(({ at }) => inRegion(polygons, at))) / spanOf(all);
}

/** Tells what the buildings, malls, stations and levels round a feature say of it. */
export class Buildings {
  private readonly restricted: BoxIndex<Item>;
  /** Of a mall that is mapped as a point, with no outline. */
  private readonly everywhere: Restriction;
  private readonly isForStaff: boolean;

  constructor(items: Item[], tally: Tally) {
    const outlines = items.filter(
      ({ role, shape }) => ['building', 'site', 'floor'].includes(role) && shape.polygons.length,
    );
    const index = new BoxIndex(
      outlines.filter(({ role }) => role === 'building'),
      ({ shape }) => outlinesOf(shape),
    );
    const loose: Restriction[] = [];
    for (const {
      role,
      tags,
      shape: {
        points: [at],
      },
      restriction: { hours },
    } of items) {
      if (role !== 'site' || !at || !hours) continue;
      const round = index.near([at]).filter(({ shape }) => inRegion(shape.polygons, at));
      const building = best(round, ({ shape }) => polygonArea(shape.polygons[0]));
      if (building) building.restriction = stricter(building.restriction, { hours });
      else if (
        tags.get('shop') === 'mall' &&
        items.some((item) => item.role === 'hallway' && inRegion(item.shape.polygons, at))
      )
        loose.push({ hours });
    }
    this.everywhere = stricter(...loose);
    this.restricted = new BoxIndex(
      outlines.filter(({ restriction }) => !isFree(restriction)),
      ({ shape }) => outlinesOf(shape),
    );
    const spaces = items.filter(
      ({ role, tags }) => (role === 'room' || role === 'hallway') && has(tags, 'indoor'),
    );
    this.isForStaff =
      spaces.length > 0 &&
      spaces.every((item) => levelsOf(item).every((level) => this.round(item, level).closed));
    if (this.isForStaff)
      tally.warn(
        spaces[0].id,
        'Its whole building is closed to the public, so the map is taken to be for those who may enter.',
      );
  }

  round(item: Item, level: number): Restriction {
    const { tags, shape, role } = item;
    const isInside = isIndoor(tags) && tags.get('indoor') !== 'no';
    const isSpace = has(tags, 'indoor') ? true : role === 'room' || role === 'place';
    const passes =
      !isInside &&
      role !== 'room' &&
      role !== 'place' &&
      (has(tags, 'tunnel') || has(tags, 'bridge') || tags.get('indoor') === 'no');
    const all = this.restricted
      .near([...shape.points, ...shape.lines.flat(), ...outlinesOf(shape)])
      .flatMap((outline) => {
        const listed = levelsOf(outline).includes(level);
        const isBelow = level < 0 && !listed && outline.role === 'building';
        if (passes || (outline.role === 'floor' && !listed) || (isBelow && isPlatform(tags))) return [];
        if (shareInside(item, outline.shape) < (isBelow ? MOST_UNDERGROUND : MOST)) return [];
        // A street through a private building is no part of it, though a mall's gates shut its streets too.
        const { hours, closed, stepFree } = outline.restriction;
        return outline.role === 'site' || !(isSpace || listed)
          ? [{ hours }]
          : [{ hours, stepFree, closed: this.isForStaff ? undefined : closed }];
      });
    return stricter(isInside ? this.everywhere : undefined, ...all);
  }

  /** What an outline says of the floor that is inferred in it. */
  of(outline: Item): Restriction {
    return { ...outline.restriction, closed: this.isForStaff ? undefined : outline.restriction.closed };
  }
}
