import { combineTerms, type StopTerms } from '../demand.js';
import type { Draft } from '../plan-through.js';
import type { Problem } from '../problem.js';
import { inWindow } from '../timing.js';
import type { Seconds } from '../units.js';
import { FAR, type Way, type Ways } from './ways.js';

/** It is never changed, so tours share their stops. */
export interface Stop extends Draft {
  way: Way;
  terms: StopTerms;
  /** The wait and the stays. */
  duration: Seconds;
}

/** A route in the making: a valid set of stops in order. It may leave keywords unserved, and may not fit the limit. */
export class Tour {
  constructor(
    readonly problem: Problem,
    readonly ways: Ways,
    readonly stops: Stop[] = [],
  ) {}

  copy(): Tour {
    return new Tour(this.problem, this.ways, [...this.stops]);
  }

  stopFor(way: Way, keywords: readonly number[]): Stop {
    const { demand } = this.problem;
    let terms = demand.terms[keywords[0]];
    for (let i = 1; i < keywords.length; i++) terms = combineTerms(terms, demand.terms[keywords[i]]);
    return {
      candidate: way.candidate,
      keywords,
      way,
      terms,
      duration: demand.waits[way.candidate] + terms.stay,
    };
  }

  /** When a stop is left, for one who arrives at a time; `FAR` or more if its window or its hours allow none. */
  leave({ candidate, way, terms, duration }: Stop, arrival: Seconds): Seconds {
    const { demand, course } = this.problem;
    const hours = course.travel.openingHours;
    if (!hours && !demand.hasWindows) return arrival + duration + way.walk;
    const ready = Math.max(arrival, terms.notBefore);
    const start = hours && ready < FAR ? hours.soonest(demand.partitions[candidate], ready, duration) : ready;
    return Math.min(ready + FAR, inWindow(start, terms)) + duration + way.walk;
  }

  /** When the route ends, for one who leaves `way` at a time and goes on with the stops from the pth. */
  timeFrom(p = 0, way?: Way, time = 0, leaving?: Seconds[]): Seconds {
    const { stops, ways } = this;
    for (let i = p; i < stops.length; way = stops[i++].way) {
      time = this.leave(stops[i], time + ways.between(way, stops[i].way));
      if (leaving) leaving[i] = time;
    }
    return time + ways.between(way, undefined);
  }

  /** The time from the stop before the pth to the end, less any waiting for an opening or a window. */
  busyFrom(p: number): Seconds {
    const { stops, ways } = this;
    let way = p > 0 ? stops[p - 1].way : undefined;
    let time = 0;
    for (let i = p; i < stops.length; way = stops[i++].way)
      time += ways.between(way, stops[i].way) + stops[i].duration + stops[i].way.walk;
    return time + ways.between(way, undefined);
  }

  /** Takes keywords out, and with them the stops that are left with none. */
  remove(isRemoved: (w: number, stop: Stop) => boolean): void {
    const { stops } = this;
    for (let p = stops.length - 1; p >= 0; p--) {
      const stop = stops[p];
      const left = stop.keywords.filter((w) => !isRemoved(w, stop));
      if (left.length === 0) stops.splice(p, 1);
      else if (left.length < stop.keywords.length) stops[p] = this.stopFor(stop.way, left);
    }
  }

  /** By keyword: the place of its stop, or -1. */
  places(): number[] {
    const places = new Array<number>(this.problem.demand.size).fill(-1);
    this.stops.forEach(({ keywords }, p) => keywords.forEach((w) => (places[w] = p)));
    return places;
  }
}
