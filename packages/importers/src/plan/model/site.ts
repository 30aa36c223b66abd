import tzLookup from '@photostructure/tz-lookup';
import { straight, TikrqError, toLocal, type Origin } from '@tikrq/indoor-graph';
import type { ImportContext } from '../../context.js';
import { boxOf, type Box } from '../../geometry/box-index.js';
import { unreadable } from '../../input/json.js';
import { cornersOf, mapShape, type Shape } from '../../input/shape.js';
import { checkLimit, IMPORT_LIMITS } from '../../limits.js';

/** With more than this share of its features far away, a file holds several places, not one with strays. */
const STRAY_SHARE = 0.1;

const NARROW = 'Give a bounding box (--bbox west,south,east,north) round one building.';

export interface SiteOptions {
  bbox?: Box;
  timeZone?: string;
}

export function touchesBox(shape: Shape, bbox: Box | undefined): boolean {
  if (!bbox) return true;
  const [west, south, east, north] = boxOf(cornersOf(shape));
  return west <= bbox[2] && east >= bbox[0] && south <= bbox[3] && north >= bbox[1];
}

/** The middle of the shapes that make a map. Strays do not move it. */
export function originOf(shapes: readonly Shape[], bbox: Box | undefined, whenEmpty: string): Origin {
  if (!shapes.length) {
    if (bbox)
      throw unreadable(
        'Nothing indoor lies in the bounding box.',
        'Give it as west,south,east,north in degrees.',
      );
    throw unreadable('The map has nothing to walk in.', whenEmpty);
  }
  const firsts = shapes.map((shape) => cornersOf(shape)[0]);
  const [lon, lat] = [0, 1].map((axis) => {
    const sorted = firsts.map((point) => point[axis]).sort((a, b) => a - b);
    return +sorted[sorted.length >> 1].toFixed(6);
  });
  const origin = { lon: lon + 0, lat: lat + 0 };
  const far = firsts.filter((point) => straight(toLocal(origin, point), [0, 0]) > IMPORT_LIMITS.radius);
  if (far.length > Math.max(1, STRAY_SHARE * firsts.length)) {
    const problem = `The map reaches over ${IMPORT_LIMITS.radius / 1000} km from its middle, which is the limit.`;
    throw new TikrqError('limit-exceeded', problem, NARROW);
  }
  return origin;
}

/** Keeps count of what goes into the venue. */
export class Intake {
  private readonly context: ImportContext;
  private features = 0;
  private corners = 0;

  constructor(context: ImportContext) {
    this.context = context;
  }

  /** False, with a warning, for a shape in metres that is far from the rest or too intricate. */
  admits(id: string, shape: Shape, copies: number): boolean {
    const corners = cornersOf(shape);
    if (corners.some((corner) => straight(corner, [0, 0]) > IMPORT_LIMITS.radius)) {
      this.context.skip(
        'features far from the rest',
        id,
        `it reaches over ${IMPORT_LIMITS.radius / 1000} km from the middle of the map.`,
      );
      return false;
    }
    if (corners.length > IMPORT_LIMITS.cornersPerFeature) {
      this.context.skip(
        'features with too many corners',
        id,
        `it has over ${IMPORT_LIMITS.cornersPerFeature} corners.`,
      );
      return false;
    }
    checkLimit('features', (this.features += copies), 'The number of features', NARROW);
    checkLimit('corners', (this.corners += copies * corners.length), 'The number of corners', NARROW);
    return true;
  }
}

/** Turns features' degrees into metres. */
export class Site {
  readonly origin: Origin;
  readonly timeZone: string;
  private readonly intake: Intake;

  constructor(origin: Origin, { timeZone }: SiteOptions, context: ImportContext) {
    this.origin = origin;
    this.timeZone = timeZone ?? tzLookup(origin.lat, origin.lon);
    this.intake = new Intake(context);
  }

  /** Undefined for a feature that the intake refuses. */
  project(id: string, shape: Shape, copies = 1): Shape | undefined {
    const local = mapShape(shape, (point) => toLocal(this.origin, point));
    return this.intake.admits(id, local, copies) ? local : undefined;
  }
}
