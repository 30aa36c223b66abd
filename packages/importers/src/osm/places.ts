import { containsPoint } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf } from '../geometry/clip.js';
import { restrictArea } from '../plan/model/areas.js';
import { readHours } from '../plan/model/times.js';
import type { Area, PlaceWords, Poi } from '../plan/model/types.js';
import { osmFacilities, osmWords, pointInRoom } from '../words/index.js';
import { admits } from './access.js';
import { pointOf, type Buildings } from './buildings.js';
import { levelsOf, type OsmItem } from './select.js';

/** A shop drawn as both a room and a node is one shop, with the words of both and the stricter restriction. */
export function readPois(
  items: OsmItem[],
  areas: Area[],
  buildings: Buildings,
  context: ImportContext,
): Poi[] {
  const rooms = new BoxIndex(
    context.work,
    areas.filter(
      ({ role, place }) => (role === 'room' || role === 'closed') && (place.name || place.category),
    ),
    outlinesOf,
  );
  return items.flatMap((item) => {
    const { id, tags, restriction } = item;
    const at = pointOf(item);
    return levelsOf(item).flatMap((level) => {
      let point: PlaceWords | undefined = osmWords(tags);
      for (const room of rooms.near([at])) {
        if (!point || room.level !== level || !room.polygons.some((polygon) => containsPoint(polygon, at)))
          continue;
        // A private machine or toilet among public ones is not the whole room.
        if (restriction.closed && !point.name) continue;
        ({ room: room.place, point } = pointInRoom(room.place, point));
        if (point) continue;
        restrictArea(room, restriction);
        context.features.merge(id, room.id);
      }
      if (point) return [{ id, level, at, place: point, restriction, within: buildings.round(item, level) }];
      context.count('skipped', 'points that repeat their room');
      return [];
    });
  });
}

/** A bank's ATM and the like: a point inside its host, with the host's restriction and any of its own, as `atm:access`. */
export function facilityPois(item: OsmItem, buildings: Buildings, context: ImportContext): Poi[] {
  const { id, tags } = item;
  return (item.restriction.closed ? [] : osmFacilities(tags)).flatMap(({ key, place }) => {
    if (admits(tags.get(`${key}:access`) ?? 'yes') === false) return [];
    const { hours } = readHours(
      tags.get(`${key}:opening_hours`) ?? tags.get(`opening_hours:${key}`),
      (message) => context.warn(id, message),
    );
    return levelsOf(item).map((level) => ({
      id: `${id}:${place.category}`,
      level,
      at: pointOf(item),
      host: id,
      place,
      restriction: hours ? { ...item.restriction, hours } : item.restriction,
      within: buildings.round(item, level),
    }));
  });
}
