import type { IndoorGraph, Point, Spot } from '@tikrq/indoor-graph';
import type { Crossing, Crossings } from './crossings.js';
import { Epochs } from './epochs.js';
import type { Layout } from './layout.js';
import { MANY_STARTS } from './multi-source.js';
import type { Network } from './network.js';
import type { TimedSearch } from './timed-search.js';
import type { OpeningHours } from './opening-hours.js';
import type { Passages } from './venue-hours.js';
import { measureLegs, measureVisit, type Legs, type Visit } from './visit.js';

const MOST_WAYS = 256;

/** What trips under the same conditions share, whenever they start. */
export interface Ground {
  layout: Layout;
  network: Network;
  bounds: Network;
  closed: ReadonlySet<number>;
  visits: (Visit | undefined)[];
  timed: TimedSearch;
  /** The network of the same conditions, with just these passages shut. */
  without(shut: Passages[]): Network;
}

/** Doors, each with the time at which one is there, or with the time from there on. */
interface DoorTimes {
  doors: Int32Array;
  times: Float64Array;
}

/** How long things take under one query's conditions. Doors and spaces are numbered as in `IndoorGraph`. */
export class Travel {
  readonly graph: IndoorGraph;
  /** Exact wherever no opening hours interfere, and a lower bound where they do. */
  readonly network: Network;
  /** The same with `through: false` ignored: a lower bound even for a way with stops, which may cut through such shops. */
  readonly bounds: Network;
  /** Only with a departure time. */
  readonly openingHours?: OpeningHours;
  /** `network` is exact for arrivals up to this time. */
  readonly steadyUntil: number;
  /** The live waits of partitions, by number. */
  readonly stopWaits: ReadonlyMap<number, number>;
  private readonly ground: Ground;
  /** The k routes of an answer share most of their ways. */
  private readonly ways = new Map<number, Crossing[]>();
  private readonly epochs?: Epochs;
  private rankingSteps = 0;

  constructor(
    ground: Ground,
    openingHours?: OpeningHours,
    stopWaits: ReadonlyMap<number, number> = new Map(),
  ) {
    this.stopWaits = stopWaits;
    this.ground = ground;
    this.graph = ground.layout.graph;
    this.network = ground.network;
    this.bounds = ground.bounds;
    this.openingHours = openingHours;
    this.epochs = openingHours && new Epochs(this.graph, openingHours, ground.without);
    const first = openingHours?.spellAt(0);
    this.steadyUntil = !first
      ? Infinity
      : first.shut.length === openingHours?.shut.length
        ? first.until - 1e-9
        : -1;
  }

  /** The whole door graph. With a large hall, it is slow to list when first read; `way` does without. */
  get crossings(): Crossings {
    return this.ground.layout.allCrossings;
  }

  /** @deprecated Use `openingHours`. */
  get timetable(): OpeningHours | undefined {
    return this.openingHours;
  }

  /** Grows by the extra steps that opening hours and large halls make necessary. */
  get effort(): number {
    return this.ground.timed.steps + (this.epochs?.steps ?? 0) + this.rankingSteps;
  }

  /** The wait of a stop at a partition. */
  waitAt(partition: number): number {
    return this.stopWaits.get(partition) ?? this.graph.spaces[partition].waitTime ?? 0;
  }

  /** The queue at a door; none at -1. */
  queueAt(door: number): number {
    return this.network.rules.queues?.[door] ?? 0;
  }

  /** From a point to each door out of its partition, and through its queue. */
  departure(spot: Spot): Legs {
    const { rules } = this.network;
    const legs = measureLegs(this.graph, rules, spot, this.graph.exits[spot.partition]);
    if (rules.queues) legs.doors.forEach((door, i) => (legs.times[i] += this.queueAt(door)));
    return legs;
  }

  /** To a point from each door into its partition. */
  approach(spot: Spot): Legs {
    return measureLegs(this.graph, this.network.rules, spot, this.graph.entrances[spot.partition]);
  }

  /** Seconds between two points of one partition, without leaving it. */
  walk(partition: number, from: Point, to: Point): number {
    return this.graph.floor(partition).distances(from, [to])[0] / this.network.rules.speed;
  }

  /** The ways to stop at a partition; undefined if it is closed. */
  visit(partition: number): Visit | undefined {
    const { closed, visits } = this.ground;
    if (closed.size > 0 && closed.has(partition)) return undefined;
    return (visits[partition] ??= measureVisit(this.graph, this.network.rules, partition));
  }

