import { straight, type Point, type Polygon, type Ring, type Venue } from '@tikrq/indoor-graph';
import { FeatureList, type FeatureCollection } from './features.js';
import { Categories } from './map/categories.js';
import { COLOURS } from './map/theme.js';
import { nameOf, Site } from './site.js';

type Geometry = { type: 'Point'; coordinates: Point } | { type: 'Polygon'; coordinates: Polygon };

type Kind = 'floor' | 'room' | 'door' | 'transport' | 'label';

export type VenueGeoJson = FeatureCollection<Geometry, Kind>;

/** RFC 7946: a ring is closed, an outline runs anticlockwise and a hole clockwise. */
function wound(ring: Ring, isHole: boolean): Ring {
  const closed = straight(ring[0], ring[ring.length - 1]) === 0 ? ring : [...ring, ring[0]];
  const clockwise =
    closed.slice(1).reduce((sum, [x, y], i) => sum + (x - closed[i][0]) * (y + closed[i][1]), 0) > 0;
  return clockwise === isHole ? closed : closed.toReversed();
}

/** The floor plan of these levels, by default all, in the order to draw it: floors, rooms, doors, transports, labels. */
export function venueToGeoJson(venue: Venue, { levels }: { levels?: readonly string[] } = {}): VenueGeoJson {
  const site = Site.of(venue);
  const categories = new Categories(venue);
  const shown = new Set(levels?.map((id) => site.level(id).id) ?? venue.levels.map(({ id }) => id));
  const partitions = venue.partitions.filter(({ level }) => shown.has(level));
  const list = new FeatureList<Geometry, Kind>(venue);

  for (const [own, kind] of [
    ['hallway', 'floor'],
    ['room', 'room'],
  ] as const) {
    for (const partition of partitions.filter((each) => each.kind === own)) {
      const { id, level, category, polygon } = partition;
      const colour = kind === 'floor' ? COLOURS.hallway : categories.paint(partition).fill;
      const properties = { kind, level, id, name: nameOf(partition), category, colour };
      const coordinates = polygon?.map((ring, i) => wound(ring, i > 0).map(list.position));
      const kiosk = polygon ? undefined : site.centre(id);
      if (coordinates) list.add({ type: 'Polygon', coordinates }, properties);
      else if (kiosk) list.add(list.point(kiosk), properties);
    }
  }
  const doors = venue.doors.filter(({ level }) => shown.has(level));
  for (const { id, level, x, y, connects, oneWay, stepFree, waitTime } of doors)
    list.add(list.point([x, y]), {
      kind: 'door',
      level,
      id,
      connects: [...connects],
      oneWay,
      stepFree,
      waitTime,
    });
  for (const transport of venue.transports ?? []) {
    const landings = site.doorsOf(transport.id);
    const serves = [...new Set(landings.map(({ level }) => level))];
    const about = { id: transport.id, name: nameOf(transport), category: transport.kind, levels: serves };
    for (const { level, x, y } of landings)
      if (shown.has(level)) list.add(list.point([x, y]), { kind: 'transport', level, ...about });
  }
  for (const partition of partitions) {
    const { id, level, category } = partition;
    const text = nameOf(partition) ?? categories.label(partition);
    const point = text ? site.centre(id) : undefined;
    if (point) list.add(list.point(point), { kind: 'label', level, id, text, category });
  }
  return list.collection;
}
