// A new route must not forget the queue, ride or stop that the walker is in. So that part of the old route is cut out,
// the search starts where and when it ends, and the two are joined.
import type { Point, Position, Route, Step, Stop } from '@tikrq/indoor-graph';
import type { CompiledVenue, Seconds } from '@tikrq/ssa-core';
import type { ResolvedQuery } from '@tikrq/variants';
import { floorNear, positionIn } from '../places.js';
import type { Leg } from './leg.js';
import { isQueue } from './forecast.js';
import { ROUNDING, type Span } from './timeline.js';

/** The part of a route that the walker is in the middle of, timed with the waits as they are now. */
export interface Hold {
  kind: 'queue' | 'ride' | 'stop';
  source: Position;
  /** A queue for a transport goes on through that ride, as no route can start inside one. */
  path: Step[];
  stop?: Stop;
  /** The numbers of the stop's errands. */
  served: number[];
  end: Position;
  /** What the queue, ride or stop itself takes, and how long the walker has been at it. */
  time: Seconds;
  spent: Seconds;
}

/** Where a new route starts from. It is plain data, and so outlasts a change of the venue. */
export interface Anchor {
  /** Where the walker is, or with taps alone, where the current instruction began. */
  here: Position;
  hold?: Hold;
}

export function pathTime(path: readonly Step[]): Seconds {
  return path.reduce((sum, { time }) => sum + time, 0);
}

/** Seconds until the walker is at the hold's end. */
export function timeToEnd({ path, time, spent }: Hold): Seconds {
  return pathTime(path) - Math.min(time, spent);
}

function isTransport({ graph }: CompiledVenue, { step }: Span): boolean {
  return !!graph.transport(graph.spaceIndex.get(step.via) as number);
}

/** At a door, on the side of one partition. The route's start stands in for the door before its first step. */
function atDoor(venue: CompiledVenue, leg: Leg, id: string | null, partition?: string): Position | undefined {
  if (id === null) return leg.data.trip.source;
  const { level, x, y } = venue.graph.venue.doors[venue.graph.doorIndex.get(id) as number];
  return (partition ? positionIn(venue, partition, [x, y]) : undefined) ?? floorNear(venue, level, [x, y]);
}

function endOf({ line, point }: { line: Point[]; point: Point }): Point {
  return line.at(-1) ?? point;
}

/** A step with the waits as they are now. */
function retimed(leg: Leg, span: Span): Step {
  const step = { ...span.step };
  for (const { span: own, place, extra, seconds } of leg.waitChanges) {
    if (own !== span) continue;
    step.time += extra;
    if (place === step.to) step.queued = seconds;
  }
  return step;
}

/** The spans from one to another, and on to the end of any ride that follows at once. */
function throughRides(venue: CompiledVenue, leg: Leg, first: Span, last: Span): { held: Span[]; next: Span } {
  const { spans } = leg.timeline;
  const end = spans.findIndex((span, i) => i > spans.indexOf(last) && !isTransport(venue, span));
  return { held: spans.slice(spans.indexOf(first), end), next: spans[end] };
}

function queueHold(venue: CompiledVenue, leg: Leg): Hold | undefined {
  const { step: instruction, spentOnStep: spent } = leg.tracker;
  const span = leg.timeline.spans.findLast(({ step, leftIn }) => step.queued && leftIn <= instruction);
  if (!span) return undefined;
  const { held, next } = throughRides(venue, leg, span, span);
  const [{ via, to, queued: time = 0 }, ...rides] = held.map((one) => retimed(leg, one));
  const [source, end] = [atDoor(venue, leg, to, via), atDoor(venue, leg, next.from, next.step.via)];
  const path = [{ via, to, time, queued: time }, ...rides];
  // The queue at a transport's exit has no floor of its own to stand on.
  const stand = isTransport(venue, span) ? end : source;
  return stand && end && { kind: 'queue', source: stand, path, served: [], end, time, spent };
}

function rideHold(venue: CompiledVenue, leg: Leg): Hold | undefined {
  const { step: instruction, spentOnStep: spent } = leg.tracker;
  const { spans, ends } = leg.timeline;
  const start = leg.timeline.startOf(instruction);
  const rides = spans.filter(
    (span) =>
      isTransport(venue, span) && span.entry > start - ROUNDING && span.entry < ends[instruction] - ROUNDING,
  );
  if (rides.length === 0) return undefined;
  const { held, next } = throughRides(venue, leg, rides[0], rides[rides.length - 1]);
  const [{ waited = 0, ...first }, ...others] = held.map((one) => retimed(leg, one));
  const path = [{ ...first, time: first.time - waited }, ...others];
  const last = held.indexOf(rides[rides.length - 1]);
  const time = pathTime(path.slice(0, last + 1)) - (path[last].queued ?? 0);
  const source = atDoor(venue, leg, rides[0].from, spans[spans.indexOf(rides[0]) - 1]?.step.via);
  const end = atDoor(venue, leg, next.from, next.step.via);
  return source && end && { kind: 'ride', source, path, served: [], end, time, spent };
}

