import { containsPoint, nearestOnWalls, straight, toLocal } from '@tikrq/indoor-graph';
import { featuresOf } from '../../src/input/json.js';
import { cornersOf, mapShape, readGeometry, shapeOf } from '../../src/input/shape.js';
import { readOsmGeoJson } from '../../src/osm/json.js';
import { parseLevels } from '../../src/osm/levels.js';
import { readOsmPbf } from '../../src/osm/pbf.js';
import { readOsmXml } from '../../src/osm/xml.js';
import { Work } from '../../src/work.js';

// Judges routes by the source's own geometry. It shares the file readers with the importer, and nothing after them.

/** Metres by which a walk may cut into a wall: rounding, and the snapping of outlines that nearly match. */
const GRAZE = 0.03;

const json = ({ bytes }) => JSON.parse(new TextDecoder().decode(bytes));
export const pairs = (line) => line.slice(1).map((to, i) => [line[i], to]);
export const gap = (segments, at) =>
  Math.min(...segments.map((segment) => straight(at, nearestOnWalls([segment], at))));
const offset = ([a, b], p) =>
  ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / straight(a, b);
const apart = (one, [p, q]) =>
  offset(one, p) * offset(one, q) < 0 && Math.min(Math.abs(offset(one, p)), Math.abs(offset(one, q))) > GRAZE;
const meet = ([a, b], [c, d]) =>
  [0, 1].every(
    (i) => Math.max(a[i], b[i]) >= Math.min(c[i], d[i]) && Math.max(c[i], d[i]) >= Math.min(a[i], b[i]),
  );
