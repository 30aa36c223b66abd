import type { Point } from '@tikrq/indoor-graph';
import { append, groupBy, unique } from '../../collections.js';
import { widen } from '../../geometry/clip.js';
import { advance, pointKey } from '../../geometry/lines.js';
import { inferDoor, openEnds } from '../doors/frontage.js';
import type { VenueDraft } from '../draft/draft.js';
import { closureAt, hostAt } from '../draft/hosts.js';
import {
  isPartition,
  type DraftDoor,
  type DraftPartition,
  type DraftTransport,
  type Piece,
  type Space,
} from '../draft/spaces.js';
import type { Storey } from '../draft/storey.js';
import { isWalkway } from '../model/areas.js';
import { reversed, stricter } from '../model/restriction.js';
import type { Area, Link, LinkEnd } from '../model/types.js';

/** Metres by which the end of a link may miss the floor: at all, and where other links end there too. */
const REACH = 4;
const REACH_AT_JOINT = 1;
/** An end that lies less than this far inside a room belongs to the hallway outside. */
const HALLWAY_BONUS = 1.5;
/** One at the edge of steps belongs to the level floor beside them. */
const STEP_FREE_BONUS = 0.5;
const LANDING_HALF_WIDTH = 0.6;

/** Finds the floor at the points of links. Where flights meet in mid-air, it makes a landing. */
class Landings {
  private readonly draft: VenueDraft;
  private readonly storeys: Map<number, Storey>;
  private readonly joints: Map<string, unknown[]>;
  private readonly made = new Map<string, DraftPartition>();

  constructor(draft: VenueDraft, storeys: Map<number, Storey>, links: Link[]) {
    this.draft = draft;
    this.storeys = storeys;
    this.joints = groupBy(
      unique(links.flatMap(({ points }) => points)),
      ({ level, at }) => `${level} ${pointKey(at)}`,
    );
  }

  floorAt(id: string, level: number, at: Point): { piece: DraftPartition; at: Point } | undefined {
    const key = `${level} ${pointKey(at)}`;
    const isJoint = (this.joints.get(key)?.length ?? 0) > 1;
    if (closureAt(this.draft.work, this.storeys.get(level), at)) return undefined;
    const host = hostAt(
      this.storeys.get(level),
      at,
      isJoint ? REACH_AT_JOINT : REACH,
      ({ area }) =>
        (isWalkway(area) ? HALLWAY_BONUS : 0) + (area.restriction?.stepFree === false ? 0 : STEP_FREE_BONUS),
    );
    if (host || !isJoint) return host;
    if (!this.made.has(key)) {
      const [polygon] = widen(
        this.draft.work,
        [[-1, 1].map((side) => advance(at, [side, 0], LANDING_HALF_WIDTH))],
        LANDING_HALF_WIDTH,
      );
      const place = { properties: { inferred: true, why: 'landing between flights' } };
      const area: Area = { id, level, role: 'path', polygons: [polygon], edge: 'open', place };
      this.made.set(key, this.draft.addPartition({ id: `${id}:landing`, area, polygon }));
    }
    return { piece: this.made.get(key) as DraftPartition, at };
  }
}

/** A shaft with no door gets one, unless the link has mapped doors on two levels and may pass this one by. */
function openShafts(draft: VenueDraft, storeys: Map<number, Storey>, link: Link, pieces: Piece[]): void {
  const levelsOf = (list: Piece[]): number => unique(list.map(({ area }) => area.level)).length;
  const served = pieces.filter((piece) => draft.doorsOf(piece).length);
  if (levelsOf(pieces) === 1 && !link.points.length) {
    for (const piece of pieces) openEnds(draft, storeys.get(piece.area.level) as Storey, piece);
    return;
  }
  if (levelsOf(served) >= 2) return;
  for (const piece of pieces) {
    const locked = draft.locked.some(({ sides }) => sides.includes(piece));
    if (!served.includes(piece) && !locked) inferDoor(draft, storeys.get(piece.area.level) as Storey, piece);
  }
}

/** Which of a one-way link's doors are at this end: those that the source names, or else those on its level. */
function doorsAt(end: LinkEnd, other: LinkEnd, doors: DraftDoor[]): DraftDoor[] {
  const isAt = ({ id, level, from, to }: DraftDoor, place: LinkEnd): boolean =>
    level === place.level &&
    (id === place.id || [from, to].some((side) => isPartition(side) && side.area.id === place.id));
  const named = doors.filter((door) => isAt(door, end));
  return named.length ? named : doors.filter((door) => door.level === end.level && !isAt(door, other));
}

