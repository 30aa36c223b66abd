import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { intersect, outlinesOf, regionArea, subtract, toRegion, widen } from '../geometry/clip.js';
import type { Region } from '../geometry/lines.js';
import { PATH_HALF_WIDTH } from '../plan/floors/strips.js';
import { onLevel } from '../plan/model/areas.js';
import type { Area, Path } from '../plan/model/types.js';
import { isOffGround, levelsOf, type OsmItem } from './select.js';
import { landscapeOf } from './tags.js';

/** The share of an outline that has to lie in the hallways of a level, where its tags leave a doubt. */
const INSIDE = 0.9;
/** Greenery that takes more than this share of its hallways is the ground itself, as in a roof garden. */
const MOST_OF_FLOOR = 0.5;

/**
 * Makes obstacles of the fountains, pools and beds that lie in hallways. One with no level counts only on the ground
 * floor, and only well inside a hallway: a river passes under a station, and a lawn over one. Rooms keep their ground,
 * and so does a footway across it, which is a bridge or a path.
 */
export function landscapeObstacles(
  items: OsmItem[],
  areas: Area[],
  paths: Path[],
  { work, features }: ImportContext,
): Area[] {
  if (!items.length) return [];
  const floors = new BoxIndex(work, areas, outlinesOf);
  const footways = new BoxIndex(work, paths, ({ line }) => line);
  return items.flatMap((item) => {
    const { id, tags, shape } = item;
    const [stated, isSoft, corners] = [levelsOf(item), landscapeOf(tags) === 'soft', outlinesOf(shape)];
    const near = floors.near(corners);
    features.leave(id, 'water and planting that lie in no hallway');
    if (!near.length || (!stated.length && isOffGround(item))) return [];
    const whole = toRegion(work, shape.polygons);
    return (stated.length ? stated : [0]).flatMap((level): Area[] => {
      const groundOf = (isHallway: boolean): Region =>
        onLevel(level, near).flatMap((area) =>
          (area.role === 'hallway') === isHallway ? toRegion(work, area.polygons) : [],
        );
      const hallways = groundOf(true);
      const covered = intersect(work, whole, hallways);
      const isInside =
        regionArea(covered) >= INSIDE * regionArea(whole) &&
        regionArea(covered) <= MOST_OF_FLOOR * regionArea(hallways);
      if (!isInside && (isSoft || !stated.length)) return [];
      const crossing = onLevel(level, footways.near(corners)).map(({ line }) => line);
      const polygons = subtract(work, covered, [
        ...groundOf(false),
        ...widen(work, crossing, PATH_HALF_WIDTH),
      ]);
      if (!polygons.length) return [];
      features.use(id);
      return [{ id, level, role: 'obstacle', polygons, edge: 'wall', place: {} }];
    });
  });
}
