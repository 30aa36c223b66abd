import { CASES_C_TO_F, SHORTER_LIMIT } from '../work/changes.js';
import { HANGZHOU } from '../work/mall.js';
import { DEFAULT_SEARCH, KOE, NO_PRUNING, SSA, TABLE_ONLY, updateBy } from './algorithms.js';
import { AXES, COMMON_AXES, EXPERIMENTS, sessionExperiment, type Axis } from './grid.js';

/** One of the paper's figures. */
export interface PaperFigure {
  number: number;
  experiment: string;
  axis: Axis;
  algorithms: string[];
}

export const IDENTICAL_RATE_FIGURE = 10;

const RIVALS = [KOE, NO_PRUNING, TABLE_ONLY, SSA, DEFAULT_SEARCH];
const UPDATES = [SSA, updateBy(SSA), DEFAULT_SEARCH, updateBy(DEFAULT_SEARCH)];

function numbered(
  first: number,
  experiment: string,
  algorithms: string[],
  axes = COMMON_AXES,
): PaperFigure[] {
  return axes.map((axis, n) => ({ number: first + n, experiment, axis, algorithms }));
}

function sessions(first: number): PaperFigure[] {
  return CASES_C_TO_F.flatMap((kind, n) => numbered(first + 3 * n, sessionExperiment(kind), UPDATES));
}

/** Section 7.1. */
const SYNTHETIC_FIGURES = [
  ...numbered(4, EXPERIMENTS.plain, RIVALS, [...COMMON_AXES, AXES.floors, AXES.alpha]),
  ...numbered(9, EXPERIMENTS.plain, [SSA], [AXES.mix]),
  ...numbered(11, EXPERIMENTS.ordered, RIVALS),
  ...numbered(14, EXPERIMENTS.openEnd, RIVALS),
  ...numbered(17, sessionExperiment(SHORTER_LIMIT), UPDATES, [AXES.newLimit]),
  ...sessions(18),
];

/** Section 7.2. */
const REAL_FIGURES = [
  ...numbered(30, EXPERIMENTS.plain, RIVALS),
  ...numbered(33, EXPERIMENTS.ordered, RIVALS),
  ...numbered(36, EXPERIMENTS.openEnd, RIVALS),
  ...sessions(39),
];

/** Any mall but Hangzhou's takes the part of the synthetic one. */
export function figuresOn(mall: string): PaperFigure[] {
  return mall === HANGZHOU ? REAL_FIGURES : SYNTHETIC_FIGURES;
}
