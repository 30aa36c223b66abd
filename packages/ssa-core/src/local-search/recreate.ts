import type { Problem } from '../problem.js';
import { FAR, type CandidateIndex, type Seconds } from '../units.js';
import type { Random } from './random.js';
import type { TourGraph, Vertex } from './tour-graph.js';
import type { TourStop, Tour } from './tour.js';

/** How one repair judges an insertion: by the time that it adds, plus `rate` times the cost. */
export interface InsertionParams {
  rate: Seconds;
  /** Values are scaled by up to so much more, at random. */
  noise: number;
  /** A candidate that is not to come back, so that other sets are seen. */
  tabu: CandidateIndex | undefined;
  /** Whether the first keyword goes to a random candidate, which can draw the others to another floor. */
  kick: boolean;
}

/** A keyword's candidates, with the doors of each one's first vertex in flat arrays: the inner loop reads little else. */
interface ShopOptions {
  candidates: CandidateIndex[];
  entries: Int32Array;
  exits: Int32Array;
}

/** The search for one keyword's best insertion. */
interface Insertion {
  tour: Tour;
  w: number;
  /** When each stop is left and the route ends, where that matters; and how much later it may end. */
  leaving: Seconds[];
  end: Seconds;
  spare: Seconds;
  least: number;
  place: number;
  /** The vertex of a new stop; none for joining the stop at `place`. */
  vertex: Vertex | undefined;
}

/** For each keyword, those that it follows: directly, or by way of one that cannot be skipped (Warshall's closure). */
function predecessors({ demand, order }: Problem): number[][] {
  const keywords = [...demand.needs.keys()];
  const follows = order.follows ?? ((w, v) => !order.serves((1 << w) | (1 << v), 1 << w));
  const before = keywords.map((w) => new Set(keywords.filter((v) => v !== w && follows(w, v))));
  for (const via of keywords) {
    if (demand.needs[via].priority !== undefined) continue;
    for (const own of before) if (own.has(via)) for (const v of before[via]) own.add(v);
  }
  return before.map((own) => [...own]);
}

/** The recreating half of large-neighbourhood search: cheapest insertion of each keyword, at its best shop and place. */
export class Recreator {
  /** Grows by the work done, in quarters of a unit. */
  steps = 0;
  private readonly options: ShopOptions[];
  private readonly before: number[][];
  private readonly after: number[][];
  private readonly graded: boolean;
  private readonly timed: boolean;
  /** By option of the keyword in hand: its value without the walking, and a lower bound with the walk inside. */
  private readonly charges: Float64Array;
  private readonly floors: Float64Array;

  constructor(
    private readonly problem: Problem,
    graph: TourGraph,
    private readonly random: Random,
  ) {
    const { demand, course } = problem;
    const before = (this.before = predecessors(problem));
    this.after = before.map((_, v) => [...before.keys()].filter((w) => before[w].includes(v)));
    this.options = demand.needs.map((_, w) => {
      const candidates = [...graph.vertices.keys()].filter(
        (c) => graph.vertices[c]?.length && demand.relevance[c * demand.size + w] > 0,
      );
      const column = (door: 'entry' | 'exit'): Int32Array =>
        Int32Array.from(candidates, (c) => graph.vertices[c][0][door]);
      return { candidates, entries: column('entry'), exits: column('exit') };
    });
    this.graded = demand.relevance.some((relevance) => relevance > 0 && relevance < 1);
    this.timed = demand.hasWindows || !!course.travel.openingHours;
    this.charges = new Float64Array(graph.vertices.length);
    this.floors = new Float64Array(graph.vertices.length);
  }

  /** Serves what it can of these keywords, last first. An optional one goes in only if the tour still fits. */
  recreate(tour: Tour, pending: number[], params: InsertionParams): void {
    const { relevance, size } = this.problem.demand;
    for (let tries = 3 * size; pending.length > 0 && tries > 0; tries--) {
      const c = this.insert(tour, pending.pop() as number, params);
      params.kick = false;
      if (c === undefined || !this.graded) continue;
      // A keyword must go to the member that is best for it, so those that the new member matches better are served anew.
      tour.remove(
        (w, { candidate }) =>
          relevance[c * size + w] > relevance[candidate * size + w] && pending.push(w) > 0,
      );
    }
  }

