export type Seconds = number;

/** Doors and partitions are numbered in the venue's order; candidates in the order of their `Demand`. */
export type DoorIndex = number;
export type PartitionIndex = number;
export type CandidateIndex = number;

/** A set of keywords as bits, the query's first keyword in the lowest. */
export type KeywordMask = number;

/** The number of the lowest bit of a mask. */
export function lowest(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** Taken off a lower bound on time, to keep it under the truth whatever order its sums were taken in. */
export const SLACK: Seconds = 1e-7;

/** The time of a walk that cannot be made. Unlike infinity, it can be subtracted again. */
export const FAR: Seconds = 1e9;
