import type { Origin, Partition, Point, Polygon, TransportKind } from '@tikrq/indoor-graph';
import type { Restriction } from './restriction.js';

/** What people ask for a partition by, and what a visit takes. */
export type PlaceWords = Pick<
  Partition,
  'name' | 'aliases' | 'category' | 'tags' | 'waitTime' | 'properties'
>;

/** Something drawn on one level. `id` is the source's, so a feature on several levels repeats it. */
export interface Drawn {
  id: string;
  level: number;
}

export interface Restricted {
  restriction?: Restriction;
}

export interface Enclosed extends Restricted {
  /** The restriction of the building or level that it is in. A shop with a way in from outside may outlast its hours. */
  within?: Restriction;
}

export interface Area extends Drawn, Enclosed {
  /**
   * A `path` is the ground along a footway line, and a `shaft` one level of a lift, stairs or the like. Nobody enters
   * what is `closed` to the public, or an `obstacle`.
   */
  role: 'hallway' | 'path' | 'room' | 'shaft' | 'closed' | 'obstacle';
  polygons: Polygon[];
  /** Whether the outline is a wall. `unsure` is a wall unless the map makes no sense that way. */
  edge: 'wall' | 'open' | 'unsure';
  place: PlaceWords;
  setting?: 'indoor' | 'outdoor' | 'platform';
  /** Not to be used as a short cut. */
  destination?: boolean;
  /** What the signs there call its level. */
  levelName?: string;
  /** What a shaft holds. */
  kind?: TransportKind;
  /** 1 where an escalator's shaft only leads up, -1 down. */
  climb?: number;
  /** Whether a shaft's steps have a ramp for wheelchairs. */
  hasRamp?: boolean;
}

export interface Line extends Drawn {
  line: Point[];
}

/** A mapped door or barrier: a point, or a line across the way. */
export interface Opening extends Line, Restricted {
  /** Which way its restriction calls forward. Default: inwards. */
  forward?: Point;
  /** A line that is in no wall. A `kerb` only parts floor that would be one without it. */
  freestanding?: 'gate' | 'kerb';
  /** The heading in which it is passed, where its wall or its footway tells. */
  across?: Point;
  /** Not meant for walkers, but used where nothing else joins its two sides. */
  lastResort?: boolean;
  /** A gap with no door in it, which says nothing of a wall on either hand. */
  doorless?: boolean;
  /** What the door is as a place to start or end at, such as a named entrance. */
  place?: PlaceWords;
  /** Why it is there, if it is not mapped. */
  inferred?: string;
}

/** A footway. Forward is along its line. */
export interface Path extends Line, Enclosed {
  /** A flight within one level. It is a link as well, so it has no ground of its own. */
  isSteps?: boolean;
  width?: number;
}

/** A place mapped as a point. */
export interface Poi extends Drawn, Enclosed {
  at: Point;
  place: PlaceWords;
  setting?: Area['setting'];
  /** The area that the source puts it in. */
  host?: string;
}

/** Where a one-way link is boarded or left: on a level, and if the source says so by one opening or area. */
export interface LinkEnd {
  level: number;
  id?: string;
}

/** Where a link meets a floor. Forward is on to the link. */
export interface LinkPoint extends Restricted {
  level: number;
  at: Point;
  /** That of a door there. Forward is inwards. */
  door?: Restriction;
}

/** A lift, stairs or the like. It is reached by the doors of its shafts, and at its points. */
export interface Link extends Restricted {
  id: string;
  kind: TransportKind;
  shafts: Area[];
  points: LinkPoint[];
  /** With two points, it runs from the first to the second. */
  oneWay?: { from: LinkEnd; to: LinkEnd };
  /** In plan, where it is drawn as a line. */
  length?: number;
  /** Steps with a ramp for wheelchairs, or that ramp. */
  hasRamp?: boolean;
  name?: string;
  inferred?: string;
}

/** A way through areas and openings, each given by its id. Forward is from the origin to the destination. */
export interface Traversal {
  id: string;
  origin?: string;
  between: string[];
  destination?: string;
  restriction: Restriction;
}

export interface Zone extends Drawn {
  polygons: Polygon[];
}

/** The outline of a level, or with no level that of a building or a mall. */
export interface Outline {
  id: string;
  level?: number;
  polygons: Polygon[];
  restriction?: Restriction;
}

export interface Security {
  before: Zone[];
  after: Zone[];
  /** Screening areas, and checkpoints mapped as points. */
  screening: Zone[];
  checkpoints: Line[];
}

export interface Fares {
  /** What lies behind ticket gates. */
  paid: Zone[];
  /** Ticket gates mapped as points, apart from any door. */
  gates: Line[];
}

/** A map in metres, in the terms that all formats share. */
export interface FloorPlan {
  name?: string;
  origin?: Origin;
  timeZone?: string;
  attribution?: string;
  /** What the signs call each level. Areas may have names of their own. */
  levelNames: Map<number, string>;
  /** What they leave between the rooms is floor, where no hallway is drawn. */
  outlines: Outline[];
  /** Whether that floor is among the areas already. */
  hasFloors?: boolean;
  areas: Area[];
  walls: Line[];
  /** Nothing is inferred across a railway track. */
  tracks: Line[];
  openings: Opening[];
  paths: Path[];
  pois: Poi[];
  links: Link[];
  /** Whether the map may also hold what lies round the venue. */
  hasNeighbours?: boolean;
  traversals?: Traversal[];
  security?: Security;
  fares?: Fares;
}
