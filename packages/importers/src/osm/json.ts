import { quote, type Point } from '@tikrq/indoor-graph';
import { unique } from '../collections.js';
import { asList, asNumber, asObject, asText, isObject, unreadable, type JsonObject } from '../input/json.js';
import { cornersOf, readGeometry, type Shape } from '../input/shape.js';
import type { Work } from '../work.js';
import { isClosed, NOT_FOR_WALKERS, OsmElements, type OsmFeature, type Tags } from './elements.js';

function readTags(value: unknown): Tags {
  return new Map(
    Object.entries(asObject(value)).flatMap(([key, given]) => {
      // Some converters turn `level=0;1` into a list, and `yes` into true.
      const text =
        given === true ? 'yes' : asText(Array.isArray(given) ? given.map(asText).join(';') : given);
      return text === undefined ? [] : [[key, text]];
    }),
  );
}

function position(value: unknown): Point {
  const { lon, lat } = asObject(value);
  return [asNumber(lon), asNumber(lat)];
}

/** Overpass answers a query that it gave up on with what it had, and a remark. */
export function checkRemark(remark: string | undefined): void {
  if (remark && /runtime error/i.test(remark))
    throw unreadable(
      `Overpass did not finish: ${quote(remark.trim())}.`,
      'Run the query again, on a smaller box.',
    );
}

/** Reads the `elements` of Overpass JSON, from `out body`, `out geom` or `out center`. */
export function readOverpass(work: Work, list: unknown[]): OsmElements {
  const elements = new OsmElements(work);
  for (const element of list.map(asObject)) {
    const [id, tags] = [asNumber(element.id), readTags(element.tags)];
    const revision = { version: asNumber(element.version), isDeleted: element.visible === false };
    if (element.type === 'node') elements.node(id, position(element), tags, revision);
    if (element.type === 'way') {
      const refs = element.geometry
        ? asList(element.geometry).map(position)
        : asList(element.nodes).map(asNumber);
      elements.way(id, refs, tags, revision, position(element.center));
    }
    if (element.type === 'relation') {
      const members = asList(element.members)
        .map(asObject)
        .map(({ type, ref, role, geometry }) => ({
          type: asText(type) ?? '',
          ref: asNumber(ref),
          role: asText(role) ?? '',
          geometry: asList(geometry).map(position),
        }));
      elements.relation(id, members, tags, revision, position(element.center));
    }
  }
  return elements;
}

/** Osmium writes a closed way twice, as a line and as a polygon. The line is kept, so that its tags decide. */
function withoutTwins(features: OsmFeature[]): OsmFeature[] {
  const keyOf = ({ tags, shape }: OsmFeature): string =>
    JSON.stringify([
      [...tags].filter(([key]) => !/^(@|id$)/.test(key)).sort(),
      shape && unique(cornersOf(shape).map(String)).sort(),
    ]);
  const rings = new Set(features.filter(({ shape }) => shape?.lines.some(isClosed)).map(keyOf));
  return features.map((one) =>
    rings.size && one.shape?.polygons.length && rings.has(keyOf(one))
      ? { id: one.id, tags: one.tags, passedOver: 'features that repeat another' }
      : one,
  );
}

/** ogr2ogr gives a few keys columns, and packs the rest as `"indoor"=>"room","level"=>"0"`, or as JSON. */
function unpack(packed: unknown): JsonObject {
  if (typeof packed !== 'string') return asObject(packed);
  const strings = [...packed.matchAll(/"((?:[^"\\]|\\.)*)"/gs)].map(([, text]) =>
    text.replace(/\\(.)/gs, '$1'),
  );
  return Object.fromEntries(strings.flatMap((value, i) => (i % 2 ? [[strings[i - 1], value]] : [])));
}

/** The id that ogr2ogr gives. A polygon has `osm_way_id` if it is a way. */
function ogrId({ osm_id: id, osm_way_id: wayId }: JsonObject, shape: Shape | undefined): string | undefined {
  if (asText(wayId)) return `way/${asText(wayId)}`;
  return (
    asText(id) &&
    `${shape?.points.length ? 'node' : shape?.polygons.length ? 'relation' : 'way'}/${asText(id)}`
  );
}

/** Reads GeoJSON whose properties are OpenStreetMap tags: flat, under `tags`, or as ogr2ogr writes them. */
export function readOsmGeoJson(features: JsonObject[], wanted: (tags: Tags) => boolean): OsmFeature[] {
  const read = features.map((feature, i): OsmFeature => {
    const properties = asObject(feature.properties);
    const packed = readTags(unpack(properties.other_tags ?? properties.all_tags));
    const tags = new Map([...packed, ...readTags(isObject(properties.tags) ? properties.tags : properties)]);
    const shape = readGeometry(feature.geometry);
    const id =
      asText(properties['@id']) ??
      ogrId(properties, shape) ??
      asText(feature.id) ??
      asText(properties.id) ??
      `feature/${i + 1}`;
    const type = asText(properties['@type']);
    return {
      id: type ? `${type}/${id}` : id,
      tags,
      ...(wanted(tags) ? { shape } : { passedOver: NOT_FOR_WALKERS }),
    };
  });
  return withoutTwins(read);
}
