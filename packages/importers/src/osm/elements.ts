import {
  containsPoint,
  interiorPoint,
  polygonArea,
  type Point,
  type Polygon,
  type Ring,
} from '@tikrq/indoor-graph';
import { append } from '../collections.js';
import { isLonLat, shapeOf, type Shape } from '../input/shape.js';
import { checkLimit, IMPORT_LIMITS } from '../limits.js';
import { STEPS_PER_VALUE, type Work } from '../work.js';

export type Tags = ReadonlyMap<string, string>;

/** A tagged node, way or relation. A closed way is a line here: its tags decide later whether it is an area. */
export interface OsmFeature {
  id: string;
  tags: Tags;
  /** In degrees. Absent where the file lacks the nodes or ways that it is made of. */
  shape?: Shape;
  /** Why it was not resolved, as a reason for the account: most of an extract is streets and houses. */
  passedOver?: string;
}

/** Which revision of an element this is. A history file holds several, and JOSM keeps what was deleted. */
export interface Revision {
  version?: number;
  isDeleted?: boolean;
}

export const NOT_FOR_WALKERS = 'streets, land and other things that a walker does not use';

/** A way's node: its id, or its position where the file gives geometry in place. */
export type NodeRef = number | Point;

export interface Member {
  type: string;
  ref: number;
  role: string;
  geometry?: Point[];
}

export function isClosed(line: readonly Point[]): boolean {
  return line.length > 3 && String(line[0]) === String(line.at(-1));
}

function pointAt(at: Point | undefined): Shape | undefined {
  return at && isLonLat(at) ? shapeOf({ points: [at] }) : undefined;
}

/** Joins ways end to end. Undefined if a ring stays open. */
function joinRings(lines: Point[][]): Ring[] | undefined {
  const byEnd = new Map<string, Point[][]>();
  for (const line of lines) for (const end of [line[0], line.at(-1)]) append(byEnd, String(end), line);
  const unused = new Set(lines);
  const rings: Ring[] = [];
  for (const first of unused) {
    unused.delete(first);
    const ring = [...first];
    while (!isClosed(ring)) {
      const end = String(ring.at(-1));
      const next = byEnd.get(end)?.find((line) => unused.has(line));
      if (!next) return undefined;
      unused.delete(next);
      for (const point of (String(next[0]) === end ? next : next.toReversed()).slice(1)) ring.push(point);
    }
    rings.push(ring);
  }
  return rings;
}

/** Collects what any of the OpenStreetMap encodings holds, and resolves it into features. */
export class OsmElements {
  private readonly work: Work;
  private readonly nodes = new Map<number, Point>();
  private readonly ways = new Map<number, NodeRef[]>();
  private readonly tagged = new Map<string, { tags: Tags; shape: () => Shape | undefined }>();
  private readonly versions = {
    node: new Map<number, number>(),
    way: new Map<number, number>(),
    relation: new Map<number, number>(),
  };
  private readonly deleted = new Set<string>();
  private count = 0;

  constructor(work: Work) {
    this.work = work;
  }

  node(id: number, at: Point, tags: Tags, revision: Revision): void {
    if (!this.supersedes('node', id, revision)) return;
    if (isLonLat(at)) this.nodes.set(id, at);
    this.add(`node/${id}`, tags, () => pointAt(at));
  }

  /** `centre` stands in for the nodes in the output of Overpass's `out center`. */
  way(id: number, refs: NodeRef[], tags: Tags, revision: Revision, centre?: Point): void {
    if (!this.supersedes('way', id, revision)) return;
    this.ways.set(id, refs);
    this.add(`way/${id}`, tags, () => {
      const line = this.line(refs);
      return line ? shapeOf({ lines: [line] }) : pointAt(centre);
    });
  }

  relation(id: number, members: Member[], tags: Tags, revision: Revision, centre?: Point): void {
    if (this.supersedes('relation', id, revision))
      this.add(`relation/${id}`, tags, () => this.multipolygon(members) ?? pointAt(centre));
  }

