import fc from 'fast-check';

export interface ScenarioOptions {
  /** Adds `through: false`, `stepFree`, `avoid`, `closed`, stays and `walkingSpeed`. */
  conditions?: boolean;
  /** Adds `departAt`, and hours that begin or end during the trip. */
  hours?: boolean;
  /** Adds optional errands, `after`, windows, several ends, queues, `waits` and `timeWeight`. */
  errands?: boolean;
  /** Adds `at`, `notAt`, `exact` and `costs`; with `hours`, also the query's own hours. */
  choices?: boolean;
  /** Default 4. */
  maxKeywords?: number;
}

/** A value one time in `odds`, and undefined otherwise or when not `enabled`. It shrinks to undefined. */
export function sometimes<T>(
  odds: number,
  value: fc.Arbitrary<T>,
  enabled = true,
): fc.Arbitrary<T | undefined> {
  if (!enabled) return fc.constant(undefined);
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: odds - 1 },
    { arbitrary: value, weight: 1 },
  );
}

/** A choice from a list that is not known yet: see `pick`. Unlike `chain`, this lets the list shrink too. */
export const index = fc.noBias(fc.nat(9999));

export function pick<T>(items: readonly T[], choice: number): T {
  return items[choice % items.length];
}

/** As JSON would carry it: plain objects, and no undefined fields. */
export function plain<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
