import { interiorPoint, polygonArea } from '@tikrq/indoor-graph';
import { BoxIndex } from '../../geometry/box-index.js';
import { outlinesOf } from '../../geometry/clip.js';
import { last } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import type { Piece } from '../draft/spaces.js';
import { Storey, type Floor } from '../draft/storey.js';
import { isSolid, onLevel } from '../model/areas.js';
import { undirected } from '../model/restriction.js';
import type { FloorPlan } from '../model/types.js';
import { bareFloors } from './bare-floors.js';
import { cutLevel } from './cuts.js';
import { layOut, splitLarge } from './layout.js';
import { isWalked, pathAreas, wallGround } from './strips.js';
import { splitAtZones } from './zones.js';

/** Cuts one level into pieces. A place that others cover wholly is added to `draft.pois`. */
export function buildFloor(
  draft: VenueDraft,
  plan: FloorPlan,
  level: number,
  onSeveralLevels: Set<string>,
): Floor {
  const paths = onLevel(level, plan.paths);
  const drawn = onLevel(level, plan.areas);
  const floor = [...drawn, ...bareFloors(plan, level, drawn, draft.context)];
  const cuts = cutLevel(
    floor,
    onLevel(level, plan.walls),
    onLevel(level, plan.openings),
    paths,
    draft.context,
  );
  const [areas, { openings }] = [[...floor, ...cuts.steps], cuts];
  const walls = wallGround(draft.work, cuts.walls);
  const regions = layOut(draft.context, areas, [...walls, ...wallGround(draft.work, cuts.acrossAreas)]);
  for (const area of pathAreas(draft.work, paths, areas, [
    ...walls,
    ...wallGround(draft.work, cuts.acrossPaths),
  ]))
    regions.set(area, area.polygons);
  const likelyDoors = new BoxIndex(
    draft.work,
    [
      ...openings.map(({ line }) => line[0]),
      ...onLevel(level, draft.pois).map(({ at }) => at),
      ...(openings.length < areas.length / 2 ? areas.map((area) => outlinesOf(area)[0]) : []),
    ],
    (at) => [at],
  );
  const pieces = [...regions].flatMap(([area, region]): Piece[] => {
    const id = onSeveralLevels.has(area.id) ? `${area.id}@${draft.context.level(level)}` : area.id;
    const { place, restriction, within } = area;
    if (!region.length && area.role === 'room' && (place.name || place.category))
      draft.pois.push({ id, level, at: interiorPoint(area.polygons[0]), place, restriction, within });
    else if (!region.length && area.role === 'room')
      draft.context.skip('rooms that others cover', area.id, 'other rooms cover all of it.');
    else if (!region.length) draft.context.features.leave(area.id, 'outlines that others cover');
    const parts =
      isSolid(area) || area.role === 'shaft'
        ? region
        : splitAtZones(
            draft.work,
            splitAtZones(draft.work, region, level, plan.security?.after),
            level,
            plan.fares?.paid,
          ).flatMap((polygon) => splitLarge(draft.work, polygon, likelyDoors));
    return parts
      .toSorted((a, b) => polygonArea(b) - polygonArea(a))
      .map((polygon, i) => {
        // A shop that is closed to the public stays on the map, with no door, for a check to report.
        const shown = !isSolid(area) || (place.name && place.category && i === 0);
        return shown && area.role !== 'shaft'
          ? draft.addPartition({ id, area, polygon })
          : { id: `${id}:${i}`, area, polygon };
      });
  });
  const storey = new Storey(draft.work, level, pieces, {
    walls: [...cuts.walls, ...cuts.acrossAreas, ...cuts.acrossPaths],
    paths: paths.filter(isWalked).map(({ line }) => line),
    ends: paths.flatMap((path) =>
      isWalked(path)
        ? []
        : [path.line[0], last(path.line)].map((at) => ({
            at,
            restriction: undirected(path.restriction ?? {}),
          })),
    ),
    tracks: onLevel(level, plan.tracks).map(({ line }) => line),
  });
  return { storey, openings, walls };
}
