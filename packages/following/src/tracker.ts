import type { Instruction } from '@tikrq/directions';
import type { IndoorGraph, Route } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';
import { cutIntoCells, gapTo, nearestIn, type Cells } from './cells.js';
import { Deviation, gapToArea } from './deviation.js';
import { Matcher, type Fix } from './matcher.js';

/** The share of a stop's time after which someone who walks on has run the errand. */
const LEAST_STAY = 0.5;

/** Keeps a walker's place on one route. Its clock starts with the route. */
export class Tracker {
  readonly route: Route;
  readonly instructions: readonly Instruction[];
  /** The number of the current instruction. */
  step = 0;
  position: Pick<Fix, 'level' | 'point'>;
  /** How many of the route's stops lie behind. */
  stopsMade = 0;
  private readonly graph: IndoorGraph;
  private readonly speed: number;
  private readonly track: Cells;
  private readonly matcher: Matcher;
  /** By stop: the number of its instruction. */
  private readonly stopSteps: number[];
  /** By instruction: when it ends by the plan, and how long the walker has been at it. */
  private readonly ends: Seconds[] = [];
  private readonly spent: Seconds[];
  private cell = 0;
  private now = 0;
  private lastFix?: Seconds;
  /** Cells by which the place on the route may be wrong. */
  private doubt = 0;
  private deviation = new Deviation();

  constructor(graph: IndoorGraph, route: Route, instructions: readonly Instruction[], speed: number) {
    this.graph = graph;
    this.route = route;
    this.instructions = instructions;
    this.speed = speed;
    const { levels } = graph.venue;
    const height = (id: string): number => graph.levels.get(id)?.ordinal ?? 0;
    this.track = cutIntoCells(instructions, (from, to) =>
      levels.flatMap(({ id, ordinal }) => ((ordinal - height(from)) * (ordinal - height(to)) <= 0 ? id : [])),
    );
    this.matcher = new Matcher(this.track.cells);
    this.stopSteps = instructions.flatMap(({ kind }, step) => (kind === 'stop' ? step : []));
    for (const { time } of instructions) this.ends.push((this.ends.at(-1) ?? 0) + time);
    this.spent = instructions.map(() => 0);
    this.position = { level: instructions[0].level, point: instructions[0].point };
  }

  get hasLeft(): boolean {
    return this.deviation.isProven;
  }

  get isAtStop(): boolean {
    return this.step === this.stopSteps[this.stopsMade];
  }

  get hasArrived(): boolean {
    return this.step === this.instructions.length - 1 && !this.isAtStop;
  }

  /** A new route from here would count the ride, the queue or the stop over again. */
  get isHeld(): boolean {
    const current = this.instructions[this.step];
    return (
      this.isAtStop || current.kind === 'ride' || (current.kind === 'wait' && current.reason === 'queue')
    );
  }

  /** In the route's own measure, which counts stairs and the walk in shops as they are timed. */
  get distanceLeft(): number {
    const { cells, length } = this.track;
    return this.hasArrived ? 0 : this.route.distance * (1 - cells[this.cell].walked / (length || 1));
  }

  /** When the route will end. A wait for an appointment or an opening takes up a delay. */
  get arrival(): Seconds {
    if (this.hasArrived) return this.now;
    return this.instructions.reduce((time, instruction, step) => {
      if (step < this.step) return time;
      if (instruction.kind === 'wait' && instruction.reason !== 'queue')
        return Math.max(time, this.ends[step]);
      return time + instruction.time * (step > this.step ? 1 : 1 - this.shareDone());
    }, this.now);
  }

  /** Seconds behind the plan, at this point of the route. */
  get delay(): Seconds {
    const { kind, time } = this.instructions[this.step];
    return this.now - this.ends[this.step] + (kind === 'wait' ? 0 : time * (1 - this.shareDone()));
  }

  /** Seconds by which noise may shift `arrival`. */
  get slack(): Seconds {
    return (2 * this.doubt) / this.speed;
  }

  /** The time since the last call counts for the current instruction, and for any stop or wait that is within doubt. */
  passTime(now: Seconds): void {
    this.instructions.forEach(({ kind }, step) => {
      const isNear = (kind === 'stop' || kind === 'wait') && this.lastFix !== undefined && this.isNear(step);
      // Waiting outside a shop is not yet the stop.
      const since =
        kind === 'stop' && this.followsWait(step) ? Math.max(this.now, this.ends[step - 1]) : this.now;
      const isAway = kind === 'stop' && this.deviation.isLikely;
      if ((step === this.step || isNear) && !isAway) this.spent[step] += Math.max(0, now - since);
    });
    this.now = now;
  }

