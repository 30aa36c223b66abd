import type { Instruction } from '@tikrq/directions';
import type { Seconds } from '@tikrq/ssa-core';
import type { ResolvedQuery } from '@tikrq/variants';
import type { LegData } from '../state.js';
import type { Cause } from '../types.js';
import type { Span, Timeline } from './timeline.js';

/** Seconds by which a walker may be late for a closing time or an appointment before the plan is given up. */
const GRACE = 20;

/** A wait on the route that is now another than the route was timed with. */
export interface WaitChange {
  span: Span;
  place: string;
  seconds: Seconds;
  /** Negative if it is shorter. */
  extra: Seconds;
  /** The instruction during which it is waited. */
  instruction: number;
}

/** The entry to a step, which opening hours or an errand's window may put off. */
interface Gate {
  span: Span;
  /** When a walker who gets there at `time` can go in. Infinite if they cannot. */
  opens(time: Seconds): Seconds;
  notAfter: Seconds;
}

/** How far a walker has come on a route. */
export interface Standing {
  /** Seconds since the departure. */
  now: Seconds;
  instruction: number;
  /** How long the walker has been at it, and the share of it that is done. */
  spent: Seconds;
  share: number;
  /** The time of the plan up to which the route is known to lie behind. */
  passed: Seconds;
  /** Seconds by which noise may shift any of this. */
  slack: Seconds;
}

export interface Outlook {
  timeLeft: Seconds;
  /** The first step that cannot be entered as planned. */
  obstacle?: { span: Span; cause: Cause };
}

export function isQueue(instruction: Instruction): boolean {
  return instruction.kind === 'wait' && instruction.reason === 'queue';
}

/** A walker is in the middle of it, and cannot begin another route until it is over. */
export function holds(instruction: Instruction): boolean {
  return instruction.kind === 'stop' || instruction.kind === 'ride' || isQueue(instruction);
}

/** The wait for a transport, live or its own. */
export function boardingTime({ venue: { graph }, problem }: ResolvedQuery, id: string): Seconds | undefined {
  const space = graph.spaceIndex.get(id) as number;
  const transport = graph.transport(space);
  const { waits } = problem.course.travel.network.rules;
  return transport && (waits.transports.get(space) ?? transport.waitTime ?? 0);
}

/** Times the rest of a fixed route again, from where the walker is now, with the waits and the hours as they are now. */
export class Forecast {
  readonly changes: WaitChange[] = [];
  /** The gates and the changes, in the order that they are met. */
  private readonly events: (Gate | WaitChange)[] = [];
  private readonly timeline: Timeline;
  private readonly instructions: readonly Instruction[];
  private readonly leg: LegData;

  /** `whole` is the whole trip's query with the live data, so its clock starts at the departure. */
  constructor(whole: ResolvedQuery, leg: LegData, timeline: Timeline, instructions: readonly Instruction[]) {
    this.timeline = timeline;
    this.instructions = instructions;
    this.leg = leg;
    for (const span of timeline.spans) {
      const gate = this.gateOf(whole, span);
      const changes = this.changesOf(whole, span).filter(({ extra }) => Math.abs(extra) > 1e-3);
      this.events.push(...(gate ? [gate] : []), ...changes);
      this.changes.push(...changes);
    }
  }

  from({ now, instruction, spent, share, passed, slack }: Standing): Outlook {
    const { ends } = this.timeline;
    const current = this.instructions[instruction];
    const isHeld = holds(current);
    const isWaiting = current.kind === 'wait' && !isHeld;
    let left = isWaiting ? current.time : current.time * (1 - share);
    if (isHeld) {
      left = current.time - spent;
      for (const change of this.changes) if (change.instruction === instruction) left += change.extra;
    }
    // A time of the plan plus `shift` is the time at which the walker will be there.
    let shift = now + Math.max(0, left) - ends[instruction];
    let obstacle: Outlook['obstacle'];
    for (const event of this.events) {
      const { span } = event;
      const isGate = 'opens' in event;
      const during = isGate ? span.enteredIn : event.instruction;
      const isBehind = isHeld || (isGate ? span.entry : span.end) < passed;
      if (during < instruction || (during === instruction && isBehind)) continue;
      if (!isGate) {
        shift += event.extra;
        continue;
      }
      const reached = Math.max(now, span.start + shift);
      // Someone who is waiting at the door has been there since the wait began.
      const soonest = reached - slack - GRACE - (isWaiting && during === instruction ? spent : 0);
      const isInTime = event.opens(soonest) <= Math.min(reached, event.notAfter);
      const entry = isInTime ? reached : event.opens(reached);
      // A door within the current walk that keeps nobody waiting says nothing of how far the walker has come.
      if (entry === reached && during === instruction && !isWaiting) continue;
      const planned = span.step.waited ? Math.max(reached, this.leg.startedAt + span.entry) : reached;
      if (!isInTime && entry > Math.min(planned, event.notAfter) + GRACE + slack) {
        const reason = soonest > event.notAfter ? 'missed' : 'shut';
        obstacle ??= { span, cause: { reason, place: span.step.via } };
      }
      shift = (entry < Infinity ? entry : planned) - span.entry;
    }
    return { timeLeft: Math.max(0, ends[ends.length - 1] + shift - now), obstacle };
  }

  private gateOf({ venue: { graph }, problem, errands }: ResolvedQuery, span: Span): Gate | undefined {
    const { travel } = problem.course;
    const { step, from, stop } = span;
    const own = stop === undefined ? [] : this.leg.served[stop].map((n) => errands[n]);
    const notBefore = Math.max(...own.map((errand) => errand.notBefore ?? -Infinity));
    const notAfter = Math.min(...own.map((errand) => errand.notAfter ?? Infinity));
    if (!travel.openingHours && notBefore === -Infinity && notAfter === Infinity) return undefined;
    const door = from === null ? -1 : (graph.doorIndex.get(from) as number);
    // One may always leave the source's partition and enter the target's.
    const isEnd = stop === undefined && (from === null || step.to === null);
    const space = isEnd ? -1 : (graph.spaceIndex.get(step.via) as number);
    const duration = stop === undefined ? 0 : this.leg.trip.routes[0].stops[stop].duration;
    const opens = (time: Seconds): Seconds =>
      travel.enter(door, space, Math.max(0, time, notBefore), duration);
    return { span, opens, notAfter };
  }

  private changesOf(whole: ResolvedQuery, span: Span): WaitChange[] {
    const { travel } = whole.problem.course;
    const { spaceIndex, doorIndex } = whole.venue.graph;
    const { step, stop, enteredIn, leftIn } = span;
    const changes: WaitChange[] = [];
    const add = (place: string, seconds: Seconds, planned: Seconds, instruction: number): void =>
      void changes.push({ span, place, seconds, extra: seconds - planned, instruction });
    const inside = enteredIn + (step.waited ? 1 : 0);
    const boarding = boardingTime(whole, step.via);
    if (boarding !== undefined) add(step.via, boarding, this.leg.boarding[step.via], inside);
    if (stop !== undefined) {
      const stays = this.leg.served[stop].reduce((sum, n) => sum + whole.errands[n].stay, 0);
      const planned = this.leg.trip.routes[0].stops[stop].duration - stays;
      add(step.via, travel.waitAt(spaceIndex.get(step.via) as number), planned, inside);
    }
    if (step.to !== null)
      add(step.to, travel.queueAt(doorIndex.get(step.to) as number), step.queued ?? 0, leftIn);
    return changes;
  }
}
