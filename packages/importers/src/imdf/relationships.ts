import { interiorPoint, type Point } from '@tikrq/indoor-graph';
import { groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { outlinesOf } from '../geometry/clip.js';
import { distanceTo, middleOf } from '../geometry/lines.js';
import { asText } from '../input/json.js';
import { restrictArea } from '../plan/model/areas.js';
import { isNever, isUnrestricted, stricter, undirected } from '../plan/model/restriction.js';
import type { Area, Link, LinkEnd, LinkPoint, Opening, Traversal } from '../plan/model/types.js';
import { clipped } from '../text.js';
import { idsIn, type Archive, type ImdfFeature } from './archive.js';
import type { Floors } from './floors.js';
import { hostsOf } from './places.js';
import type { Restrictions } from './restrictions.js';
import { TRANSPORTS } from './units.js';

/** Metres from an opening or a point to the shaft that it belongs to. */
const AT_SHAFT = 0.15;
const CLOSED = 'transports closed to the public';

/** A member of a relationship, on one level. */
interface Stop extends LinkEnd, LinkPoint {
  shafts: Area[];
}

/** Reads how levels are linked, and which ways are one-way or have hours. */
export class Relationships {
  readonly links: Link[];
  readonly traversals: Traversal[] = [];
  private readonly restrictions: Restrictions;
  private readonly archive: Archive;
  private readonly floors: Floors;
  private readonly units: Map<ImdfFeature, Area>;
  private readonly openings: Map<ImdfFeature, Opening>;
  private readonly context: ImportContext;
  private readonly shafts: BoxIndex<Area>;

  constructor(
    archive: Archive,
    floors: Floors,
    units: Map<ImdfFeature, Area>,
    openings: Map<ImdfFeature, Opening>,
    restrictions: Restrictions,
    context: ImportContext,
  ) {
    this.restrictions = restrictions;
    [this.archive, this.floors, this.units, this.openings, this.context] = [
      archive,
      floors,
      units,
      openings,
      context,
    ];
    this.shafts = new BoxIndex(
      context.work,
      [...units.values()].filter(({ role }) => role === 'shaft'),
      outlinesOf,
    );
    const links = [
      ...archive.all('relationship').flatMap((relationship) => this.read(relationship)),
      ...this.amenityLinks(),
    ];
    this.links = links.flatMap((link) => {
      const shafts = link.shafts.filter(({ role }) => role === 'shaft');
      if (shafts.length || !link.shafts.length) return [{ ...link, shafts }];
      context.features.leave(link.id, CLOSED);
      return [];
    });
  }

  /** The id of a unit or an opening, or of the unit that a place is in. */
  private wayId(reference: unknown): string[] {
    const { archive } = this;
    return idsIn(reference).flatMap((id) => {
      const [feature] = archive.resolve(id, 'opening', 'unit', 'amenity', 'anchor', 'occupant');
      if (!feature || feature.type === 'opening' || feature.type === 'unit') return feature ? [id] : [];
      const [anchor = feature] = archive.resolve(feature.properties.get('anchor_id'), 'anchor');
      return idsIn(anchor.properties.get('unit_ids') ?? anchor.properties.get('unit_id')).slice(0, 1);
    });
  }

  private members(reference: unknown): ImdfFeature[] {
    return this.archive.resolve(reference, 'opening', 'unit', 'amenity');
  }

  private stops(feature: ImdfFeature, kind: Link['kind']): Stop[] {
    const { id, type, properties } = feature;
    const near = (level: number, at: Point): Area[] =>
      this.shafts
        .near([at], AT_SHAFT)
        .filter(
          (shaft) =>
            shaft.level === level &&
            shaft.kind === kind &&
            shaft.polygons.some((polygon) => distanceTo(this.context.work, polygon, at) <= AT_SHAFT),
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
          restriction: opening.restriction,
        },
      ];
    const at = type === 'amenity' ? this.floors.shapeOf(feature, 'points')?.points[0] : undefined;
    const hosts = this.archive
      .resolve(properties.get('unit_ids'), 'unit')
      .flatMap((host) => this.units.get(host) ?? []);
    return at
      ? hostsOf(this.context.work, hosts, at).map(({ level }) => ({ level, at, shafts: near(level, at) }))
      : [];
  }

  private read(relationship: ImdfFeature): Link[] {
    const { id, category, properties } = relationship;
    const [origin, between, destination] = [
      properties.get('origin'),
      properties.get('intermediary'),
      properties.get('destination'),
    ].map((part) => this.members(part));
    const restriction = this.restrictions.of(relationship);
    const directed = isNever(restriction.backward);
    const members = [...origin, ...between, ...destination];
    const units = members.flatMap((member) => this.units.get(member) ?? []);
    const kind = TRANSPORTS.get(category) ?? units.find((unit) => unit.kind)?.kind;
    if (!kind) {
      const [[from], through, [to]] = [
        properties.get('origin'),
        properties.get('intermediary'),
        properties.get('destination'),
      ].map((part) => this.wayId(part));
      // A plain way through a door says that it is two-way, whatever the others say.
      if (!isUnrestricted(restriction) || through.length)
        this.traversals.push({ id, origin: from, between: through, destination: to, restriction });
      return [];
    }
    if (restriction.closed)
      for (const unit of units) if (unit.kind) restrictArea(unit, { closed: restriction.closed });
    // A lift passes a level that is for staff. Anything else with a closed part links nothing for the public.
    const closed = units.filter(({ role }) => role === 'closed');
    if (
      restriction.closed ||
      (closed.length && (kind !== 'elevator' || directed || members.length - closed.length < 2))
    ) {
      this.context.features.leave(id, CLOSED);
      return [];
    }
    for (const member of members) if (!this.units.has(member)) this.context.features.merge(member.id, id);
    const [from, middle, to] = [origin, between, destination].map((part) =>
      part
        .flatMap((member) => this.stops(member, kind))
        .filter((stop) => !closed.some(({ level }) => level === stop.level)),
    );
    const stops = [...from, ...middle, ...to];
    const listed = units.filter(({ role }) => role === 'shaft');
    const unlisted = stops.filter(({ level }) => !listed.some((shaft) => shaft.level === level));
    const shafts = unique([...listed, ...unlisted.flatMap((stop) => stop.shafts)]);
    const served = (stop: Stop): boolean => shafts.some(({ level }) => level === stop.level);
    const points = [...from, ...(directed ? [] : middle), ...to].filter((stop) => !served(stop));
    if (stops.length < 2 || (directed && !(from.length && to.length))) {
      this.context.skip(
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
        restriction: stricter(
          undirected(restriction),
          ...members.filter(({ type }) => type === 'amenity').map((amenity) => this.restrictions.of(amenity)),
        ),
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
          [properties.get('origin'), properties.get('intermediary'), properties.get('destination')].flatMap(
            (part) => this.members(part),
          ),
        ),
    );
    const groups = groupBy(
      amenities.filter((amenity) => !related.has(amenity)),
      (amenity) => asText(amenity.properties.get('correlation_id')) ?? amenity,
    );
    return [...groups.values()].flatMap((group) => {
      const kind = TRANSPORTS.get(group[0].category) as Link['kind'];
      const points = group.flatMap((amenity) => this.stops(amenity, kind));
      const [name] = this.archive.names(group[0]).map(clipped);
      const restriction = stricter(...group.map((amenity) => this.restrictions.of(amenity)));
      const shafts = points.flatMap((point) => point.shafts);
      for (const shaft of shafts) restrictArea(shaft, restriction);
      for (const { id } of group) this.context.features.merge(id, (shafts.at(0) ?? group[0]).id);
      if (restriction.closed) this.context.features.leave(group[0].id, CLOSED);
      return shafts.length || restriction.closed
        ? []
        : [{ id: group[0].id, kind, shafts: [], points, name, restriction }];
    });
  }
}