  /** An `exact` fix is proof by itself. */
  observe(fix: Fix, exact: boolean): void {
    const { cells, firsts } = this.track;
    this.doubt = Math.ceil(2 + fix.accuracy);
    // One cannot get past a stop without making it.
    const barrier = this.stopSteps.slice(this.stopsMade).find((step) => !this.hasStayed(step));
    const [first, end] = [
      firsts[this.stopSteps[this.stopsMade - 1] ?? 0],
      firsts[(barrier ?? firsts.length - 2) + 1],
    ];
    const metres = (this.now - (this.lastFix ?? 0)) * this.speed;
    this.lastFix = this.now;
    this.cell = this.matcher.match(fix, metres, first, end);

    this.deviation.add(this.gapOf(fix, first, end), fix.accuracy, exact);
    this.settleStep();
    const cell = cells[this.cell];
    const level =
      [fix.level, this.position.level].find((id) => cell.levels.includes(id)) ??
      this.instructions[cell.step].level;
    this.position = { level, point: nearestIn(cell, fix.point) };
  }

  /** Goes on to the next instruction on the walker's word. */
  advance(): void {
    if (this.isAtStop) this.stopsMade++;
    this.step = Math.min(this.step + 1, this.instructions.length - 1);
    this.cell = this.track.firsts[this.step];
    this.matcher.place(this.cell);
    this.position = { level: this.instructions[this.step].level, point: this.track.cells[this.cell].from };
    this.deviation = new Deviation();
  }

  private shareDone(): number {
    const { kind, time } = this.instructions[this.step];
    const [first, end] = this.track.firsts.slice(this.step);
    if (kind !== 'walk' || this.lastFix === undefined)
      return time ? Math.min(1, this.spent[this.step] / time) : 1;
    return Math.max(0, Math.min(1, (this.cell - first) / (end - first)));
  }

  private isNear(step: number): boolean {
    const { firsts } = this.track;
    return this.cell >= firsts[step] - this.doubt && this.cell < firsts[step + 1] + this.doubt;
  }

  private followsWait(step: number): boolean {
    const before = this.instructions[step - 1];
    return before.kind === 'wait' && before.reason !== 'queue';
  }

  private hasStayed(step: number): boolean {
    return this.spent[step] > LEAST_STAY * this.route.stops[this.stopSteps.indexOf(step)].duration;
  }

  /** Metres from a fix to the route round the walker's place. At a stop, all of the shop is on the route. */
  private gapOf({ level, point }: Fix, first: number, end: number): number {
    const { cells } = this.track;
    const reach = 20 + 3 * this.doubt;
    let gap = Infinity;
    let step = -1;
    for (let i = Math.max(first, this.cell - reach); i < Math.min(end, this.cell + reach); i++) {
      if (!cells[i].levels.includes(level)) continue;
      gap = Math.min(gap, gapTo(cells[i], point[0], point[1]));
      if (cells[i].step === step) continue;
      step = cells[i].step;
      if (step === this.step || this.isNear(step))
        gap = Math.min(gap, gapToArea(this.graph, this.instructions[step], point));
    }
    return gap;
  }

  /** The current instruction follows the cell, with hysteresis, so that noise does not make it flicker. */
  private settleStep(): void {
    const { cells, firsts } = this.track;
    const { instructions, cell, doubt } = this;
    const isAtEnd = cell >= cells.length - 1 - doubt / 2 && this.deviation.isAbsent;
    // Where the end is too near a stop to tell them apart, the stop is over when its time is.
    const isPast = (step: number): boolean =>
      cell >= firsts[step + 1] + 2 * doubt || (isAtEnd && this.spent[step] >= instructions[step].time);
    const isMade = (step: number): boolean =>
      step < instructions.length - 1 && this.hasStayed(step) && isPast(step);
    if (this.isAtStop && isMade(this.step)) this.stopsMade++;
    const nextStop = this.stopSteps[this.stopsMade] ?? Infinity;
    const reachesStop = cell >= firsts[nextStop] - doubt / 2 && this.deviation.isAbsent;
    let step = Math.min(
      nextStop,
      reachesStop ? nextStop : isAtEnd ? instructions.length - 1 : cells[cell].step,
    );
    if (step < this.step && cell >= firsts[this.step] - 2 * doubt) step = this.step;
    // A wait has no length. It is current for as long as the walker is at it and it has time to run.
    const waiting = instructions.findIndex(
      (wait, i) =>
        wait.kind === 'wait' &&
        i >= this.step &&
        i < nextStop &&
        this.isNear(i) &&
        (wait.reason === 'queue' ? this.spent[i] < wait.time : this.now < this.ends[i]),
    );
    this.step = Math.max(
      waiting < 0 ? step : waiting,
      Math.min(instructions.length - 1, (this.stopSteps[this.stopsMade - 1] ?? -1) + 1),
    );
  }
}
