import type { IndoorGraph } from '@tikrq/indoor-graph';
import type { LiveWaits } from './conditions.js';
import type { Crossings } from './crossings.js';
import { createDigraph, settle } from './digraph.js';
import { MultiSource } from './multi-source.js';
import { ZoneTable, type RowAllowance } from './zone-table.js';
import type { Zones } from './zones.js';

/** What all networks of one venue share. */
export interface Layout {
  graph: IndoorGraph;
  crossings: Crossings;
  zones: Zones;
  allowance: RowAllowance;
}

/** How fast one walks, the numbers of the doors and spaces that cannot be passed, and the waits. */
export interface Rules {
  speed: number;
  doors: ReadonlySet<number>;
  spaces: ReadonlySet<number>;
  /** By door: the seconds that it adds to every step that ends there. Undefined if there is no queue anywhere. */
  queues: Float64Array | undefined;
  waits: LiveWaits;
}

interface ZoneTables {
  /** Equal for equal tables, so a closure rebuilds only the zones that it touches. */
  key: string;
  forward: ZoneTable;
  backward: ZoneTable;
  toPortal: Float64Array;
  fromPortal: Float64Array;
}

/** Fastest ways between doors under fixed rules. */
export class Network {
  readonly rules: Rules;
  /** The seconds that each crossing takes; infinite where the rules bar it. */
  readonly times: Float64Array;
  /** Times from a set of doors, and to one. Each is one reusable object. */
  readonly forward: MultiSource;
  readonly backward: MultiSource;
  private readonly layout: Layout;
  private readonly tables: ZoneTables[];
  private readonly toPortal: Float64Array;
  private readonly fromPortal: Float64Array;
  private readonly portalTimes: Float64Array;
  /** For each pair of portals, the last hop between them: an index into `hopFrom` and `hopCrossing`. */
  private readonly lastHop: Int32Array;
  private readonly hopFrom: number[] = [];
  /** -1 for a hop within a zone. */
  private readonly hopCrossing: number[] = [];
  /** The portals that the last `time` went by, or -1 when it stayed in one zone. */
  private leftBy = -1;
  private cameBy = -1;

  /** `others` are networks of the same venue that may have tables to share. */
  constructor(layout: Layout, rules: Rules, others: readonly Network[]) {
    const { zones } = layout;
    this.layout = layout;
    this.rules = rules;
    this.times = crossingTimes(layout, rules);
    this.tables = zoneKeys(layout, rules).map(
      (key, zone) =>
        others.find((other) => other.tables[zone].key === key)?.tables[zone] ?? this.tabulate(zone, key),
    );
    this.toPortal = new Float64Array(zones.firstSlot[zones.count]);
    this.fromPortal = new Float64Array(this.toPortal.length);
    this.tables.forEach(({ toPortal, fromPortal }, zone) => {
      this.toPortal.set(toPortal, zones.firstSlot[zone]);
      this.fromPortal.set(fromPortal, zones.firstSlot[zone]);
    });
    const count = zones.portals.length;
    this.portalTimes = new Float64Array(count * count).fill(Infinity);
    this.lastHop = new Int32Array(count * count);
    this.joinPortals();
    const reversed = this.portalTimes.map(
      (_, i) => this.portalTimes[(i % count) * count + Math.floor(i / count)],
    );
    const side = (direction: 'forward' | 'backward'): ZoneTable[] =>
      this.tables.map((tables) => tables[direction]);
    this.forward = new MultiSource(zones, side('forward'), this.toPortal, this.portalTimes, this.fromPortal);
    this.backward = new MultiSource(zones, side('backward'), this.fromPortal, reversed, this.toPortal);
  }

  /** Seconds from one door to another. */
  time(from: number, to: number): number {
    const { zoneOf, local, slot, firstPortal, portals } = this.layout.zones;
    const { toPortal, fromPortal, portalTimes } = this;
    const a = zoneOf[from];
    const b = zoneOf[to];
    let least = a === b ? this.tables[a].forward.row(local[from])[local[to]] : Infinity;
    this.leftBy = -1;
    for (let p = firstPortal[a], i = slot[from]; p < firstPortal[a + 1]; p++, i++) {
      if (toPortal[i] >= least) continue;
      for (let q = firstPortal[b], j = slot[to]; q < firstPortal[b + 1]; q++, j++) {
        const time = toPortal[i] + portalTimes[p * portals.length + q] + fromPortal[j];
        if (time >= least) continue;
        least = time;
        this.leftBy = p;
        this.cameBy = q;
      }
    }
    return least;
  }

  /** The crossings of the fastest way between two doors; none if there is no way. */
  path(from: number, to: number): number[] {
    const path: number[] = [];
    if (this.time(from, to) === Infinity) return path;
    const { portals } = this.layout.zones;
    const { leftBy, cameBy } = this;
    if (leftBy >= 0) {
      this.walkBack(portals[cameBy], to, path);
      for (let q = cameBy; q !== leftBy;) {
        const hop = this.lastHop[leftBy * portals.length + q];
        if (this.hopCrossing[hop] >= 0) path.push(this.hopCrossing[hop]);
        else this.walkBack(portals[this.hopFrom[hop]], portals[q], path);
        q = this.hopFrom[hop];
      }
    }
    this.walkBack(from, leftBy >= 0 ? portals[leftBy] : to, path);
    return path.reverse();
  }

