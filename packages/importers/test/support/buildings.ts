import { toLonLat } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { box, file } from './maps.js';

// A building is a list of parts in metres, { id, kind, levels, ring | line | at, name?, limit? }, which each format draws.

const metres = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
const unit = fc.record({
  width: metres(4, 9),
  depth: metres(4, 8),
  door: fc.option(metres(1, 3), { freq: 2 }),
});
const storey = fc.record({
  north: fc.array(unit, { minLength: 1, maxLength: 3 }),
  inner: fc.array(unit, { maxLength: 2 }),
  isRing: fc.boolean(),
  hasDoors: fc.boolean(),
  kiosk: fc.option(metres(6, 25)),
});

/** A corridor with rooms, often a ring of corridors with rooms between them, and shafts on the south side. */
function partsOf({ storeys, width, length, shafts }) {
  const parts = [];
  const add = (kind, levels, geometry, name?) =>
    parts.push({ id: parts.length + 1, kind, levels, ...geometry, name });
  const door = (level, [x, y], [dx, dy]) =>
    add('door', [level], {
      at: [x, y],
      line: [
        [x - dx, y - dy],
        [x + dx, y + dy],
      ],
    });
  storeys.forEach(({ north, inner, isRing, hasDoors, kiosk }, level) => {
    const corridor = (...corners) => add('corridor', [level], { ring: box(...corners) });
    const row = (units, y, depthOf) =>
      units.reduce((x, { width: own, depth, door: offset }) => {
        const ring = box(x, y, x + own, y + (depthOf ?? depth));
        add(
          'shop',
          [level],
          { ring, at: [x + own / 2, y + 2], hasTwoFronts: !!depthOf },
          `Shop ${parts.length}`,
        );
        if (offset !== null) door(level, [x + offset, y], [0.5, 0]);
        return x + own;
      }, 4);
    corridor(0, 0, length, width);
    if (isRing) {
      corridor(0, width, 3, width + 8);
      corridor(length - 3, width, length, width + 8);
      corridor(0, width + 8, length, 2 * width + 8);
      for (const x of hasDoors ? [1.5, length - 1.5] : [])
        for (const y of [width, width + 8]) door(level, [x, y], [0.5, 0]);
      // These rooms front on two corridors, equally.
      row(inner, width, 8);
    }
    row(north, isRing ? 2 * width + 8 : width, undefined);
    if (kiosk !== null) add('kiosk', [level], { at: [kiosk, 1] }, `Kiosk ${level}`);
  });
  const levels = storeys.map((_, level) => level);
  shafts.forEach(({ kind, offset, hasDoor }, i) => {
    const x = 10 * i + offset;
    if (levels.length < 2) return;
    add(kind, levels, { ring: box(x, -4, x + 2.5, 0) });
    for (const level of hasDoor ? levels : []) door(level, [x + 1.25, 0], [0.5, 0]);
  });
  return parts;
}

