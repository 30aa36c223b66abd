import { toLonLat, type Point, type Venue } from '@tikrq/indoor-graph';
import { Site } from './site.js';

interface Properties<Kind> {
  kind: Kind;
  /** The level's id. */
  level: string;
  [name: string]: unknown;
}

export interface FeatureCollection<Geometry, Kind> {
  type: 'FeatureCollection';
  /** Only for a venue with no origin, whose coordinates stay in its own metres. */
  units?: 'metres';
  attribution?: string;
  features: { type: 'Feature'; geometry: Geometry; properties: Properties<Kind> }[];
}

/** Gathers GeoJSON features of a venue, in degrees if it has an origin. */
export class FeatureList<Geometry, Kind> {
  readonly collection: FeatureCollection<Geometry, Kind>;
  private readonly venue: Venue;

  constructor(venue: Venue) {
    const { origin, attribution } = venue;
    this.venue = venue;
    this.collection = {
      type: 'FeatureCollection',
      ...(!origin && { units: 'metres' }),
      ...(attribution && { attribution }),
      features: [],
    };
  }

  /** Rounded far below a millimetre, so that a line that grazes a corner stays on its side of it. */
  readonly position = (point: Point): Point => {
    const { origin } = this.venue;
    return (origin ? toLonLat(origin, point) : point).map(
      (value) => +value.toFixed(origin ? 12 : 7),
    ) as Point;
  };

  point(point: Point): { type: 'Point'; coordinates: Point } {
    return { type: 'Point', coordinates: this.position(point) };
  }

  /** Adds the level's `ordinal`, and leaves out what is undefined. */
  add(geometry: Geometry, { kind, level, ...rest }: Properties<Kind>): void {
    const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    const { ordinal } = Site.of(this.venue).level(level);
    this.collection.features.push({
      type: 'Feature',
      geometry,
      properties: { kind, level, ordinal, ...given },
    });
  }
}
