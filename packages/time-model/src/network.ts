import type { Rules } from './conditions.js';
import type { Crossing } from './crossings.js';
import { createDigraph, settle } from './digraph.js';
import type { Layout } from './layout.js';
import { MultiSource } from './multi-source.js';
import { crossingTimes, zoneKeys } from './rule-effects.js';
import { ZoneSearch, type HallAccess } from './zone-search.js';
import { ZoneTable } from './zone-table.js';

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
  /** The seconds that each crossing outside the halls takes; infinite where the rules bar it. */
  readonly listedTimes: Float64Array;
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
  private allTimes?: Float64Array;

  /** `others` are networks of the same venue that may have tables to share. */
  constructor(layout: Layout, rules: Rules, others: readonly Network[]) {
    const { zones } = layout;
    this.layout = layout;
    this.rules = rules;
    this.listedTimes = crossingTimes(layout.graph, layout.crossings, rules);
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

  /** The seconds that each of `Travel.crossings` takes; infinite where the rules bar it. */
  get times(): Float64Array {
    const { layout } = this;
    return (this.allTimes ??= layout.halls.size
      ? crossingTimes(layout.graph, layout.allCrossings, this.rules)
      : this.listedTimes);
  }

  /** Seconds from one door to another. */
  time(from: number, to: number): number {
    if (from === to) return 0;
    const { zoneOf, local, slot, firstPortal, portals } = this.layout.zones;
    const { toPortal, fromPortal, portalTimes } = this;
    const a = zoneOf[from];
    const b = zoneOf[to];
    let least = a === b ? this.tables[a].forward.row(local[from])[local[to]] : Infinity;
    this.leftBy = -1;
    const first = firstPortal[b];
    const end = firstPortal[b + 1];
    const inward = slot[to] - first;
    for (let p = firstPortal[a], last = firstPortal[a + 1], i = slot[from]; p < last; p++, i++) {
      const out = toPortal[i];
      if (out >= least) continue;
      for (let q = first, row = p * portals.length; q < end; q++) {
        const time = out + portalTimes[row + q] + fromPortal[inward + q];
        if (time >= least) continue;
        least = time;
        this.leftBy = p;
        this.cameBy = q;
      }
    }
    return least;
  }

  /** As `way`, by the numbers of `Travel.crossings`. */
  path(from: number, to: number): number[] {
    return this.layout.numbersOf(this.way(from, to));
  }

  /** The crossings of the fastest way between two doors; none if there is no way. */
  way(from: number, to: number): Crossing[] {
    const path: Crossing[] = [];
    if (from === to || this.time(from, to) === Infinity) return path;
    const { portals } = this.layout.zones;
    const { leftBy, cameBy } = this;
    if (leftBy >= 0) {
      this.walkBack(portals[cameBy], to, path);
      for (let q = cameBy; q !== leftBy;) {
        const hop = this.lastHop[leftBy * portals.length + q];
        if (this.hopCrossing[hop] >= 0) path.push(this.crossing(this.hopCrossing[hop]));
        else this.walkBack(portals[this.hopFrom[hop]], portals[q], path);
        q = this.hopFrom[hop];
      }
    }
    this.walkBack(from, leftBy >= 0 ? portals[leftBy] : to, path);
    return path.reverse();
  }

  private crossing(c: number): Crossing {
    const { from, to, space } = this.layout.crossings;
    return { from: from[c], to: to[c], space: space[c], time: this.listedTimes[c] };
  }

  private walkBack(from: number, to: number, path: Crossing[]): void {
    const { zoneOf, local } = this.layout.zones;
    const table = this.tables[zoneOf[from]].forward;
    for (let door = to; door !== from; door = path[path.length - 1].from) {
      const last = table.tree(local[from])[local[door]];
      if (last >= 0) path.push(this.crossing(last));
      else {
        const { access, point } = table.search.entries[~last];
        const row = table.row(local[from]);
        const time = row[local[door]] - row[access.local[point]];
        path.push({ from: access.hall.doors[point], to: door, space: access.hall.space, time });
      }
    }
  }

  private tabulate(zone: number, key: string): ZoneTables {
    const { graph, zones, crossings, halls, allowance } = this.layout;
    const { inner, sizes, localFrom, localTo, firstPortal, local, zoneOf } = zones;
    const { queues, speed, doors: shut, spaces } = this.rules;
    const open = [...halls.values()].filter(
      ({ doors, space }) => zoneOf[doors[0]] === zone && !spaces.has(space),
    );
    const accesses = open.map((hall) => {
      const seconds = (allowed: readonly number[], queues?: Float64Array): number[] => {
        const usable = new Set(allowed);
        return hall.doors.map((door) =>
          usable.has(door) && !shut.has(door) ? (queues?.[door] ?? 0) : Infinity,
        );
      };
      return {
        hall,
        local: hall.doors.map((door) => local[door]),
        enter: seconds(graph.entrances[hall.space]),
        leave: seconds(graph.exits[hall.space], queues),
      };
    });
    const table = (tail: Int32Array, head: Int32Array, through: HallAccess[]): ZoneTable =>
      new ZoneTable(
        new ZoneSearch(createDigraph(sizes[zone], inner[zone], tail, head, this.listedTimes), through, speed),
        allowance,
      );
    const forward = table(localFrom, localTo, accesses);
    const lopsided = (door: number): boolean => graph.leadsInto[door].length === 1 || !!queues?.[door];
    const symmetric =
      !inner[zone].some((c) => lopsided(crossings.from[c]) || lopsided(crossings.to[c])) &&
      !open.some(({ doors }) => doors.some(lopsided));
    const backward = symmetric
      ? forward
      : table(
          localTo,
          localFrom,
          accesses.map((access) => ({ ...access, enter: access.leave, leave: access.enter })),
        );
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
        this.listedTimes[c],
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
