import type { IndoorGraph } from '@tikrq/indoor-graph';
import { findClosures, findLiveWaits, type Conditions, type LiveWaits, type Rules } from './conditions.js';
import { createClock } from './hours/index.js';
import { Layout } from './layout.js';
import { Network } from './network.js';
import { TimedSearch } from './timed-search.js';
import { OpeningHours } from './opening-hours.js';
import { Travel, type Ground } from './travel.js';
import {
  isPassage,
  keyOfShut,
  readHours,
  replaceHours,
  type Passages,
  type VenueHours,
} from './venue-hours.js';

/** 5 km/h, in m/s. */
const WALKING_SPEED = 5000 / 3600;
const CACHE_BYTES = 64 * 2 ** 20;
const MOST_GROUNDS = 64;

/** A venue's door graph, with bounded caches of fastest times for the conditions last asked for. */
export class TimeModel {
  private readonly layout: Layout;
  private readonly timed: TimedSearch;
  /** Least recently used first. */
  private readonly grounds = new Map<string, Ground>();
  private readonly mostGrounds: number;
  /** Partitions with `through: false` that would otherwise be a way through. */
  private readonly solid: number[] = [];
  private hours?: VenueHours;

  /** `cacheBytes` caps the cached times, and apart from them the graphs of other conditions. Default 64 MiB each. */
  constructor(graph: IndoorGraph, { cacheBytes = CACHE_BYTES }: { cacheBytes?: number } = {}) {
    const { crossings, zones } = (this.layout = new Layout(graph, cacheBytes));
    this.timed = new TimedSearch(this.layout);
    graph.venue.partitions.forEach(
      ({ through }, p) => through === false && isPassage(graph, p) && this.solid.push(p),
    );
    const networkBytes =
      48 * crossings.to.length + 32 * zones.firstSlot[zones.count] + 24 * zones.portals.length ** 2;
    const groundBytes = networkBytes * (this.solid.length ? 2 : 1) + 64 * graph.doorPoints.length;
    this.mostGrounds = Math.max(1, Math.min(MOST_GROUNDS, Math.floor(cacheBytes / (groundBytes + 1))));
  }

  travel(conditions: Conditions = {}): Travel {
    const { graph } = this.layout;
    const { departAt, timeLimit = Infinity } = conditions;
    // A query's own hours are checked even where no departure makes them count.
    const replaced = conditions.hours && replaceHours(graph, this.ownHours, conditions.hours);
    const openingHours =
      departAt === undefined
        ? undefined
        : new OpeningHours(replaced ?? this.ownHours, createClock(departAt, graph.venue), timeLimit);
    const waits = findLiveWaits(graph, conditions);
    return new Travel(
      this.ground(conditions, waits, openingHours?.shut ?? []),
      openingHours,
      waits.partitions,
    );
  }

  private get ownHours(): VenueHours {
    return (this.hours ??= readHours(this.layout.graph));
  }

  private ground(
    { walkingSpeed, stepFree, avoid, closed }: Conditions,
    waits: LiveWaits,
    shut: Passages[],
  ): Ground {
    const lists = [avoid ?? [], closed ?? [], [...waits.doors], [...waits.transports], keyOfShut(shut)];
    const plain = walkingSpeed === undefined && !stepFree && lists.every((list) => list.length === 0);
    const key = plain ? '' : JSON.stringify([walkingSpeed, !stepFree, lists]);
    const ground =
      this.grounds.get(key) ??
      this.survey({ walkingSpeed, stepFree, avoid: avoid?.slice(), closed: closed?.slice() }, waits, shut);
    this.grounds.delete(key);
    this.grounds.set(key, ground);
    if (this.grounds.size > this.mostGrounds) this.grounds.delete(this.grounds.keys().next().value as string);
    return ground;
  }

  private survey(conditions: Conditions, waits: LiveWaits, shut: Passages[]): Ground {
    const { layout, timed, solid } = this;
    const { graph } = layout;
    const closures = findClosures(graph, conditions);
    const rules: Rules = {
      speed: conditions.walkingSpeed ?? WALKING_SPEED,
      doors: new Set([...closures.doors, ...shut.flatMap(({ doors }) => doors)]),
      spaces: new Set([...closures.spaces, ...shut.flatMap(({ spaces }) => spaces)]),
      queues: queuesOf(graph, waits),
      waits,
    };
    const others = [...this.grounds.values()].flatMap(({ network, bounds }) => [network, bounds]);
    const bounds = new Network(layout, rules, others);
    const network = solid.length
      ? new Network(layout, { ...rules, spaces: new Set([...rules.spaces, ...solid]) }, [bounds, ...others])
      : bounds;
    const visits = this.knownVisits(rules);
    const without = this.networkMaker(conditions, waits);
    return { layout, network, bounds, closed: closures.spaces, visits, timed, without };
  }

  /** Walks inside a shop depend only on the speed and on its own doors, so most carry over from other conditions. */
  private knownVisits(rules: Rules): Ground['visits'] {
    const { venue, spaceIndex } = this.layout.graph;
    const kin = [...this.grounds.values()].findLast(({ network }) => network.rules.speed === rules.speed);
    if (!kin) return venue.partitions.map(() => undefined);
    const visits = [...kin.visits];
    const changed = [rules, kin.network.rules].flatMap(({ doors, waits }) => [
      ...doors,
      ...waits.doors.keys(),
    ]);
    for (const door of changed) {
      for (const id of venue.doors[door].connects) {
        const space = spaceIndex.get(id) as number;
        if (space < visits.length) visits[space] = undefined;
      }
    }
    return visits;
  }

  /** Apart from `survey`, so that the function holds on to none of the other networks. */
  private networkMaker(conditions: Conditions, waits: LiveWaits): Ground['without'] {
    return (shut) => this.ground(conditions, waits, shut).network;
  }
}

function queuesOf({ venue }: IndoorGraph, { doors: live }: LiveWaits): Float64Array | undefined {
  if (live.size === 0 && !venue.doors.some(({ waitTime }) => waitTime)) return undefined;
  return Float64Array.from(venue.doors, ({ waitTime = 0 }, door) => live.get(door) ?? waitTime);
}
