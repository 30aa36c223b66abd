import { straight } from '@tikrq/indoor-graph';
import { DisjointSets, groupBy, maxBy } from '../../collections.js';
import { regionArea } from '../../geometry/clip.js';
import { isGate } from '../controls/fares.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type DraftDoor, type Space } from '../draft/spaces.js';

/** Metres. Gates closer together are one line, and walking in by one and out by another saves nothing. */
const ONE_LINE = 10;

function isShop(space: Space): boolean {
  return isPartition(space) && !!space.area.destination;
}

/** What lies behind ticket gates. */
export interface PaidArea {
  spaces: Space[];
  /** Its gates, line by line. */
  lines: DraftDoor[][];
}

/** The paid areas with several lines of gates. Of a gate's sides, that with platforms is paid, or else the lesser. */
export function paidAreas(draft: VenueDraft): PaidArea[] {
  const gates = [...draft.doors].filter(isGate);
  if (!gates.length) return [];
  const groups = new DisjointSets<Space>();
  for (const door of draft.doors) if (!isGate(door)) groups.join(door.from, door.to);
  const members = groupBy([...draft.partitions, ...draft.transports], (space: Space) => groups.find(space));
  const parting = gates.filter(({ from, to }) => groups.find(from) !== groups.find(to));
  const weights = new Map(
    [...members].map(([root, spaces]) => {
      const partitions = spaces.filter(isPartition);
      const has = (setting: string): number =>
        Number(partitions.some(({ area }) => area.setting === setting));
      const size = regionArea(partitions.flatMap(({ polygon }) => (polygon ? [polygon] : [])));
      return [root, has('platform') - 2 * has('outdoor') + 1 / (2 + size)];
    }),
  );
  const paidSide = ({ from, to }: DraftDoor): Space =>
    maxBy(
      [from, to].map((side) => groups.find(side)),
      (root) => weights.get(root) ?? 0,
    ) as Space;
  return [...groupBy(parting, paidSide)].flatMap(([root, own]) => {
    const lines = new DisjointSets<DraftDoor>();
    for (const a of own)
      for (const b of own) if (a.level === b.level && straight(a.at, b.at) < ONE_LINE) lines.join(a, b);
    return lines.split(own).length > 1 ? [{ spaces: members.get(root) ?? [], lines: lines.split(own) }] : [];
  });
}

/** Whether a walk can go in by one line of gates and out by another, without passing the `barred` spaces. */
export function isShortCut(draft: VenueDraft, { spaces, lines }: PaidArea, barred: Set<Space>): boolean {
  const open = new Set(spaces.filter((space) => !barred.has(space)));
  const inner = (gates: DraftDoor[], entering: boolean): Space[] =>
    gates
      .flatMap(({ from, to, oneWay }) => (oneWay ? [entering ? to : from] : [from, to]))
      .filter((side) => open.has(side));
  return lines.some((line) => {
    const reached = new Set(inner(line, true));
    for (const space of reached)
      for (const { from, to, oneWay } of draft.doorsOf(space))
        for (const next of oneWay ? [to] : [from, to]) if (open.has(next)) reached.add(next);
    return lines.some((other) => other !== line && inner(other, false).some((space) => reached.has(space)));
  });
}

/** The hallways to bar so that a paid area is no short cut: its platforms, and if need be its level passages. */
export function paidPassages(draft: VenueDraft, area: PaidArea): Space[] {
  const hallways = area.spaces.filter(isPartition).filter((partition) => partition.area.role === 'hallway');
  const platforms = hallways.filter((partition) => partition.area.setting === 'platform');
  const passages = hallways.filter((partition) =>
    draft.doorsOf(partition).every(({ from, to }) => isPartition(from) && isPartition(to)),
  );
  const choices = [[], platforms, [...platforms, ...passages], hallways];
  return (
    choices.find(
      (partitions) => !isShortCut(draft, area, new Set([...partitions, ...area.spaces.filter(isShop)])),
    ) ?? []
  );
}

/**
 * A barred platform would cut off its kiosks. So it gets a twin for each line of gates, which leads from that line to
 * the kiosks and to no other line.
 */
export function servePaidShops(draft: VenueDraft): void {
  for (const paid of paidAreas(draft)) {
    const barred = new Set(paidPassages(draft, paid));
    const groups = new DisjointSets<Space | DraftDoor[]>();
    const isOpen = (space: Space): boolean => !barred.has(space) && !isShop(space);
    const inside = new Set(paid.spaces.filter(isOpen));
    for (const { from, to } of draft.doors) if (inside.has(from) && inside.has(to)) groups.join(from, to);
    for (const line of paid.lines)
      for (const side of line.flatMap(({ from, to }) => [from, to]))
        if (inside.has(side)) groups.join(line, side);
    for (const partition of [...barred].filter(isPartition)) {
      const other = ({ from, to }: DraftDoor): Space => (from === partition ? to : from);
      const shops = draft.doorsOf(partition).filter((door) => isShop(other(door)) && !isGate(door));
      const lineOf = (door: DraftDoor): DraftDoor[] | undefined =>
        paid.lines.find((line) => line.includes(door) || groups.find(line) === groups.find(other(door)));
      const sides = groupBy(
        draft.doorsOf(partition).filter((door) => !shops.includes(door)),
        lineOf,
      );
      // What leads on to other hallways is opened, and then needs no twin.
      if (!shops.length || sides.has(undefined)) continue;
      for (const doors of sides.values()) {
        const place = {
          properties: { inferred: true, why: 'way from one line of ticket gates to the shops behind it' },
        };
        const twin = draft.addPartition({
          ...partition,
          id: `${partition.id}:paid`,
          area: { ...partition.area, role: 'path' as const, place },
        });
        for (const door of [...doors, ...shops])
          draft.addDoor(door.from === partition ? { ...door, from: twin } : { ...door, to: twin });
      }
    }
  }
}
