import type { DirectionsOptions, Instruction } from '@tikrq/directions';
import type { Route, Stop, Trip } from '@tikrq/indoor-graph';
import type { BudgetOptions, Place, Seconds } from '@tikrq/ssa-core';
import type { Query, QueryWarning } from '@tikrq/variants';

/** Closures and waits that hold for everyone at the moment, by id. */
export interface Live {
  closed: string[];
  waits: Record<string, Seconds>;
}

/** What is not saved with a walk. */
export interface ResumeOptions extends Omit<DirectionsOptions, 'route' | 'facing'> {
  /** For each search on the way, if the query names no budget. */
  budget?: BudgetOptions;
}

export interface FollowOptions extends ResumeOptions {
  /** The route to follow, from an answer to the query. Default: the best. */
  plan?: Route;
  /** The walker can be asked: no errand is dropped for time, and the status has a `wayOut` and `questions`. Default false. */
  ask?: boolean;
  live?: Partial<Live>;
}

/** What is known now. Every field is optional. */
export interface Report {
  /** A fix: a point with its `accuracy`, by default 3 m. Or a name or id, which is taken as exact. */
  at?: Place;
  /** The place of a code that the walker has scanned. The route goes on from there. */
  scanned?: Place;
  /** Seconds since the query's departure. Default: as in the last report. */
  time?: Seconds;
  /** Replaces the live data that was given before. */
  live?: Partial<Live>;
  /** Keywords that are served. One that was reported before is passed over. */
  done?: readonly string[];
  /** The current instruction has been carried out. For a walker with no fixes. */
  next?: boolean;
  /** Takes the `offer` or the `wayOut`. */
  accept?: boolean;
  /** Changes one of the status's `errands`. With `at`, it is planned at that shop, even if that means a wait. */
  errand?: { index: number; mark: 'done' | 'skipped' | 'planned'; at?: string };
  /** Puts the deadline off by so much; if it has passed, from now. */
  moreTime?: Seconds;
  /** Takes back the last report that had any of `scanned`, `done`, `next`, `accept`, `errand` and `moreTime`. */
  undo?: boolean;
}

/** Why an errand is not where it was planned, or why a way cannot be taken. */
export interface Cause {
  reason:
    /** The plan never had it. */
    | 'not-planned'
    /** The walker said so. */
    | 'skipped'
    /** It does not fit the deadline, or the other errands. */
    | 'no-time'
    /** Its `notAfter` cannot be met. */
    | 'missed'
    /** The live data closes `place`, or the query does. */
    | 'closed'
    /** `place` is outside its opening hours by the time that the walker gets there. */
    | 'shut'
    /** The new venue has no `place`, or that no longer serves the errand. */
    | 'gone'
    /** No way leads there from here. */
    | 'unreachable'
    /** A scanned code shows that it lies behind, and it may be done. */
    | 'passed';
  /** The id of a partition, door or transport. */
  place?: string;
  /** With `shut`: it is still open now. */
  soon?: true;
}

/** A stop's partition. The name outlasts a venue that no longer has it. */
export type Shop = Pick<Stop, 'partition' | 'name'>;

export interface ErrandStatus {
  /** As it was typed. */
  word: string;
  state: 'planned' | 'done' | 'left-out';
  /** Where it is planned, or last was. */
  shop?: Shop;
  /** Only if it is left out. */
  cause?: Cause;
}

/** Something that the walker has not asked for, and should be told. `errand` is an index into the status's `errands`. */
export type Notice =
  | { kind: 'left-out'; errand: number; shop?: Shop; cause: Cause }
  /** With no cause, the closure that moved it is over. */
  | { kind: 'moved'; errand: number; shop: Shop; instead: Shop; cause?: Cause }
  | { kind: 'back'; errand: number; shop: Shop }
  /** The shops are the same, and the way is another. With no cause, it is the quickest now. */
  | { kind: 'detour'; cause?: Cause }
  /** A wait on the route has changed by a minute or more, to `seconds`. */
  | { kind: 'wait'; place: string; seconds: Seconds }
  /** The target, or the ride or stop that is under way, is closed. The route still has it. */
  | { kind: 'closed'; place: string }
  /** The only way leads through a place that is shut, and waits for it to open. */
  | { kind: 'shut'; place: string }
  /** No way leads to the target. The old route stands until one does. */
  | { kind: 'no-way'; cause: Cause }
  | { kind: 'new-venue'; lostTarget?: true };

