import { quote } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import type { Box } from '../geometry/box-index.js';
import { asNumber } from '../input/json.js';
import type { Shape } from '../input/shape.js';
import { originOf, Site, touchesBox, type SiteOptions } from '../plan/model/site.js';
import { idsIn, type Archive, type ImdfFeature } from './archive.js';

const HIGHEST_ORDINAL = 999;

/** Where an archive's features are: on which ordinal, and at which metres. */
export class Floors {
  readonly site: Site;
  readonly ordinals = new Map<ImdfFeature, number>();
  private readonly archive: Archive;
  private readonly bbox: Box | undefined;
  private readonly context: ImportContext;

  constructor(archive: Archive, options: SiteOptions, context: ImportContext) {
    const { bbox } = options;
    [this.archive, this.bbox, this.context] = [archive, bbox, context];
    for (const level of archive.all('level')) {
      const ordinal = asNumber(level.properties.get('ordinal'));
      if (Math.abs(ordinal) <= HIGHEST_ORDINAL) this.ordinals.set(level, ordinal + 0);
      else context.skip('levels with no ordinal', level.id, 'it has no ordinal that can be read.');
    }
    const shapes = archive
      .all('unit')
      .flatMap(({ shape }) => (shape && touchesBox(shape, bbox) ? [shape] : []));
    this.site = new Site(
      originOf(shapes, bbox, 'An IMDF archive needs units, in degrees: give the whole folder or zip.'),
      options,
      context,
    );
  }

  /** The ordinals of the levels that a feature names. A geofence that names none holds on all of its buildings'. */
  levelsOf({ type, properties }: ImdfFeature): number[] {
    const named = (own: ImdfFeature['properties']): ImdfFeature[] =>
      this.archive.resolve(own.get('level_id') ?? own.get('level_ids'), 'level');
    const isBare = type === 'geofence' && !named(properties).length;
    const parents = isBare ? this.archive.resolve(properties.get('parents'), 'geofence') : [];
    const levels = [properties, ...parents.map((parent) => parent.properties)].flatMap(named);
    const buildings = idsIn(properties.get('building_ids'));
    const isIn = (level: ImdfFeature): boolean => {
      const own = idsIn(level.properties.get('building_ids'));
      return !buildings.length || !own.length || own.some((id) => buildings.includes(id));
    };
    const all = isBare && !levels.length ? [...this.ordinals.keys()].filter(isIn) : levels;
    return [...new Set(all.flatMap((level) => this.ordinals.get(level) ?? []))];
  }

  /** A feature's shape in metres. Undefined where it is outside the bounding box or, with a warning, unusable. */
  shapeOf({ id, type, shape }: ImdfFeature, part: keyof Shape): Shape | undefined {
    if (!shape?.[part].length) {
      this.context.skip(
        'features with broken geometry',
        id,
        `the ${type}’s geometry is missing, of the wrong kind or not in degrees.`,
      );
      return undefined;
    }
    if (touchesBox(shape, this.bbox)) return this.site.project(id, shape);
    this.context.leave('features outside the bounding box', id);
    return undefined;
  }

  /** The level and shape of a feature that is drawn on one level. */
  locate(feature: ImdfFeature, part: keyof Shape): { id: string; level: number; shape: Shape } | undefined {
    const { id, type, properties } = feature;
    const [level] = this.levelsOf(feature);
    if (level === undefined) {
      this.context.skip(
        'features on no level',
        id,
        `the ${type}’s level ${quote(idsIn(properties.get('level_id'))[0] ?? '')} is not in the archive.`,
      );
      return undefined;
    }
    const shape = this.shapeOf(feature, part);
    return shape && { id, level, shape };
  }
}
