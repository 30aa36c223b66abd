/**
 * A computation that pauses now and then, so that its caller can do something else or give up. Shared buffers such as
 * a network's multi-source searches are used only in the plain functions that it calls, so none is in use at a pause.
 */
export type Task<Result> = Generator<undefined, Result, void>;

/** The work between two pauses: a few milliseconds. */
export const WORK_PER_PAUSE = 50_000;

/** Runs a task without a break. */
export function runToEnd<Result>(task: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
