import type { Point } from '@tikrq/indoor-graph';
import { groupBy, maxBy, runsOf } from '../../collections.js';
import {
  advance,
  dot,
  headingOf,
  inRegion,
  middleOf,
  rightOf,
  samples,
  spanOf,
} from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import type { VenueDraft } from '../draft/draft.js';
import type { Piece } from '../draft/spaces.js';
import type { Storey } from '../draft/storey.js';
import { AMID_OPEN_FLOOR } from '../floors/cuts.js';
import { isWalkway } from '../model/areas.js';
import { isDirected, isNever, isUnrestricted, reversed } from '../model/restriction.js';
import type { Opening, Outline, Poi } from '../model/types.js';
import { doorRow } from './rows.js';

/** Metres from a door at which its sides are looked for: near first, since further out a third room begins. */
const PROBES = [0.12, 0.3, 0.6];
const COMPASS = Array.from({ length: 16 }, (_, i): Point => [
  Math.cos(0.1 + (i * Math.PI) / 8),
  Math.sin(0.1 + (i * Math.PI) / 8),
]);
/** The cosine below which two sides count as opposite one another. */
const OPPOSITE = -0.3;
/** Metres. An opening that borders a pair of rooms for less only overshoots into one of them. */
const LEAST_SHARE = 0.45;

interface Side {
  piece: Piece;
  heading: Point;
  share: number;
}

/** The two pieces that face each other across a point, of those that lie in the given headings from it. */
function sidesAt(storey: Storey, at: Point, headings: Point[]): [Side, Side] | undefined {
  for (const radius of PROBES) {
    const sides = [...groupBy(headings, (heading) => storey.pieceAt(advance(at, heading, radius)))].flatMap(
      ([piece, hits]): Side[] => {
        if (!piece || piece.area.role === 'obstacle' || hits.length < headings.length / 8) return [];
        const sum = hits.reduce((total, hit) => advance(total, hit, 1));
        return [{ piece, heading: headingOf([0, 0], sum), share: hits.length }];
      },
    );
    const pairs = sides.flatMap((a, i) => sides.slice(0, i).map((b): [Side, Side] => [b, a]));
    const pair = maxBy(
      pairs.filter(([a, b]) => dot(a.heading, b.heading) < OPPOSITE),
      (both) =>
        both.reduce(
          (product, { share, piece }) => product * share * (piece.area.role === 'closed' ? 0.9 : 1),
          1,
        ),
    );
    if (pair) return pair;
  }
  return undefined;
}

/** The sides of a wall or a cut that is passed in a known heading. They may be one piece. */
function sidesAcross(storey: Storey, at: Point, across: Point): [Side, Side] | undefined {
  const sides = [advance([0, 0], across, -1), across].flatMap((heading): Side[] => {
    const piece = storey.pieceAt(advance(at, heading, PROBES[0]));
    return piece && piece.area.role !== 'obstacle' ? [{ piece, heading, share: 1 }] : [];
  });
  return sides.length === 2 && (sides[0].piece !== sides[1].piece || !storey.pieceAt(at))
    ? [sides[0], sides[1]]
    : undefined;
}

/** The pairs of pieces that an opening joins, each with the points for its doors. */
function doorways(
  storey: Storey,
  { line, across, freestanding }: Opening,
): { sides: [Side, Side]; points: Point[] }[] {
  const isOpen = ({ piece: { area } }: Side): boolean => isWalkway(area) && area.edge === 'open';
  const stretches = samples(storey.work, line, 0.25).map((sample) => {
    const right = rightOf(sample.heading);
    const own = freestanding && sidesAcross(storey, sample.at, right);
    const sides =
      freestanding === 'kerb'
        ? own?.every(isOpen)
          ? own
          : undefined
        : (own ?? sidesAt(storey, sample.at, [right, advance([0, 0], right, -1)]));
    return { ...sample, sides, key: sides?.map(({ piece }) => piece.id).join('\n') };
  });
  const runs = runsOf(stretches, ({ key }) => key);
  const widest = maxBy(runs, spanOf);
  if (!widest) {
    if (freestanding === 'kerb') return [];
    const sides =
      (across && sidesAcross(storey, line[0], across)) ?? sidesAt(storey, middleOf(line), COMPASS);
    return sides ? [{ sides, points: [middleOf(line)] }] : [];
  }
  return runs
    .filter((run) => run === widest || spanOf(run) >= LEAST_SHARE)
    .map((run) => {
      const sides = run[0].sides as [Side, Side];
      return { sides, points: doorRow(run, sides[0].piece.area, sides[1].piece.area).map(({ at }) => at) };
    });
}

