import { straight } from '@tikrq/indoor-graph';
import { sizeOf } from './clip.js';
import { best, groupBy, Groups } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { isGate } from './fares.js';
import type { Join, Space } from './types.js';

/** Metres. Gates closer together are one line, and walking in by one and out by another saves nothing. */
const ONE_LINE = 10;

function isShop(space: Space): boolean {
  return isCell(space) && !!space.area.destination;
}

/** What lies behind ticket gates. */
export interface PaidArea {
  spaces: Space[];
  /** Its gates, line by line. */
  lines: Join[][];
}

/** The paid areas with several lines of gates. Of a gate's sides, that with platforms is paid, or else the lesser. */
export function paidAreas(draft: Draft): PaidArea[] {
  const gates = [...draft.joins].filter(isGate);
  if (!gates.length) return [];
  const groups = new Groups<Space>();
  for (const join of draft.joins) if (!isGate(join)) groups.join(join.from, join.to);
  const members = groupBy([...draft.cells, ...draft.rides], (space: Space) => groups.find(space));
  const parting = gates.filter(({ from, to }) => groups.find(from) !== groups.find(to));
  const weights = new Map(
    [...members].map(([root, spaces]) => {
      const cells = spaces.filter(isCell);
      const has = (setting: string): number => Number(cells.some(({ area }) => area.setting === setting));
      const size = sizeOf(cells.flatMap(({ polygon }) => (polygon ? [polygon] : [])));
      return [root, has('platform') - 2 * has('outdoor') + 1 / (2 + size)];
    }),
  );
  const paidSide = ({ from, to }: Join): Space =>
    best(
      [from, to].map((side) => groups.find(side)),
      (root) => weights.get(root) ?? 0,
    ) as Space;
  return [...groupBy(parting, paidSide)].flatMap(([root, own]) => {
    const lines = new Groups<Join>();
    for (const a of own)
      for (const b of own) if (a.level === b.level && straight(a.at, b.at) < ONE_LINE) lines.join(a, b);
    return lines.split(own).length > 1 ? [{ spaces: members.get(root) ?? [], lines: lines.split(own) }] : [];
  });
}

/** Whether a walk can go in by one line of gates and out by another, without passing the `barred` spaces. */
export function isShortCut(draft: Draft, { spaces, lines }: PaidArea, barred: Set<Space>): boolean {
  const open = new Set(spaces.filter((space) => !barred.has(space)));
  const inner = (gates: Join[], entering: boolean): Space[] =>
    gates
      .flatMap(({ from, to, oneWay }) => (oneWay ? [entering ? to : from] : [from, to]))
      .filter((side) => open.has(side));
  return lines.some((line) => {
    const reached = new Set(inner(line, true));
    for (const space of reached)
      for (const { from, to, oneWay } of draft.joinsOf(space))
        for (const next of oneWay ? [to] : [from, to]) if (open.has(next)) reached.add(next);
    return lines.some((other) => other !== line && inner(other, false).some((space) => reached.has(space)));
  });
}

/** The hallways to bar so that a paid area is no short cut: its platforms, and if need be its level passages. */
export function paidPassages(draft: Draft, area: PaidArea): Space[] {
  const hallways = area.spaces.filter(isCell).filter((cell) => cell.area.role === 'hallway');
  const platforms = hallways.filter((cell) => cell.area.setting === 'platform');
  const passages = hallways.filter((cell) =>
    draft.joinsOf(cell).every(({ from, to }) => isCell(from) && isCell(to)),
  );
  const choices = [[], platforms, [...platforms, ...passages], hallways];
  return (
    choices.find((cells) => !isShortCut(draft, area, new Set([...cells, ...area.spaces.filter(isShop)]))) ??
    []
  );
}

/**
 * A barred platform would cut off its kiosks. So it gets a twin for each line of gates, which leads from that line to
 * the kiosks and to no other line.
 */
export function servePaidShops(draft: Draft): void {
  for (const paid of paidAreas(draft)) {
    const barred = new Set(paidPassages(draft, paid));
    const groups = new Groups<Space | Join[]>();
    const isOpen = (space: Space): boolean => !barred.has(space) && !isShop(space);
    const inside = new Set(paid.spaces.filter(isOpen));
    for (const { from, to } of draft.joins) if (inside.has(from) && inside.has(to)) groups.join(from, to);
    for (const line of paid.lines)
      for (const side of line.flatMap(({ from, to }) => [from, to]))
        if (inside.has(side)) groups.join(line, side);
    for (const cell of [...barred].filter(isCell)) {
      const other = ({ from, to }: Join): Space => (from === cell ? to : from);
      const shops = draft.joinsOf(cell).filter((door) => isShop(other(door)) && !isGate(door));
      const lineOf = (door: Join): Join[] | undefined =>
        paid.lines.find((line) => line.includes(door) || groups.find(line) === groups.find(other(door)));
      const sides = groupBy(
        draft.joinsOf(cell).filter((door) => !shops.includes(door)),
        lineOf,
      );
      // What leads on to other hallways is opened, and then needs no twin.
      if (!shops.length || sides.has(undefined)) continue;
      for (const doors of sides.values()) {
        const place = {
          properties: { inferred: true, why: 'way from one line of ticket gates to the shops behind it' },
        };
        const twin = draft.addCell({
          ...cell,
          id: `${cell.id}:paid`,
          area: { ...cell.area, role: 'path' as const, place },
        });
        for (const door of [...doors, ...shops])
          draft.join(door.from === cell ? { ...door, from: twin } : { ...door, to: twin });
      }
    }
  }
}
