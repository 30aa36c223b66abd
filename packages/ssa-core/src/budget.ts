/** A second or two of searching. */
const DEFAULT_WORK = 50_000_000;
/** A backstop for what work does not count, such as filling caches. */
const DEFAULT_MS = 10_000;

export interface BudgetOptions {
  work?: number;
  ms?: number;
}

/** A budget from now. The first of the options that gives a limit decides it, and failing that the default. */
export function defaultBudget(...options: (BudgetOptions | undefined)[]): Budget {
  return new Budget({
    work: options.find((given) => given?.work !== undefined)?.work ?? DEFAULT_WORK,
    ms: options.find((given) => given?.ms !== undefined)?.ms ?? DEFAULT_MS,
  });
}

/** The work that a slow machine does in a millisecond. It is fixed, so that the clock changes a search only when time is scarcer than work. */
const WORK_PER_MS = 20_000;
/** Reading the clock costs as much as a few units of work, so it is read once in this many. */
const WORK_PER_READING = 200;

/** How much a query may do. Work is counted in the search's inner steps, so it repeats exactly; time does not. */
export class Budget {
  spent = 0;
  /** Once true, searches return what they have. */
  exhausted = false;
  private readonly work: number;
  private readonly deadline: number;
  private nextReading = 0;

  constructor({ work = Infinity, ms = Infinity }: BudgetOptions = {}) {
    this.work = work;
    this.deadline = performance.now() + ms;
  }

  /** The work that is left, or that there is still time for if that is less. Tables are sized by it. */
  get left(): number {
    return Math.min(this.work - this.spent, (this.deadline - performance.now()) * WORK_PER_MS);
  }

  /** Runs a task on at most `work` of what is left, so that its running out is not the end of this budget. */
  lend<T>(work: number, task: (part: Budget) => T): T {
    const part = new Budget({
      work: Math.min(work, this.work - this.spent),
      ms: this.deadline - performance.now(),
    });
    const result = task(part);
    this.spend(part.spent);
    return result;
  }

  /** Counts work as done. Returns whether any budget is left. */
  spend(work: number): boolean {
    this.spent += work;
    if (this.spent > this.work) this.exhausted = true;
    if (this.spent >= this.nextReading || work === 0) {
      this.nextReading = this.spent + WORK_PER_READING;
      if (performance.now() > this.deadline) this.exhausted = true;
    }
    return !this.exhausted;
  }
}
