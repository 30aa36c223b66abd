import type { Level, Point, TransportKind } from '@tikrq/indoor-graph';

export type Turn = 'left' | 'right' | 'slight-left' | 'slight-right' | 'back';

export type Checkpoint = 'ticket' | 'security';

interface Placed {
  /** The id of the level on which it begins. */
  level: string;
  /** Where it happens, in the venue's metres. For a walk, where it begins. */
  point: Point;
  /** What is walked meanwhile, all on `level`. Empty if nothing is. */
  line: Point[];
  /** Seconds. The instructions' times sum to the route's. */
  time: number;
  /** What is passed on the way: ticket gates, or a security check. */
  checkpoint?: Checkpoint;
}

export interface Start extends Placed {
  kind: 'start';
  name?: string;
  levelName: string;
  /** The optional errands that the route leaves out, if there are any. */
  skipped?: string[];
}

export interface Walk extends Placed {
  kind: 'walk';
  /** Metres. */
  distance: number;
  /** The turn to make first, on coming out of a shop or off a transport. */
  firstTurn?: Turn;
  /** The room that it leads out of, unless that was a stop. */
  outOf?: string;
  /** Named places that it crosses. */
  through: string[];
  /** A landmark on the way. */
  past?: string;
  /** The turn at its end. */
  turn?: Turn;
  /** The named place that the turn leads into. */
  into?: string;
  /** The stop, target or transport at its end. */
  to?: { name?: string; transport?: TransportKind; side?: 'left' | 'right' };
}

export interface Ride extends Placed {
  kind: 'ride';
  /** Absent where a plain door leads to another level. */
  transport?: TransportKind;
  name?: string;
  /** How many transports of this kind are taken one after another. */
  count: number;
  direction: 'up' | 'down' | 'level';
  /** Where to get off. */
  toLevel: string;
  toLevelName: string;
  toPoint: Point;
  /** The platform that it leads to, or the hall if other rides from there lead to others. */
  towards?: string;
}

export interface Visit extends Placed {
  kind: 'stop';
  /** From 1, in visiting order. */
  number: number;
  partition: string;
  /** The partition's name, else its category, else its id. */
  name: string;
  /** The keywords served here, substitutes included. */
  keywords: string[];
  /** The keywords that this stop is only similar to. */
  substitutes: string[];
  /** The route has stopped here before. */
  again?: true;
  /** Whether one leaves by another door than one came in by. */
  otherDoor: boolean;
  /** As `17:34`. Only with a departure time. */
  clock?: string;
}

export interface Wait extends Placed {
  kind: 'wait';
  /** Absent where something has to open. */
  reason?: 'queue' | 'appointment';
  /** What is waited for, where it has a name. */
  name?: string;
  /** The checkpoint or the kind of transport that a queue leads to. */
  before?: Checkpoint | TransportKind;
  /** When an appointment begins, as `17:34`. Only with a departure time. */
  until?: string;
}

export interface Arrival extends Placed {
  kind: 'arrive';
  name?: string;
  /** As `17:34`. Only with a departure time. */
  clock?: string;
}

/** An instruction before it is put into words. */
export type Action = Start | Walk | Ride | Visit | Wait | Arrival;

/** One thing to do, as data and as a sentence. */
export type Instruction = Action & { text: string };

/** A language: a sentence for each kind of instruction, and what a level is called in one. */
export type Phrases = {
  [Kind in Action['kind']]: (action: Extract<Action, { kind: Kind }>) => string;
} & { level: (level: Level) => string };

export interface LanguageOptions {
  /** A language tag such as `de-CH`, or several in order of preference, as `navigator.languages`. Default English. */
  language?: string | readonly string[];
}

export interface RouteOptions extends LanguageOptions {
  /** Which of the trip's routes, from 0. Default 0. */
  route?: number;
}
