import type { Point } from '@tikrq/indoor-graph';
import { append } from '../collections.js';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { headingOf, pointKey } from '../geometry/lines.js';
import { aroundDoors } from '../plan/floors/strips.js';
import { NO_OBSTACLE } from '../plan/model/areas.js';
import { flowOf, isDirected, isUnrestricted, undirected } from '../plan/model/restriction.js';
import type { Opening } from '../plan/model/types.js';
import { isOsmPlace, osmWords } from '../words/index.js';
import { entranceWay } from './restrictions.js';
import { levelsOf, nodeKeys, type OsmItem } from './select.js';
import { has, transportKind } from './tags.js';

/** Reads doors, and the barriers that stand in someone's way. */
export function readOpenings({ work, features }: ImportContext, items: OsmItem[]): Opening[] {
  const byNode = new Map<string, OsmItem[]>();
  for (const item of items)
    if (!item.shape.points.length) for (const key of nodeKeys(item)) append(byNode, key, item);
  const all = items.filter(({ role }) => role === 'door' || role === 'barrier');
  const lowered = new BoxIndex(
    work,
    all.flatMap(({ shape, restriction }) => (isUnrestricted(restriction) ? shape.points : [])),
    (at) => [at],
  );
  return all.flatMap((item) => {
    const { id, tags, role, shape, restriction } = item;
    const levels = levelsOf(item);
    if (!shape.points.length) {
      const isKerb = role === 'barrier';
      const freestanding = isKerb ? 'kerb' : tags.has('barrier') ? 'gate' : undefined;
      const lines = !isKerb
        ? shape.lines
        : isUnrestricted(restriction)
          ? []
          : shape.lines.flatMap((line) => aroundDoors(line, lowered));
      if (!lines.length) features.leave(id, NO_OBSTACLE);
      // A line across the way does not tell which side is forward.
      const forward: Point | undefined = entranceWay(tags) ? undefined : [0, 0];
      return levels.flatMap((level) =>
        lines.map((line): Opening => ({ id, level, line, restriction, freestanding, forward })),
      );
    }
    const hosts = byNode.get(pointKey(shape.points[0])) ?? [];
    const isInTheWay = hosts.some((host) =>
      isUnrestricted(restriction) ? host.role === 'wall' : host.role === 'way' || tags.has('barrier'),
    );
    // A node of steps at the end of a flight only repeats it.
    const repeatsFlight =
      transportKind(tags) && hosts.some((host) => host.role === 'way' && transportKind(host.tags));
    if (role === 'barrier' && (!isInTheWay || repeatsFlight)) {
      features.leave(id, NO_OBSTACLE);
      return [];
    }
    const opening = toOpening(
      item,
      hosts.filter((host) => host.role === 'way'),
    );
    return levels.map((level) => ({ ...opening, level }));
  });
}

function headingAt(at: Point, { shape }: OsmItem): Point {
  const isHere = (node: Point): boolean => pointKey(node) === pointKey(at);
  const line = shape.lines.find((nodes) => nodes.some(isHere)) as Point[];
  const i = line.findIndex(isHere);
  return headingOf(line[Math.max(0, i - 1)], line[Math.min(line.length - 1, i + 1)]);
}

function toOpening({ id, tags, role, shape, restriction }: OsmItem, ways: OsmItem[]): Omit<Opening, 'level'> {
  const [at] = shape.points;
  const isNamedEntrance = tags.get('entrance') === 'main' || (has(tags, 'entrance') && tags.has('name'));
  return {
    id,
    line: [at],
    // A one-way footway tells a door's direction better than a guess at which side is inside.
    restriction:
      entranceWay(tags) && ways.length && ways.every((way) => flowOf(way.restriction))
        ? undirected(restriction)
        : restriction,
    forward:
      !isDirected(restriction) || entranceWay(tags)
        ? undefined
        : ways.length
          ? headingAt(at, ways[0])
          : [0, 0],
    doorless: role === 'barrier' || tags.get('door') === 'no',
    // A door can be a place as well: a boarding gate, or a shop mapped at its entrance.
    place: isOsmPlace(tags) || isNamedEntrance ? osmWords(tags, 'entrance') : undefined,
  };
}
