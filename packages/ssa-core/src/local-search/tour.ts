import { combineTerms, type StopTerms } from '../demand.js';
import type { AssignedStop } from '../plan-through.js';
import type { Problem } from '../problem.js';
import { inWindow } from '../timing.js';
import { FAR, type Seconds } from '../units.js';
import type { TourGraph, Vertex } from './tour-graph.js';

/** A stop is never changed, so tours can share their stops. */
export interface TourStop extends AssignedStop {
  vertex: Vertex;
  terms: StopTerms;
  /** The wait and the stays. */
  duration: Seconds;
}

/** A route in the making: a valid set of stops in order. It may leave keywords unserved, and may not fit the limit. */
export class Tour {
  constructor(
    readonly problem: Problem,
    readonly graph: TourGraph,
    readonly stops: TourStop[] = [],
  ) {}

  copy(): Tour {
    return new Tour(this.problem, this.graph, [...this.stops]);
  }

  stopFor(vertex: Vertex, keywords: readonly number[]): TourStop {
    const { demand } = this.problem;
    let terms = demand.terms[keywords[0]];
    for (let i = 1; i < keywords.length; i++) terms = combineTerms(terms, demand.terms[keywords[i]]);
    return {
      candidate: vertex.candidate,
      keywords,
      vertex,
      terms,
      duration: demand.waits[vertex.candidate] + terms.stay,
    };
  }

  /** When a stop is left, for one who arrives at a time; `FAR` or more if its window or its hours allow none. */
  leave({ candidate, vertex, terms, duration }: TourStop, arrival: Seconds): Seconds {
    const { demand, course } = this.problem;
    const hours = course.travel.openingHours;
    if (!hours && !demand.hasWindows) return arrival + duration + vertex.walk;
    const ready = Math.max(arrival, terms.notBefore);
    const start = hours && ready < FAR ? hours.soonest(demand.partitions[candidate], ready, duration) : ready;
    return Math.min(ready + FAR, inWindow(start, terms)) + duration + vertex.walk;
  }

  /** When the route ends, for one who leaves `vertex` at a time and goes on with the stops from the pth. */
  timeFrom(p = 0, vertex?: Vertex, time = 0, leaving?: Seconds[]): Seconds {
    const { stops, graph } = this;
    for (let i = p; i < stops.length; vertex = stops[i++].vertex) {
      time = this.leave(stops[i], time + graph.between(vertex, stops[i].vertex));
      if (leaving) leaving[i] = time;
    }
    return time + graph.between(vertex, undefined);
  }

  /** The time from the stop before the pth to the end, less any waiting for an opening or a window. */
  busyFrom(p: number): Seconds {
    const { stops, graph } = this;
    let vertex = p > 0 ? stops[p - 1].vertex : undefined;
    let time = 0;
    for (let i = p; i < stops.length; vertex = stops[i++].vertex)
      time += graph.between(vertex, stops[i].vertex) + stops[i].duration + stops[i].vertex.walk;
    return time + graph.between(vertex, undefined);
  }

  /** Takes keywords out, and with them the stops that are left with none. */
  remove(isRemoved: (w: number, stop: TourStop) => boolean): void {
    const { stops } = this;
    for (let p = stops.length - 1; p >= 0; p--) {
      const stop = stops[p];
      const left = stop.keywords.filter((w) => !isRemoved(w, stop));
      if (left.length === 0) stops.splice(p, 1);
      else if (left.length < stop.keywords.length) stops[p] = this.stopFor(stop.vertex, left);
    }
  }

  /** By keyword: the place of its stop, or -1. */
  places(): number[] {
    const places = new Array<number>(this.problem.demand.size).fill(-1);
    this.stops.forEach(({ keywords }, p) => keywords.forEach((w) => (places[w] = p)));
    return places;
  }
}
