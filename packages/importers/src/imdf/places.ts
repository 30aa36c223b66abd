import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import { groupBy, maxBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { contains, distanceTo } from '../geometry/lines.js';
import { restrictArea } from '../plan/model/areas.js';
import { stricter, type Restriction } from '../plan/model/restriction.js';
import type { Area, PlaceWords, Poi } from '../plan/model/types.js';
import { imdfWords } from '../words/index.js';
import type { Work } from '../work.js';
import { idsIn, type Archive, type ImdfFeature } from './archive.js';
import type { Floors } from './floors.js';
import type { Restrictions } from './restrictions.js';
import { TRANSPORTS } from './units.js';

interface Tenant {
  feature: ImdfFeature;
  unit: Area;
  at: Point;
  place: PlaceWords;
  restriction: Restriction;
}

function nearness(work: Work, { polygons, role }: Area, at: Point): number {
  const gap = Math.min(...polygons.map((polygon) => distanceTo(work, polygon, at)));
  return -gap - (role === 'closed' || role === 'obstacle' ? 5 : 0);
}

/** The units that hold a point, on the given levels or, with none given, on any. */
function unitsAt(work: Work, at: Point, levels: number[], areas: Map<ImdfFeature, Area>): Area[] {
  work.spend(areas.size);
  return [...areas.values()].filter(
    ({ level, polygons }) =>
      (!levels.length || levels.includes(level)) && polygons.some((polygon) => contains(work, polygon, at)),
  );
}

/** An amenity may list several units. It stands once on each of their levels, in the nearest that is open to the public. */
export function hostsOf(work: Work, units: Area[], at: Point): Area[] {
  return [...groupBy(units, ({ level }) => level).values()].flatMap(
    (onLevel) => maxBy(onLevel, (unit) => nearness(work, unit, at)) ?? [],
  );
}

function tenantsOf(
  feature: ImdfFeature,
  archive: Archive,
  floors: Floors,
  areas: Map<ImdfFeature, Area>,
  restriction: Restriction,
  context: ImportContext,
): Tenant[] {
  const { id, type, properties } = feature;
  const [anchor] = type === 'amenity' ? [feature] : archive.resolve(properties.get('anchor_id'), 'anchor');
  if (!anchor) {
    context.skip('places in no unit', id, `the ${type}’s anchor is not in the archive.`);
    return [];
  }
  context.features.merge(anchor.id, id);
  const point = anchor.shape && floors.shapeOf(anchor, 'points')?.points[0];
  if (anchor.shape && !point) {
    if (anchor !== feature) context.features.leave(id, 'places whose anchor was skipped');
    return [];
  }
  const units = idsIn(anchor.properties.get('unit_ids') ?? anchor.properties.get('unit_id')).map((unit) =>
    archive.twins(unit, 'unit'),
  );
  // Of units that share an id, the one that it stands in is meant.
  const hosts = units.flatMap((twins) => {
    context.work.spend(twins.length);
    return (
      maxBy(
        twins.flatMap((twin) => areas.get(twin) ?? []),
        (area) => (point ? nearness(context.work, area, point) : 0),
      ) ?? []
    );
  });
  if (!units.some((twins) => twins.length)) {
    const under = point ? unitsAt(context.work, point, floors.levelsOf(anchor), areas) : [];
    if (under.length === 1)
      context.warn(id, 'Its unit is not in the archive, so it is put in the one that it stands in.');
    else context.skip('places in no unit', id, `the ${type}’s unit is not in the archive.`);
    if (under.length === 1) hosts.push(under[0]);
  }
  if (!hosts.length) {
    context.features.leave(id, 'places in no unit');
    return [];
  }
  const at = point ?? interiorPoint(hosts[0].polygons[0]);
  const place = imdfWords(feature, archive.names(feature));
  return hostsOf(context.work, hosts, at).map((unit) => ({ feature, unit, at, place, restriction }));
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
function sectionPois(
  archive: Archive,
  floors: Floors,
  areas: Map<ImdfFeature, Area>,
  restrictions: Restrictions,
): Poi[] {
  const taken = new Set([...areas.values()].map(({ place }) => place.name));
  return archive.all('section').flatMap((section): Poi[] => {
    const names = archive.names(section);
    const isPlace =
      names.length &&
      !archive.isParkingBay(section) &&
      !taken.has(names[0]) &&
      !restrictions.of(section).closed;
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
  areas: Map<ImdfFeature, Area>,
  restrictions: Restrictions,
  context: ImportContext,
): Poi[] {
  const amenities = archive.all('amenity').filter(({ category }) => !TRANSPORTS.has(category));
  const tenants = [...archive.all('occupant'), ...amenities].flatMap((feature) => {
    if (archive.isParkingBay(feature)) {
      context.leave('parking bays', feature.id);
      return [];
    }
    const restriction = restrictions.of(feature);
    if (!restriction.isAbsent) return tenantsOf(feature, archive, floors, areas, restriction, context);
    context.skip('places that have left or are yet to come', feature.id, `it is ${restriction.closed}.`);
    return [];
  });
  const pois = [...groupBy(tenants, ({ unit }) => unit)].flatMap(([unit, all]) => {
    const occupants = all.filter(({ feature }) => feature.type === 'occupant');
    const alike = all.filter(({ place }) => place.category === unit.place.category);
    const owners = !unit.destination ? [] : occupants.length ? occupants : alike;
    if (owners.length === 1) {
      moveIn(owners[0]);
      context.features.merge(owners[0].feature.id, unit.id);
    }
    return all
      .filter((tenant) => owners.length !== 1 || tenant !== owners[0])
      .map(({ feature: { id }, at, place, restriction }): Poi => {
        // A point that lies outside its closed unit is one in the wall, or names the wrong unit.
        const isShutIn = unit.polygons.some((polygon) => contains(context.work, polygon, at));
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
  const occupied = new Set(archive.all('occupant').map(({ properties }) => properties.get('anchor_id')));
  const kiosks = archive.all('kiosk').flatMap((kiosk): Poi[] => {
    const names = archive.names(kiosk);
    const found =
      names.length && !occupied.has(kiosk.properties.get('anchor_id')) && floors.locate(kiosk, 'polygons');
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
  return [...pois, ...kiosks, ...sectionPois(archive, floors, areas, restrictions)];
}
