import type { Point } from '@tikrq/indoor-graph';
import { asObject, asText } from '../input/json.js';
import { GRIDS } from './grids.generated.js';

/** What a plan says that its coordinates are. A number is the metres in one unit of a flat grid. */
export type Declared = number | 'degrees' | 'web mercator' | 'mercator';

const EARTH_RADIUS = 6378137;
const ECCENTRICITY = 0.0818191908426;
const MERCATORS = new Map<number, Declared>([
  ...[3857, 3785, 900913, 102100, 102113].map((code): [number, Declared] => [code, 'web mercator']),
  [3395, 'mercator'],
  [54004, 'mercator'],
]);
/** Esri's own codes for the state planes of NAD83 in US survey feet, which the index leaves out. */
const ESRI_STATE_PLANES: (typeof GRIDS)[number] = { unit: 1200 / 3937, runs: [[102629, 102758]] };
/** For a system that is named in words, in a PROJ string or in well-known text. The first that fits counts. */
const BY_WORDS: [RegExp, Declared][] = [
  [/(web|pseudo)[ _-]?mercator/i, 'web mercator'],
  [/us-ft|ft ?us|foot_us|us survey f/i, 1200 / 3937],
  [/(?<![a-z])(ft|foot|feet)(?![a-z])/i, 0.3048],
  [/(?<![a-z])(utm|met(re|er)s?|units=m|local|cartesian|simple|engineering)(?![a-z])/i, 1],
  [/crs:*(84|83|27)|longlat|^GEOG|^wgs[ _]?(19)?84$|^degrees?$/i, 'degrees'],
];

/** The name or code of a GeoJSON file's coordinate system, in any of the forms that tools write. */
export function crsOf(json: unknown): string | undefined {
  const { crs, spatialReference } = asObject(json);
  const { name, code, href } = { ...asObject(crs), ...asObject(asObject(crs).properties) };
  const { latestWkid, wkid, wkt } = asObject(spatialReference);
  return [crs, name, code, href, latestWkid, wkid, wkt].map(asText).find(Boolean)?.slice(0, 2000);
}

/** Undefined for a system that is not known, or whose scale is far from true. */
export function lookUpCrs(crs: string): Declared | undefined {
  // Of a compound system, the first code is that of the plan and the second that of the heights.
  const digits = /[[\]=]/.test(crs)
    ? undefined
    : /(?:^|epsg|esri)(?:[:/\s_.]|\d{1,2}(?=[:/.])|xml#)*(\d{4,6})(?!\d)/i.exec(crs)?.[1];
  if (!digits) return BY_WORDS.find(([words]) => words.test(crs))?.[1];
  const code = Number(digits);
  return (
    MERCATORS.get(code) ??
    [...GRIDS, ESRI_STATE_PLANES].find(({ runs }) =>
      runs.some(([first, last]) => first <= code && code <= last),
    )?.unit
  );
}

/** Longitude and latitude of a point in a Mercator projection, on the sphere or the ellipsoid. */
export function fromMercator(kind: 'web mercator' | 'mercator'): (point: Point) => Point {
  const eccentricity = kind === 'mercator' ? ECCENTRICITY : 0;
  return ([x, y]) => {
    let lat = 0;
    // A fixed-point iteration, which gains over two digits a round.
    for (let round = 0; round < 6; round++)
      lat = Math.atan(Math.sinh(y / EARTH_RADIUS + eccentricity * Math.atanh(eccentricity * Math.sin(lat))));
    return [((x / EARTH_RADIUS) * 180) / Math.PI, (lat * 180) / Math.PI];
  };
}
