import { containsPoint } from '@tikrq/indoor-graph';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf } from '../plan/clip.js';
import { restrictArea } from '../plan/layout.js';
import type { Area, Place, Spot } from '../plan/types.js';
import type { Tally } from '../report.js';
import { osmFacilities, osmWords, pointInRoom } from '../words/index.js';
import { pointOf, type Buildings } from './buildings.js';
import { levelsOf, type Item } from './select.js';

/** A shop drawn as both a room and a node is one shop, with the words of both and the stricter restriction. */
export function readSpots(items: Item[], areas: Area[], buildings: Buildings, tally: Tally): Spot[] {
  const rooms = new BoxIndex(
    areas.filter(
      ({ role, place }) => (role === 'room' || role === 'closed') && (place.name || place.category),
    ),
    outlinesOf,
  );
  return items.flatMap((item) => {
    const { id, tags, restriction } = item;
    const at = pointOf(item);
    return levelsOf(item).flatMap((level) => {
      let point: Place | undefined = osmWords(tags);
      for (const room of rooms.near([at])) {
        if (!point || room.level !== level || !room.polygons.some((polygon) => containsPoint(polygon, at)))
          continue;
        // A private machine or toilet among public ones is not the whole room.
        if (restriction.closed && !point.name) continue;
        ({ room: room.place, point } = pointInRoom(room.place, point));
        if (!point) restrictArea(room, restriction);
      }
      if (point) return [{ id, level, at, place: point, restriction, within: buildings.round(item, level) }];
      tally.count('skipped', 'points that repeat their room');
      return [];
    });
  });
}

/** A bank's ATM and the like: a point inside its host, with the host's restriction. */
export function facilitySpots(item: Item, buildings: Buildings): Spot[] {
  const { id, tags, restriction } = item;
  return (restriction.closed ? [] : osmFacilities(tags)).flatMap((place) =>
    levelsOf(item).map((level) => ({
      id: `${id}:${place.category}`,
      level,
      at: pointOf(item),
      host: id,
      place,
      restriction,
      within: buildings.round(item, level),
    })),
  );
}