/** `served` are the errands that are still to be run there. */
function stopHold(whole: ResolvedQuery, leg: Leg, served: number[], instruction: number): Hold | undefined {
  const { venue, errands, problem } = whole;
  const { stopsMade, spentOnStep, step } = leg.tracker;
  const span = leg.timeline.spans.find(({ stop }) => stop === stopsMade) as Span;
  const { via, to } = span.step;
  const old = leg.route.stops[stopsMade];
  const wait = problem.course.travel.waitAt(venue.graph.spaceIndex.get(via) as number);
  const duration = served.reduce((sum, n) => sum + errands[n].stay, wait);
  const keywords = served.map((n) => errands[n].word);
  const similar = old.substitutes?.filter(({ keyword }) => keywords.includes(keyword));
  const stop: Stop = { partition: via, level: old.level, keywords, arrival: 0, duration };
  if (old.name !== undefined) stop.name = old.name;
  if (old.cost !== undefined) stop.cost = old.cost;
  if (old.relevance)
    stop.relevance = Object.fromEntries(
      Object.entries(old.relevance).filter(([word]) => keywords.includes(word)),
    );
  if (similar?.length) stop.substitutes = similar;
  const time = leg.instructions[instruction].time - old.duration + duration;
  const source = atDoor(venue, leg, span.from, via);
  const end = positionIn(venue, via, endOf(leg.instructions[instruction])) ?? source;
  const path: Step[] = [{ via, to: to ?? span.from, time, stop: true }];
  const spent = instruction === step ? spentOnStep : 0;
  return source && end && { kind: 'stop', source, path, stop, served, end, time, spent };
}

function holdOf(whole: ResolvedQuery, leg: Leg, isPlanned: (errand: number) => boolean): Hold | undefined {
  const { instruction, tracker, standing, timeline, data } = leg;
  if (tracker.hasArrived) return undefined;
  if (isQueue(instruction)) return queueHold(whole.venue, leg);
  if (instruction.kind === 'ride') return rideHold(whole.venue, leg);
  // Someone who waited for a shop until its time came is in it by now, with or without a tap.
  const waitEnd = data.startedAt + timeline.ends[tracker.step];
  const hasWaited =
    instruction.kind === 'wait' && standing.now >= waitEnd && standing.now - standing.spent <= waitEnd;
  const step = tracker.step + (hasWaited ? 1 : 0);
  const served =
    leg.instructions[step].kind === 'stop' ? data.served[tracker.stopsMade].filter(isPlanned) : [];
  return served.length > 0 ? stopHold(whole, leg, served, step) : undefined;
}

/** A point at a door is in two partitions, so the path says which: behind a queue or before it makes all the difference. */
function hereOn(venue: CompiledVenue, leg: Leg): Position | undefined {
  const { tracker, timeline, instruction, ahead, data } = leg;
  if (tracker.hasArrived) {
    const last = timeline.spans.at(-1)?.step.via ?? data.trip.source.partition;
    return data.trip.target ?? positionIn(venue, last, endOf(instruction)) ?? data.trip.source;
  }
  const { level, point } = tracker.position;
  const span = tracker.isAtStop ? timeline.spans.find(({ stop }) => stop === tracker.stopsMade) : ahead.at(0);
  // Someone who has not gone into a shop or transport, or not yet been let in, stands outside it.
  const isOutside =
    span &&
    (isTransport(venue, span) || (span.enteredIn === tracker.step && (span.step.stop ?? span.step.waited)));
  const own = isOutside ? timeline.spans[timeline.spans.indexOf(span) - 1] : span;
  const position = positionIn(venue, own?.step.via ?? data.trip.source.partition, point);
  return position?.level === level ? position : floorNear(venue, level, point);
}

/** `whole` is the whole trip's query, with the live data. */
export function anchorOf(whole: ResolvedQuery, leg: Leg, isPlanned: (errand: number) => boolean): Anchor {
  const hold = holdOf(whole, leg, isPlanned);
  return { here: hereOn(whole.venue, leg) ?? hold?.source ?? leg.data.trip.source, ...(hold && { hold }) };
}

/** The hold, and then a route that starts at its end. */
export function joined(hold: Hold, route: Route): Route {
  const held = pathTime(hold.path);
  const [first, ...others] = route.path;
  // The way on from a stop to its door is part of that stop.
  const leavesStop = hold.stop && first && !first.stop;
  const path: Step[] = leavesStop
    ? [{ ...first, time: held + first.time, stop: true }, ...others]
    : [...hold.path, ...route.path];
  if (!first) path[path.length - 1] = { ...path[path.length - 1], ...(hold.stop && { to: null }) };
  const waiting = hold.path.reduce((sum, { waited = 0, queued = 0 }) => sum + waited + queued, 0);
  const part = hold.stop ? 'stops' : 'riding';
  return {
    ...route,
    time: held + route.time,
    split: {
      ...route.split,
      waiting: route.split.waiting + waiting,
      [part]: route.split[part] + held - waiting,
    },
    stops: [
      ...(hold.stop ? [hold.stop] : []),
      ...route.stops.map((stop) => ({ ...stop, arrival: held + stop.arrival })),
    ],
    path,
  };
}
