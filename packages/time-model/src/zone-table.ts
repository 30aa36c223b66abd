import type { ZoneSearch } from './zone-search.js';

/** Keeps the rows of all of a venue's tables under one cap. When it is reached they are dropped, and refill on demand. */
export class RowAllowance {
  private readonly cap: number;
  private readonly holders = new Set<ZoneTable>();
  private used = 0;

  constructor(cap: number) {
    this.cap = cap;
  }

  take(table: ZoneTable, bytes: number): void {
    if (this.used + bytes > this.cap) {
      for (const holder of this.holders) holder.forget();
      this.holders.clear();
      this.used = 0;
    }
    // A table that is held here cannot be collected, so its graph counts too; but one huge graph must leave room for rows.
    if (!this.holders.has(table)) this.used += Math.min(16 * table.search.graph.to.length, this.cap / 4);
    this.holders.add(table);
    this.used += bytes;
  }
}

/** Fastest times between the doors of one zone, without leaving it, in one direction. Rows are filled on demand. */
export class ZoneTable {
  readonly search: ZoneSearch;
  readonly size: number;
  private readonly allowance: RowAllowance;
  private readonly rows: (Float64Array | undefined)[];
  private readonly trees: (Int32Array | undefined)[];

  constructor(search: ZoneSearch, allowance: RowAllowance) {
    this.search = search;
    this.size = search.doors;
    this.allowance = allowance;
    this.rows = new Array<undefined>(this.size).fill(undefined);
    this.trees = this.rows.map(() => undefined);
  }

  row(door: number): Float64Array {
    return this.rows[door] ?? this.fill(door);
  }

  /** How the fastest way from this door reaches each other, as `ZoneSearch.run` tells it. */
  tree(door: number): Int32Array {
    this.row(door);
    return this.trees[door] as Int32Array;
  }

  /** The rows of the given doors, turned so that one door's times to all of them lie together. */
  columns(doors: ArrayLike<number>): Float64Array {
    const table = new Float64Array(this.size * doors.length);
    for (let i = 0; i < doors.length; i++) {
      const row = this.row(doors[i]);
      for (let door = 0; door < this.size; door++) table[door * doors.length + i] = row[door];
    }
    return table;
  }

  forget(): void {
    this.rows.fill(undefined);
    this.trees.fill(undefined);
  }

  private fill(door: number): Float64Array {
    const buffer = new ArrayBuffer(12 * this.size);
    const row = new Float64Array(buffer, 0, this.size).fill(Infinity);
    const tree = new Int32Array(buffer, row.byteLength);
    row[door] = 0;
    this.search.run(row, tree);
    this.allowance.take(this, buffer.byteLength);
    this.trees[door] = tree;
    return (this.rows[door] = row);
  }
}
