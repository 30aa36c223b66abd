import { interiorPoint } from '@tikrq/indoor-graph';
import { groupBy, maxBy } from '../../collections.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { outlinesOf, regionArea } from '../../geometry/clip.js';
import { distanceTo, inRegion } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftPartition, type Space } from '../draft/spaces.js';
import type { Outline } from '../model/types.js';

/** Metres from the venue's floor beyond which a lone shop, or a street with its shops, is a neighbour. */
const NEXT_DOOR = 30;
const DOWN_THE_STREET = 60;

export const STREETS = 'networks of footways that reach no room';

/** Drops the footways and transports that are connected to no room or hallway: the streets round a building. */
export function dropStreets(draft: VenueDraft): void {
  const components = draft.components().split([...draft.partitions, ...draft.transports]);
  const matters = components.map((spaces) =>
    spaces.some(
      (space) => isPartition(space) && space.area.role !== 'path' && space.area.setting !== 'outdoor',
    ),
  );
  if (!matters.includes(true)) return;
  for (const spaces of components.filter((_, i) => !matters[i])) {
    for (const space of spaces) draft.discard(space, STREETS);
    draft.context.count('skipped', STREETS);
  }
}

/**
 * An extract holds the shops of its whole neighbourhood. Those that nothing joins to the venue, and that stand outside
 * it, are no part of it.
 */
export function dropNeighbours(draft: VenueDraft, outlines: Outline[]): void {
  const partitionsOf = (spaces: Space[]): DraftPartition[] => spaces.filter(isPartition);
  const components = draft.components(true).split([...draft.partitions, ...draft.transports]);
  const floorOf = (spaces: Space[]): number =>
    regionArea(
      partitionsOf(spaces).flatMap(({ area, polygon }) => (polygon && area.role !== 'room' ? [polygon] : [])),
    );
  const main = maxBy(components, floorOf);
  const isVenue = (spaces: Space[]): boolean =>
    spaces === main ||
    partitionsOf(spaces).some(({ area }) => area.role === 'hallway' && area.setting !== 'outdoor');
  const floors = components
    .filter(isVenue)
    .flatMap(partitionsOf)
    .flatMap(({ polygon, area }) => (polygon ? [{ polygon, area }] : []));
  if (!main || !floorOf(main)) return;
  const index = new BoxIndex(draft.work, floors, ({ polygon }) => polygon[0]);
  const buildings = new BoxIndex(draft.work, outlines, outlinesOf);
  const isOwn = new Map<Outline, boolean>();
  const holdsFloor = (outline: Outline): boolean => {
    const inside = ({ polygon }: (typeof floors)[number]): boolean =>
      inRegion(draft.work, outline.polygons, interiorPoint(polygon));
    if (!isOwn.has(outline))
      isOwn.set(outline, outline.level !== undefined || index.near(outlinesOf(outline)).some(inside));
    return isOwn.get(outline) as boolean;
  };
  const belongs = (partition: DraftPartition, reach: number): boolean => {
    const at = partition.polygon ? interiorPoint(partition.polygon) : draft.doorsOf(partition).at(0)?.at;
    if (!at) return false;
    const isNear = (metres: number): boolean =>
      index.near([at], metres).some(({ polygon }) => distanceTo(draft.work, polygon, at) <= metres);
    const round = buildings.near([at]).filter(({ polygons }) => inRegion(draft.work, polygons, at));
    if (round.some(holdsFloor) || isNear(partition.area.restriction?.closed ? DOWN_THE_STREET : 0))
      return true;
    return (!round.length || partition.area.setting === 'indoor') && isNear(reach);
  };
  for (const spaces of components.filter((one) => !isVenue(one))) {
    const partitions = partitionsOf(spaces);
    const places = partitions.filter(({ area }) => area.destination || area.role === 'closed');
    if (
      !places.length ||
      partitions.some((partition) => belongs(partition, spaces.length > 1 ? DOWN_THE_STREET : NEXT_DOOR))
    )
      continue;
    for (const space of spaces) draft.discard(space, 'places in the street');
    draft.context.count('skipped', 'places in the street', places.length);
  }
}

/** A shop on two levels is reached by either. The map seldom shows the stairs inside it. */
export function dropUpperFloors(draft: VenueDraft): void {
  const shops = [...draft.partitions].filter(({ area }) => area.role === 'room' && area.destination);
  for (const floors of groupBy(shops, ({ area }) => area.place).values()) {
    const open = floors.find((partition) => draft.doorsOf(partition).length);
    for (const partition of floors) {
      if (!open || partition.area === open.area || draft.doorsOf(partition).length) continue;
      draft.remove(partition);
      draft.context.count('skipped', 'doorless levels of rooms on several');
    }
  }
}
