import { interiorPoint } from '@tikrq/indoor-graph';
import { inRegion } from './bare-floors.js';
import { BoxIndex } from './box-index.js';
import { outlinesOf, sizeOf } from './clip.js';
import { best, groupBy } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { gapTo } from './lines.js';
import type { Cell, Outline, Space } from './types.js';

/** Metres from the venue's floor beyond which a lone shop, or a street with its shops, is a neighbour. */
const NEXT_DOOR = 30;
const DOWN_THE_STREET = 60;

/** Drops the footways and transports that are connected to no room or hallway: the streets round a building. */
export function dropStreets(draft: Draft): void {
  const components = draft.components().split([...draft.cells, ...draft.rides]);
  const matters = components.map((spaces) =>
    spaces.some((space) => isCell(space) && space.area.role !== 'path' && space.area.setting !== 'outdoor'),
  );
  if (!matters.includes(true)) return;
  for (const spaces of components.filter((_, i) => !matters[i])) {
    for (const space of spaces) draft.remove(space);
    draft.tally.count('skipped', 'networks of footways that reach no room');
  }
}

/**
 * An extract holds the shops of its whole neighbourhood. Those that nothing joins to the venue, and that stand outside
 * it, are no part of it.
 */
export function dropNeighbours(draft: Draft, outlines: Outline[]): void {
  const cellsOf = (spaces: Space[]): Cell[] => spaces.filter(isCell);
  const components = draft.components(true).split([...draft.cells, ...draft.rides]);
  const floorOf = (spaces: Space[]): number =>
    sizeOf(
      cellsOf(spaces).flatMap(({ area, polygon }) => (polygon && area.role !== 'room' ? [polygon] : [])),
    );
  const main = best(components, floorOf);
  const isVenue = (spaces: Space[]): boolean =>
    spaces === main ||
    cellsOf(spaces).some(({ area }) => area.role === 'hallway' && area.setting !== 'outdoor');
  const floors = components
    .filter(isVenue)
    .flatMap(cellsOf)
    .flatMap(({ polygon, area }) => (polygon ? [{ polygon, area }] : []));
  if (!main || !floorOf(main)) return;
  const index = new BoxIndex(floors, ({ polygon }) => polygon[0]);
  const buildings = new BoxIndex(outlines, outlinesOf);
  const isOwn = new Map<Outline, boolean>();
  const holdsFloor = (outline: Outline): boolean => {
    const inside = ({ polygon }: (typeof floors)[number]): boolean =>
      inRegion(outline.polygons, interiorPoint(polygon));
    if (!isOwn.has(outline))
      isOwn.set(outline, outline.level !== undefined || index.near(outlinesOf(outline)).some(inside));
    return isOwn.get(outline) as boolean;
  };
  const belongs = (cell: Cell, reach: number): boolean => {
    const at = cell.polygon ? interiorPoint(cell.polygon) : draft.joinsOf(cell).at(0)?.at;
    if (!at) return false;
    const isNear = (metres: number): boolean =>
      index.near([at], metres).some(({ polygon }) => gapTo(polygon, at) <= metres);
    const round = buildings.near([at]).filter(({ polygons }) => inRegion(polygons, at));
    if (round.some(holdsFloor) || isNear(cell.area.restriction?.closed ? DOWN_THE_STREET : 0)) return true;
    return (!round.length || cell.area.setting === 'indoor') && isNear(reach);
  };
  for (const spaces of components.filter((one) => !isVenue(one))) {
    const cells = cellsOf(spaces);
    const places = cells.filter(({ area }) => area.destination || area.role === 'closed');
    if (
      !places.length ||
      cells.some((cell) => belongs(cell, spaces.length > 1 ? DOWN_THE_STREET : NEXT_DOOR))
    )
      continue;
    for (const space of spaces) draft.remove(space);
    draft.tally.count('skipped', 'places in the street', places.length);
  }
}

/** A shop on two levels is reached by either. The map seldom shows the stairs inside it. */
export function dropUpperFloors(draft: Draft): void {
  const shops = [...draft.cells].filter(({ area }) => area.role === 'room' && area.destination);
  for (const floors of groupBy(shops, ({ area }) => area.place).values()) {
    const open = floors.find((cell) => draft.joinsOf(cell).length);
    for (const cell of floors) {
      if (!open || cell.area === open.area || draft.joinsOf(cell).length) continue;
      draft.remove(cell);
      draft.tally.count('skipped', 'doorless levels of rooms on several');
    }
  }
}
