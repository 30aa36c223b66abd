import type { Budget } from '../budget.js';
import { Memory } from '../memory.js';
import type { Problem } from '../problem.js';
import { withDefault, zeroCounters, type Counters, type SsaSwitches } from './switches.js';
import { TimeBounds } from './time-bounds.js';

/** The budget reads the clock, so small steps are paid for together. */
const BATCH = 2000;

/** What the parts of a published algorithm share while they answer one query. */
export class SsaRun {
  readonly problem: Problem;
  readonly switches: SsaSwitches;
  readonly counters: Counters = zeroCounters();
  readonly memory: Memory;
  readonly bounds: TimeBounds;
  private readonly budget: Budget;
  private owed = 0;

  /** Switches are on unless given. */
  constructor(
    problem: Problem,
    budget: Budget,
    switches?: Partial<SsaSwitches>,
    memory: Memory = new Memory(),
  ) {
    this.memory = memory;
    this.problem = problem;
    this.budget = budget;
    this.switches = withDefault(true, switches);
    this.bounds = new TimeBounds(problem);
    budget.spend(10 * problem.course.travel.graph.doorPoints.length);
  }

  /** Returns whether the search may go on. */
  spend(work: number): boolean {
    this.owed += work;
    if (this.owed >= Math.min(BATCH, this.budget.left)) {
      this.budget.spend(this.owed);
      this.owed = 0;
    }
    return !this.budget.exhausted;
  }
}