/** Makes each link a transport, which takes over the doors of its shafts. */
export function placeTransports(draft: VenueDraft, storeys: Map<number, Storey>, links: Link[]): void {
  const shafts = [...storeys.values()].flatMap(({ pieces }) =>
    pieces.filter(({ area }) => area.role === 'shaft'),
  );
  const byArea = groupBy(shafts, ({ area }) => area);
  const landings = new Landings(draft, storeys, links);
  const transports = links.map((link) => {
    const pieces = link.shafts.flatMap((shaft) => byArea.get(shaft) ?? []);
    openShafts(draft, storeys, link, pieces);
    return { transport: { id: draft.claimId(link.id), link }, pieces };
  });

  for (const { transport } of transports) {
    const { id, points, oneWay } = transport.link;
    draft.transports.add(transport);
    points.forEach(({ level, at, restriction: own, door = {} }, i) => {
      const floor = landings.floorAt(id, level, at);
      if (!floor) return;
      const alights = oneWay && (points.length > 1 ? i > 0 : level === oneWay.to.level);
      const [from, to] = alights ? [transport, floor.piece] : [floor.piece, transport];
      // From the street, the way in is on to the link.
      const { role, setting } = floor.piece.area;
      const inStreet = setting === 'outdoor' || (role === 'path' && level === 0);
      const boarding = stricter(own, inStreet ? door : reversed(door));
      const restriction = alights ? reversed(boarding) : boarding;
      draft.addDoor({ id: `${id}:door`, level, at: floor.at, from, to, oneWay: !!oneWay, restriction });
    });
  }

  // A shaft can belong to several links, as when one unit holds an up and a down escalator.
  const roles = new Map<DraftDoor, { piece: Piece; transport: DraftTransport; way?: 'in' | 'out' }[]>();
  for (const { transport, pieces } of transports) {
    const own = new Set<Space>([...pieces, transport]);
    const doors = pieces
      .flatMap((piece) => draft.doorsOf(piece))
      .filter(({ from, to }) => own.has(from) !== own.has(to));
    const { oneWay } = transport.link;
    const [ins, outs] = oneWay
      ? [doorsAt(oneWay.from, oneWay.to, doors), doorsAt(oneWay.to, oneWay.from, doors)]
      : [];
    for (const door of doors) {
      const piece = (own.has(door.from) ? door.from : door.to) as Piece;
      const way = ins?.includes(door) ? 'in' : outs?.includes(door) ? 'out' : undefined;
      if (way || !oneWay) append(roles, door, { piece, transport, way });
    }
  }
  for (const [door, taken] of roles) {
    const standIns = (side: Space): { space: Space; way?: string }[] =>
      isPartition(side) && side.area.role === 'shaft'
        ? taken.filter(({ piece }) => piece === side).map(({ transport, way }) => ({ space: transport, way }))
        : [{ space: side }];
    const steps = [door.from, door.to].some(
      (side) => isPartition(side) && side.area.restriction?.stepFree === false,
    );
    const restriction = stricter(door.restriction, steps ? { stepFree: false } : undefined);
    for (const a of standIns(door.from)) {
      for (const b of standIns(door.to)) {
        const forth = a.way !== 'in' && b.way !== 'out';
        const back = !door.oneWay && b.way !== 'in' && a.way !== 'out';
        if (a.space === b.space || !(forth || back)) continue;
        const [from, to] = forth ? [a.space, b.space] : [b.space, a.space];
        draft.addDoor({ ...door, from, to, oneWay: forth !== back, restriction });
      }
    }
  }
  for (const shaft of shafts) {
    draft.remove(shaft);
    draft.formerShafts.set(shaft, undefined);
  }
  for (const { transport } of transports) checkTransport(draft, transport);
  for (const { transport, pieces } of transports)
    if (draft.transports.has(transport) && !transport.link.oneWay)
      for (const piece of pieces) draft.formerShafts.set(piece, transport);
}

function checkTransport(draft: VenueDraft, transport: DraftTransport): void {
  const doors = draft.doorsOf(transport);
  const { id, kind, inferred, shafts, points, oneWay } = transport.link;
  const boards = doors.some(({ to, oneWay }) => to === transport || !oneWay);
  const alights = doors.some(({ from, oneWay }) => from === transport || !oneWay);
  if (doors.length < 2 || !boards || !alights) {
    draft.discard(transport, 'transports that lead nowhere');
    draft.context.skip(
      'transports that lead nowhere',
      id,
      `fewer than two ends of the ${kind} reach a mapped floor.`,
    );
    return;
  }
  const lost = unique([...shafts, ...points].map(({ level }) => level)).filter(
    (level) => !doors.some((door) => door.level === level),
  );
  if (kind === 'elevator' && lost.length)
    draft.context.warn(
      id,
      `The lift has no door to a public floor on level ${lost.map((level) => draft.context.level(level)).join(', ')}, so it does not stop there.`,
    );
  if (inferred) draft.context.count('inferred', 'links between levels');
  if (!oneWay && shafts.length && (kind === 'escalator' || kind === 'moving-walkway'))
    draft.context.warn(
      id,
      `The map gives the ${kind.replace('-', ' ')} no direction, so it is used both ways.`,
    );
}
