import { polygonArea } from '@tikrq/indoor-graph';
import { intersect, regionArea, subtract } from '../../geometry/clip.js';
import type { Region } from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import type { Zone } from '../model/types.js';
import { walkable } from './layout.js';

/** Square metres. A geofence that cuts off less of a hallway is only drawn loosely. */
const LEAST_PART = 6;

export function zoneGround(zones: Zone[], level: number): Region {
  return zones.flatMap((zone) => (zone.level === level ? zone.polygons : []));
}

/** Cuts a region that lies both in and out of the zones, so that there are doors to control. */
export function splitAtZones(work: Work, region: Region, level: number, zones: Zone[] = []): Region {
  const secure = zoneGround(zones, level);
  if (!secure.length) return region;
  return region.flatMap((polygon) => {
    const inside = walkable(work, intersect(work, [polygon], secure)).filter(
      (part) => polygonArea(part) > LEAST_PART,
    );
    const outside = inside.length ? walkable(work, subtract(work, [polygon], inside)) : [];
    return regionArea(outside) > LEAST_PART ? [...inside, ...outside] : [polygon];
  });
}
