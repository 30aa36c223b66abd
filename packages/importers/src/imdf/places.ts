import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import { best, groupBy, unique } from '../plan/collections.js';
import { restrictArea } from '../plan/layout.js';
import { gapTo, holds } from '../plan/lines.js';
import { stricter, type Restriction } from '../plan/restriction.js';
import type { Area, Place, Spot } from '../plan/types.js';
import type { Tally } from '../report.js';
import { imdfWords } from '../words/index.js';
import { spend } from '../work.js';
import { idsIn, type Archive, type Feature } from './archive.js';
import type { Floors } from './floors.js';
import type { Restrictions } from './restrictions.js';
import { TRANSPORTS } from './units.js';

interface Tenant {
  feature: Feature;
  unit: Area;
  at: Point;
  place: Place;
  restriction: Restriction;
}

function nearness({ polygons, role }: Area, at: Point): number {
  const gap = Math.min(...polygons.map((polygon) => gapTo(polygon, at)));
  return -gap - (role === 'closed' || role === 'obstacle' ? 5 : 0);
}

/** The units that hold a point, on the given levels or, with none given, on any. */
function unitsAt(at: Point, levels: number[], areas: Map<Feature, Area>): Area[] {
  spend(areas.size);
  return [...areas.values()].filter(
    ({ level, polygons }) =>
      (!levels.length || levels.includes(level)) && polygons.some((polygon) => holds(polygon, at)),
  );
}

/** An amenity may list several units. It stands once on each of their levels, in the nearest that is open to the public. */
export function hostsOf(units: Area[], at: Point): Area[] {
  return [...groupBy(units, ({ level }) => level).values()].flatMap(
    (onLevel) => best(onLevel, (unit) => nearness(unit, at)) ?? [],
  );
}

function tenantsOf(
  feature: Feature,
  archive: Archive,
  floors: Floors,
  areas: Map<Feature, Area>,
  restriction: Restriction,
  tally: Tally,
): Tenant[] {
  const { id, type, properties } = feature;
  const [anchor] = type === 'amenity' ? [feature] : archive.resolve(properties.anchor_id, 'anchor');
  if (!anchor) {
    tally.skip('places in no unit', id, `the ${type}’s anchor is not in the archive.`);
    return [];
  }
  const point = anchor.shape && floors.shapeOf(anchor, 'points')?.points[0];
  if (anchor.shape && !point) return [];
  const units = idsIn(anchor.properties.unit_ids ?? anchor.properties.unit_id).map((unit) =>
    archive.twins(unit, 'unit'),
  );
  // Of units that share an id, the one that it stands in is meant.
  const hosts = units.flatMap((twins) => {
    spend(twins.length);
    return (
      best(
        twins.flatMap((twin) => areas.get(twin) ?? []),
        (area) => (point ? nearness(area, point) : 0),
      ) ?? []
    );
  });
  if (!units.some((twins) => twins.length)) {
    const under = point ? unitsAt(point, floors.levelsOf(anchor), areas) : [];
    if (under.length === 1)
      tally.warn(id, 'Its unit is not in the archive, so it is put in the one that it stands in.');
    else tally.skip('places in no unit', id, `the ${type}’s unit is not in the archive.`);
    if (under.length === 1) hosts.push(under[0]);
  }
  if (!hosts.length) return [];
  const at = point ?? interiorPoint(hosts[0].polygons[0]);
  const place = imdfWords(feature, archive.names(feature));
  return hostsOf(hosts, at).map((unit) => ({ feature, unit, at, place, restriction }));
}

/** The unit becomes the place, and keeps its own names as aliases. */
function moveIn({ feature, unit, place, restriction }: Tenant): void {
  const [name, ...aliases] = unique(
    [place, unit.place].flatMap((one) => [one.name ?? [], one.aliases ?? []].flat()),
  );
  const words = place.category ? place : unit.place;
  const properties = { ...place.properties, [feature.type]: feature.id };
  unit.place = {
    ...words,
    name,
    aliases: aliases.length ? aliases : undefined,
    properties,
  };
  restrictArea(unit, restriction);
}

/** A named section, such as a food court, is a point on the public floor that it covers, unless a unit has its name. */
function sectionSpots(
  archive: Archive,
  floors: Floors,
  areas: Map<Feature, Area>,
  restrictions: Restrictions,
): Spot[] {
  const taken = new Set([...areas.values()].map(({ place }) => place.name));
  return archive.all('section').flatMap((section): Spot[] => {
    const names = archive.names(section);
    const isPlace = names.length && !taken.has(names[0]) && !restrictions.of(section).closed;
    const found = isPlace && floors.locate(section, 'polygons');
    if (!found) return [];
    const at = interiorPoint(found.shape.polygons[0]);
    return [{ id: section.id, level: found.level, at, place: imdfWords(section, names) }];
  });
}

/**
 * A room with one occupant is that occupant, and a room with one amenity of its own kind is that amenity. Every other
 * occupant, amenity and named kiosk is a point.
 */
export function readPlaces(
  archive: Archive,
  floors: Floors,
  areas: Map<Feature, Area>,
  restrictions: Restrictions,
  tally: Tally,
): Spot[] {
  const amenities = archive.all('amenity').filter(({ category }) => !TRANSPORTS.has(category));
  const tenants = [...archive.all('occupant'), ...amenities].flatMap((feature) => {
    const restriction = restrictions.of(feature);
    if (!restriction.isAbsent) return tenantsOf(feature, archive, floors, areas, restriction, tally);
    tally.skip('places that have left or are yet to come', feature.id, `it is ${restriction.closed}.`);
    return [];
  });
  const spots = [...groupBy(tenants, ({ unit }) => unit)].flatMap(([unit, all]) => {
    const occupants = all.filter(({ feature }) => feature.type === 'occupant');
    const alike = all.filter(({ place }) => place.category === unit.place.category);
    const owners = !unit.destination ? [] : occupants.length ? occupants : alike;
    if (owners.length === 1) moveIn(owners[0]);
    return all
      .filter((tenant) => owners.length !== 1 || tenant !== owners[0])
      .map(({ feature: { id }, at, place, restriction }): Spot => {
        // A point that lies outside its closed unit is one in the wall, or names the wrong unit.
        const isShutIn = unit.polygons.some((polygon) => holds(polygon, at));
        const closed = isShutIn ? unit.restriction?.closed : undefined;
        return {
          id,
          level: unit.level,
          at,
          place,
          host: unit.id,
          restriction: stricter(restriction, { closed }),
        };
      });
  });
  const occupied = new Set(archive.all('occupant').map(({ properties }) => properties.anchor_id));
  const kiosks = archive.all('kiosk').flatMap((kiosk): Spot[] => {
    const names = archive.names(kiosk);
    const found =
      names.length && !occupied.has(kiosk.properties.anchor_id) && floors.locate(kiosk, 'polygons');
    if (!found) return [];
    const place = imdfWords(kiosk, names, true);
    return [
      {
        id: kiosk.id,
        level: found.level,
        at: interiorPoint(found.shape.polygons[0]),
        place,
        restriction: restrictions.of(kiosk),
      },
    ];
  });
  return [...spots, ...kiosks, ...sectionSpots(archive, floors, areas, restrictions)];
}
