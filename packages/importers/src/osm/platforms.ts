import { append, groupBy, maxBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { distanceTo, distanceToSegment, middleOf, samples, segments } from '../geometry/lines.js';
import { cornersOf } from '../input/shape.js';
import { PATH_HALF_WIDTH } from '../plan/floors/strips.js';
import type { PlaceWords, Poi } from '../plan/model/types.js';
import { platformNumbers, platformWords } from '../words/osm.js';
import { isIndoor, levelsOf, type OsmItem } from './select.js';
import { isPlatform, isRailPlatform } from './tags.js';

/** Metres from a platform to its edge, and to the middle of its track. */
const AT_EDGE = 0.5;
const AT_TRACK = 3;
/** Metres of a track that have to run beside a platform. Less is a track that only passes its end. */
const LEAST_BESIDE = 10;

/** The words of each platform, as an outline or a line, with the numbers that other features give it. */
export class Platforms {
  private readonly borrowed = new Map<OsmItem, string[]>();
  private readonly platforms: OsmItem[];
  private readonly index: BoxIndex<OsmItem>;
  private readonly context: ImportContext;
  /** The numbered edges and nodes that lie on no platform, and so stand for one. */
  private readonly lone: OsmItem[] = [];

  constructor(items: OsmItem[], context: ImportContext) {
    this.context = context;
    this.platforms = items.filter(
      ({ role, tags }) => (role === 'hallway' || role === 'way') && isPlatform(tags),
    );
    this.index = new BoxIndex(context.work, this.platforms, ({ shape }) => cornersOf(shape));
    const stated = new Set(
      this.platforms.flatMap(({ tags }) => (isRailPlatform(tags) ? platformNumbers(tags) : [])),
    );
    const isNew = (number: string): boolean => !stated.has(number);
    for (const mark of items.filter(({ role }) => role === 'platform number')) {
      const numbers = platformNumbers(mark.tags);
      const host = maxBy(this.along(mark, AT_EDGE), ([, metres]) => metres)?.[0];
      if (host) this.lend(mark, numbers.filter(isNew), host);
      else if (levelsOf(mark).length && numbers.some(isNew)) this.lone.push(mark);
      else context.features.leave(mark.id, 'platform edges and numbers that lie on no platform');
    }
    const bare = new Set(
      this.platforms.filter((one) => !platformNumbers(one.tags).length && !this.borrowed.get(one)?.length),
    );
    for (const track of bare.size
      ? items.filter(({ role, tags }) => role === 'track' && tags.has('railway:track_ref'))
      : [])
      for (const [host, metres] of this.along(track, AT_TRACK))
        if (bare.has(host) && metres >= LEAST_BESIDE)
          this.lend(track, platformNumbers(track.tags, ['railway:track_ref']).filter(isNew), host);
  }

  wordsOf(platform: OsmItem): PlaceWords {
    return platformWords(platform.tags, this.borrowed.get(platform));
  }

  /** A platform with no outline is a point in the middle of its line. One with no name or number is only a way. */
  get pois(): Poi[] {
    return [...this.platforms.filter(({ role }) => role === 'way'), ...this.lone].flatMap((item) => {
      const { id, tags, role, shape, restriction } = item;
      const place = this.wordsOf(item);
      const [level] = levelsOf(item);
      if (!place.name || restriction.closed || level === undefined) return [];
      const at = shape.points[0] ?? middleOf(shape.lines[0]);
      // A stop in the street is dropped with its street, if that leads to nothing indoors.
      const setting = isRailPlatform(tags) && isIndoor(tags) ? 'platform' : 'outdoor';
      return [{ id: role === 'way' ? `${id}:platform` : id, level, at, place, setting }];
    });
  }

  private lend(lender: OsmItem, numbers: string[], host: OsmItem): void {
    for (const number of numbers) append(this.borrowed, host, number);
    this.context.features.merge(lender.id, host.id);
  }

  /** The platforms on a feature's level that it lies on or beside, each with the metres for which it does. */
  private along(item: OsmItem, reach: number): [OsmItem, number][] {
    const { work } = this.context;
    const levels = levelsOf(item);
    const stretches = [
      ...item.shape.points.map((at) => ({ at, length: 1 })),
      ...item.shape.lines.flatMap((line) => samples(work, line, 5)),
    ];
    const hits = stretches.flatMap(({ at, length }) =>
      this.index
        .near([at], reach + PATH_HALF_WIDTH)
        .filter((platform) => !levels.length || levelsOf(platform).some((level) => levels.includes(level)))
        .filter(
          ({ shape: { polygons, lines } }) =>
            polygons.some((polygon) => distanceTo(work, polygon, at) <= reach) ||
            lines
              .flatMap(segments)
              .some((segment) => distanceToSegment(segment, at) <= reach + PATH_HALF_WIDTH),
        )
        .map((platform) => ({ platform, length })),
    );
    return [...groupBy(hits, ({ platform }) => platform)].map(([platform, own]) => [
      platform,
      own.reduce((sum, { length }) => sum + length, 0),
    ]);
  }
}
