import { interiorPoint, polygonArea, type Point } from '@tikrq/indoor-graph';
import { maxBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf, shareIn, toRegion } from '../geometry/clip.js';
import { inRegion, samples, spanOf } from '../geometry/lines.js';
import { isUnrestricted, stricter, type Restriction } from '../plan/model/restriction.js';
import type { Work } from '../work.js';
import { isIndoor, levelsOf, type OsmItem } from './select.js';
import { has, isPlatform } from './tags.js';

/** The share of a feature that has to lie in an outline. What is underground may only pass beneath the building. */
const MOST = 0.5;
const MOST_UNDERGROUND = 0.9;

export function pointOf({ shape }: OsmItem): Point {
  return shape.points[0] ?? shape.lines[0]?.[0] ?? interiorPoint(shape.polygons[0]);
}

function shareInside(work: Work, { shape }: OsmItem, { polygons }: OsmItem['shape']): number {
  if (shape.points.length) return Number(inRegion(work, polygons, shape.points[0]));
  if (shape.polygons.length) return shareIn(work, toRegion(work, shape.polygons), toRegion(work, polygons));
  const all = shape.lines.flatMap((line) => samples(work, line, 1));
  return spanOf(all.filter(({ at }) => inRegion(work, polygons, at))) / spanOf(all);
}

/** Tells what the buildings, malls, stations and levels round a feature say of it. */
export class Buildings {
  private readonly work: Work;
  private readonly restricted: BoxIndex<OsmItem>;
  /** Of a mall that is mapped as a point, with no outline. */
  private readonly everywhere: Restriction;
  private readonly isForStaff: boolean;

  constructor(items: OsmItem[], context: ImportContext) {
    this.work = context.work;
    const outlines = items.filter(
      ({ role, shape }) => ['building', 'site', 'floor'].includes(role) && shape.polygons.length,
    );
    const index = new BoxIndex(
      context.work,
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
      const round = index.near([at]).filter(({ shape }) => inRegion(context.work, shape.polygons, at));
      const building = maxBy(round, ({ shape }) => polygonArea(shape.polygons[0]));
      if (building) building.restriction = stricter(building.restriction, { hours });
      else if (
        tags.get('shop') === 'mall' &&
        items.some((item) => item.role === 'hallway' && inRegion(context.work, item.shape.polygons, at))
      )
        loose.push({ hours });
    }
    this.everywhere = stricter(...loose);
    this.restricted = new BoxIndex(
      context.work,
      outlines.filter(({ restriction }) => !isUnrestricted(restriction)),
      ({ shape }) => outlinesOf(shape),
    );
    const spaces = items.filter(
      ({ role, tags }) => (role === 'room' || role === 'hallway') && has(tags, 'indoor'),
    );
    this.isForStaff =
      spaces.length > 0 &&
      spaces.every((item) => levelsOf(item).every((level) => this.round(item, level).closed));
    if (this.isForStaff)
      context.warn(
        spaces[0].id,
        'Its whole building is closed to the public, so the map is taken to be for those who may enter.',
      );
  }

  round(item: OsmItem, level: number): Restriction {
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
        if (shareInside(this.work, item, outline.shape) < (isBelow ? MOST_UNDERGROUND : MOST)) return [];
        // A street through a private building is no part of it, though a mall's gates shut its streets too.
        const { hours, closed, stepFree } = outline.restriction;
        return outline.role === 'site' || !(isSpace || listed)
          ? [{ hours }]
          : [{ hours, stepFree, closed: this.isForStaff ? undefined : closed }];
      });
    return stricter(isInside ? this.everywhere : undefined, ...all);
  }

  /** What an outline says of the floor that is inferred in it. */
  of(outline: OsmItem): Restriction {
    return { ...outline.restriction, closed: this.isForStaff ? undefined : outline.restriction.closed };
  }
}
