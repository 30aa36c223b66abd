import type { Door } from '@tikrq/indoor-graph';
import type { Errand } from './matching.js';
import { startOf, type Rules, type Timing } from './rules.js';
import type { Space } from './site.js';

export interface Visit {
  partition: string;
  errands: readonly Errand[];
}

/** A move between nodes. The nodes are the doors in the venue's order, then the source, then the route's end. */
interface Edge {
  from: number;
  to: number;
  timing: Timing;
}

/** The earliest time at each node after some visits, and the same for each visit that has been tried next. */
interface Reach {
  times: number[];
  next: Map<string, Reach>;
}

function finish({ timing }: Edge, now: number): number {
  return now === Infinity ? now : startOf(timing, now) + timing.duration + timing.travel + timing.queue;
}

/** Times the fastest route that makes given visits in a given order. */
export class Itineraries {
  private readonly rules: Rules;
  private readonly doors: Door[];
  private readonly passages: Edge[][];
  private readonly stops = new Map<string, Edge[]>();
  private readonly start: Reach;

  constructor(rules: Rules) {
    this.rules = rules;
    this.doors = rules.site.venue.doors;
    const nowhere = [...this.doors, 'source', 'end'].map(() => Infinity);
    this.passages = nowhere.map(() => []);
    for (const space of rules.site.spaces.values()) {
      for (const edge of this.edges(space)) this.passages[edge.from].push(edge);
    }
    this.start = this.spread(nowhere.with(this.doors.length, 0));
  }

  time(visits: readonly Visit[]): number {
    if (!visits.length && !this.rules.targets.length) return 0;
    return visits.reduce((reach, visit) => this.after(reach, visit), this.start).times[this.doors.length + 1];
  }

  private after(reach: Reach, { partition, errands }: Visit): Reach {
    const key = `${errands.map(({ stay, notBefore, notAfter }) => [stay, notBefore, notAfter])} ${partition}`;
    const known = reach.next.get(key);
    if (known) return known;
    const edges = this.stops.get(key) ?? this.edges(this.rules.site.spaces.get(partition) as Space, errands);
    this.stops.set(key, edges);
    const times = reach.times.map(() => Infinity);
    for (const edge of edges) times[edge.to] = Math.min(times[edge.to], finish(edge, reach.times[edge.from]));
    const next = this.spread(times);
    reach.next.set(key, next);
    return next;
  }

  /** Walks on without a stop, always from the earliest node that is left. */
  private spread(times: number[]): Reach {
    const left = [...times.keys()];
    while (left.length) {
      let first = 0;
      for (let i = 1; i < left.length; i++) if (times[left[i]] < times[left[first]]) first = i;
      const node = left[first];
      left[first] = left[left.length - 1];
      left.pop();
      for (const edge of this.passages[node]) {
        if (times[node] < times[edge.to])
          times[edge.to] = Math.min(times[edge.to], finish(edge, times[node]));
      }
    }
    return { times, next: new Map() };
  }

  /** Every allowed move across a space: stops if there are `errands`, and plain passages if not. */
  private edges(via: Space, errands?: readonly Errand[]): Edge[] {
    const { doors, rules } = this;
    const ends = [null, ...doors.filter(({ connects }) => connects.includes(via.id))];
    return ends
      .flatMap((from) => ends.map((to) => ({ from, via, to, errands })))
      .filter((move) => !rules.fault(move))
      .map((move) => ({
        from: move.from ? doors.indexOf(move.from) : doors.length,
        to: move.to ? doors.indexOf(move.to) : doors.length + 1,
        timing: rules.timing(move),
      }));
  }
}