export const building = fc
  .record({
    storeys: fc.array(storey, { minLength: 1, maxLength: 3 }),
    width: metres(3, 6),
    length: metres(36, 50),
    shafts: fc.array(
      fc.record({ kind: fc.constantFrom('lift', 'stairs'), offset: metres(0, 5), hasDoor: fc.boolean() }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(partsOf);

/** The same as a careless survey leaves it: parts missing, moved, repeated, on the wrong level, or with their corners mixed. */
export const roughBuilding = fc
  .tuple(building, fc.infiniteStream(fc.tuple(fc.nat(11), metres(-3, 3), metres(-3, 3))))
  .map(([parts, faults]) =>
    parts.flatMap((part) => {
      const [fault, dx, dy] = faults.next().value;
      const moved = (scale) => movedBy(part, ([x, y]) => [x + scale * dx, y + scale * dy]);
      const twisted = part.ring && { ...part, ring: [0, 2, 1, 3, 0].map((i) => part.ring[i]) };
      const others = [
        [],
        moved(0.02),
        moved(1),
        moved(10),
        [part, { ...moved(0.3), id: part.id + 500 }],
        { ...part, levels: [2] },
        twisted,
      ];
      return others[fault] ?? part;
    }),
  );

function movedBy(part, move) {
  return { ...part, ring: part.ring?.map(move), line: part.line?.map(move), at: part.at && move(part.at) };
}

export function turned(parts, degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return parts.map((part) => movedBy(part, ([x, y]) => [x * cos - y * sin, x * sin + y * cos]));
}

const lonLat = (point) => toLonLat({ lon: 11, lat: 48 }, point);
const inDegrees = (at, level) => ({ level: String(level), lon: lonLat(at)[0], lat: lonLat(at)[1] });
const collection = (features, more = {}) => ({ type: 'FeatureCollection', ...more, features });

function geometryOf({ ring, line, at }, move, asLine = false) {
  if (ring) return { type: 'Polygon', coordinates: [ring.map(move)] };
  return asLine && line
    ? { type: 'LineString', coordinates: line.map(move) }
    : { type: 'Point', coordinates: move(at) };
}

const OSM = {
  corridor: { indoor: 'corridor' },
  shop: { indoor: 'room', shop: 'books' },
  kiosk: { shop: 'kiosk' },
  door: { door: 'hinged' },
  lift: { indoor: 'room', highway: 'elevator' },
  stairs: { indoor: 'room', stairs: 'yes' },
  closed: { access: 'private' },
  steps: { wheelchair: 'no' },
};

function osm(parts) {
  const elements = parts.map(({ id, kind, levels, ring, at, name, limit }) => {
    const position = (point) => ({ lon: lonLat(point)[0], lat: lonLat(point)[1] });
    const tags = { ...OSM[kind], ...OSM[limit], level: levels.join(';'), name };
    return ring
      ? { type: 'way', id, tags, geometry: ring.map(position) }
      : { type: 'node', id, tags, ...position(at) };
  });
  return { files: [file('map.json', { elements })], place: inDegrees, count: elements.length };
}

const IMDF = { corridor: 'walkway', shop: 'room', lift: 'elevator', stairs: 'stairs', door: 'pedestrian' };

function imdf(parts) {
  const feature = (type, id, geometry, properties) => ({
    type: 'Feature',
    id,
    feature_type: type,
    geometry,
    properties,
  });
  const features = parts.flatMap((part) =>
    part.levels.map((level) =>
      feature(
        { door: 'opening', kiosk: 'amenity' }[part.kind] ?? 'unit',
        `f${part.id}-${level}`,
        geometryOf(part, lonLat, true),
        {
          category: IMDF[part.kind] ?? 'information',
          level_id: `L${level}`,
          name: part.name && { en: part.name },
          restriction: part.limit === 'closed' ? 'employeesonly' : null,
          door: part.limit === 'steps' ? { type: 'turnstile' } : null,
        },
      ),
    ),
  );
  const all = [
    ...features,
    ...[0, 1, 2].map((ordinal) => feature('level', `L${ordinal}`, null, { ordinal })),
  ];
  return { files: [file('map.geojson', collection(all))], place: inDegrees, count: all.length };
}

const PLAIN = { closed: { access: 'private' }, steps: { wheelchair: 'no' } };

/** How a plain plan may be drawn: the metres in a unit, and what its file then says. */
export const DRAWN_IN = {
  metres: [1],
  centimetres: [0.01],
  millimetres: [0.001],
  'US survey feet': [
    1200 / 3937,
    { crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::2263' } } },
  ],
  degrees: [],
};

function plain(parts, units = 'metres') {
  const [scale, declared] = DRAWN_IN[units];
  const features = parts.flatMap((part) =>
    part.levels.map((level) => ({
      type: 'Feature',
      id: `f${part.id}-${level}`,
      geometry: geometryOf(part, scale ? ([x, y]) => [x / scale, y / scale] : lonLat),
      properties: { type: part.kind, name: part.name, level, ...PLAIN[part.limit] },
    })),
  );
  const place = scale ? ([x, y], level) => ({ level: String(level), x, y }) : inDegrees;
  return { files: [file('plan.geojson', collection(features, declared))], place, count: features.length };
}

/** Each gives the `files`, the `count` of features in them, and a function to the `place` of a point in a query. */
export const FORMATS = { OpenStreetMap: osm, IMDF: imdf, 'plain GeoJSON': plain };
