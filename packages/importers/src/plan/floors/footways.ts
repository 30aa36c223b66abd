import { straight, type Point } from '@tikrq/indoor-graph';
import { unique } from '../../collections.js';
import { BoxIndex } from '../../geometry/box-index.js';
import {
  crossingFraction,
  distanceToSegment,
  dot,
  headingOf,
  interpolate,
  last,
  segments,
  type Segment,
} from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import type { Path } from '../model/types.js';
import { isWalked } from './strips.js';

/** Metres within which a point is on a footway. */
const ON = 0.1;
/** The cosine above which two legs are one, drawn twice. */
const ALIKE = 0.98;

/** The footway lines of one level, by position. */
export class Footways {
  private readonly index: BoxIndex<{ segment: Segment; path: Path }>;

  constructor(work: Work, paths: Path[]) {
    this.index = new BoxIndex(
      work,
      paths.flatMap((path) => segments(path.line).map((segment) => ({ segment, path }))),
      ({ segment }) => segment,
    );
  }

  /** The ways in which footways lead off from a point. */
  legsAt(at: Point): { heading: Point; path: Path }[] {
    const legs = this.index
      .near([at], ON)
      .filter(({ segment }) => distanceToSegment(segment, at) < ON)
      .flatMap(({ segment, path }) =>
        segment.filter((end) => straight(end, at) > ON).map((end) => ({ heading: headingOf(at, end), path })),
      );
    return legs.filter(
      ({ heading }, i) => !legs.slice(0, i).some((other) => dot(other.heading, heading) > ALIKE),
    );
  }

  crossing(line: Segment): { at: Point; path: Path }[] {
    const all = this.index.near(line).flatMap(({ segment, path }) => {
      const fraction = crossingFraction(line, segment);
      return fraction === undefined ? [] : [{ at: interpolate(...line, fraction), path }];
    });
    return all.filter(({ at }, i) => !all.slice(0, i).some((other) => straight(other.at, at) < ON));
  }

  /** The open footways near a line that do not end where it does. */
  passing({ line }: Path, reach: number): Path[] {
    const ends = [line[0], last(line)];
    return unique(this.index.near(line, reach).map(({ path }) => path)).filter(
      (other) => isWalked(other) && !other.line.some((at) => ends.some((end) => straight(at, end) < ON)),
    );
  }
}
