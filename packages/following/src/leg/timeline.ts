import type { Instruction } from '@tikrq/directions';
import type { Route, Step } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';

/** Seconds by which two sums of the same times may differ. */
export const ROUNDING = 1e-6;

/** A step of the path, with its times by the plan, in seconds from the route's start. */
export interface Span {
  step: Step;
  /** The door by which it is entered; null at the route's start. */
  from: string | null;
  /** The index of its stop, if it is one. */
  stop?: number;
  start: Seconds;
  /** After any wait for an opening or an appointment. */
  entry: Seconds;
  end: Seconds;
  /** The instructions during which the walker enters it, or waits to, and passes the door at its end. */
  enteredIn: number;
  leftIn: number;
}

/** Lays a route's path beside its instructions. Both sum to the route's time, which is what matches them up. */
export class Timeline {
  readonly spans: Span[] = [];
  /** By instruction: when it ends by the plan. */
  readonly ends: Seconds[] = [];

  constructor({ path }: Route, instructions: readonly Instruction[]) {
    const { spans, ends } = this;
    for (const { time } of instructions) ends.push((ends.at(-1) ?? 0) + time);
    const endingAfter = (time: Seconds): number => {
      const index = ends.findIndex((end, i) => i > 0 && end > time);
      return index < 0 ? ends.length - 1 : index;
    };
    const stopInstructions = instructions.flatMap(({ kind }, i) => (kind === 'stop' ? i : []));
    let stops = 0;
    for (const step of path) {
      const { end: start = 0, step: before } = spans.at(-1) ?? {};
      const { waited = 0, time } = step;
      const stop = step.stop && stops++;
      const [entry, end] = [start + waited, start + time];
      const own = stop === undefined ? endingAfter(entry + ROUNDING) : stopInstructions[stop];
      const enteredIn = waited > 0 ? endingAfter(entry - ROUNDING) : own;
      const leftIn = Math.max(stop === undefined ? 0 : own, endingAfter(end - ROUNDING));
      spans.push({ step, from: before?.to ?? null, stop, start, entry, end, enteredIn, leftIn });
    }
  }

  startOf(instruction: number): Seconds {
    return this.ends[instruction - 1] ?? 0;
  }
}
