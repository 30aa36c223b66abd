import { straight } from '@tikrq/indoor-graph';
import { DisjointSets, groupBy, maxBy } from '../../collections.js';
import { regionArea } from '../../geometry/clip.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type Space } from '../draft/spaces.js';
import { stricter } from '../model/restriction.js';

/** Seconds. No map says how long the queue at security is. */
const ASSUMED_QUEUE = 600;
/** Metres within which doors in a row belong to one checkpoint. */
const ONE_CHECKPOINT = 50;

function isCheckpoint({ restriction, from, to, inferred }: DraftDoor): boolean {
  const screens = (side: Space): boolean =>
    isPartition(side) && side.area.restriction?.checkpoint === 'security';
  return restriction?.checkpoint === 'security' || (inferred !== 'point' && screens(from) !== screens(to));
}

function holds(spaces: Space[], category: RegExp): boolean {
  return spaces.some((space) => isPartition(space) && category.test(space.area.place.category ?? ''));
}

/** The parts of a venue that checkpoints and one-way doors set apart, and how many checkpoints lie before each. */
class Sides {
  private readonly groups = new DisjointSets<Space>();
  private readonly members: Map<Space, Space[]>;
  private readonly depths = new Map<Space, number>();

  constructor(draft: VenueDraft, doors: Set<DraftDoor>) {
    const plain = [...draft.doors].filter((door) => !doors.has(door));
    const exits = plain.filter(({ oneWay, from, to }) => oneWay && isPartition(from) && isPartition(to));
    const isExit = new Set(exits);
    for (const door of plain) if (!isExit.has(door)) this.groups.join(door.from, door.to);
    this.members = groupBy([...draft.partitions, ...draft.transports], (space) => this.of(space));
    const links = [...doors].map(({ from, to }) => [this.of(from), this.of(to)]);
    const clusters = new DisjointSets<Space>();
    for (const [a, b] of links) clusters.join(a, b);
    const evidence = (side: Space): number => {
      const spaces = this.members.get(side) ?? [];
      const leads = (all: DraftDoor[], end: 'from' | 'to'): boolean =>
        all.some(
          (door) => door.oneWay && this.of(door[end]) === side && this.of(door.from) !== this.of(door.to),
        );
      const signs = [
        !spaces.some((space) => draft.secure.has(space)),
        !leads([...doors], 'to'),
        leads(exits, 'to'),
        !holds(spaces, /^(gate|duty free)$/),
        holds(spaces, /^(entrance|check-in)$/) ||
          spaces.some((space) => isPartition(space) && space.area.setting === 'outdoor'),
        // The middle of a checkpoint is neither end of it.
        links
          .filter((link) => link.includes(side))
          .every((link, _, [first]) => link.every((end) => first.includes(end))),
      ];
      return signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
    };
    const size = (side: Space): number =>
      regionArea(
        (this.members.get(side) ?? []).flatMap((space) =>
          isPartition(space) && space.polygon ? [space.polygon] : [],
        ),
      );
    for (const cluster of clusters.split(new Set(links.flat()))) {
      const landside = maxBy(cluster, (side) => evidence(side) * 1e9 + size(side)) as Space;
      const rival = cluster.find((side) => side !== landside && evidence(side) === evidence(landside));
      if (rival)
        draft.context.warn(
          [...doors][links.findIndex((link) => link.includes(landside))].id,
          'The map does not show which side of this checkpoint is past security. The queue is put before the smaller.',
        );
      // A breadth-first search: iterating a Map also visits the entries added meanwhile.
      const reached = new Map([[landside, 0]]);
      for (const [side, depth] of reached)
        for (const other of links.filter((link) => link.includes(side)).flat())
          if (!reached.has(other)) reached.set(other, depth + 1);
      for (const [side, depth] of reached) this.depths.set(side, depth);
    }
  }

  of(space: Space): Space {
    return this.groups.find(space);
  }

  depth(space: Space): number {
    return this.depths.get(this.of(space)) ?? 0;
  }

  /** Whether one has any business on this side but to be screened. */
  hasPlaces(space: Space): boolean {
    return holds(this.members.get(this.of(space)) ?? [], /^(?!security$)./);
  }
}

/**
 * Gives each security checkpoint a queue, on its first doors on the way in. A queue is charged in both directions, so
 * a two-way door becomes a way in with the queue, and a way out without.
 */
export function addQueues(draft: VenueDraft): void {
  const doors = new Set([...draft.doors].filter(isCheckpoint));
  if (!doors.size) return;
  const sides = new Sides(draft, doors);
  const inward = [...doors].flatMap((door) => {
    const rise = sides.depth(door.to) - sides.depth(door.from);
    if (door.oneWay) return rise < 0 ? [] : [{ door, from: door.from, to: door.to }];
    if (!rise) draft.context.warn(door.id, 'The map has a way round this checkpoint, so it gets no queue.');
    return rise > 0
      ? [{ door, from: door.from, to: door.to }]
      : rise < 0
        ? [{ door, from: door.to, to: door.from }]
        : [];
  });
  for (const { door, from, to } of inward) {
    const follows = inward.some(
      (first) =>
        sides.of(first.to) === sides.of(from) &&
        sides.depth(first.from) < sides.depth(from) &&
        straight(first.door.at, door.at) <= ONE_CHECKPOINT,
    );
    if (follows && !sides.hasPlaces(from)) continue;
    draft.doors.delete(door);
    const restriction = stricter(door.restriction, { checkpoint: 'security' });
    draft.addDoor({ ...door, from, to, oneWay: true, restriction, queue: ASSUMED_QUEUE });
    const open = { ...restriction, checkpoint: undefined };
    if (!door.oneWay)
      draft.addDoor({ ...door, id: `${door.id}:out`, from: to, to: from, oneWay: true, restriction: open });
    draft.context.count('inferred', `doors with a queue of ${ASSUMED_QUEUE / 60} min at security`);
  }
}
