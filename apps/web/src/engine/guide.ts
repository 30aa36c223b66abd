import type { Instruction } from '@tikrq/directions';
import {
  follow,
  resumeWalk,
  type Follower,
  type Live,
  type Report,
  type SavedWalk,
  type Status,
} from '@tikrq/following';
import type { Trip } from '@tikrq/indoor-graph';
import type { Planner, Query, Route } from '@tikrq/planner';
import type { Narration } from './narration.js';

/** A walk's status for the screen, with its instructions in the page's words. */
export interface Guidance extends Omit<Status, 'trip'> {
  instructions: Instruction[];
  /** The partition that the route ends in, if it has a target. */
  target?: string;
  /** The errands that the route runs at a shop that is only similar. */
  substitutes: string[];
  /** Counts the routes, since no object keeps its identity on the way from the worker. */
  route: number;
  saved: SavedWalk;
}

/** Holds the follower in the worker. All rules of the walk are the follower's. */
export class Guide {
  /** For the next walk. The engine replaces it when the lexicon has been loaded. */
  planner: Planner;
  private readonly narration: Narration;
  private current?: Follower;
  private told?: { trip: Trip; instructions: Instruction[] };
  private routes = 0;

  constructor(planner: Planner, narration: Narration) {
    this.planner = planner;
    this.narration = narration;
  }

  start(query: Query, plan: Route, live?: Live): Guidance {
    this.current = follow(this.planner, query, { plan, live, ask: true });
    return this.update({});
  }

  resume(saved: SavedWalk, report: Report): Guidance {
    this.current = resumeWalk(this.planner, saved);
    return this.update(report);
  }

  update(report: Report): Guidance {
    const { trip, ...status } = this.follower.update(report);
    if (trip !== this.told?.trip) {
      this.told = { trip, instructions: this.narration.directions(trip) };
      this.routes++;
    }
    const { instructions } = this.told;
    return {
      ...status,
      instructions,
      instruction: instructions[status.step],
      target: trip.target?.partition,
      substitutes: trip.routes[0].stops.flatMap(({ substitutes = [] }) =>
        substitutes.map(({ keyword }) => keyword),
      ),
      route: this.routes,
      saved: this.follower.save(),
    };
  }

  remaining(): Query {
    return this.follower.remaining().query;
  }

  private get follower(): Follower {
    if (!this.current) throw new Error('No walk is under way.');
    return this.current;
  }
}