  /** When one who is at a door at `time` can go into a space for `duration` seconds. -1 stands for no door, or no space. */
  enter(door: number, space: number, time: number, duration = 0): number {
    return this.openingHours && time < Infinity ? this.openingHours.enter(door, space, time, duration) : time;
  }

  /** The network of what is open at the departure. No way that ends before `until` is faster than it says. */
  atDeparture(): { network: Network; until: number } {
    const epoch = this.epochs?.at(0);
    return { network: epoch?.network ?? this.network, until: epoch?.opening ?? Infinity };
  }

  /** For one who sets out at `time`, `arrival` is a look-up with a deadline up to this, and may be a search beyond. */
  quickUntil(time: number): number {
    return (time < Infinity && this.epochs?.at(time)?.until) || Infinity;
  }

  /** The earliest arrival at one door for one who is at another at `time`. May give up, with infinity, at `deadline`. */
  arrival(from: number, time: number, to: number, deadline = Infinity): number {
    if (time >= deadline) return Infinity;
    const plain = time + this.network.time(from, to);
    if (plain <= this.steadyUntil || plain >= deadline || !this.openingHours) return plain;
    const way = this.epochs?.way(from, time, to, deadline);
    return way
      ? way.arrival
      : this.ground.timed.run(this.network, this.openingHours, from, time, to, deadline);
  }

  /** Whether these doors are so many that they should be tried as `rank` says: each may take a search of a hall. */
  isWide(doors: Int32Array): boolean {
    return doors.length > MANY_STARTS && this.ground.layout.halls.size > 0;
  }

  /**
   * The indices of `legs`, by a lower bound on the time from them to `others` (`forward`), or from `others` to them. If
   * they are the walks between a point and the doors of a `partition`, those into dead ends are left out.
   */
  rank(
    legs: DoorTimes,
    others: DoorTimes,
    direction: 'forward' | 'backward',
    partition?: number,
  ): { index: number; bound: number }[] {
    const { leadsInto, entrances, exits } = this.graph;
    const search = this.network[direction === 'forward' ? 'backward' : 'forward'].twin();
    const met = new Set(others.doors);
    const isDeadEnd = (door: number): boolean =>
      leadsInto[door].length === 2 &&
      leadsInto[door].every(
        (space) => space === partition || entrances[space].length + exits[space].length === 2,
      );
    search.from(others.doors, others.times);
    this.rankingSteps += search.steps + 8 * legs.doors.length;
    return Array.from(legs.doors, (door, index) => ({
      index,
      bound: met.has(door) || !isDeadEnd(door) ? legs.times[index] + search.at(door) : Infinity,
    }))
      .filter(({ bound }) => bound < Infinity)
      .sort((a, b) => a.bound - b.bound);
  }

  /** As `way`, by the numbers of `crossings`. */
  path(from: number, time: number, to: number): number[] {
    return this.ground.layout.numbersOf(this.way(from, time, to));
  }

  /** The crossings of the way that `arrival` times. */
  way(from: number, time: number, to: number): readonly Crossing[] {
    if (this.openingHours) return this.simpleWay(from, time, to);
    const key = from * this.graph.doorPoints.length + to;
    let way = this.ways.get(key);
    if (this.ways.size === MOST_WAYS) this.ways.clear();
    if (!way) this.ways.set(key, (way = this.simpleWay(from, time, to)));
    return way;
  }

  private simpleWay(from: number, time: number, to: number): Crossing[] {
    const path = this.joinedWay(from, time, to);
    if (path.every((c) => c.time > 1e-9)) return path;
    // Where two doors stand on one spot, a path that is joined from parts may step to one and back.
    const simple: Crossing[] = [];
    for (const c of path) {
      const loop = simple.findIndex((earlier) => earlier.from === c.to);
      if (loop < 0) simple.push(c);
      else simple.length = loop;
    }
    return simple;
  }

  private joinedWay(from: number, time: number, to: number): Crossing[] {
    const { openingHours, network } = this;
    if (!openingHours || time + network.time(from, to) <= this.steadyUntil) return network.way(from, to);
    const way = this.epochs?.way(from, time, to, Infinity);
    if (way) return [...way.first.way(from, way.gate), ...way.second.way(way.gate, to)];
    const { timed } = this.ground;
    return timed.run(network, openingHours, from, time, to, Infinity) < Infinity ? timed.way(from, to) : [];
  }
}
