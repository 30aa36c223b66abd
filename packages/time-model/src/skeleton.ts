import { straight, type IndoorGraph, type Point, type Spot } from '@tikrq/indoor-graph';
import FlatQueue from 'flatqueue';
import type { Travel } from './travel.js';

/** Names the floor of each level. Levels that a plain door joins are one floor, as one walks between them. */
function mergeLevels({ venue, spaceIndex }: IndoorGraph): (level: string) => string {
  const joined = new Map<string, string>();
  const floorOf = (level: string): string => {
    let floor = level;
    for (let next = joined.get(floor); next !== undefined; next = joined.get(floor)) floor = next;
    return floor;
  };
  for (const { level, connects } of venue.doors) {
    for (const id of connects) {
      const other = venue.partitions[spaceIndex.get(id) as number]?.level ?? level;
      if (other !== level && floorOf(other) !== floorOf(level)) joined.set(floorOf(other), floorOf(level));
    }
  }
  return floorOf;
}

/**
 * Skeleton time γ(·,·)_L, from one spot or to it: straight lines through walls, joined by the transports. No route is
 * faster, whatever its stops. Transports count within a floor too, since a ride may beat the straight walk.
 */
export class Skeleton {
  private readonly travel: Travel;
  private readonly spot: Spot;
  private readonly floorOf: (level: string) => string;
  /** The doors of transports, by floor. */
  private readonly joints = new Map<string, number[]>();
  private readonly jointTimes: Float64Array;
  /** NaN until asked for. */
  private readonly doorTimes: Float64Array;

  constructor(travel: Travel, spot: Spot, direction: 'from' | 'to') {
    const { graph } = travel;
    this.travel = travel;
    this.spot = spot;
    this.floorOf = mergeLevels(graph);
    this.jointTimes = new Float64Array(graph.doorPoints.length).fill(Infinity);
    this.doorTimes = this.jointTimes.map(() => NaN);
    const rides = listRides(travel, direction);
    for (const door of rides.keys()) {
      const floor = this.floorOfDoor(door);
      if (!this.joints.get(floor)?.push(door)) this.joints.set(floor, [door]);
    }
    this.settleJoints(rides);
  }

  atDoor(door: number): number {
    if (Number.isNaN(this.doorTimes[door]))
      this.doorTimes[door] = this.at(this.floorOfDoor(door), this.travel.graph.doorPoints[door]);
    return this.doorTimes[door];
  }

  atSpot(spot: Spot): number {
    return this.at(this.floorOfSpot(spot), spot.point);
  }

  private at(floor: string, point: Point): number {
    const { spot, jointTimes, travel } = this;
    let least = floor === this.floorOfSpot(spot) ? this.walk(spot.point, point) : Infinity;
    for (const joint of this.joints.get(floor) ?? [])
      least = Math.min(least, jointTimes[joint] + this.walk(travel.graph.doorPoints[joint], point));
    return least;
  }

  /** Dijkstra, with the straight lines between a floor's joints left implicit. */
  private settleJoints(rides: Map<number, Ride[]>): void {
    const { jointTimes, spot } = this;
    const { doorPoints } = this.travel.graph;
    const heap = new FlatQueue<number>();
    const reach = (joint: number, time: number): void => {
      if (time < jointTimes[joint]) heap.push(joint, (jointTimes[joint] = time));
    };
    const walkOn = (floor: string, from: Point, time: number): void => {
      for (const joint of this.joints.get(floor) ?? [])
        reach(joint, time + this.walk(from, doorPoints[joint]));
    };
    walkOn(this.floorOfSpot(spot), spot.point, 0);
    while (heap.length > 0) {
      const now = heap.peekValue() as number;
      const joint = heap.pop() as number;
      if (now > jointTimes[joint]) continue;
      for (const { to, time } of rides.get(joint) ?? []) reach(to, now + time);
      walkOn(this.floorOfDoor(joint), doorPoints[joint], now);
    }
  }

  private walk(from: Point, to: Point): number {
    return straight(from, to) / this.travel.network.rules.speed;
  }

  private floorOfDoor(door: number): string {
    return this.floorOf(this.travel.graph.venue.doors[door].level);
  }

  private floorOfSpot({ partition }: Spot): string {
    return this.floorOf(this.travel.graph.venue.partitions[partition].level);
  }
}

interface Ride {
  to: number;
  time: number;
}

/** For each door of a transport, the rides that start there; for `to`, those that end there, reversed. */
function listRides({ graph, crossings, network }: Travel, direction: 'from' | 'to'): Map<number, Ride[]> {
  const rides = new Map<number, Ride[]>();
  const [tails, heads] =
    direction === 'from' ? [crossings.from, crossings.to] : [crossings.to, crossings.from];
  for (let space = graph.venue.partitions.length; space < graph.spaces.length; space++) {
    for (const door of [...graph.entrances[space], ...graph.exits[space]])
      if (!rides.has(door)) rides.set(door, []);
    for (const door of graph.entrances[space]) {
      for (let c = crossings.first[door]; c < crossings.first[door + 1]; c++)
        if (crossings.space[c] === space) rides.get(tails[c])?.push({ to: heads[c], time: network.times[c] });
    }
  }
  return rides;
}
