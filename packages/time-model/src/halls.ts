import { VENUE_LIMITS, type IndoorGraph } from '@tikrq/indoor-graph';

/** From this many doors and corners on, searching a floor is cheaper than listing its crossings. */
const MANY_DOORS = 32;
const MANY_CORNERS = 128;
/** How many distances a hall keeps from `metresFrom`. */
const MOST_KEPT = 2 ** 18;

/** A partition with so many doors that its crossings are not listed: searches walk its visibility graph instead. */
export class Hall {
  readonly space: number;
  /** Its entrances and exits: the points of `sights`. */
  readonly doors: number[];
  readonly sights: ReturnType<IndoorGraph['sightGraph']>;
  private readonly graph: IndoorGraph;
  private readonly kept = new Map<number, number[]>();

  constructor(graph: IndoorGraph, space: number) {
    this.graph = graph;
    this.space = space;
    this.doors = doorsOf(graph, space);
    this.sights = graph.sightGraph(space, this.doors);
  }

  /** From a door to each of the hall's exits. */
  metresFrom(door: number): number[] {
    const { graph, space, kept } = this;
    let metres = kept.get(door);
    if (!metres) {
      const exits = graph.exits[space].map((exit) => graph.doorPoints[exit]);
      if (kept.size * exits.length > MOST_KEPT) kept.clear();
      kept.set(door, (metres = graph.floor(space).distances(graph.doorPoints[door], exits)));
    }
    return metres;
  }
}

function doorsOf({ entrances, exits }: IndoorGraph, space: number): number[] {
  return [...new Set([...entrances[space], ...exits[space]])];
}

/** By partition number. */
export function findHalls(graph: IndoorGraph): Map<number, Hall> {
  const halls = new Map<number, Hall>();
  graph.venue.partitions.forEach(({ polygon = [] }, space) => {
    if (graph.entrances[space].length + graph.exits[space].length <= MANY_DOORS) return;
    const most = polygon.flat().length > MANY_CORNERS ? MANY_DOORS : VENUE_LIMITS.listedDoors;
    if (doorsOf(graph, space).length > most) halls.set(space, new Hall(graph, space));
  });
  return halls;
}
