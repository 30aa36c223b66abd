import { fastestTrees, type FastestTree } from '@tikrq/time-model';
import { BoundedMap } from '../bounded-map.js';
import type { Front } from '../timing.js';
import type { SsaRun } from './run.js';

const TABLE_BYTES = 32 * 2 ** 20;
const BYTES_PER_DOOR = 12;
const TIMED_SEARCH_WORK = 2000;

/** For each of some doors: the earliest arrival, and the crossing that it ends with; -1 if none, or not known. */
export interface Arrivals {
  times: number[];
  cameBy: number[];
}

/** "Find fastest route from d_k to d_y": lines 8 and 14 of Algorithm 2. */
export class RouteTable {
  private readonly run: SsaRun;
  private readonly dijkstra: (door: number) => FastestTree;
  private readonly dijkstraWork: number;
  /** H_fpr. One Dijkstra from d_i settles every d_j, so the key is d_i alone. A session keeps it while its conditions stay. */
  private readonly table: BoundedMap<number, FastestTree>;

  constructor(run: SsaRun) {
    const { travel } = run.problem.course;
    const doors = travel.graph.doorPoints.length;
    this.run = run;
    this.dijkstra = fastestTrees(travel);
    this.dijkstraWork = 50 + 7 * doors + (travel.crossings.to.length >> 2);
    const create = (): RouteTable['table'] => new BoundedMap(TABLE_BYTES / (BYTES_PER_DOOR * doors));
    this.table = run.switches.routeTable ? run.memory.recall('routeTable', travel.network, create) : create();
  }

  /** Negative numbers among `doors` are never reached. Once the budget has run out, times may be too late. */
  arrivals(front: Front, doors: Int32Array): Arrivals {
    const { run } = this;
    const { course, timeLimit } = run.problem;
    const { travel } = course;
    const times = new Array<number>(doors.length).fill(Infinity);
    const cameBy = new Array<number>(doors.length).fill(-1);
    for (let i = 0; i < front.doors.length; i++) {
      if (front.times[i] === Infinity || !run.spend(2 + doors.length)) continue;
      const tree = this.treeFrom(front.doors[i]);
      for (let j = 0; j < doors.length; j++) {
        let time = doors[j] < 0 ? Infinity : front.times[i] + tree.times[doors[j]];
        if (time >= times[j]) continue;
        // Past this moment some passage may be shut, and a way's time depends on when it starts.
        const steady = time <= travel.steadyUntil;
        if (!steady) {
          if (!run.spend(TIMED_SEARCH_WORK)) break;
          time = travel.arrival(front.doors[i], front.times[i], doors[j], Math.min(times[j], timeLimit));
          if (time >= times[j]) continue;
        }
        times[j] = time;
        cameBy[j] = steady ? tree.cameBy[doors[j]] : -1;
      }
    }
    return { times, cameBy };
  }

  private treeFrom(door: number): FastestTree {
    const { run, table } = this;
    const known = table.get(door);
    if (known) {
      run.counters.routeTableHits++;
      return known;
    }
    const tree = this.dijkstra(door);
    run.counters.dijkstraRuns++;
    run.spend(this.dijkstraWork);
    if (run.switches.routeTable) table.set(door, tree);
    return tree;
  }
}
