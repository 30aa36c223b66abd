import { interiorPoint, straight } from '@tikrq/indoor-graph';
import { inRegion } from './bare-floors.js';
import { sizeOf } from './clip.js';
import { best, groupBy, Groups, unique } from './collections.js';
import { isCell, type Draft } from './draft.js';
import type { Fares, Join, Space } from './types.js';

/** Metres from a ticket gate mapped as a point to the doors that are its own. */
const AT_GATE = 5;
/** Metres. Gates closer together are one line, and walking in by one and out by another saves nothing. */
const ONE_LINE = 10;

function isGate({ restriction }: Join): boolean {
  return restriction?.checkpoint === 'ticket';
}

/** Makes ticket gates of the doors into a paid area, and of those at gates that are mapped as points. */
export function markTicketGates(draft: Draft, { paid, gates }: Fares): void {
  const isPaid = (space: Space): boolean | undefined => {
    if (!isCell(space) || !space.polygon) return undefined;
    const at = interiorPoint(space.polygon);
    return paid.some(({ level, polygons }) => level === space.area.level && inRegion(polygons, at));
  };
  const sides = new Map(
    [...draft.cells].map((cell) => [cell as Space, paid.length ? isPaid(cell) : undefined]),
  );
  const doors = [...draft.joins].filter(({ inferred }) => inferred !== 'point');
  const border = doors.filter(({ from, to }) =>
    [true, false].every((side) => [from, to].some((space) => sides.get(space) === side)),
  );
  const chosen = new Set(border.filter(isGate));
  for (const {
    id,
    level,
    line: [at],
  } of gates) {
    const near = (list: Join[]): Join[] =>
      list.filter((door) => door.level === level && straight(door.at, at) <= AT_GATE);
    const nearest = best(near(border).length ? near(border) : near(doors), (door) => -straight(door.at, at));
    if (nearest) chosen.add(nearest);
    else
      draft.tally.warn(
        id,
        'The ticket gate stands at no opening and at no edge of a paid area, so routes may go round it.',
      );
  }
  for (const door of unique([...border, ...chosen])) {
    // Where the gates between two spaces are mapped, the rest of their boundary is a fence.
    const isFence =
      door.inferred &&
      !chosen.has(door) &&
      draft.between(door.from, door.to).some((other) => chosen.has(other) || isGate(other));
    if (isFence) draft.joins.delete(door);
  }
  for (const door of unique([...border, ...chosen]))
    if (draft.joins.has(door)) draft.restrict(door, { checkpoint: 'ticket' });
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
  return choices.find((cells) => !isShortCut(draft, area, new Set(cells))) ?? [];
}
