import { TikrqError, VENUE_LIMITS, type IndoorGraph } from '@tikrq/indoor-graph';
import { listCrossings, type Crossing, type Crossings } from './crossings.js';
import { findHalls, type Hall } from './halls.js';
import { RowAllowance } from './zone-table.js';
import { divideIntoZones, type Zones } from './zones.js';

/** What all networks of one venue share. */
export class Layout {
  readonly graph: IndoorGraph;
  readonly halls: ReadonlyMap<number, Hall>;
  /** Those outside the halls. */
  readonly crossings: Crossings;
  readonly zones: Zones;
  readonly allowance: RowAllowance;
  private all?: Crossings;

  constructor(graph: IndoorGraph, cacheBytes: number) {
    this.graph = graph;
    this.halls = findHalls(graph);
    this.crossings = listCrossings(graph, this.halls);
    this.zones = divideIntoZones(graph, this.crossings, [...this.halls.values()]);
    this.allowance = new RowAllowance(cacheBytes);
    if (this.halls.size === 0) this.all = this.crossings;
  }

  /** The whole door graph, halls included. It is listed when first asked for, which the default search never does. */
  get allCrossings(): Crossings {
    if (this.all) return this.all;
    let pairs = this.crossings.to.length;
    for (const { doors } of this.halls.values()) pairs += doors.length * (doors.length - 1);
    if (pairs > VENUE_LIMITS.doorPairs) {
      const problem = `The door graph cannot be listed: it has over ${VENUE_LIMITS.doorPairs} pairs of doors.`;
      throw new TikrqError('limit-exceeded', problem, 'Use the default algorithm.');
    }
    return (this.all = listCrossings(this.graph, new Map()));
  }

  /** The numbers of these crossings in `allCrossings`. */
  numbersOf(way: readonly Crossing[]): number[] {
    const { first, to, space } = this.allCrossings;
    return way.map((crossing) => {
      let c = first[crossing.from];
      while (to[c] !== crossing.to || space[c] !== crossing.space) c++;
      return c;
    });
  }
}
