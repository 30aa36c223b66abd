/** A level's id or name, with either `lon` and `lat`, or `x` and `y`. */
export interface Position {
  level: string;
  x?: number;
  y?: number;
  lon?: number;
  lat?: number;
}

/** What a fix is about: by its id in the source, by its position, or by both. */
interface Subject {
  id?: string;
  at?: Position;
  note?: string;
}

/** Null removes what the door has. */
interface DoorChange {
  /** The id of the side that the door leads to, one-way. */
  into?: string | null;
  stepFree?: boolean;
  hours?: string | null;
}

/** One correction to a venue. */
export type Fix = Subject &
  (
    | ({ fix: 'add door'; at: Position; between?: string[] } & DoorChange)
    | { fix: 'move door'; to: Position }
    | { fix: 'remove door' }
    | ({ fix: 'change door' } & DoorChange)
    | {
        fix: 'join levels';
        by: 'lift' | 'elevator' | 'stairs' | 'escalator' | 'ramp';
        at: Position;
        to: Position;
        oneWay?: boolean;
        name?: string;
      }
    | { fix: 'set direction'; direction: 'up' | 'down' | 'both' | 'from here' | 'to here' }
    | { fix: 'set queue'; wait: number }
  );

export type FixOf<Kind extends Fix['fix']> = Extract<Fix, { fix: Kind }>;
