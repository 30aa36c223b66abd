import { statedType, typeOfFile } from '../imdf/archive.js';
import { asObject, asText, isObject, type JsonObject } from '../input/json.js';
import { cornersOf, isLonLat, readShape } from '../input/shape.js';
import type { PlanFile } from '../plain/features.js';

const OSM_INDOOR = /^(room|corridor|area|level|wall|column|door|yes)$/;
const OSM_KEYS = ['shop', 'amenity', 'building', 'highway', 'railway', 'room', 'door', 'entrance', 'barrier'];

/** A plain plan may have a `level_id` or a layer called "units" too, but nothing in it refers to a level's feature. */
export function isImdf(files: readonly PlanFile[]): boolean {
  const all = files.flatMap(({ features }) => features);
  const ids = new Set(all.map(({ id }) => id));
  const isReference = (id: unknown): boolean =>
    typeof id === 'string' && (ids.has(id) || /^[\da-f-]{36}$/i.test(id));
  return (
    all.some(({ feature_type: type }) => statedType({ feature_type: type })) ||
    all.some(({ properties }) => isReference(asObject(properties).level_id)) ||
    (all.some(({ properties }) => asObject(properties).level_id !== undefined) &&
      files.some(({ name, features }) =>
        features.some(
          (one) => (statedType(one) ?? typeOfFile(name)) === 'level' && 'ordinal' in asObject(one.properties),
        ),
      ))
  );
}

function tagsOf({ properties }: JsonObject): JsonObject {
  const own = asObject(properties);
  return isObject(own.tags) ? { ...own, ...own.tags } : own;
}

/** Rooms that are kilometres wide in degrees are drawn in metres. */
function isInMetres(features: JsonObject[]): boolean {
  const outlines = features.slice(0, 100).flatMap(({ geometry }) => {
    const shape = readShape(geometry);
    return shape?.polygons.length ? [cornersOf(shape)] : [];
  });
  const isWide = (corners: (typeof outlines)[number]): boolean =>
    !corners.every(isLonLat) || corners.some(([x]) => Math.abs(x - corners[0][0]) > 1);
  return outlines.filter(isWide).length > outlines.length / 2;
}

/** Whether the properties are OpenStreetMap's tags: by its ids, by its indoor tags, or by its keys and no others. */
export function isOsm(features: JsonObject[]): boolean {
  const all = features.map(tagsOf);
  const isMarked = (tags: JsonObject, i: number): boolean =>
    ['@id', 'osm_id', 'osm_way_id', 'other_tags', 'all_tags'].some((key) => key in tags) ||
    /^(node|way|relation)\/\d/.test(asText(features[i].id ?? tags.id) ?? '') ||
    (OSM_INDOOR.test(asText(tags.indoor) ?? '') && !tags.type && !tags.category) ||
    /^(footway|corridor|steps|elevator|pedestrian)$/.test(asText(tags.highway) ?? '');
  const isTagged = (tags: JsonObject): boolean =>
    OSM_KEYS.some((key) => /^[a-z_;]+$/.test(asText(tags[key]) ?? ''));
  const hasGround = all.some(({ building, shop, railway }) => building || shop === 'mall' || railway);
  return (
    (all.some(isMarked) || (hasGround && all.filter(isTagged).length > 0.9 * all.length)) &&
    !isInMetres(features)
  );
}
