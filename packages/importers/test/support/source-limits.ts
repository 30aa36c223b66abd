import { containsPoint, straight } from '@tikrq/indoor-graph';
import { crossings, gap, pairs, sourceId } from './source-check.js';

// Judges routes by the steps, access and direction that OpenStreetMap tags state. It reads the tags for itself.

const isPrivate = ({ tags }) =>
  /^(no|private)$/.test(tags.foot ?? tags.access) || tags.locked === 'yes' || tags.entrance === 'emergency';
const isSteps = ({ tags }) =>
  (tags.highway === 'steps' || tags['area:highway'] === 'steps') && tags['ramp:wheelchair'] !== 'yes';
const stopsWheels = (one) =>
  isSteps(one) ||
  one.tags.wheelchair === 'no' ||
  (one.tags.kerb === 'raised' && !isRing(one)) ||
  (one.tags.barrier === 'turnstile' && one.tags.wheelchair !== 'yes');
const isOneWay = ({ tags }) => tags.highway === 'footway' && (tags['oneway:foot'] ?? tags.oneway) === 'yes';
const isRing = ({ corners }) => corners.length > 3 && String(corners[0]) === String(corners.at(-1));

/** Metres to each side of a node or a line within which a walk passes it. */
const PASSING = 0.5;

/** A short line across a way's segment, at a point on it. */
function bar([a, b], at) {
  const [x, y] = [b[1] - a[1], a[0] - b[0]].map((part) => (part * PASSING) / straight(a, b));
  const edge = [
    [at[0] - x, at[1] - y],
    [at[0] + x, at[1] + y],
  ];
  return {
    edges: [edge],
    box: [at.map((part) => part - 1), at.map((part) => part + 1)],
    ahead: [b[0] - a[0], b[1] - a[1]],
  };
}

/** Returns a function from a route's legs, and whether it is step-free, to its faults. */
export function osmLimitsJudge(features, venue) {
  // Steps that name one level may yet lead to another, and are then walked under.
  const climbs = ({ id }) =>
    new Set(venue.doors.flatMap(({ level, connects }) => (connects.includes(id) ? [level] : []))).size > 1;
  const byId = new Map(features.map((feature) => [feature.id, feature]));
  const footways = features.filter(
    (one) => /^(footway|steps|path|corridor)$/.test(one.tags.highway) && one.lines.length && !isRing(one),
  );
  const levelsOf = ({ levels }) => (levels.length ? levels : ['0']);
  const flat = footways.filter(
    (way) =>
      levelsOf(way).length === 1 &&
      !climbs(way) &&
      (way.levels.length || !(way.tags.layer || way.tags.tunnel || way.tags.bridge)),
  );
  const areas = features.filter(
    (one) =>
      (one.polygons.length || isRing(one)) &&
      (one.tags['area:highway'] === 'steps' || /^(room|area|corridor)$/.test(one.tags.indoor)),
  );
  const nodes = new Map(
    features.flatMap((one) =>
      one.points.length && (one.tags.barrier || one.tags.kerb || one.tags.door || one.tags.entrance)
        ? [[String(one.points[0]), one]]
        : [],
    ),
  );
  // Each way is barred in its middle, and at each of its inner nodes that is a barrier.
  const bars = flat
    .flatMap((way) => {
      const middle = way.edges[way.edges.length >> 1];
      const inner = way.edges.slice(1).flatMap((edge, i) => {
        const node = nodes.get(String(edge[0]));
        return node
          ? [{ feature: node, level: levelsOf(way)[0], ...bar([way.edges[i][0], edge[1]], edge[0]) }]
          : [];
      });
      const at = middle[0].map((part, i) => (part + middle[1][i]) / 2);
      const isAlone = flat.every(
        (other) =>
          other === way ||
          !other.corners.some((corner) => straight(corner, at) < 20) ||
          gap(other.edges, at) > 3 * PASSING ||
          way.corners.some((corner) => gap(other.edges, corner) < 0.01),
      );
      return [...(isAlone ? [{ feature: way, level: levelsOf(way)[0], ...bar(middle, at) }] : []), ...inner];
    })
    .filter(({ feature }) => isPrivate(feature) || stopsWheels(feature) || isOneWay(feature));

  return (legs, stepFree) => {
    const forbidden = (one) =>
      isPrivate(one) ? 'closed' : stepFree && stopsWheels(one) ? 'not step-free' : undefined;
    return legs.flatMap(({ via, to, partition, line }) => {
      const used = [via, to.id]
        .flatMap(
          (id) => (id && !/:(entrance|approach|landing|ramp|door)/.test(id) && byId.get(sourceId(id))) || [],
        )
        .filter(
          (one) =>
            !one.tags.building &&
            !(partition?.properties?.why === 'ground along footway lines' && one.id === sourceId(via)),
        );
      const faults = used.flatMap((one) =>
        forbidden(one) && (one.id === sourceId(via) || !to.properties?.inferred)
          ? [`${one.id} is ${forbidden(one)}, but is used`]
          : [],
      );
      if (!partition?.polygon) return faults;
      for (const { feature, level, ahead, ...shape } of bars) {
        if (level !== partition.level) continue;
        for (const walk of pairs(line).filter((segment) => crossings(segment, shape).length)) {
          const along = (walk[1][0] - walk[0][0]) * ahead[0] + (walk[1][1] - walk[0][1]) * ahead[1];
          if (forbidden(feature))
            faults.push(`${feature.id} is ${forbidden(feature)}, but is passed in ${via}`);
          else if (isOneWay(feature) && along < 0) faults.push(`${feature.id} is walked backwards in ${via}`);
        }
      }
      for (const area of areas) {
        if (!area.levels.includes(partition.level) || !forbidden(area) || partition.kind === 'room') continue;
        const polygons = area.polygons.length ? area.polygons : [area.lines];
        const middles = pairs(line).map(([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
        if (
          middles.some(
            (at) => polygons.some((polygon) => containsPoint(polygon, at)) && gap(area.edges, at) > 0.1,
          )
        )
          faults.push(`${area.id} is ${forbidden(area)}, but is crossed in ${via}`);
      }
      return faults;
    });
  };
}