/** The points where a line passes through a feature's edges. */
export function crossings(line, { box, edges }) {
  return pairs(line)
    .filter((walk) => meet(walk, box))
    .flatMap((walk) =>
      edges
        .filter((edge) => meet(walk, edge) && apart(edge, walk) && apart(walk, edge))
        .map((edge) => {
          const [before, after] = walk.map((end) => offset(edge, end));
          return walk[0].map((start, i) => start + ((walk[1][i] - start) * before) / (before - after));
        }),
    );
}
export const sourceId = (id) => id.replace(/[@#:].*/, '');
const at = ({ x, y }) => [x, y];

function local(shape, origin) {
  const moved = mapShape(shape, (point) => toLocal(origin, point));
  const lines = [...moved.lines, ...moved.polygons.flat()];
  const corners = cornersOf(moved);
  const box = [Math.min, Math.max].map((extreme, far) =>
    [0, 1].map((i) => extreme(...corners.map((p) => p[i])) + (far ? 1 : -1)),
  );
  return { ...moved, corners, box, edges: lines.flatMap(pairs) };
}

export function readOsm(file, origin) {
  const all = () => true;
  const features = file.name.endsWith('.pbf')
    ? readOsmPbf(new Work(), file.bytes).features(all)
    : file.name.endsWith('.osm')
      ? readOsmXml(new Work(), file.bytes).features(all)
      : readOsmGeoJson(featuresOf(json(file)), all);
  return features.flatMap(({ id, tags: map, shape }) => {
    const tags = Object.fromEntries(map);
    const levels = [tags.level, tags.repeat_on].flatMap((text) => parseLevels(text ?? '') ?? []).map(String);
    return shape ? [{ id, tags, levels, ...local(shape, origin) }] : [];
  });
}

/** Returns a function from a route's legs to its faults. */
export function osmJudge(features) {
  const byId = new Map(features.map((feature) => [feature.id, feature]));
  const isWall = ({ tags }) => /^(wall|column)$/.test(tags.indoor) || /^(wall|fence)$/.test(tags.barrier);
  const walls = features.filter((one) => !one.points.length && (isWall(one) || one.tags.indoor === 'room'));
  const doors = features.filter(
    ({ tags, points }) => points.length && (tags.door || tags.entrance || tags.barrier),
  );
  const footways = features.filter(({ tags, levels }) => tags.highway === 'footway' && levels.length === 1);
  const hasDoor = ({ level, x, y }) =>
    doors.some(
      ({ levels, points }) => (!levels.length || levels.includes(level)) && straight(points[0], [x, y]) < 0.7,
    );
  return (legs) =>
    legs.flatMap(({ via, from, to, partition, line }) => {
      const own = byId.get(sourceId(via));
      if (!partition) {
        const way = { forward: 1, backward: -1 }[own.tags.conveying] ?? (own.tags.oneway === 'yes' ? 1 : 0);
        const [first, last] = [own.corners[0], own.corners.at(-1)];
        const along = Math.sign(straight(at(from), last) - straight(at(from), first));
        const climb = { up: 1, down: -1 }[own.tags.incline] * Math.sign(to.level - from.level);
        // Mappers do get `incline` wrong. The footway at the node where one boards settles which level that is on.
        const boards = String(way > 0 ? first : last);
        const fed = footways.some(
          ({ levels, corners }) => levels.includes(from.level) && corners.some((p) => String(p) === boards),
        );
        return way && (along !== way || (climb === -way && !fed)) ? [`${via} is ridden backwards`] : [];
      }
      const here = walls.filter(({ levels }) => levels.includes(partition.level));
      // Where two rooms are drawn over each other, the outline of one is no wall in the other.
      const inRoom = own?.tags.indoor === 'room' || partition.kind === 'room';
      const atOwnDoor = (point) =>
        [from, to].some((door) => door.properties?.inferred && straight(at(door), point) < 0.35);
      const crossed = here.filter(
        (wall) =>
          (isWall(wall) || !inRoom || wall === own) &&
          crossings(line, wall).some(
            ([x, y]) => !hasDoor({ level: partition.level, x, y }) && !(wall === own && atOwnDoor([x, y])),
          ),
      );
      const opened = here.filter(
        (wall) =>
          to.connects &&
          to.properties?.why !== 'point' &&
          meet([at(to), at(to)], wall.box) &&
          gap(wall.edges, at(to)) < GRAZE &&
          !hasDoor(to) &&
          (isWall(wall) ||
            (!to.properties?.inferred &&
              to.connects.some((id) => sourceId(id) === wall.id) &&
              !/:door(#\d+)?$/.test(to.id))),
      );
      return [
        ...crossed.map(({ id }) => `${via} crosses ${id} on the way to ${to.id ?? 'the target'}`),
        ...opened.map(({ id }) => `${to.id} opens ${id}`),
      ];
    });
}

export function imdfJudge(files, origin) {
  const raw = files.flatMap((file) => featuresOf(json(file)) ?? []);
  const ordinals = new Map(raw.map(({ id, properties }) => [id, String(properties.ordinal)]));
  const features = raw.map(({ id, feature_type: type, properties, geometry }) => ({
    ...properties,
    id: typeof id === 'string' ? id : properties.id,
    type: type ?? 'unit',
    level: ordinals.get(properties.level_id ?? properties.level_ids?.[0]),
    ...local(readGeometry(geometry) ?? shapeOf({}), origin),
  }));
  const byId = new Map(features.toReversed().map((one) => [one.id, one]));
  const find = (id) => byId.get(id);
  const all = (type, level, category = /^/) =>
    features.filter((one) => one.type === type && one.level === level && category.test(one.category));
  const within = (zones, point) =>
    zones.some(({ polygons }) => polygons.some((polygon) => containsPoint(polygon, point)));
  const side = (category, level, point) => within(all('geofence', level, category), point);
  return (legs, stepFree) => {
    const faults = [];
    let landside = false;
    for (const { via, from, to, partition, line } of legs) {
      const own = find(sourceId(via));
      for (const used of [own, to.connects && !to.properties?.inferred && find(sourceId(to.id))].filter(
        Boolean,
      )) {
        if (used.restriction || /^(nonpublic|service|emergencyexit)$/.test(used.category))
          faults.push(`${used.id} is closed, but is used`);
        if (stepFree && /^(stairs|steps|escalator)$/.test(used.category) && used === own)
          faults.push(`${used.id} is not step-free, but is used`);
      }
      if (
        to.connects &&
        !to.properties?.inferred &&
        !all('opening', to.level).some(
          ({ box, edges }) => meet([at(to), at(to)], box) && gap(edges, at(to)) < 0.05,
        )
      )
        faults.push(`${to.id} is at no opening`);
      if (!partition) {
        if (own.direction === 'directed' && find(own.origin.id).level !== from.level)
          faults.push(`${via} is ridden backwards`);
        continue;
      }
      if (!partition.polygon) continue;
      for (const unit of all('unit', partition.level))
        if (
          (unit === own || (partition.kind === 'hallway' && !/walkway|corridor/.test(unit.category))) &&
          crossings(line, unit).length
        )
          faults.push(`${via} crosses ${unit.id}`);
      const middle = pairs(line)
        .map(([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2])
        .find((p) => gap(own.edges, p) > 0.3);
      if (!middle) continue;
      if (side(/^presecurity/, partition.level, middle)) landside = true;
      else if (side(/^postsecurity/, partition.level, middle)) {
        if (landside && !within(all('section', partition.level, /^security$/), middle))
          faults.push(`${via} is reached round security`);
        landside = false;
      }
    }
    return faults;
  };
}
