import { Locator, quote, toLonLat, type IndoorGraph, type Point } from '@tikrq/indoor-graph';

/** Something wrong with a venue. A fault makes routes wrong or impossible; a warning may be as intended. */
export interface Finding {
  /** Stable: a program may branch on these. */
  code:
    | 'unreachable-shop'
    | 'one-way-trap'
    | 'one-way-zone'
    | 'isolated-area'
    | 'unlinked-level'
    | 'misplaced-door'
    | 'door-on-wrong-level'
    | 'door-between-levels'
    | 'dead-end-transport'
    | 'unreadable-hours'
    | 'no-public-holidays'
    | 'no-school-holidays';
  severity: 'fault' | 'warning';
  /** The cause and the fix. */
  message: string;
  /** The partition, door or transport. */
  id?: string;
  name?: string;
  level?: string;
  x?: number;
  y?: number;
  /** Where the venue has an origin. */
  lon?: number;
  lat?: number;
}

type Place = Omit<Finding, 'code' | 'severity' | 'message'>;

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Names and locates the subjects of findings. */
export class Places {
  private readonly graph: IndoorGraph;
  private readonly locator: Locator;

  constructor(graph: IndoorGraph) {
    this.graph = graph;
    this.locator = new Locator(graph);
  }

  label(space: number): string {
    const { id, name } = this.graph.spaces[space];
    return name ? `${quote(name)} (${quote(id)})` : quote(id);
  }

  /** A partition is found at its middle, and a transport at its first door. */
  space(space: number): Place {
    const { venue, spaces, entrances, exits, doorPoints } = this.graph;
    const { id, name } = spaces[space];
    const named = name ? { id, name } : { id };
    if (!this.graph.transport(space)) {
      const { level, properties: { x, y } = {} } = venue.partitions[space];
      // An imported point that got no door keeps its position here.
      const noted: Point | undefined = typeof x === 'number' && typeof y === 'number' ? [x, y] : undefined;
      return { ...named, level, ...this.point(this.locator.centre(space) ?? noted) };
    }
    const door = entrances[space].at(0) ?? exits[space].at(0);
    return door === undefined
      ? named
      : { ...named, level: venue.doors[door].level, ...this.point(doorPoints[door]) };
  }

  door(door: number): Place {
    const { id, level } = this.graph.venue.doors[door];
    return { id, level, ...this.point(this.graph.doorPoints[door]) };
  }

  private point(point: Point | undefined): Place {
    if (!point) return {};
    const { origin } = this.graph.venue;
    const [x, y] = point.map((metres) => +metres.toFixed(2));
    if (!origin) return { x, y };
    const [lon, lat] = toLonLat(origin, point).map((degrees) => +degrees.toFixed(7));
    return { x, y, lon, lat };
  }
}
