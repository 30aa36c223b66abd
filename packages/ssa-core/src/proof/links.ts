import type { Network } from '@tikrq/time-model';
import { NO_DOOR, walkBackward, type StopDoors } from '../stop-doors.js';
import type { PartitionIndex, Seconds } from '../units.js';

/** Seconds from each entry of one partition, through a stop there but without its wait, to each entry of others. */
export class Links {
  readonly stop: StopDoors;
  readonly network: Network;
  private readonly known = new Map<PartitionIndex, Seconds[]>();

  constructor(network: Network, stop: StopDoors) {
    this.network = network;
    this.stop = stop;
  }

  /** For entry i here and entry j there, at `i * next.entries.length + j`. */
  to(partition: PartitionIndex, next: StopDoors): Seconds[] {
    const link = this.known.get(partition);
    // A partition has one entry more while the source is in it.
    return link?.length === this.stop.entries.length * next.entries.length
      ? link
      : this.measure(partition, next.entries);
  }

  private measure(partition: PartitionIndex, doors: Int32Array): Seconds[] {
    const { entries, exits } = this.stop;
    const link = new Array<number>(entries.length * doors.length);
    const afterExit: Seconds[] = [];
    for (let next = 0; next < doors.length; next++) {
      for (let x = 0; x < exits.length; x++)
        afterExit[x] = doors[next] === NO_DOOR ? Infinity : this.network.time(exits[x], doors[next]);
      for (let e = 0; e < entries.length; e++)
        link[e * doors.length + next] = walkBackward(this.stop, e, afterExit, Infinity);
    }
    this.known.set(partition, link);
    return link;
  }
}
