import type { Instruction } from '@tikrq/directions';
import type { IndoorGraph, Route } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';
import { cutIntoCells, gapTo, nearestIn, type Cells } from './cells.js';
import { Deviation, gapToArea } from './deviation.js';
import { Matcher, type Fix } from './matcher.js';

/** The share of a stop's time after which someone who walks on has run the errand. */
const LEAST_STAY = 0.5;
/** Metres that a walker has to fall back along the route to have turned round: at least, and for each metre of noise. */
const [LEAST_RETREAT, RETREAT_PER_METRE] = [4, 3];

/** A walker's place on a route, as plain data. */
export interface Progress {
  step: number;
  stopsMade: number;
  /** How long they have been at that instruction. */
  spent: Seconds;
  /** When it begins by the plan. A later release may cut the route into other instructions, and then goes by this. */
  start?: Seconds;
  /** Only once there has been a fix. */
  fixed?: { cell: number; doubt: number; time: Seconds; position: Pick<Fix, 'level' | 'point'> };
}

export const AT_START: Progress = { step: 0, stopsMade: 0, spent: 0 };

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
  /** The most metres on foot that the walker has had behind them, and whether they have fallen back from there. */
  private furthest = 0;
  private hasRetreated = false;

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

  get hasFixes(): boolean {
    return this.lastFix !== undefined;
  }

  get isAtStop(): boolean {
    return this.step === this.stopSteps[this.stopsMade];
  }

  get hasArrived(): boolean {
    return this.step === this.instructions.length - 1 && !this.isAtStop;
  }

  /** In the route's own measure, which counts stairs and the walk in shops as they are timed. */
  get distanceLeft(): number {
    const { cells, length } = this.track;
    return this.hasArrived ? 0 : this.route.distance * (1 - cells[this.cell].walked / (length || 1));
  }

  /** Seconds by which noise may shift the walker's place. */
  get slack(): Seconds {
    return (2 * this.doubt) / this.speed;
  }

  get spentOnStep(): Seconds {
    return this.spent[this.step];
  }

  /** Of the current instruction: by the fixes on a walk, and otherwise by the clock. */
  get shareDone(): number {
    const { kind, time } = this.instructions[this.step];
    const { firsts } = this.track;
    if (kind !== 'walk' || !this.hasFixes) return time ? Math.min(1, this.spentOnStep / time) : 1;
    return Math.max(
      0,
      Math.min(1, (this.cell - firsts[this.step]) / (firsts[this.step + 1] - firsts[this.step])),
    );
  }

  get progress(): Progress {
    const { step, stopsMade, cell, doubt, lastFix: time, position } = this;
    const fixed = time !== undefined && { cell, doubt, time, position };
    return {
      step,
      stopsMade,
      spent: this.spentOnStep,
      start: this.ends[step - 1] ?? 0,
      ...(fixed && { fixed }),
    };
  }

  restore({ step, stopsMade, spent, start, fixed }: Progress): void {
    const { ends, track } = this;
    const beginsBy = (i: number): boolean => (ends[i - 1] ?? 0) <= (start ?? Infinity) + 1e-6;
    const isSame = start === undefined || Math.abs((step > 0 ? ends[step - 1] : 0) - start) < 1e-6;
    this.goTo(isSame ? step : ends.findLastIndex((_, i) => beginsBy(i)));
    this.stopsMade = stopsMade;
    this.spent[this.step] = spent;
    if (!fixed) return;
    ({ doubt: this.doubt, time: this.lastFix, position: this.position } = fixed);
    if (isSame) this.place(Math.min(fixed.cell, track.cells.length - 1));
  }

  /**
   * Whether the walker is going back along the route. Where a route doubles back, the match can run ahead and fall back
   * by itself, so their heading has to be against the route too.
   */
  hasTurnedRound(fixes: { heading?: number }): boolean {
    const heading = this.hasRetreated ? fixes.heading : undefined;
    if (heading === undefined) return false;
    const { from, to, walked } = this.track.cells[this.cell];
    const agreement = Math.cos((heading * Math.PI) / 180 - Math.atan2(to[1] - from[1], to[0] - from[0]));
    if (agreement > 0) this.furthest = walked;
    return agreement < -0.5;
  }

  /** Passes over "Start at …", to an instruction that the walker has been at for so long already. */
  begin(spent: Seconds): void {
    this.goTo(1);
    this.spent[this.step] = spent;
  }

  /** The time since the last call counts for the current instruction, and for any stop or wait that is within doubt. */
  passTime(now: Seconds): void {
    this.instructions.forEach(({ kind }, step) => {
      const isNear = (kind === 'stop' || kind === 'wait') && this.lastFix !== undefined && this.isNear(step);
      // Waiting outside a shop is not yet the stop. A walker who taps past the wait has been let in.
      const since =
        kind === 'stop' && this.hasFixes && this.followsWait(step)
          ? Math.max(this.now, this.ends[step - 1])
          : this.now;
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
    this.watchForRetreat(fix);
    const cell = cells[this.cell];
    const level =
      [fix.level, this.position.level].find((id) => cell.levels.includes(id)) ??
      this.instructions[cell.step].level;
    this.position = { level, point: nearestIn(cell, fix.point) };
  }

  /** Goes on to the next instruction on the walker's word. */
  advance(): void {
    if (this.isAtStop) this.stopsMade++;
    // The last stop of a trip with no target is also its end.
    if (this.step < this.instructions.length - 1) this.goTo(this.step + 1);
  }

  private goTo(step: number): void {
    this.step = Math.min(step, this.instructions.length - 1);
    this.place(this.track.firsts[this.step]);
    this.position = { level: this.instructions[this.step].level, point: this.track.cells[this.cell].from };
    this.deviation = new Deviation();
  }

  private place(cell: number): void {
    this.cell = cell;
    this.matcher.place(cell);
    this.furthest = this.track.cells[cell].walked;
    this.hasRetreated = false;
  }

  /** In a shop, a queue or a ride, people move about or the match wanders, and neither is turning round. */
  private watchForRetreat({ level, point, accuracy }: Fix): void {
    const { walked, step } = this.track.cells[this.cell];
    const isWalking = [this.step, step].every((one) => this.instructions[one].kind === 'walk');
    this.furthest = isWalking ? Math.max(this.furthest, walked) : 0;
    this.hasRetreated = this.furthest - walked > LEAST_RETREAT + RETREAT_PER_METRE * accuracy;
    const lastStop = this.hasRetreated ? this.instructions[this.stopSteps[this.stopsMade - 1]] : undefined;
    if (lastStop?.level !== level || gapToArea(this.graph, lastStop, point) > 2 * accuracy) return;
    [this.furthest, this.hasRetreated] = [0, false];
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
