import { quote, straight, toLocal, type Origin, type Point } from '@tikrq/indoor-graph';
import { unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { boxOf } from '../geometry/box-index.js';
import { unreadable } from '../input/json.js';
import { cornersOf, isLonLat, mapShape, type Shape } from '../input/shape.js';
import { IMPORT_LIMITS } from '../limits.js';
import { originOf, touchesBox, type SiteOptions } from '../plan/model/site.js';
import { fromMercator } from './crs.js';
import type { Layer, PlainFeature } from './features.js';
import { UNITS, type Mapping } from './mapping.js';

/** Bounds on the size of a typical feature, in each unit. A room is some 3 to 30 m long. */
const MOST_DEGREES = 0.02;
const MOST_METRES = 250;
const MOST_CENTIMETRES = 2800;
/** In millimetres. */
const LEAST_BUILDING = 15_000;
/** Fewer polygons may be outlines of whole buildings. */
const SOME_ROOMS = 3;

/** How a plan's coordinates become the venue's metres. */
export interface Frame {
  /** Absent where the plan declares them itself. */
  units?: Mapping['units'];
  /** Metres in a unit of length. 1 for a plan in degrees. */
  scale: number;
  origin?: Origin;
  /** Undefined for a feature outside the bounding box. */
  toMetres(feature: PlainFeature): Shape | undefined;
}

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** Mercator is read as degrees, since its metres are too long away from the equator. */
function unprojected({ shape, layer: { declared } }: PlainFeature): Shape {
  return declared === 'web mercator' || declared === 'mercator'
    ? mapShape(shape as Shape, fromMercator(declared))
    : (shape as Shape);
}

/** The metres in a unit of the grid that the layers declare, if that is not the metre. Refuses what cannot be converted. */
function declaredScale(layers: Layer[], isInDegrees: boolean): { scale: number; crs: string } | undefined {
  // A file that is plainly in degrees often keeps the name of the grid that it was converted from.
  if (isInDegrees) return undefined;
  const convert = 'with ogr2ogr -t_srs EPSG:4326, or give the "units" in a mapping.';
  const unknown = layers.find(({ crs, declared }) => crs !== undefined && declared === undefined);
  if (unknown)
    throw unreadable(
      `The coordinate system ${quote(unknown.crs ?? '')} of ${quote(unknown.file)} is not known, or not true to scale.`,
      `Convert the file ${convert}`,
    );
  const grids = layers.filter(({ declared }) => typeof declared === 'number');
  const other = grids.find(({ declared }) => declared !== grids[0].declared);
  if (other)
    throw unreadable(
      `The layers are in different units: ${[grids[0], other].map(({ file, crs = '' }) => `${quote(file)} is in ${quote(crs)}`).join(', and ')}.`,
      `Convert them ${convert}`,
    );
  const { declared, crs = '' } = grids.at(0) ?? {};
  return typeof declared === 'number' && declared !== 1 ? { scale: declared, crs } : undefined;
}

/** By the size of the features, since a plan in metres often says that it is in degrees, and may fit their range. */
function guessUnits(shapes: Shape[]): NonNullable<Mapping['units']> {
  const sizeOf = (corners: Point[]): number => {
    const [west, south, east, north] = boxOf(corners);
    return Math.max(east - west, north - south);
  };
  const drawn = shapes.filter(({ points }) => !points.length).map((shape) => sizeOf(cornersOf(shape)));
  const size = drawn.length ? median(drawn) : sizeOf(shapes.flatMap(cornersOf));
  if (size < MOST_DEGREES) return 'degrees';
  const rooms = shapes.filter(({ polygons }) => polygons.length).map((shape) => sizeOf(cornersOf(shape)));
  if (rooms.length < SOME_ROOMS || rooms.filter((room) => room < MOST_METRES).length > rooms.length / 4)
    return size < MOST_CENTIMETRES ? 'metres' : 'millimetres';
  const typical = median(rooms);
  if (shapes.length > 2 * rooms.length && typical < MOST_CENTIMETRES) return 'metres';
  const isSmall = typical < MOST_CENTIMETRES || sizeOf(shapes.flatMap(cornersOf)) < LEAST_BUILDING;
  return isSmall ? 'centimetres' : 'millimetres';
}

/** `features` all have a shape. */
export function frameOf(
  features: PlainFeature[],
  mapping: Mapping,
  { bbox }: SiteOptions,
  context: ImportContext,
): Frame {
  const shapes = features.map(unprojected);
  const guessed = mapping.units ?? guessUnits(shapes);
  const grid = mapping.units
    ? undefined
    : declaredScale(unique(features.map(({ layer }) => layer)), guessed === 'degrees');
  const units = grid ? undefined : guessed;
  if (!mapping.units)
    context.guess(
      'coordinates',
      grid ? `${+grid.scale.toFixed(4)} m a unit, by ${quote(grid.crs)}` : guessed,
    );
  if (units === 'degrees') {
    const valid = shapes.filter((shape) => cornersOf(shape).every(isLonLat));
    if (valid.length < shapes.length / 2) {
      const { layer, number } = features[shapes.findIndex((shape) => !cornersOf(shape).every(isLonLat))];
      throw unreadable(
        `Feature ${number} of ${quote(layer.file)} is not in degrees of longitude and latitude.`,
        'Write the longitude first, or give "units": "metres" in a mapping.',
      );
    }
    const origin = originOf(
      valid.filter((shape) => touchesBox(shape, bbox)),
      bbox,
      'It has no features.',
    );
    const toMetres = (feature: PlainFeature): Shape | undefined => {
      const shape = unprojected(feature);
      return touchesBox(shape, bbox) ? mapShape(shape, (point) => toLocal(origin, point)) : undefined;
    };
    return { units, scale: 1, origin, toMetres };
  }
  if (bbox) context.warn('--bbox', 'The bounding box does not apply to a plan that is not in degrees.');
  const scale = units ? UNITS[units] : (grid?.scale ?? 1);
  const middle = [0, 1].map(
    (axis) => median(shapes.map((shape) => cornersOf(shape)[0][axis])) * scale,
  ) as Point;
  // A national grid's numbers are too large for a venue, so whole kilometres come off them.
  const isFar = straight(middle, [0, 0]) > IMPORT_LIMITS.radius / 2 && !mapping.origin;
  const [east, north] = middle.map((metres) => (isFar ? Math.round(metres / 1000) * 1000 : 0));
  if (isFar) context.guess('x = y = 0', `${east} m east, ${north} m north`);
  return {
    units,
    scale,
    origin: mapping.origin,
    toMetres: (feature) => mapShape(unprojected(feature), ([x, y]) => [x * scale - east, y * scale - north]),
  };
}
