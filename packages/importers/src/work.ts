import { checkLimit } from './limits.js';

/** For each value of JSON, element of XML or field of PBF. */
export const STEPS_PER_VALUE = 20;

/**
 * The count of work of one call. A small file can hold millions of empty items, or thousands of outlines on one spot,
 * so the parsers and the geometric primitives count their steps, and the call is refused past `IMPORT_LIMITS.work`.
 */
export class Work {
  private spent = 0;
  private readonly task: string;
  private readonly fix: string;

  /** `task` and `fix` word the refusal. */
  constructor(
    task = 'The work to read and untangle the map',
    fix = 'Cut out one building, or mend the outlines that cross most.',
  ) {
    this.task = task;
    this.fix = fix;
  }

  spend(steps: number): void {
    checkLimit('work', (this.spent += steps), this.task, this.fix);
  }
}