  /** Every element that has tags. Only those whose tags are `wanted` get their shape. */
  features(wanted: (tags: Tags) => boolean): OsmFeature[] {
    const live = [...this.tagged].map(([id, { tags, shape }]): OsmFeature => {
      if (id.startsWith('relation') && tags.get('type') !== 'multipolygon')
        return { id, tags, passedOver: 'relations other than multipolygons' };
      return wanted(tags) ? { id, tags, shape: shape() } : { id, tags, passedOver: NOT_FOR_WALKERS };
    });
    return [
      ...live,
      ...[...this.deleted].map((id) => ({ id, tags: new Map(), passedOver: 'deleted elements' })),
    ];
  }

  /** Forgets an element's earlier revision. False if this one is older than that, or deletes the element. */
  private supersedes(
    type: 'node' | 'way' | 'relation',
    id: number,
    { version, isDeleted }: Revision,
  ): boolean {
    checkLimit('elements', ++this.count, 'The number of nodes, ways and relations');
    const known = this.versions[type].get(id);
    if (version && known && version < known) return false;
    if (version) this.versions[type].set(id, version);
    if (isDeleted || (version && known && version > known)) {
      this.tagged.delete(`${type}/${id}`);
      if (type !== 'relation') (type === 'node' ? this.nodes : this.ways).delete(id);
      if (isDeleted) this.deleted.add(`${type}/${id}`);
      else this.deleted.delete(`${type}/${id}`);
    }
    return !isDeleted;
  }

  /** Overpass repeats elements without their tags; the copy with tags is the one kept. */
  private add(id: string, tags: Tags, shape: () => Shape | undefined): void {
    if (tags.size) this.tagged.set(id, { tags, shape });
  }

  private line(refs: NodeRef[] = []): Point[] | undefined {
    // Relations can use one long way any number of times, so the file's size does not bound this.
    this.work.spend(STEPS_PER_VALUE * refs.length);
    const line = refs.map((ref) => (typeof ref === 'number' ? this.nodes.get(ref) : ref));
    return line.length > 1 && line.every((at): at is Point => !!at && isLonLat(at)) ? line : undefined;
  }

  private multipolygon(members: Member[]): Shape | undefined {
    if (members.length > IMPORT_LIMITS.membersPerFeature) return undefined;
    const [outers, inners] = [false, true].map((inner) => {
      const lines = members
        .filter(({ type, role }) => type === 'way' && (role === 'inner') === inner)
        .map(({ ref, geometry }) => this.line(geometry?.length ? geometry : this.ways.get(ref)));
      return lines.every((line) => !!line) ? joinRings(lines) : undefined;
    });
    if (!outers?.length || !inners) return undefined;
    const rings = [...outers, ...inners].sort((a, b) => polygonArea([b]) - polygonArea([a]));
    // Degrees are scaled up because the test for "on the wall" is made for metres.
    const scaled = rings.map((ring) => ring.map(([lon, lat]): Point => [lon * 1e5, lat * 1e5]));
    const corners = rings.flat().length;
    this.work.spend(corners * rings.length);
    // Roles are often missing or wrong, so nesting decides: a ring is a hole in the smallest outline round it.
    const polygons: Polygon[] = [];
    const outlineOf = new Map<number, Polygon>();
    rings.forEach((ring, i) => {
      const probes = [interiorPoint([scaled[i]]), scaled[i][0]];
      const parent = scaled.findLastIndex(
        (other, j) => j < i && probes.every((at) => containsPoint([other], at)),
      );
      const owner = outlineOf.get(parent) ?? (parent < 0 && inners.includes(ring) ? polygons[0] : undefined);
      if (owner) owner.push(ring);
      else outlineOf.set(i, polygons[polygons.push([ring]) - 1]);
    });
    return shapeOf({ polygons });
  }
}