  private walkBack(from: number, to: number, path: number[]): void {
    const { zones, crossings } = this.layout;
    const tree = this.tables[zones.zoneOf[from]].forward.tree(zones.local[from]);
    for (let door = to; door !== from; door = crossings.from[tree[zones.local[door]]])
      path.push(tree[zones.local[door]]);
  }

  private tabulate(zone: number, key: string): ZoneTables {
    const { graph, zones, crossings, allowance } = this.layout;
    const { inner, sizes, localFrom, localTo, firstPortal, local } = zones;
    const table = (tail: Int32Array, head: Int32Array): ZoneTable =>
      new ZoneTable(createDigraph(sizes[zone], inner[zone], tail, head, this.times), allowance);
    const forward = table(localFrom, localTo);
    const { queues } = this.rules;
    const lopsided = (door: number): boolean => graph.leadsInto[door].length === 1 || !!queues?.[door];
    const symmetric = !inner[zone].some((c) => lopsided(crossings.from[c]) || lopsided(crossings.to[c]));
    const backward = symmetric ? forward : table(localTo, localFrom);
    const portals = zones.portals.slice(firstPortal[zone], firstPortal[zone + 1]).map((door) => local[door]);
    const fromPortal = forward.columns(portals);
    return {
      key,
      forward,
      backward,
      fromPortal,
      toPortal: symmetric ? fromPortal : backward.columns(portals),
    };
  }

  private joinPortals(): void {
    const { zones, crossings } = this.layout;
    const { portals, firstPortal, zoneOf, slot } = zones;
    const heads: number[] = [];
    const times: number[] = [];
    const hop = (from: number, to: number, time: number, crossing: number): void => {
      this.hopFrom.push(from);
      this.hopCrossing.push(crossing);
      heads.push(to);
      times.push(time);
    };
    const portalOf = new Map(Array.from(portals, (door, p) => [door, p]));
    for (const c of zones.links) {
      hop(
        portalOf.get(crossings.from[c]) as number,
        portalOf.get(crossings.to[c]) as number,
        this.times[c],
        c,
      );
    }
    portals.forEach((door, p) => {
      const zone = zoneOf[door];
      for (let q = firstPortal[zone], i = slot[door]; q < firstPortal[zone + 1]; q++)
        hop(p, q, this.toPortal[i++], -1);
    });
    const count = portals.length;
    const [from, to] = [Int32Array.from(this.hopFrom), Int32Array.from(heads)];
    const hops = createDigraph(count, [...heads.keys()], from, to, Float64Array.from(times));
    for (let p = 0, row = 0; p < count; p++, row += count) {
      this.portalTimes[row + p] = 0;
      settle(hops, this.portalTimes.subarray(row, row + count), this.lastHop.subarray(row, row + count));
    }
  }
}

function crossingTimes({ graph, crossings }: Layout, rules: Rules): Float64Array {
  const { first, to, space, metres, seconds } = crossings;
  const times = new Float64Array(to.length);
  for (let c = 0; c < times.length; c++) times[c] = metres[c] / rules.speed + seconds[c];
  for (const [transport, wait] of rules.waits.transports) {
    const usual = graph.spaces[transport].waitTime ?? 0;
    for (const door of graph.entrances[transport]) {
      for (let c = first[door]; c < first[door + 1]; c++)
        if (space[c] === transport) times[c] = metres[c] / rules.speed + (seconds[c] - usual) + wait;
    }
  }
  if (rules.queues) for (let c = 0; c < times.length; c++) times[c] += rules.queues[to[c]];
  const bar = (door: number, barred: (c: number) => boolean): void => {
    for (let c = first[door]; c < first[door + 1]; c++) if (barred(c)) times[c] = Infinity;
  };
  for (const closed of rules.spaces)
    for (const door of graph.entrances[closed]) bar(door, (c) => space[c] === closed);
  for (const closed of rules.doors) bar(closed, () => true);
  if (rules.doors.size) {
    const barred = new Uint8Array(first.length);
    for (const door of rules.doors) barred[door] = 1;
    for (let c = 0; c < times.length; c++) if (barred[to[c]]) times[c] = Infinity;
  }
  return times;
}

/** For each zone: all that the rules change within it. */
function zoneKeys({ graph, zones }: Layout, rules: Rules): string[] {
  const changes = Array.from({ length: zones.count }, (): string[] => []);
  const atDoor = (door: number, wait: number): number => changes[zones.zoneOf[door]].push(`d${door}:${wait}`);
  const inSpace = (space: number, wait: number): void => {
    // A lift with one door on a level changes nothing within that level.
    const seen = new Set<number>();
    for (const door of new Set([...graph.entrances[space], ...graph.exits[space]])) {
      const zone = zones.zoneOf[door];
      if (seen.has(zone)) changes[zone].push(`s${space}:${wait}`);
      seen.add(zone);
    }
  };
  for (const door of rules.doors) atDoor(door, Infinity);
  for (const [door, wait] of rules.waits.doors) atDoor(door, wait);
  for (const space of rules.spaces) inSpace(space, Infinity);
  for (const [space, wait] of rules.waits.transports) inSpace(space, wait);
  return changes.map((items) => `${rules.speed} ${items.sort().join()}`);
}
