import { quote, unknownId, type IndoorGraph, type TransportKind } from '@tikrq/indoor-graph';

/** What a query says about getting around. */
export interface Conditions {
  walkingSpeed?: number;
  stepFree?: boolean;
  avoid?: readonly TransportKind[];
  /** Ids of partitions, doors and transports. */
  closed?: readonly string[];
  /** By id: seconds that replace the `waitTime` of a partition, door or transport. */
  waits?: Readonly<Record<string, number>>;
  /** By id: text that replaces the `openingHours` of a partition, door or transport. */
  hours?: Readonly<Record<string, string>>;
  /** Venue-local. Without it, everything is open. */
  departAt?: string;
  /** Arrivals from this time on need not be right, which lets more hours be treated as plain closures. */
  timeLimit?: number;
}

/** A query's `waits` by number. Those of doors and transports change the fastest ways; those of partitions do not. */
export type LiveWaits = Record<'doors' | 'transports' | 'partitions', ReadonlyMap<number, number>>;

/** How fast one walks, the numbers of the doors and spaces that cannot be passed, and the waits. */
export interface Rules {
  speed: number;
  doors: ReadonlySet<number>;
  spaces: ReadonlySet<number>;
  /** By door: the seconds that it adds to every step that ends there. Undefined if there is no queue anywhere. */
  queues: Float64Array | undefined;
  waits: LiveWaits;
}

const NONE = new Map<number, number>();
const NO_LIVE_WAITS: LiveWaits = { doors: NONE, transports: NONE, partitions: NONE };

export function findClosures(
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

/** Leaves out a wait that is the venue's own, so that a feed that lists every door rebuilds only what it changes. */
export function findLiveWaits(graph: IndoorGraph, { waits }: Conditions): LiveWaits {
  if (!waits) return NO_LIVE_WAITS;
  const [doors, transports, partitions] = [0, 1, 2].map(() => new Map<number, number>());
  for (const id of Object.keys(waits).sort()) {
    const [space, door] = [graph.spaceIndex.get(id), graph.doorIndex.get(id)];
    const number = space ?? door;
    if (number === undefined) throw unknownId(graph, id, `waits[${quote(id)}]`);
    const { waitTime = 0 } = space === undefined ? graph.venue.doors[number] : graph.spaces[number];
    const kind = space === undefined ? doors : graph.transport(space) ? transports : partitions;
    if (waits[id] !== waitTime) kind.set(number, waits[id]);
  }
  return { doors, transports, partitions };
}