/** An errand that only the walker can decide on. The answer is a report's `errand`: done, skipped, or planned at an option. */
export interface Question {
  /** `passed`: is it done? `shut`: its shop has closed, so what now? */
  kind: 'passed' | 'shut';
  errand: number;
  /** Where it was planned. */
  shop: Shop;
  /** Shops that it can be planned at, each with the seconds that this adds to the trip. */
  options: { shop: Shop; adds: Seconds }[];
}

/** A quicker plan, with all that it changes. If it changes none of these, it is another way between the same stops. */
export interface WayOut {
  saves: Seconds;
  /** The errands that it leaves out. */
  skips: string[];
  /** The errands that it runs at another shop, which may be only `similar` to what was asked for. */
  swaps: { word: string; shop: Shop; instead: Shop; similar: boolean }[];
  /** The errands in their new order, if that is another. */
  order?: string[];
  /** The partition in which it ends, if that is another of the query's targets. */
  target?: string;
  /** It leaves the queue that the walker is in. */
  leavesQueue?: true;
}

export interface Status {
  /** `off-route` lasts only while no way leads on from the fixes, or none by the same shops and they may be drift. Otherwise a new route is there at once. */
  state: 'on-route' | 'at-stop' | 'off-route' | 'arrived';
  /** Where on the route the walker is. It has `lon` and `lat` if the venue has an origin. */
  position: { level: string; x: number; y: number; lon?: number; lat?: number };
  /** The current one of `instructions`, and its index. */
  instruction: Instruction;
  step: number;
  instructions: readonly Instruction[];
  /** Has the one route that is followed. It is the same object until that changes. */
  trip: Trip;
  /** With `at-stop`: the stop that is reached. */
  stop?: Stop;
  /** Metres on foot. */
  distanceLeft: number;
  timeLeft: Seconds;
  /** Only with a time limit, and while a way leads on. Negative if the walker will be late, by so much. */
  spare?: Seconds;
  /** Only with a time limit: when the trip must be over, in seconds since the departure. */
  deadline?: Seconds;
  /** The trip is not over, and has less than two minutes to spare. */
  isShort: boolean;
  /** Every errand of the query, in its order. */
  errands: readonly ErrandStatus[];
  /** The errands that are not done and that the route leaves out. */
  skipped: string[];
  /** They stand until the walker next does something that can be undone. */
  notices: readonly Notice[];
  /** Only with `ask`. They stand until they are answered, or the walker goes on. */
  questions: readonly Question[];
  /** Why this report gave a new route, if it did. */
  replanned?: 'left-route' | 'errand-done' | 'no-longer-fits' | 'accepted';
  /** Without `ask`: a better plan by other shops, for `accept`. It stands until the next stop or the next new route. */
  offer?: Trip;
  /** With `ask`, while time is short: the quicker plan that keeps the most, for `accept`. */
  wayOut?: WayOut;
  canUndo: boolean;
  /** As in an answer: the fields of the query that have no effect. */
  warnings?: QueryWarning[];
}

/** A walk as JSON. Its other fields are for `resumeWalk` alone. */
export interface SavedWalk {
  format: 'tikrq-walk';
  version: 2;
  /** Seconds since the query's departure, as in the last report. */
  time: Seconds;
}

/** Stays with one walker from the start to the end of a trip. */
export interface Follower {
  readonly status: Status;
  /** A report that is refused throws a `TikrqError` and changes nothing. A fix that is off the floor is never refused. */
  update(report: Report): Status;
  /** What is left of the trip, from here and now, as JSON. `follow(venue, query, { plan })` goes on from it, at time 0. */
  remaining(): { query: Query; plan?: Route };
  /** All of the walk, for `resumeWalk`: also the queue that the walker is in, and what can be undone. */
  save(): SavedWalk;
}
