import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import type { ImportContext } from '../../context.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { grow, intersect, outlinesOf, shareIn, subtract, widen } from '../../geometry/clip.js';
import { inRegion, samples, spanOf, type Region } from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import { isUnrestricted } from '../model/restriction.js';
import type { Area, FloorPlan, Outline } from '../model/types.js';

/** Metres of footway inside a building from which the footways are taken to show where people walk. */
const LEAST_FOOTWAY = 10;
/** With fewer rooms on a level, a building's outline says nothing of that level's floor. */
const LEAST_ROOMS = 3;
/** Metres. What is narrower between rooms is their walls. */
const NARROWEST_FLOOR = 0.9;
const TRACK_HALF_WIDTH = 1.5;

/** What an outline leaves of a level between the `taken` ground and the tracks, as a hallway. */
export function floorLeft(
  work: Work,
  { tracks }: FloorPlan,
  outline: Outline,
  level: number,
  taken: Region,
): Area {
  const { id, polygons: whole, restriction } = outline;
  const rails = new BoxIndex(
    work,
    tracks.filter((track) => track.level === level),
    ({ line }) => line,
  )
    .near(outlinesOf(outline), TRACK_HALF_WIDTH)
    .flatMap(({ line }) => widen(work, [line], TRACK_HALF_WIDTH));
  // Clipping costs by the corner, and most of a large map's level lies outside any one outline.
  const near = new BoxIndex(work, taken, ([ring]) => ring).near(outlinesOf(outline));
  const free = subtract(work, whole, [...near, ...rails]);
  const half = NARROWEST_FLOOR / 2;
  const polygons = intersect(work, free, grow(work, grow(work, free, -half), half + 0.002));
  const why = `what the outline of the ${outline.level === undefined ? 'building' : 'level'} leaves between its rooms`;
  const place = { properties: { inferred: true, why } };
  return {
    id,
    level,
    role: 'hallway',
    polygons,
    edge: 'open',
    setting: 'indoor',
    place,
    within: restriction,
  };
}

/** The buildings that hold several of a level's named rooms. */
function occupiedBuildings(work: Work, { outlines }: FloorPlan, areas: Area[]): Outline[] {
  const rooms = areas.filter(({ role, destination }) => role === 'room' && destination);
  const middles = new BoxIndex(
    work,
    rooms.map(({ polygons }) => interiorPoint(polygons[0])),
    (at) => [at],
  );
  return outlines.filter(
    (building) =>
      building.level === undefined &&
      middles.near(outlinesOf(building)).filter((at) => inRegion(work, building.polygons, at)).length >=
        LEAST_ROOMS,
  );
}

/** Where a level has rooms but no hallway, what its outline or its building's leaves between them is floor. */
export function bareFloors(plan: FloorPlan, level: number, areas: Area[], context: ImportContext): Area[] {
  if (plan.hasFloors) return [];
  const on = <T extends { level?: number }>(items: T[]): T[] => items.filter((item) => item.level === level);
  const floors = on(plan.outlines);
  const hallways = new BoxIndex(
    context.work,
    areas.filter(({ role }) => role === 'hallway'),
    outlinesOf,
  );
  const paths = new BoxIndex(context.work, on(plan.paths), ({ line }) => line);
  const barriers = new BoxIndex(
    context.work,
    on(plan.openings).filter(({ restriction }) => !isUnrestricted(restriction)),
    ({ line }) => line,
  );
  return (floors.length ? floors : occupiedBuildings(context.work, plan, areas)).flatMap(
    (outline): Area[] => {
      const { id, polygons, restriction } = outline;
      const corners = outlinesOf(outline);
      const inside = (at: Point): boolean => inRegion(context.work, polygons, at);
      if (
        restriction?.closed ||
        hallways.near(corners).some((area) => shareIn(context.work, area.polygons, polygons) > 0.1)
      )
        return [];
      const footways = paths.near(corners).map((path) => ({
        path,
        metres: spanOf(samples(context.work, path.line, 2).filter(({ at }) => inside(at))),
      }));
      const length = footways.reduce((sum, { metres }) => sum + metres, 0);
      // A whole floor would lead round every gate and step on the footways.
      const isRestricted =
        footways.some(({ path, metres }) => metres && !isUnrestricted(path.restriction)) ||
        barriers
          .near(corners)
          .some(
            ({ line: [at] }) =>
              inside(at) &&
              footways.some(({ path }) => path.line.some((node) => String(node) === String(at))),
          );
      if (length >= LEAST_FOOTWAY && (isRestricted || !floors.length)) return [];
      const standing = areas.filter(({ role }) => role !== 'hallway').flatMap((area) => area.polygons);
      const floor = floorLeft(context.work, plan, outline, level, standing);
      if (!floor.polygons.length) return [];
      context.warn(id, `No hallway is mapped on level ${level}, so all between its rooms is taken as floor.`);
      return [floor];
    },
  );
}
