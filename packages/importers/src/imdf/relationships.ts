import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import { asText } from '../input/json.js';
import { BoxIndex } from '../plan/box-index.js';
import { outlinesOf } from '../plan/clip.js';
import { groupBy, unique } from '../plan/collections.js';
import { gapTo, middleOf } from '../plan/lines.js';
import type { Area, Link, LinkEnd, Opening } from '../plan/types.js';
import type { Tally } from '../report.js';
import { readHours } from '../hours/read.js';
import { clipped } from '../words/place.js';
import type { Archive, Feature } from './archive.js';
import type { Floors } from './floors.js';
import { hostsOf } from './places.js';
import { TRANSPORTS } from './units.js';

/** Metres from an opening or a point to the shaft that it belongs to. */
const AT_SHAFT = 0.15;

/** A member of a relationship, on one level. */
interface Stop extends LinkEnd {
  at: Point;
  shafts: Area[];
}

/** Reads how levels are linked, and which openings are one-way. */
export class Relationships {
  private readonly archive: Archive;
  private readonly floors: Floors;
  private readonly units: Map<Feature, Area>;
  private readonly openings: Map<Feature, Opening>;
  private readonly tally: Tally;
  private readonly shafts: BoxIndex<Area>;

  constructor(
    archive: Archive,
    floors: Floors,
    units: Map<Feature, Area>,
    openings: Map<Feature, Opening>,
    tally: Tally,
  ) {
    [this.archive, this.floors, this.units, this.openings, this.tally] = [
      archive,
      floors,
      units,
      openings,
      tally,
    ];
    this.shafts = new BoxIndex(
      [...units.values()].filter(({ role }) => role === 'shaft'),
      outlinesOf,
    );
  }

  links(): Link[] {
    const links = this.archive.all('relationship').flatMap((relationship) => this.read(relationship));
    return [...links, ...this.amenityLinks()];
  }

  private members(reference: unknown): Feature[] {
    return this.archive.resolve(reference, 'opening', 'unit', 'amenity');
  }

  private stops(feature: Feature, kind: Link['kind']): Stop[] {
    const { id, type, properties } = feature;
    const near = (level: number, at: Point): Area[] =>
      this.shafts
        .near([at], AT_SHAFT)
        .filter(
          (shaft) =>
            shaft.level === level &&
            shaft.kind === kind &&
            shaft.polygons.some((polygon) => gapTo(polygon, at) <= AT_SHAFT),
        );
    const [unit, opening] = [this.units.get(feature), this.openings.get(feature)];
    if (unit)
      return [
        {
          id,
          level: unit.level,
          at: interiorPoint(unit.polygons[0]),
          shafts: unit.role === 'shaft' ? [unit] : [],
        },
      ];
    if (opening)
      return [
        {
          id,
          level: opening.level,
          at: middleOf(opening.line),
          shafts: near(opening.level, middleOf(opening.line)),
        },
      ];
    const at = type === 'amenity' ? this.floors.shapeOf(feature, 'points')?.points[0] : undefined;
    const hosts = this.archive
      .resolve(properties.unit_ids, 'unit')
      .flatMap((host) => this.units.get(host) ?? []);
    return at ? hostsOf(hosts, at).map(({ level }) => ({ level, at, shafts: near(level, at) })) : [];
  }

  private read({ id, category, properties }: Feature): Link[] {
    const [origin, between, destination] = [
      properties.origin,
      properties.intermediary,
      properties.destination,
    ].map((part) => this.members(part));
    const directed = asText(properties.direction)?.toLowerCase() === 'directed';
    const openingHours = readHours(id, asText(properties.hours), this.tally);
    const members = [...origin, ...between, ...destination];
    const units = members.flatMap((member) => this.units.get(member) ?? []);
    const kind = TRANSPORTS.get(category) ?? units.find((unit) => unit.kind)?.kind;
    if (!kind) {
      const only = directed ? { from: origin[0]?.id, to: destination[0]?.id } : undefined;
      for (const opening of between.flatMap((member) => this.openings.get(member) ?? [])) {
        // Two directed relationships, one each way, make a door two-way again.
        const twoWay = opening.only && only && opening.only.from === only.to;
        Object.assign(opening, { only: twoWay ? undefined : only, openingHours });
      }
      return [];
    }
    // A lift or stairs for staff links nothing for the public.
    if (units.some(({ role }) => role === 'closed')) return [];
    const [from, middle, to] = [origin, between, destination].map((part) =>
      part.flatMap((member) => this.stops(member, kind)),
    );
    const stops = [...from, ...middle, ...to];
    const listed = units.filter(({ role }) => role === 'shaft');
    const unlisted = stops.filter(({ level }) => !listed.some((shaft) => shaft.level === level));
    const shafts = unique([...listed, ...unlisted.flatMap((stop) => stop.shafts)]);
    const served = (stop: Stop): boolean => shafts.some(({ level }) => level === stop.level);
    const points = [...from, ...(directed ? [] : middle), ...to].filter((stop) => !served(stop));
    if (stops.length < 2 || (directed && !(from.length && to.length))) {
      this.tally.skip(
        'relationships with a missing end',
        id,
        'its origin or destination is not in the archive.',
      );
      return [];
    }
    const name = listed.find(({ place }) => place.name)?.place.name;
    return [
      {
        id,
        kind,
        shafts,
        points,
        oneWay: directed ? { from: from[0], to: to[0] } : undefined,
        name,
        openingHours,
      },
    ];
  }

  /** A lift or stairs mapped only as points: one amenity in units on several levels, or several with one correlation id. */
  private amenityLinks(): Link[] {
    const amenities = this.archive.all('amenity').filter(({ category }) => TRANSPORTS.has(category));
    const related = new Set(
      this.archive
        .all('relationship')
        .flatMap(({ properties }) =>
          [properties.origin, properties.intermediary, properties.destination].flatMap((part) =>
            this.members(part),
          ),
        ),
    );
    const groups = groupBy(
      amenities.filter((amenity) => !related.has(amenity)),
      (amenity) => asText(amenity.properties.correlation_id) ?? amenity,
    );
    return [...groups.values()].flatMap((group) => {
      const kind = TRANSPORTS.get(group[0].category) as Link['kind'];
      const points = group.flatMap((amenity) => this.stops(amenity, kind));
      const [name] = this.archive.names(group[0]).map(clipped);
      return points.some(({ shafts }) => shafts.length)
        ? []
        : [{ id: group[0].id, kind, shafts: [], points, name }];
    });
  }
}