/** Positive if forward is from the first side to the second, negative if back, 0 if that cannot be told. */
function direction(work: Work, { forward }: Opening, sides: Side[], at: Point, outlines: Outline[]): number {
  const [first, second] = sides.map(({ piece: { area }, heading }) => {
    if (forward) return dot(heading, forward);
    const indoors = outlines.some(
      ({ level, polygons }) => level === undefined && inRegion(work, polygons, advance(at, heading, 1)),
    );
    const depth =
      area.role === 'path' || area.setting === 'outdoor'
        ? 0
        : area.role !== 'hallway'
          ? 2
          : area.setting === 'platform'
            ? 1.5
            : 1;
    return depth + 3 * Number(indoors);
  });
  return second - first;
}

/** The doors that are places too, and open both ways. */
export function entrancesOf(storey: Storey, openings: Opening[]): Poi[] {
  return openings.flatMap(({ id, level, line, place, restriction = {} }) => {
    const at = middleOf(line);
    const isOpen = !restriction.closed && !isNever(restriction.forward) && !isNever(restriction.backward);
    if (!place || !isOpen || !storey.around(at, PROBES[2]).length) return [];
    // A shop that is mapped at its door has that door's hours and steps. An entrance is only where one stands.
    return [
      {
        id: `${id}:entrance`,
        level,
        at,
        place,
        restriction: place.category === 'entrance' ? undefined : restriction,
      },
    ];
  });
}

/** Puts each mapped door between the two pieces that it joins. Returns those that have no two sides. */
export function placeOpenings(
  draft: VenueDraft,
  storey: Storey,
  openings: Opening[],
  outlines: Outline[],
): Opening[] {
  return openings.filter((opening) => {
    const { id, level, line, inferred, restriction = {} } = opening;
    const found = doorways(storey, opening);
    const middle = middleOf(line);
    const isAmidFloor = (): boolean =>
      COMPASS.every(
        (heading) => storey.pieceAt(advance(middle, heading, PROBES[1]))?.area.role === 'hallway',
      );
    if (!found.length && !isUnrestricted(restriction) && !opening.freestanding && isAmidFloor())
      draft.context.warn(id, AMID_OPEN_FLOOR);
    for (const { sides, points } of found) {
      const way =
        isDirected(restriction) && !restriction.closed
          ? direction(draft.work, opening, sides, middle, outlines)
          : 1;
      if (way === 0)
        draft.context.skip(
          'one-way doors of unknown direction',
          id,
          'it is one-way, and the map does not show which side is inside.',
        );
      const [from, to] = sides.map(({ piece }) => piece);
      const closed = restriction.closed || [from, to].some(({ area }) => area.role === 'closed');
      const isBackDoor =
        !restriction.closed ||
        /^(service|emergency)/.test(restriction.closed) ||
        !sides.some(({ piece }) => piece.area.role === 'hallway' && piece.area.setting !== 'outdoor');
      if (closed) draft.context.leave('doors closed to the public', id);
      const [near, far] = [from, to].map((piece) => draft.spaceAt(piece));
      if (!closed && !(near && far)) draft.context.leave('doors of lifts and stairs that lead nowhere', id);
      for (const at of points) {
        if (closed || way === 0 || !near || !far) {
          draft.locked.push({ at, sides: [from, to], isBackDoor });
          continue;
        }
        const door = {
          id,
          level,
          at,
          from: near,
          to: far,
          heading: sides[1].heading,
          inferred,
          restriction: way < 0 ? reversed(restriction) : restriction,
        };
        if (opening.lastResort) draft.lastResorts.push(door);
        else draft.addDoor(door);
      }
    }
    return !found.length;
  });
}

/** Opens the doors that are not meant for walkers where nothing else joins their sides. */
export function openLastResorts(draft: VenueDraft): void {
  const components = draft.components();
  for (const door of draft.lastResorts) {
    const { id, at, from, to } = door;
    if (components.find(from) === components.find(to)) {
      draft.locked.push({ at, sides: [from, to], isBackDoor: true });
      draft.context.features.leave(id, 'doors for vehicles');
      continue;
    }
    draft.addDoor(door);
    draft.context.warn(id, 'It is marked for vehicles, but nothing else joins its sides, so people use it.');
  }
}
