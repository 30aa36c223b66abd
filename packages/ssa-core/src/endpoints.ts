import type { Spot } from '@tikrq/indoor-graph';
import type { Legs, Travel } from '@tikrq/time-model';
import { DeprecatedCourse } from './deprecated.js';
import type { Approach, Ending } from './policies.js';
import { StopCache } from './stop-doors.js';

/** p_s and p_t: where a trip starts and ends, and the walks from there to the doors under its conditions. */
export class Endpoints extends DeprecatedCourse {
  readonly travel: Travel;
  readonly source: Spot;
  readonly ending: Ending;
  readonly departure: Legs;
  /** Undefined if a route ends at its last stop. */
  readonly approach: Approach | undefined;
  readonly stops: StopCache;

  constructor(travel: Travel, source: Spot, ending: Ending) {
    super();
    this.travel = travel;
    this.source = source;
    this.ending = ending;
    this.departure = travel.departure(source);
    this.approach = ending.approach(travel);
    this.stops = new StopCache(travel, this.departure, ending);
  }

  /** The ends to choose from; none if a route ends at its last stop. */
  get targets(): readonly Spot[] {
    return this.ending.targets ?? (this.approach ? [this.approach] : []);
  }
}