  /** Returns the candidate of the new stop, if there is one. */
  private insert(tour: Tour, w: number, params: InsertionParams): CandidateIndex | undefined {
    const { demand, timeLimit } = this.problem;
    const { stops } = tour;
    let [first, last] = [-1, stops.length];
    if (this.before[w].length + this.after[w].length > 0) {
      const places = tour.places();
      for (const v of this.before[w]) first = Math.max(first, places[v]);
      for (const v of this.after[w]) if (places[v] >= 0) last = Math.min(last, places[v]);
    }
    const isOptional = demand.needs[w].priority !== undefined;
    const leaving: Seconds[] = [];
    const end = this.timed || isOptional ? tour.timeFrom(0, undefined, 0, leaving) : 0;
    const spare = Math.min(FAR / 2, isOptional ? timeLimit - end : FAR);
    const best: Insertion = { tour, w, leaving, end, spare, least: Infinity, place: -1, vertex: undefined };
    let relevance = 0;
    for (const { candidate } of stops)
      relevance = Math.max(relevance, demand.relevance[candidate * demand.size + w]);
    for (let p = Math.max(first, 0); relevance > 0 && p <= last && p < stops.length; p++)
      this.tryJoining(best, p, relevance, params);
    this.charge(best, relevance, params);
    for (let p = first + 1; p <= last; p++) this.tryGap(best, p, 1 + params.noise * this.random.next());
    const { place, vertex } = best;
    if (vertex) stops.splice(place, 0, tour.stopFor(vertex, [w]));
    else if (place >= 0) stops[place] = tour.stopFor(stops[place].vertex, [...stops[place].keywords, w]);
    this.steps += 20 + 6 * stops.length;
    return vertex?.candidate;
  }

  /** `relevance` is the highest that any member has. */
  private tryJoining(best: Insertion, p: number, relevance: number, { rate, noise }: InsertionParams): void {
    const { demand } = this.problem;
    const { tour, w } = best;
    const { candidate, vertex, keywords } = tour.stops[p];
    if (demand.relevance[candidate * demand.size + w] < relevance) return;
    const added = this.timed
      ? this.delay(best, tour.stopFor(vertex, [...keywords, w]), p, p + 1)
      : demand.terms[w].stay;
    const value = (added + rate * demand.weights.miss * (1 - relevance)) * (1 + noise * this.random.next());
    if (added < best.spare && value < best.least) Object.assign(best, { least: value, place: p });
  }

  private charge({ tour, w }: Insertion, least: number, { rate, noise, tabu, kick }: InsertionParams): void {
    const { demand, order } = this.problem;
    const { candidates } = this.options[w];
    const { graph, stops } = tour;
    const only = kick ? this.random.below(candidates.length) : -1;
    for (let i = 0; i < candidates.length; i++) {
      const c = candidates[i];
      const relevance = demand.relevance[c * demand.size + w];
      const isMember = least > 0 && stops.some(({ candidate }) => candidate === c);
      const barred =
        relevance < least ||
        (isMember && !order.revisits) ||
        (kick ? i !== only : c === tabu && candidates.length > 1);
      const cost = (isMember ? 0 : demand.prices[c]) + demand.weights.miss * (1 - relevance);
      const value = (demand.waits[c] + rate * cost) * (noise ? 1 + noise * this.random.next() : 1);
      this.charges[i] = barred ? Infinity : value + demand.terms[w].stay;
      this.floors[i] = this.charges[i] + graph.vertices[c][0].walk - graph.saving[c];
    }
    this.steps += 3 * candidates.length;
  }

  /** Tries a new stop before the pth. */
  private tryGap(best: Insertion, p: number, scale: number): void {
    const { floors, charges, timed } = this;
    const { demand } = this.problem;
    const { tour, w } = best;
    const { candidates, entries, exits } = this.options[w];
    const { graph, stops } = tour;
    const previous = p > 0 ? stops[p - 1].vertex : undefined;
    const next = p < stops.length ? stops[p].vertex : undefined;
    const from = previous && graph.from(previous);
    const to = next && graph.to(next);
    const direct = graph.between(previous, next);
    // Time that is spent waiting further on can absorb a detour.
    const absorbed = timed ? best.end - (best.leaving[p - 1] ?? 0) - tour.busyFrom(p) : 0;
    for (let i = 0; i < candidates.length; i++) {
      const bound = from && to ? floors[i] + from[entries[i]] + to[exits[i]] - direct : charges[i];
      if (bound - absorbed >= best.least) continue;
      const own = graph.vertices[candidates[i]];
      const duration = demand.waits[candidates[i]] + demand.terms[w].stay;
      for (const vertex of own) {
        const detour =
          (from ? from[vertex.entry] : vertex.first) +
          vertex.walk +
          (to ? to[vertex.exit] : vertex.last) -
          direct;
        let value = charges[i] + detour * scale;
        if (value - absorbed >= best.least || duration + detour - absorbed >= best.spare) continue;
        if (timed) {
          const added = this.delay(best, tour.stopFor(vertex, [w]), p, p);
          // Of two places that cost no time, the nearer leaves more room for others.
          value = added < best.spare ? charges[i] - duration + added * scale + 0.01 * detour : Infinity;
        }
        if (value >= best.least) continue;
        best.least = value;
        best.place = p;
        best.vertex = vertex;
      }
      this.steps += 2 + own.length;
    }
    this.steps += 4 + (candidates.length >> 1) + (timed ? 4 * stops.length : 0);
  }

  /** How much later the route ends with a stop at place p, if it goes on with the stop at `next`. */
  private delay({ tour, leaving, end }: Insertion, stop: TourStop, p: number, next: number): Seconds {
    this.steps += 20 + 8 * (tour.stops.length - p);
    const arrival = (leaving[p - 1] ?? 0) + tour.graph.between(tour.stops[p - 1]?.vertex, stop.vertex);
    return tour.timeFrom(next, stop.vertex, tour.leave(stop, arrival)) - end;
  }
}
