import type { Point, Polygon } from '@tikrq/indoor-graph';
import { asList, asNumber, asObject } from './json.js';

/** A feature's geometry. One of the lists is filled; it has several items where the geometry is a multi one. */
export interface Shape {
  points: Point[];
  lines: Point[][];
  polygons: Polygon[];
}

export function shapeOf(parts: Partial<Shape>): Shape {
  return { points: [], lines: [], polygons: [], ...parts };
}

export function cornersOf({ points, lines, polygons }: Shape): Point[] {
  // Loops, since this runs several times for each feature and `flat` is slow.
  const corners = [...points];
  for (const line of lines) for (const at of line) corners.push(at);
  for (const polygon of polygons) for (const ring of polygon) for (const at of ring) corners.push(at);
  return corners;
}

export function mapShape({ points, lines, polygons }: Shape, move: (point: Point) => Point): Shape {
  return {
    points: points.map(move),
    lines: lines.map((line) => line.map(move)),
    polygons: polygons.map((polygon) => polygon.map((ring) => ring.map(move))),
  };
}

export function isLonLat([lon, lat]: Point): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) < 89.9;
}

/** Reads a GeoJSON geometry. Undefined where it is missing or empty, or a coordinate is no number. */
export function readShape(geometry: unknown): Shape | undefined {
  const { type, coordinates, geometries } = asObject(geometry);
  if (type === 'GeometryCollection') return asList(geometries).map(readShape).find(Boolean);
  const point = (value: unknown): Point => [asNumber(asList(value)[0]), asNumber(asList(value)[1])];
  const line = (value: unknown): Point[] => asList(value).map(point);
  const polygon = (value: unknown): Polygon => asList(value).map(line);
  const name = typeof type === 'string' ? type : '';
  const parts = name.startsWith('Multi') ? asList(coordinates) : [coordinates];
  const shape = shapeOf({
    points: name.endsWith('Point') ? parts.map(point) : [],
    lines: name.endsWith('LineString') ? parts.map(line).filter((part) => part.length > 1) : [],
    polygons: name.endsWith('Polygon') ? parts.map(polygon).filter((part) => part[0]?.length > 2) : [],
  });
  const corners = cornersOf(shape);
  return corners.length && corners.flat().every(Number.isFinite) ? shape : undefined;
}

/** The same, but only in degrees. */
export function readGeometry(geometry: unknown): Shape | undefined {
  const shape = readShape(geometry);
  return shape && cornersOf(shape).every(isLonLat) ? shape : undefined;
}
