import { directions, type Instruction } from '@tikrq/directions';
import type { Route } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';
import type { ResolvedQuery } from '@tikrq/variants';
import type { LegData, Setting } from '../state.js';
import { Tracker } from '../tracking/tracker.js';
import { Forecast, holds, type Outlook, type Standing, type WaitChange } from './forecast.js';
import { ROUNDING, Timeline, type Span } from './timeline.js';

/** One route of a walk, with the walker's place on it. */
export class Leg {
  readonly data: LegData;
  readonly route: Route;
  readonly instructions: readonly Instruction[];
  readonly timeline: Timeline;
  readonly tracker: Tracker;
  private forecast: Forecast;
  private now: Seconds;

  /** `whole` is the whole trip's query, with the live data. */
  constructor({ venue, options }: Setting, data: LegData, whole: ResolvedQuery) {
    const { trip, facing, startedAt } = data;
    const { language, phrases } = options;
    const { speed } = whole.problem.course.travel.network.rules;
    this.data = data;
    this.route = trip.routes[0];
    this.instructions = directions(venue.graph.venue, trip, { language, phrases, facing });
    this.timeline = new Timeline(this.route, this.instructions);
    this.tracker = new Tracker(venue.graph, this.route, this.instructions, speed);
    this.forecast = new Forecast(whole, data, this.timeline, this.instructions);
    this.now = startedAt;
  }

  get instruction(): Instruction {
    return this.instructions[this.tracker.step];
  }

  get standing(): Standing {
    const { step, spentOnStep: spent, shareDone: share, slack, hasFixes } = this.tracker;
    // Taps say only that the walker has begun an instruction.
    const known = hasFixes && this.instruction.kind === 'walk' ? share * this.instruction.time : 0;
    const passed = this.timeline.startOf(step) + known - ROUNDING;
    return { now: this.now, instruction: step, spent, share, passed, slack };
  }

  get outlook(): Outlook {
    return this.tracker.hasArrived ? { timeLeft: 0 } : this.forecast.from(this.standing);
  }

  get isHeld(): boolean {
    return !this.tracker.hasArrived && holds(this.instruction);
  }

  /** The steps of the path that do not lie wholly behind. */
  get ahead(): Span[] {
    if (this.tracker.hasArrived) return [];
    const { instruction, passed } = this.standing;
    const { spans } = this.timeline;
    const first = spans.findIndex(({ leftIn, end }) => leftIn >= instruction && end >= passed);
    return first < 0 ? [] : spans.slice(first);
  }

  /** The waits ahead, and the present one, that are no longer what the route was timed with. */
  get waitChanges(): WaitChange[] {
    const { ahead, tracker } = this;
    return this.forecast.changes.filter(
      ({ span, instruction }) => instruction >= tracker.step && ahead.includes(span),
    );
  }

  passTime(now: Seconds): void {
    this.now = now;
    this.tracker.passTime(now - this.data.startedAt);
  }

  /** Times the route by other live data from now on. */
  retime(whole: ResolvedQuery): void {
    this.forecast = new Forecast(whole, this.data, this.timeline, this.instructions);
  }
}
