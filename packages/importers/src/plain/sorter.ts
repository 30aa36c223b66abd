import { quote, type Point } from '@tikrq/indoor-graph';
import type { Bearer } from '../account/unread.js';
import type { ImportContext } from '../context.js';
import { toRegion } from '../geometry/clip.js';
import { inRegion, last } from '../geometry/lines.js';
import { restrictArea } from '../plan/model/areas.js';
import {
  isDirected,
  isUnrestricted,
  stricter,
  undirected,
  type Restriction,
} from '../plan/model/restriction.js';
import type { Area, FloorPlan, Security } from '../plan/model/types.js';
import { centreOf } from './centre.js';
import { hasWords } from './geometry-roles.js';
import type { PlainItem } from './items.js';
import { TRANSPORT_ROLES, type PlainRole } from './roles.js';
import { linkAlong, type Landing } from './transports.js';

/** What each role's outline is. A void is closed ground and no obstacle, so that an escalator in it keeps its place. */
const AREAS: Partial<Record<PlainRole, Pick<Area, 'role' | 'edge'>>> = {
  floor: { role: 'hallway', edge: 'open' },
  path: { role: 'hallway', edge: 'open' },
  checkpoint: { role: 'room', edge: 'open' },
  room: { role: 'room', edge: 'wall' },
  vacant: { role: 'room', edge: 'wall' },
  entrance: { role: 'room', edge: 'wall' },
  wall: { role: 'obstacle', edge: 'wall' },
};

function bearerOf(role: PlainRole = 'room'): Bearer | undefined {
  if (TRANSPORT_ROLES[role]) return 'transports';
  if (role === 'floor' || role === 'path') return 'ways';
  if (role === 'door' || role === 'entrance' || role === 'checkpoint') return 'doors';
  return role === 'room' || role === 'vacant' ? 'places' : undefined;
}

function restrictionAt({ role, restriction }: PlainItem): Restriction {
  return stricter(restriction, role === 'checkpoint' ? { checkpoint: 'security' } : undefined);
}

function areaOf(item: PlainItem): Area {
  const { id, level, shape, role, place, climb } = item;
  const kind = role && TRANSPORT_ROLES[role];
  const form = kind
    ? ({ role: 'shaft', edge: kind === 'elevator' ? 'wall' : 'unsure' } as const)
    : role && AREAS[role];
  const area: Area = {
    id,
    level,
    polygons: shape.polygons,
    ...(form ?? { role: 'closed', edge: 'wall' }),
    setting: 'indoor',
    place: form ? place : {},
    destination: role === 'vacant' || role === 'entrance' || (role === 'room' && hasWords(item)),
    kind,
    climb,
  };
  restrictArea(area, undirected(restrictionAt(item)));
  return area;
}

/** Sorts items into the lists of a plan. */
export class Sorter {
  readonly security: Security = { before: [], after: [], screening: [], checkpoints: [] };
  private readonly marks: Landing[] = [];
  private readonly plan: FloorPlan;
  private readonly context: ImportContext;

  constructor(plan: FloorPlan, context: ImportContext) {
    this.plan = plan;
    this.context = context;
  }

  /** A lift that is drawn as both an outline and a point in it is one. */
  get landings(): Landing[] {
    const shafts = this.marks.flatMap(({ shaft }) => shaft ?? []);
    const isIn = ({ item, kind, at }: Landing, shaft: Area): boolean =>
      shaft.level === item.level && shaft.kind === kind && inRegion(this.context.work, shaft.polygons, at);
    return this.marks.filter((mark) => {
      const host = mark.shaft ? undefined : shafts.find((shaft) => isIn(mark, shaft));
      if (host) this.context.features.merge(mark.item.id, host.id);
      return !host;
    });
  }

  /** `copies` are one feature, on each of its levels. */
  add(copies: PlainItem[]): void {
    const [{ id, role, shape, restriction, properties }] = copies;
    this.context.features.watch(id, bearerOf(role), properties);
    const kind = role && TRANSPORT_ROLES[role];
    if (kind && restriction.closed && !shape.polygons.length) {
      this.context.leave('transports closed to the public', id);
      return;
    }
    if (
      kind &&
      kind !== 'elevator' &&
      shape.lines.length &&
      (copies.length === 2 || kind === 'moving-walkway')
    ) {
      this.plan.links.push(linkAlong(copies[0], last(copies), kind));
      return;
    }
    for (const item of copies) {
      if (shape.polygons.length) this.polygon(item);
      else if (kind) this.marks.push({ item, kind, at: centreOf(item) });
      else {
        for (const at of item.shape.points) this.point(item, at);
        for (const line of item.shape.lines) this.line(item, line);
      }
    }
  }

  private polygon(item: PlainItem): void {
    const { id, level, role, shape, restriction } = item;
    if (role === 'secure')
      this.security.after.push({ id, level, polygons: toRegion(this.context.work, shape.polygons) });
    if (role === 'checkpoint')
      this.security.screening.push({ id, level, polygons: toRegion(this.context.work, shape.polygons) });
    if (role === 'door') this.plan.openings.push({ id, level, line: [centreOf(item)], restriction });
    // A door that is drawn as the gap in a wall has to fill that gap, or routes would pass beside it.
    if (role === 'door' && !isUnrestricted(restriction))
      this.plan.areas.push({
        id,
        level,
        role: 'obstacle',
        polygons: shape.polygons,
        edge: 'wall',
        place: {},
      });
    if (role === 'outline') this.context.features.use(id);
    if (role === 'outline' || role === 'secure' || role === 'door') return;
    const area = areaOf(item);
    this.plan.areas.push(area);
    if (area.kind && area.role === 'shaft')
      this.marks.push({ item, kind: area.kind, at: centreOf(item), shaft: area });
    if (!role) this.context.leave('outlines with no name or type, which nobody enters', id);
  }

  private line(item: PlainItem, line: Point[]): void {
    const { id, level, role, place } = item;
    const restriction = restrictionAt(item);
    if (role === 'path') this.plan.paths.push({ id, level, line, restriction });
    else if (role === 'wall' || role === 'void' || role === 'outline')
      this.plan.walls.push({ id, level, line });
    else if (role === 'checkpoint')
      this.plan.openings.push({ id, level, line, restriction, freestanding: 'gate' });
    else if (role === 'door' || role === 'closed') this.plan.openings.push({ id, level, line, restriction });
    else if (role === 'entrance') this.plan.openings.push({ id, level, line, restriction, place });
    else {
      const why = `nothing says what this line in ${quote(item.file)} is. Give it a rule in a mapping.`;
      this.context.skip('lines of no known kind', id, why);
    }
  }

  private point(item: PlainItem, at: Point): void {
    const { id, level, role, place, restriction } = item;
    const { openings, pois } = this.plan;
    if (role === 'checkpoint') this.security.checkpoints.push({ id, level, line: [at] });
    if (role === 'door' || role === 'entrance' || role === 'closed') {
      openings.push({ id, level, line: [at], restriction });
      if (role === 'entrance' && !restriction.closed && !isDirected(restriction))
        pois.push({ id: `${id}:entrance`, level, at, place });
    } else if (hasWords(item) && (!role || role === 'room' || role === 'checkpoint'))
      pois.push({ id, level, at, place, restriction: undirected(restriction) });
    else this.context.leave('points that are no place', id);
  }
}
