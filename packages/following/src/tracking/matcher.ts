import type { Point } from '@tikrq/indoor-graph';
import { gapTo, type Cell } from './cells.js';

export interface Fix {
  level: string;
  point: Point;
  /** The standard deviation of each coordinate, in metres. */
  accuracy: number;
}

/** The chances that a walker stands, goes on or turns back between two fixes. */
const [STANDS, GOES_ON, TURNS_BACK] = [0.3, 0.62, 0.08];
/** The chance of being anywhere else on the route, as after a short cut. */
const JUMPS = 1e-7;
/** Metres by which people stray from the shortest line. */
const STRAY = 1.5;
/** The least likelihood of a fix, so that one wild fix moves nothing. */
const OUTLIER = 1e-3;

/** Map matching with a hidden Markov model whose states are the route's cells, by the forward algorithm. */
export class Matcher {
  private readonly cells: readonly Cell[];
  private readonly belief: Float64Array;
  /** Prefix sums of `belief`, which make a move over any number of cells one subtraction. */
  private readonly sums: Float64Array;

  constructor(cells: readonly Cell[]) {
    this.cells = cells;
    this.belief = new Float64Array(cells.length);
    this.sums = new Float64Array(cells.length + 1);
    this.place(0);
  }

  /** The walker is known to be here. */
  place(cell: number): void {
    this.belief.fill(0)[cell] = 1;
  }

  /**
   * Takes a fix after about `metres` of walking, and gives the likeliest cell from `first` to before `end`. That is the
   * median, which is steadier than the mode.
   */
  match({ level, point: [x, y], accuracy }: Fix, metres: number, first: number, end: number): number {
    const { belief, sums, cells } = this;
    const ahead = Math.ceil(2 * metres) + 1;
    const behind = Math.ceil(metres) + 1;
    const variance = accuracy ** 2 + STRAY ** 2;
    // Further off, a fix is no likelier than an outlier.
    const reach = 5 * Math.sqrt(variance);
    for (let i = 0; i < belief.length; i++) sums[i + 1] = sums[i] + belief[i];
    belief.fill(0, 0, first).fill(0, end);
    let total = 0;
    for (let i = first; i < end; i++) {
      const arriving = (sums[i] - sums[Math.max(0, i - ahead)]) / ahead;
      const returning = (sums[Math.min(belief.length, i + 1 + behind)] - sums[i + 1]) / behind;
      const prior = STANDS * belief[i] + GOES_ON * arriving + TURNS_BACK * returning + JUMPS;
      const gap = gapTo(cells[i], x, y);
      const fit =
        gap < reach && cells[i].levels.includes(level) ? Math.exp((gap * gap) / (-2 * variance)) : 0;
      total += belief[i] = prior * (fit + OUTLIER);
    }
    let [median, below] = [first, 0];
    for (let i = first; i < end; i++) {
      if (below < 0.5) median = i;
      below += belief[i] /= total;
    }
    return median;
  }
}
