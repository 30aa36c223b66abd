import type { MultiSource, Network } from '@tikrq/time-model';
import type { Call } from '../call.js';
import { isFree } from '../policies.js';
import type { Problem } from '../problem.js';
import { NO_DOOR, walkBackward, type StopDoors } from '../stop-doors.js';
import { lowest, type PartitionIndex, type Seconds } from '../units.js';
import type { Context } from './context.js';
import { Links } from './links.js';

/** Timing a set takes twice as long with each further stop. */
export const MOST_STOPS = 8;
/** The most entries, over a set's stops, that are worth a table of every order. */
const MOST_ENTRIES = 64;

/** A partition, with the seconds from the source to each entry and from each to the end, its wait aside. */
interface MeasuredStop {
  stop: StopDoors;
  fromSource: Seconds[];
  toEnd: Seconds[];
  links: Links;
}

export interface FastestOrder {
  time: Seconds;
  /** The stops in their fastest order. Call it before the next set is timed, and only if the time is finite. */
  order(): Call[];
}

export function suitsHeldKarp({ demand, order }: Problem): boolean {
  return demand.size <= MOST_STOPS && !demand.hasWindows && isFree(order, demand.all);
}

/** The fastest order of a set's stops, by Held–Karp dynamic programming over its subsets. It knows nothing of opening hours. */
export class HeldKarp {
  private readonly context: Context;
  private readonly known = new Map<PartitionIndex, MeasuredStop>();
  private readonly members: MeasuredStop[] = [];
  /** The entries of the set's stops are laid end to end; stop i has `first[i]` up to `first[i + 1]`. */
  private readonly first: Int32Array;
  private readonly between: Float64Array;
  /** For each subset of the stops and each entry of one of them: the time to make them all, starting there. */
  private readonly toGo: Float64Array;

  /** It may be asked about these sets, of at most `MOST_STOPS` keywords. */
  constructor(context: Context, network: Network, sets: readonly { calls: readonly Call[] }[]) {
    const { problem, memory, arena } = context;
    const { departure, approach, stops } = problem.course;
    const fromSource = network.forward.from(departure.doors, departure.times);
    const toEnd = approach && network.backward.from(approach.doors, approach.times);
    // A moved source or target leaves the ways between the stops as they are.
    const kept = memory.recall('links', problem.demand, () => new Map<PartitionIndex, Links>());
    for (const { calls } of sets) {
      for (const { partition } of calls) {
        const stop = this.known.has(partition) ? undefined : stops.at(partition);
        if (!stop) continue;
        let links = kept.get(partition);
        // Other conditions, or the source being in this partition, give it other walks.
        if (links?.network !== network || links.stop.walks !== stop.walks)
          kept.set(partition, (links = new Links(network, stop)));
        this.known.set(partition, measure(stop, links, fromSource, toEnd));
      }
    }
    this.context = context;
    this.first = arena.ints(problem.demand.size + 1);
    this.between = arena.floats(MOST_ENTRIES ** 2);
    this.toGo = arena.floats(MOST_ENTRIES << problem.demand.size);
  }

  /** The fastest route with these stops; undefined if they have too many doors. */
  fastest(calls: readonly Call[]): FastestOrder | undefined {
    const { members, first, toGo } = this;
    const { demand } = this.context.problem;
    const size = calls.length;
    let staying = 0;
    first[0] = 0;
    for (let i = 0; i < size; i++) {
      const measured = this.known.get(calls[i].partition);
      if (!measured) return { time: Infinity, order: () => [] };
      members[i] = measured;
      staying +=
        demand.waits[demand.candidateOf(calls[i].partition) as number] + demand.stay(calls[i].keywords);
      first[i + 1] = first[i] + measured.fromSource.length;
      if (first[i + 1] > MOST_ENTRIES) return undefined;
    }
    const width = first[size];
    this.gather(calls, width);
    this.fill(size, width);
    this.context.budget.spend(20 + (((width * width) << size) >> 6));
    const all = (1 << size) - 1;
    let least = Infinity;
    let start = 0;
    for (let i = 0; i < size; i++) {
      for (let e = first[i]; e < first[i + 1]; e++) {
        const time = members[i].fromSource[e - first[i]] + toGo[all * width + e];
        if (time >= least) continue;
        least = time;
        start = e;
      }
    }
    return { time: least + staying, order: () => this.traceOrder(calls, start) };
  }

  private traceOrder(calls: readonly Call[], start: number): Call[] {
    const { first, between, toGo } = this;
    const width = first[calls.length];
    const ordered: Call[] = [];
    for (let left = (1 << calls.length) - 1, at = start; left;) {
      let i = 0;
      while (first[i + 1] <= at) i++;
      ordered.push(calls[i]);
      left ^= 1 << i;
      const from = at * width;
      let least = Infinity;
      for (let rest = left; rest; rest &= rest - 1) {
        for (let e = first[lowest(rest)]; e < first[lowest(rest) + 1]; e++) {
          if (between[from + e] + toGo[left * width + e] >= least) continue;
          least = between[from + e] + toGo[left * width + e];
          at = e;
        }
      }
    }
    return ordered;
  }

  private fill(size: number, width: number): void {
    const { first, between, toGo, members } = this;
    for (let subset = 1; subset < 1 << size; subset++) {
      for (let firsts = subset; firsts; firsts &= firsts - 1) {
        const i = lowest(firsts);
        const left = subset ^ (1 << i);
        const onward = left * width;
        for (let e = first[i], last = first[i + 1]; e < last; e++) {
          const from = e * width;
          let least = left ? Infinity : members[i].toEnd[e - first[i]];
          for (let rest = left; rest; rest &= rest - 1) {
            const j = lowest(rest);
            for (let next = first[j], end = first[j + 1]; next < end; next++) {
              const time = between[from + next] + toGo[onward + next];
              if (time < least) least = time;
            }
          }
          toGo[subset * width + e] = least;
        }
      }
    }
  }

  private gather(calls: readonly Call[], width: number): void {
    const { first, between, members } = this;
    for (let i = 0; i < calls.length; i++) {
      for (let j = 0; j < calls.length; j++) {
        if (i === j) continue;
        const link = members[i].links.to(calls[j].partition, members[j].stop);
        for (let e = first[i], at = 0; e < first[i + 1]; e++) {
          for (let next = first[j]; next < first[j + 1]; next++) between[e * width + next] = link[at++];
        }
      }
    }
  }
}

function measure(
  stop: StopDoors,
  links: Links,
  fromSource: MultiSource,
  toEnd: MultiSource | undefined,
): MeasuredStop {
  const { entries, exits } = stop;
  const measured: MeasuredStop = { stop, fromSource: [], toEnd: [], links };
  const afterExit: Seconds[] = [];
  for (let x = 0; x < exits.length; x++) afterExit.push(toEnd ? toEnd.at(exits[x]) : Infinity);
  for (let e = 0; e < entries.length; e++) {
    measured.fromSource.push(entries[e] === NO_DOOR ? 0 : fromSource.at(entries[e]));
    measured.toEnd.push(walkBackward(stop, e, afterExit, 0));
  }
  return measured;
}
