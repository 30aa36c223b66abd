// What the service answers. After a change to these types, or to any that they hold, run `npm run api`: it turns them
// into openapi/types.generated.json, for the OpenAPI document.
import type { Instruction, RouteGeoJson } from '@tikrq/directions';
import type {
  Answer as PlannerAnswer,
  ErrorCode,
  Position,
  Route as PlannerRoute,
  SavedSession,
} from '@tikrq/planner';
import type { Understood } from '@tikrq/sentences';
import type { Missing } from '@tikrq/sessions';

export type { VenueGeoJson } from '@tikrq/directions';
export type { Found, FullKeyword, Progress, Query } from '@tikrq/planner';

export interface Route extends PlannerRoute {
  /** If the request's `include` names it. */
  directions?: Instruction[];
  /** If the request's `include` names it. */
  geojson?: RouteGeoJson;
}

export interface Answer extends Omit<PlannerAnswer, 'routes'> {
  /** Best first. */
  routes: Route[];
  /** For a request with `text`: what it was read as, and the parts of it that were not used. */
  understood?: Understood;
}

export interface SessionAnswer {
  answer: Answer;
  /** Send it back with the next request, to any replica. */
  saved: SavedSession;
  /** With `carryOver`: what the saved session named that no longer exists. */
  missing?: Missing[];
}

export interface Health {
  status: 'ok';
  /** The venue's name. */
  venue: string;
  /** With 0, the server's own thread searches. */
  workers: number;
  /** Workers that have a request in hand. */
  busy: number;
  /** Requests that wait for a worker. */
  waiting: number;
}

export interface Failure {
  status: 'error';
  error: {
    code: ErrorCode | 'not-found' | 'method-not-allowed' | 'busy' | 'internal';
    /** The place, the problem and the fix, in English. */
    message: string;
    /** With `invalid-json`: the line of the body. */
    line?: number;
    /** A path into the query, change, progress or saved session, such as `keywords[2].stay`. */
    field?: string;
    fix?: string;
    /** With `outside-venue`: the nearest position on the floor. */
    nearest?: Position;
  };
}
