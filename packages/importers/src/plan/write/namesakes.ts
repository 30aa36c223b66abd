import type { Point } from '@tikrq/indoor-graph';
import { append, DisjointSets, groupBy, maxBy } from '../../collections.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { outlinesOf, regionArea } from '../../geometry/clip.js';
import { distanceTo } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import type { DraftPartition } from '../draft/spaces.js';
import { restrictionKey } from '../model/restriction.js';
import type { Area, PlaceWords } from '../model/types.js';

/** Metres within which two outlines touch. */
const TOUCHING = 0.6;

function namesOf({ name, aliases = [] }: PlaceWords): string[] {
  return name === undefined ? [] : [name, ...aliases];
}

function withoutNames(place: PlaceWords, taken: Set<string>): PlaceWords {
  const [name, ...aliases] = namesOf(place).filter((one) => !taken.has(one));
  return name === undefined
    ? { properties: place.properties }
    : { ...place, name, aliases: aliases.length ? aliases : undefined };
}

/** Platforms, halls and shops are drawn in parts. Two toilets or offices side by side are two, whatever their names. */
function mayBeInParts({ role, place, setting }: Area): boolean {
  return (
    place.name !== undefined &&
    (role === 'hallway' ||
      setting === 'platform' ||
      (role === 'room' && !!place.waitTime && !/toilet/.test(place.category ?? '')))
  );
}

/**
 * The words of each partition, so that a name means one place. Of the pieces of one area, the largest bears them. Of
 * outlines that touch and share a name, the largest that has a door bears that name.
 */
export function wordsOfPartitions(draft: VenueDraft): Map<DraftPartition, PlaceWords> {
  const { work } = draft;
  const pieces = groupBy(draft.partitions, ({ area }) => area);
  const cornersOfArea = (area: Area): Point[] =>
    area.polygons.length ? outlinesOf(area) : draft.doorsOf((pieces.get(area) ?? [])[0]).map(({ at }) => at);
  const isAt = (a: Area, b: Area): boolean =>
    cornersOfArea(a).some((at) => b.polygons.some((polygon) => distanceTo(work, polygon, at) <= TOUCHING));
  const touch = (a: Area, b: Area): boolean =>
    a.level === b.level &&
    a.place.category === b.place.category &&
    (a.role !== 'room' ||
      !a.polygons.length ||
      restrictionKey(a.restriction) === restrictionKey(b.restriction)) &&
    (isAt(a, b) || isAt(b, a));
  const rank = (area: Area): number =>
    (draft.doorsOf((pieces.get(area) ?? [])[0]).length ? 1e9 : 0) + regionArea(area.polygons);
  const bearers = [...pieces.keys()]
    .filter(mayBeInParts)
    .flatMap((area) => namesOf(area.place).map((name) => ({ area, name })));
  const lost = new Map<Area, string[]>();
  for (const [name, own] of groupBy(bearers, (bearer) => bearer.name)) {
    if (own.length < 2) continue;
    const areas = own.map(({ area }) => area);
    const index = new BoxIndex(work, areas, cornersOfArea);
    const places = new DisjointSets<Area>();
    for (const area of areas)
      for (const other of index.near(cornersOfArea(area), TOUCHING))
        if (area !== other && touch(area, other)) places.join(area, other);
    for (const parts of places.split(areas)) {
      const main = maxBy(parts, rank);
      for (const part of parts) if (part !== main) append(lost, part, name);
    }
  }
  return new Map(
    [...pieces].map(([area, [largest]]) => [
      largest,
      lost.has(area) ? withoutNames(area.place, new Set(lost.get(area))) : area.place,
    ]),
  );
}
