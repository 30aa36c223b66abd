import { didYouMean, quote, TikrqError, type IndoorGraph, type TransportKind } from '@tikrq/indoor-graph';
import { listCrossings } from './crossings.js';
import { createClock } from './hours/index.js';
import { Network, type Layout, type Rules } from './network.js';
import { TimedSearch } from './timed-search.js';
import { isPassage, readHours, OpeningHours, type Passages, type VenueHours } from './opening-hours.js';
import { Travel, type Ground } from './travel.js';
import { RowAllowance } from './zone-table.js';
import { divideIntoZones } from './zones.js';

/** 5 km/h, in m/s. */
const WALKING_SPEED = 5000 / 3600;
const CACHE_BYTES = 64 * 2 ** 20;
const MOST_GROUNDS = 64;

/** What a query says about getting around. */
export interface Conditions {
  walkingSpeed?: number;
  stepFree?: boolean;
  avoid?: readonly TransportKind[];
  /** Ids of partitions, doors and transports. */
  closed?: readonly string[];
  /** Venue-local. Without it, everything is open. */
  departAt?: string;
  /** Arrivals from this time on need not be right, which lets more hours be treated as plain closures. */
  timeLimit?: number;
}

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
    const crossings = listCrossings(graph);
    const zones = divideIntoZones(graph, crossings);
    this.layout = { graph, crossings, zones, allowance: new RowAllowance(cacheBytes) };
    this.timed = new TimedSearch(crossings);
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
    const openingHours =
      departAt === undefined
        ? undefined
        : new OpeningHours((this.hours ??= readHours(graph)), createClock(departAt, graph.venue), timeLimit);
    return new Travel(this.ground(conditions, openingHours?.shut ?? []), openingHours);
  }

  private ground({ walkingSpeed, stepFree, avoid, closed }: Conditions, shut: Passages[]): Ground {
    const plain =
      walkingSpeed === undefined && !stepFree && !avoid?.length && !closed?.length && !shut.length;
    const key = plain
      ? ''
      : JSON.stringify([walkingSpeed, !stepFree, avoid ?? [], closed ?? [], shut.map(({ id }) => id)]);
    const ground =
      this.grounds.get(key) ??
      this.survey({ walkingSpeed, stepFree, avoid: avoid?.slice(), closed: closed?.slice() }, shut);
    this.grounds.delete(key);
    this.grounds.set(key, ground);
    if (this.grounds.size > this.mostGrounds) this.grounds.delete(this.grounds.keys().next().value as string);
    return ground;
  }

  private survey(conditions: Conditions, shut: Passages[]): Ground {
    const { layout, timed, solid } = this;
    const { graph, crossings } = layout;
    const closures = findClosures(graph, conditions);
    const rules: Rules = {
      speed: conditions.walkingSpeed ?? WALKING_SPEED,
      doors: new Set([...closures.doors, ...shut.flatMap(({ doors }) => doors)]),
      spaces: new Set([...closures.spaces, ...shut.flatMap(({ spaces }) => spaces)]),
    };
    const others = [...this.grounds.values()].flatMap(({ network, bounds }) => [network, bounds]);
    const bounds = new Network(layout, rules, others);
    const network = solid.length
      ? new Network(layout, { ...rules, spaces: new Set([...rules.spaces, ...solid]) }, [bounds, ...others])
      : bounds;
    const visits = this.knownVisits(rules);
    const without = this.networkMaker(conditions);
    return { graph, crossings, network, bounds, closed: closures.spaces, visits, timed, without };
  }

  /** Walks inside a shop depend only on the speed and on its own doors, so most carry over from other conditions. */
  private knownVisits(rules: Rules): Ground['visits'] {
    const { venue, spaceIndex } = this.layout.graph;
    const kin = [...this.grounds.values()].findLast(({ network }) => network.rules.speed === rules.speed);
    if (!kin) return venue.partitions.map(() => undefined);
    const visits = [...kin.visits];
    for (const door of [...rules.doors, ...kin.network.rules.doors]) {
      for (const id of venue.doors[door].connects) {
        const space = spaceIndex.get(id) as number;
        if (space < visits.length) visits[space] = undefined;
      }
    }
    return visits;
  }

  /** Apart from `survey`, so that the function holds on to none of the other networks. */
  private networkMaker(conditions: Conditions): Ground['without'] {
    return (shut) => this.ground(conditions, shut).network;
  }
}

function findClosures(
  graph: IndoorGraph,
  { stepFree, avoid = [], closed = [] }: Conditions,
): { doors: Set<number>; spaces: Set<number> } {
  const { partitions, transports = [] } = graph.venue;
  const [doors, spaces] = [new Set<number>(), new Set<number>()];
  const kinds: readonly TransportKind[] = stepFree ? [...avoid, 'stairs', 'escalator'] : avoid;
  transports.forEach(({ kind }, t) => kinds.includes(kind) && spaces.add(partitions.length + t));
  if (stepFree) graph.venue.doors.forEach((door, d) => door.stepFree === false && doors.add(d));
  closed.forEach((id, i) => {
    const [space, door] = [graph.spaceIndex.get(id), graph.doorIndex.get(id)];
    if (space !== undefined) spaces.add(space);
    else if (door !== undefined) doors.add(door);
    else throw unknownId(graph, id, `closed[${i}]`);
  });
  return { doors, spaces };
}

function unknownId(graph: IndoorGraph, id: string, field: string): TikrqError {
  const named = graph.spaces.find(({ name }) => name?.toLowerCase() === id.toLowerCase());
  const fix = named
    ? `That is a name; its id is ${quote(named.id)}.`
    : (didYouMean(id, [...graph.spaceIndex.keys(), ...graph.doorIndex.keys()]) ??
      'Use an id from the venue file.');
  return new TikrqError('unknown-id', `There is no partition, door or transport ${quote(id)}.`, fix, {
    field,
  });
}
