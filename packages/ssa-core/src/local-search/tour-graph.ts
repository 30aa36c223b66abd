import { straight } from '@tikrq/indoor-graph';
import type { MultiSource } from '@tikrq/time-model';
import type { Budget } from '../budget.js';
import type { Problem } from '../problem.js';
import { NO_DOOR } from '../stop-doors.js';
import { FAR, type CandidateIndex, type DoorIndex, type Seconds } from '../units.js';

/** A hall with many doors keeps only its shortest crossings; the plan's own schedule tries them all. */
const EXITS_PER_ENTRY = 4;
/** 32 MiB of rows. */
const MOST_CELLS = 2 ** 22;

/** A vertex of the generalised travelling salesman problem: a candidate, with the doors by which it is entered and left. */
export interface Vertex {
  candidate: CandidateIndex;
  /** Its doors, as columns of the rows. */
  entry: number;
  exit: number;
  /** The walk from the one to the other. */
  walk: Seconds;
  /** What it adds as the first stop, and as the last. Beginning or ending inside saves on `walk`, so it may be negative. */
  first: Seconds;
  last: Seconds;
}

/** The vertices of some candidates, and the times between their doors, measured when first needed. Hours are ignored. */
export class TourGraph {
  /** By candidate. */
  readonly vertices: Vertex[][] = [];
  /** By candidate: about the most that another of its vertices can save over the first, by the triangle inequality. */
  readonly saving: Seconds[] = [];
  private readonly problem: Problem;
  private readonly doors: DoorIndex[] = [NO_DOOR];
  private readonly rows: (Float64Array | undefined)[][] = [[], []];
  private cells = 0;
  /** The work of measuring, since it was last paid for. */
  private owed = 0;

  constructor(problem: Problem, candidates: readonly CandidateIndex[]) {
    const { travel, departure, approach, stops } = problem.course;
    const since = travel.network.forward.from(departure.doors, departure.times);
    const until = approach && travel.network.backward.from(approach.doors, approach.times);
    const { doorPoints } = travel.graph;
    const columns = new Map([[NO_DOOR, 0]]);
    const columnOf = (door = NO_DOOR): number => {
      if (!columns.has(door)) columns.set(door, this.doors.push(door) - 1);
      return columns.get(door) as number;
    };
    this.problem = problem;
    for (const candidate of candidates) {
      const stop = stops.at(problem.demand.partitions[candidate]);
      if (!stop) continue;
      const { entries, exits, walks, direct } = stop;
      const walkOf = (i: number, j: number): Seconds => Math.min(FAR, walks[i * exits.length + j] ?? 0);
      const inside = entries.indexOf(NO_DOOR);
      this.vertices[candidate] = [...entries].flatMap((entry, i) => {
        if (i === inside && i > 0) return [];
        const nearest = [...exits.keys()]
          .sort((a, b) => walkOf(i, a) - walkOf(i, b))
          .slice(0, EXITS_PER_ENTRY);
        // With no exit, it can still be the last stop.
        return (nearest.length ? nearest : [0]).map((j): Vertex => {
          const walk = walkOf(i, j);
          const first = Math.min(
            FAR,
            i === inside ? FAR : since.at(entry),
            inside < 0 ? FAR : walkOf(inside, j) - walk,
          );
          const last = Math.min(
            FAR,
            until && exits.length ? until.at(exits[j]) : FAR,
            (direct?.[i] ?? FAR) - walk,
          );
          return { candidate, entry: columnOf(entry), exit: columnOf(exits[j]), walk, first, last };
        });
      });
      const [lead, ...others] = this.vertices[candidate];
      const apart = (a: number, b: number): Seconds =>
        a && b
          ? straight(doorPoints[this.doors[a]], doorPoints[this.doors[b]]) / travel.network.rules.speed
          : FAR;
      const savings = others.map(
        (vertex) => apart(vertex.entry, lead.entry) + lead.walk + apart(lead.exit, vertex.exit) - vertex.walk,
      );
      this.saving[candidate] = Math.max(0, ...savings);
      this.owed += 30 + 20 * walks.length;
    }
  }

  /** By column: the time from this vertex's exit. */
  from({ exit }: Vertex): Float64Array {
    return this.rows[0][exit] ?? this.measure(0, exit, this.problem.course.travel.network.forward);
  }

  /** By column: the time to this vertex's entry. */
  to({ entry }: Vertex): Float64Array {
    return this.rows[1][entry] ?? this.measure(1, entry, this.problem.course.travel.network.backward);
  }

  /** From one stop to the next; undefined stands for the source, or for the route's end. */
  between(a: Vertex | undefined, b: Vertex | undefined): Seconds {
    return a && b ? this.from(a)[b.entry] : (a?.last ?? b?.first ?? 0);
  }

  /** Spends some work along with that of the measuring. Returns whether there is any left. */
  spend(budget: Budget, work: number): boolean {
    const owed = this.owed;
    this.owed = 0;
    return budget.spend(work + owed);
  }

  private measure(side: number, column: number, search: MultiSource): Float64Array {
    const { doors } = this;
    const row = new Float64Array(doors.length).fill(FAR);
    const { steps } = search;
    if (column > 0) {
      search.from(Int32Array.of(doors[column]), new Float64Array(1));
      for (let i = 1; i < doors.length; i++) row[i] = Math.min(FAR, search.at(doors[i]));
    }
    this.owed += 50 + doors.length + search.steps - steps;
    if ((this.cells += doors.length) > MOST_CELLS) this.cells = this.rows[0].length = this.rows[1].length = 0;
    return (this.rows[side][column] = row);
  }
}
