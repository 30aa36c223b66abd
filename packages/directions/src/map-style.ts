import { TikrqError, toLonLat, type Point, type Trip, type Venue } from '@tikrq/indoor-graph';
import { routeToGeoJson } from './geojson.js';
import type { RouteOptions } from './instruction.js';
import { escapeXml } from './map/markup.js';
import { COLOURS } from './map/theme.js';
import { boundsOf } from './map/view.js';
import { venueToGeoJson } from './venue-geojson.js';

/** Pixels across which the venue is first shown. */
const FIRST_SIDE = 560;
/** Metres a pixel at the equator at zoom 0, with tiles of 512 pixels. */
const PIXEL_AT_ZOOM_0 = 78_271.5;

export interface MapStyleOptions extends RouteOptions {
  /** The id of the level to show. */
  level: string;
  /** An answer, whose route is drawn over the floor plan. */
  trip?: Trip;
}

/** A MapLibre style. Its inner parts are typed `never`, so that it passes for MapLibre's own type without depending on it. */
export interface MapStyle {
  version: 8;
  center: Point;
  zoom: number;
  sources: Record<'venue' | 'route', { type: 'geojson'; data: never; attribution?: string }>;
  layers: never[];
}

function isKind(...kinds: string[]): unknown[] {
  return ['in', ['get', 'kind'], ['literal', kinds]];
}

function layers(): object[] {
  const layer = (
    id: string,
    source: string,
    type: string,
    filter: unknown[],
    paint: object,
    layout = {},
  ): object => ({ id, source, type, filter, paint, layout });
  const dot = (radius: number, fill: unknown, stroke: string): object => ({
    'circle-radius': radius,
    'circle-color': fill,
    'circle-stroke-color': stroke,
    'circle-stroke-width': 1.5,
  });
  const text = (field: unknown, more = {}): object => ({
    'text-field': field,
    'text-size': 11,
    'text-font': ['sans-serif'],
    ...more,
  });
  const areas = isKind('floor', 'room');
  const marker = [
    'match',
    ['get', 'kind'],
    'start',
    COLOURS.start,
    'target',
    COLOURS.ink,
    'stop',
    COLOURS.route,
    COLOURS.highlight,
  ];
  return [
    layer('areas', 'venue', 'fill', areas, { 'fill-color': ['get', 'colour'] }),
    layer('walls', 'venue', 'line', areas, { 'line-color': COLOURS.wall }),
    layer(
      'kiosks',
      'venue',
      'circle',
      ['all', areas, ['==', ['geometry-type'], 'Point']],
      dot(4, ['get', 'colour'], COLOURS.faint),
    ),
    layer('transports', 'venue', 'circle', isKind('transport'), dot(3, '#fff', COLOURS.faint)),
    layer(
      'route',
      'route',
      'line',
      isKind('route'),
      { 'line-color': COLOURS.route, 'line-width': 4 },
      { 'line-join': 'round', 'line-cap': 'round' },
    ),
    layer(
      'labels',
      'venue',
      'symbol',
      isKind('label'),
      { 'text-color': COLOURS.ink, 'text-halo-color': '#fff', 'text-halo-width': 1 },
      text(['get', 'text'], { 'text-max-width': 6 }),
    ),
    layer('markers', 'route', 'circle', ['!', isKind('route')], dot(8, marker, '#fff')),
    layer(
      'numbers',
      'route',
      'symbol',
      isKind('stop'),
      { 'text-color': '#fff' },
      text(['to-string', ['get', 'number']], { 'text-allow-overlap': true }),
    ),
  ];
}

/** One level, and a route on it, as a whole MapLibre style that makes no request. Set it again to change either. */
export function mapStyle(venue: Venue, { level, trip, ...options }: MapStyleOptions): MapStyle {
  const { origin } = venue;
  if (!origin) {
    throw new TikrqError(
      'invalid-argument',
      'This venue has no "origin", so no place on a world map.',
      'Give it one; { "lon": 0, "lat": 0 } will do.',
    );
  }
  const plan = venueToGeoJson(venue, { levels: [level] });
  const route = trip ? routeToGeoJson(venue, trip, options).features : [];
  const corners = venue.partitions.flatMap(({ polygon }) => polygon?.[0] ?? []);
  const [west, south, east, north] = boundsOf(corners.length ? corners : [[0, 0]]);
  const pixel = Math.max(east - west, north - south, 1) / FIRST_SIDE;
  return {
    version: 8,
    center: toLonLat(origin, [(west + east) / 2, (south + north) / 2]),
    zoom: Math.log2((PIXEL_AT_ZOOM_0 * Math.cos((origin.lat * Math.PI) / 180)) / pixel),
    sources: {
      // MapLibre takes an attribution as HTML.
      venue: {
        type: 'geojson',
        data: plan as never,
        ...(venue.attribution && { attribution: escapeXml(venue.attribution) }),
      },
      route: {
        type: 'geojson',
        data: {
          type: 'FeatureCollection',
          features: route.filter(({ properties }) => properties.level === level),
        } as never,
      },
    },
    layers: layers() as never[],
  };
}
