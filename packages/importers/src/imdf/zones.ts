import type { ImportContext } from '../context.js';
import { shareIn, subtract, toRegion } from '../geometry/clip.js';
import { restrictArea } from '../plan/model/areas.js';
import { stricter } from '../plan/model/restriction.js';
import type { Area, Fares, Line, Poi, Security, Zone } from '../plan/model/types.js';
import type { Archive, ImdfFeature } from './archive.js';
import type { Floors } from './floors.js';
import type { Restrictions } from './restrictions.js';

/** The share of a unit from which a zone holds for all of it. */
const WHOLE = 0.9;

function zonesOf({ work, features }: ImportContext, feature: ImdfFeature, floors: Floors): Zone[] {
  const polygons = toRegion(work, floors.shapeOf(feature, 'polygons')?.polygons ?? []);
  if (polygons.length) features.use(feature.id);
  return polygons.length
    ? floors.levelsOf(feature).map((level) => ({ id: feature.id, level, polygons }))
    : [];
}

/** Archives give one and the same thing as a geofence or as a section. */
function zones(context: ImportContext, archive: Archive, floors: Floors, category: string): Zone[] {
  return [...archive.all('geofence'), ...archive.all('section')]
    .filter((feature) => feature.category === category)
    .flatMap((feature) => zonesOf(context, feature, floors));
}

function amenities(archive: Archive, pois: Poi[], category: RegExp): Line[] {
  const ids = new Set(
    archive.all('amenity').flatMap((amenity) => (category.test(amenity.category) ? [amenity.id] : [])),
  );
  return pois.filter(({ id }) => ids.has(id)).map(({ id, level, at }) => ({ id, level, line: [at] }));
}

/** Restricts the units that a geofence or a section covers. Returns the ground that the closed ones take from the rest. */
export function restrictZones(
  context: ImportContext,
  archive: Archive,
  floors: Floors,
  restrictions: Restrictions,
  units: Area[],
): Area[] {
  const { work } = context;
  return [...archive.all('geofence'), ...archive.all('section')]
    .flatMap((feature) => {
      const { closed, hours } = restrictions.of(feature);
      if (!closed && !hours) return [];
      return zonesOf(context, feature, floors).flatMap(({ id, level, polygons }): Area[] => {
        for (const unit of units) {
          if (
            unit.level !== level ||
            shareIn(work, toRegion(work, unit.polygons), polygons) < (closed ? WHOLE : 0.5)
          )
            continue;
          if (closed) restrictArea(unit, { closed });
          else unit.within = stricter(unit.within, { hours });
        }
        const rest = units
          .filter((unit) => unit.level === level && unit.role === 'closed' && unit.place.name)
          .flatMap((unit) => toRegion(work, unit.polygons));
        return closed
          ? [
              {
                id,
                level,
                role: 'obstacle',
                polygons: subtract(work, polygons, rest),
                edge: 'wall',
                place: {},
                restriction: { closed },
              },
            ]
          : [];
      });
    })
    .filter(({ polygons }) => polygons.length);
}

export function readSecurity(
  archive: Archive,
  floors: Floors,
  areas: Area[],
  pois: Poi[],
  context: ImportContext,
): Security {
  const checkpoints = amenities(archive, pois, /^security\.(checkpoint|inspection)/);
  const sections = zones(context, archive, floors, 'security');
  const named = areas.filter(
    ({ role, place }) => role !== 'closed' && /\b(security|screening|checkpoint)\b/i.test(place.name ?? ''),
  );
  const [before, after] = ['presecurity', 'postsecurity'].map((category) =>
    zones(context, archive, floors, category),
  );
  if (before.length && !after.length)
    context.warn(before[0].id, 'No postsecurity area is mapped, so routes are not held to a checkpoint.');
  const plain =
    checkpoints.length || sections.length || named.length ? [] : amenities(archive, pois, /^security$/);
  return {
    before,
    after,
    screening: sections.length || checkpoints.length ? sections : named,
    checkpoints: [...checkpoints, ...plain],
  };
}

export function readFares(context: ImportContext, archive: Archive, floors: Floors, pois: Poi[]): Fares {
  return { paid: zones(context, archive, floors, 'paidarea'), gates: amenities(archive, pois, /^faregate/) };
}
