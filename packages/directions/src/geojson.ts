import type { Point, Trip, Venue } from '@tikrq/indoor-graph';
import { directions } from './directions.js';
import { FeatureList, type FeatureCollection } from './features.js';
import type { RouteOptions } from './instruction.js';
import { lineLength } from './lines.js';
import { tracks } from './tracks.js';

type Geometry =
  | { type: 'Point'; coordinates: Point }
  | { type: 'LineString'; coordinates: Point[] }
  | { type: 'MultiLineString'; coordinates: Point[][] };

type Kind = 'route' | 'start' | 'stop' | 'wait' | 'board' | 'alight' | 'target';

export type RouteGeoJson = FeatureCollection<Geometry, Kind>;

/** One line for each level walked on, and a point for each end, each stop, each wait and each end of a ride. */
export function routeToGeoJson(
  venue: Venue,
  trip: Trip,
  { route, language }: RouteOptions = {},
): RouteGeoJson {
  const instructions = directions(venue, trip, { route, language });
  const list = new FeatureList<Geometry, Kind>(venue);
  for (const [level, lines] of tracks(instructions)) {
    if (!lines.length) continue;
    const coordinates = lines.map((line) => line.map(list.position));
    const distance = +lines.reduce((sum, line) => sum + lineLength(line), 0).toFixed(1);
    list.add(
      lines.length > 1
        ? { type: 'MultiLineString', coordinates }
        : { type: 'LineString', coordinates: coordinates[0] },
      { kind: 'route', level, distance },
    );
  }
  for (const step of instructions) {
    const { level, text } = step;
    const point = list.point(step.point);
    if (step.kind === 'start')
      list.add(point, { kind: 'start', level, name: step.name, skipped: step.skipped, text });
    else if (step.kind === 'arrive') {
      list.add(point, { kind: 'target', level, name: step.name, clock: step.clock, text });
    } else if (step.kind === 'stop') {
      const { number, partition, name, keywords, substitutes, clock } = step;
      list.add(point, { kind: 'stop', level, number, partition, name, keywords, substitutes, clock, text });
    } else if (step.kind === 'wait') {
      const { reason = 'opening', name, time, until } = step;
      list.add(point, { kind: 'wait', level, reason, name, time, until, text });
    } else if (step.kind === 'ride') {
      const { transport, toLevel } = step;
      list.add(point, { kind: 'board', level, transport, toLevel, text });
      list.add(list.point(step.toPoint), { kind: 'alight', level: toLevel, transport, fromLevel: level });
    }
  }
  return list.collection;
}
