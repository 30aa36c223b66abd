import { polygonArea } from '@tikrq/indoor-graph';
import { widen } from '../../geometry/clip.js';
import { advance } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { closureAt, findHost, ON_WALL } from '../draft/hosts.js';
import { outlinesOn } from '../draft/outlines.js';
import { isPartition, type DraftPartition } from '../draft/spaces.js';
import { storeysOf, type Floor, type Storey } from '../draft/storey.js';
import { isWalkway } from '../model/areas.js';
import { isUnrestricted, stricter } from '../model/restriction.js';
import type { Area, FloorPlan } from '../model/types.js';

/** Square metres. A smaller stretch of floor that leads nowhere is a stray. */
const LARGEST_STRAY = 100;
const SPECK = 0.05;

/** The patches of floor that nothing leads to, such as an outline left over from an older survey. */
function strayPatches(draft: VenueDraft, storeys: Map<number, Storey>): Set<DraftPartition> {
  const components = draft.components(true).split([...draft.partitions, ...draft.transports]);
  return new Set(
    components.flatMap((spaces) => {
      const partitions = spaces.filter(isPartition).filter(({ area }) => isWalkway(area));
      const size = partitions.reduce((sum, { polygon }) => sum + (polygon ? polygonArea(polygon) : 0), 0);
      const isShutOff = ({ area, polygon }: DraftPartition): boolean =>
        !isUnrestricted(polygon && storeys.get(area.level)?.restrictionOfWayTo(polygon));
      return partitions.length === spaces.length && size < LARGEST_STRAY && !partitions.some(isShutOff)
        ? partitions
        : [];
    }),
  );
}

/**
 * Phase 5: makes each point of interest a point partition, with its door where it stands.
 *
 * Needs all the floor and its doors, to avoid patches that nothing leads to.
 * Leaves every place as a partition. A named one that is closed, or has no floor near it, has no door and a tiny
 * outline, which keeps its position: a trip to it then has no route, and is no error.
 */
export function placePois(draft: VenueDraft, plan: FloorPlan, floors: Floor[]): void {
  const storeys = storeysOf(floors);
  const outlines = new Map(floors.map(({ storey }) => [storey.level, outlinesOn(draft.work, plan, storey)]));
  const strays = strayPatches(draft, storeys);
  for (const poi of draft.pois) {
    const { id, level, at, place } = poi;
    const storey = storeys.get(level);
    const [speck] = widen(draft.work, [[-SPECK, SPECK].map((metres) => advance(at, [1, 0], metres))], SPECK);
    const nearest = findHost(draft.work, storey, poi, outlines.get(level) ?? [], strays);
    const way = nearest && nearest.gap < ON_WALL ? undefined : storey?.restrictionOfWayTo(speck);
    const restriction = stricter(poi.restriction, way, {
      closed: poi.within?.closed ?? closureAt(draft.work, storey, at),
    });
    const { closed } = restriction;
    const host = closed ? undefined : nearest;
    // A machine in the outer wall that keeps hours of its own is not behind the building's doors.
    const within = stricter(
      host?.piece.area.within,
      { hours: host?.piece.area.restriction?.hours },
      restriction.hours ? undefined : poi.within,
    );
    const levelName = host?.piece.area.levelName;
    const area: Area = {
      id,
      level,
      role: 'room',
      polygons: [],
      edge: 'open',
      place,
      restriction,
      within,
      levelName,
      setting: poi.setting,
      destination: true,
    };
    if (host) {
      const partition = draft.addPartition({ id, area });
      draft.addDoor({
        id: `${id}:door`,
        level,
        at: host.at,
        from: host.piece,
        to: partition,
        inferred: 'point',
      });
    } else if (poi.setting === 'outdoor') draft.context.leave('places in the street', id);
    else if (place.name) {
      const [x, y] = at.map((metres) => +metres.toFixed(2));
      area.place = { ...place, properties: { ...place.properties, x, y } };
      draft.addPartition({ id, area, polygon: speck });
    } else if (poi.restriction?.closed) draft.context.leave('ways and places closed to the public', id);
    else if (closed)
      draft.context.skip(
        'ways and places closed to the public',
        id,
        `it stands where the public may not go (${closed}).`,
      );
    else
      draft.context.skip(
        'places with no floor near them',
        id,
        `no public floor is mapped near it on level ${draft.context.level(level)}.`,
      );
  }
}
