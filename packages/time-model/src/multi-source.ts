import type { ZoneTable } from './zone-table.js';
import type { Zones } from './zones.js';

/** In a zone of more doors and corners, rows for many seeds take long to fill and overflow the cache; one search from all is cheaper. */
const LARGE_ZONE = 2048;
const ROWS_IN_LARGE_ZONE = 8;
/** More doors than this, as from a point in a hall, are searched from at once in any zone that has a hall. */
export const MANY_STARTS = 32;

/**
 * Multi-source shortest paths: the least time from any of a set of doors, each with a head start, to any door; or the
 * same against the direction of travel. Use: `clear`, `add` each seed, `close`, then `at`.
 */
export class MultiSource {
  /** Grows by the work of the searches that no cache can save, so by the same on any machine, cold or warm. */
  steps = 0;
  private readonly zones: Zones;
  private readonly tables: ZoneTable[];
  private readonly outward: Float64Array;
  private readonly across: Float64Array;
  private readonly inward: Float64Array;
  /** The seeds of zone z that no other beats are `firstSeed[z]` up to `endSeed[z]`. */
  private readonly firstSeed: Int32Array;
  private readonly endSeed: Int32Array;
  private readonly seedDoors: Int32Array;
  private readonly seedTimes: Float64Array;
  private readonly seedRows: Float64Array[];
  private readonly crowds = new Map<number, Float64Array>();
  /** By zone: the seeds that get rows, in any search and in one from over `MANY_STARTS` doors. The rest are a crowd. */
  private readonly mostRows: number[];
  private readonly wideRows: number[];
  private wide = false;
  private readonly leaving: Float64Array;
  private readonly arriving: Float64Array;

  constructor(
    zones: Zones,
    tables: ZoneTable[],
    outward: Float64Array,
    across: Float64Array,
    inward: Float64Array,
  ) {
    this.zones = zones;
    this.tables = tables;
    this.outward = outward;
    this.across = across;
    this.inward = inward;
    this.mostRows = tables.map(({ search }) =>
      search.nodes > LARGE_ZONE ? ROWS_IN_LARGE_ZONE : search.doors + 1,
    );
    this.wideRows = tables.map(({ search }, zone) => (search.entries.length ? 0 : this.mostRows[zone]));
    let seeds = 0;
    this.firstSeed = zones.sizes.map((size) => (seeds += size) - size);
    this.endSeed = this.firstSeed.slice();
    this.seedDoors = new Int32Array(seeds);
    this.seedTimes = new Float64Array(seeds);
    this.seedRows = new Array<Float64Array>(seeds).fill(this.seedTimes);
    this.leaving = new Float64Array(zones.portals.length);
    this.arriving = new Float64Array(zones.portals.length);
  }

  /** Starts over from these doors. */
  from(doors: Int32Array, times: Float64Array): this {
    this.clear();
    this.wide = doors.length > MANY_STARTS;
    for (let i = 0; i < doors.length; i++) this.add(doors[i], times[i]);
    this.close();
    return this;
  }

  clear(): void {
    const { firstSeed, endSeed, seedRows, leaving, arriving } = this;
    for (let zone = 0; zone < firstSeed.length; zone++) {
      // Let go of the rows, which the cache may have dropped.
      while (endSeed[zone] > firstSeed[zone]) seedRows[--endSeed[zone]] = this.seedTimes;
    }
    for (let p = 0; p < leaving.length; p++) leaving[p] = arriving[p] = Infinity;
    this.wide = false;
  }

  /** Another with the same tables, whose use leaves this one as it is. */
  twin(): MultiSource {
    return new MultiSource(this.zones, this.tables, this.outward, this.across, this.inward);
  }

  add(door: number, time: number): void {
    if (time === Infinity) return;
    const { zones, seedDoors, seedTimes, seedRows, leaving, outward } = this;
    const zone = zones.zoneOf[door];
    const local = zones.local[door];
    const first = this.firstSeed[zone];
    let end = this.endSeed[zone];
    // Seeds tend to come in the venue's order, so the latest is the nearest and the likeliest to beat this one.
    for (let s = end - 1; s >= first; s--) if (seedTimes[s] + seedRows[s][local] <= time) return;
    const endPortal = zones.firstPortal[zone + 1];
    for (let p = zones.firstPortal[zone], i = zones.slot[door]; p < endPortal; p++, i++) {
      if (time + outward[i] < leaving[p]) leaving[p] = time + outward[i];
    }
    if (end - first >= (this.wide ? this.wideRows : this.mostRows)[zone])
      return this.addToCrowd(zone, local, time);
    const row = this.tables[zone].row(local);
    for (let s = end - 1; s >= first; s--) {
      if (time + row[seedDoors[s]] > seedTimes[s]) continue;
      seedDoors[s] = seedDoors[--end];
      seedTimes[s] = seedTimes[end];
      seedRows[s] = seedRows[end];
      seedRows[end] = seedTimes;
    }
    seedDoors[end] = local;
    seedTimes[end] = time;
    seedRows[end] = row;
    this.endSeed[zone] = end + 1;
  }

  close(): void {
    const { leaving, arriving, across } = this;
    const count = leaving.length;
    for (let p = 0; p < count; p++) {
      const time = leaving[p];
      if (time >= arriving[p]) continue;
      for (let q = 0, i = p * count; q < count; q++, i++) {
        if (time + across[i] < arriving[q]) arriving[q] = time + across[i];
      }
    }
    if (this.crowds.size > 0) this.settleCrowds();
  }

  at(door: number): number {
    const { zones, seedTimes, seedRows, arriving, inward } = this;
    const zone = zones.zoneOf[door];
    const local = zones.local[door];
    let least = Infinity;
    for (let s = this.firstSeed[zone], end = this.endSeed[zone]; s < end; s++) {
      const time = seedTimes[s] + seedRows[s][local];
      if (time < least) least = time;
    }
    for (
      let p = zones.firstPortal[zone], end = zones.firstPortal[zone + 1], i = zones.slot[door];
      p < end;
      p++, i++
    ) {
      const time = arriving[p] + inward[i];
      if (time < least) least = time;
    }
    return least;
  }

  private addToCrowd(zone: number, local: number, time: number): void {
    const crowd = this.crowds.get(zone) ?? new Float64Array(this.zones.sizes[zone]).fill(Infinity);
    crowd[local] = Math.min(crowd[local], time);
    this.crowds.set(zone, crowd);
  }

  private settleCrowds(): void {
    for (const [zone, crowd] of this.crowds) {
      this.steps += this.tables[zone].search.run(crowd, new Int32Array(crowd.length));
      const seed = this.endSeed[zone]++;
      this.seedTimes[seed] = 0;
      this.seedRows[seed] = crowd;
    }
    this.crowds.clear();
  }
}
