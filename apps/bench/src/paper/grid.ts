import type { QueryOptions } from '@tikrq/datasets';
import type { RunContext } from '../job.js';
import type { SessionCase } from '../work/changes.js';
import { GENERATED, SYNTHETIC, type Mall } from '../work/mall.js';

export const EXPERIMENTS = {
  plain: 'TIKRQ',
  ordered: 'Given order',
  openEnd: 'No target',
  pruning: 'Pruning, default queries',
  tightPruning: 'Pruning, tight queries',
} as const;

export function sessionExperiment({ name }: SessionCase): string {
  return `Session update ${name}`;
}

export interface Setting {
  /** Names it among an experiment's settings. The default one lies on most axes, and is measured once. */
  key: string;
  value: number | string;
  options: QueryOptions;
  floors?: number;
  /** What a session's limit becomes. */
  newLimit?: number;
  /** Whether the slow baselines run here. */
  baselines: boolean;
}

export interface Axis {
  parameter: string;
  settings: Setting[];
}

/** Table 5's bold values, which are also the defaults of `randomQueries`. */
export const DEFAULT: Setting = { key: 'default', value: 'default', options: {}, baselines: true };

export function keyOf(parameter: string, value: Setting['value']): string {
  return `${parameter} ${value}`;
}

/** The baselines take most of a run, so they get only an axis's default and its ends, unless they grow steeply on it. */
function axis(
  parameter: string,
  values: readonly number[],
  usual: number,
  change: (value: number) => Partial<Setting>,
): Axis {
  const settings = values.map((value, n): Setting => {
    if (value === usual) return { ...DEFAULT, value };
    const baselines = n === 0 || n === values.length - 1;
    return { key: keyOf(parameter, value), value, options: {}, baselines, ...change(value) };
  });
  return { parameter, settings };
}

export const WORD_KINDS = ['categories', 'names', 'tags'];

/** One kind of word takes a share, and the other two halve the rest. As in the paper, the baselines are left out. */
const mixes = WORD_KINDS.flatMap((kind, which) =>
  [10, 30, 50, 70, 90].map((percent): Setting => {
    const [c, i, t] = [0, 1, 2].map((other) => (other === which ? percent : (100 - percent) / 2));
    const value = `${percent}% ${kind}`;
    return { key: keyOf('word mix', value), value, options: { mix: [c, i, t] }, baselines: false };
  }),
);

/** Table 5, and Figure 17's new limits. Five floors are not the default setting, as they are of another mall. */
export const AXES = {
  k: axis('k', [1, 3, 5, 7, 9, 11], 7, (k) => ({ options: { k } })),
  keywords: axis('keywords', [1, 2, 3, 4, 5], 4, (keywordCount) => ({
    options: { keywordCount },
    baselines: true,
  })),
  timeLimit: axis('time limit', [3000, 3500, 4000, 4500, 5000], 3500, (timeLimit) => ({
    options: { timeLimit },
  })),
  floors: axis('floors', [3, 5, 7, 9], NaN, (floors) => ({ floors })),
  alpha: axis('alpha', [0.1, 0.3, 0.5, 0.7, 0.9], 0.5, (alpha) => ({ options: { alpha } })),
  mix: { parameter: 'word mix', settings: mixes },
  newLimit: axis('new time limit', [3000, 3100, 3200, 3300, 3400], 3000, (newLimit) => ({ newLimit })),
} satisfies Record<string, Axis>;

export const COMMON_AXES = [AXES.k, AXES.keywords, AXES.timeLimit];

export function otherSettings(axes: readonly Axis[]): Setting[] {
  return axes.flatMap(({ settings }) => settings).filter(({ key }) => key !== DEFAULT.key);
}

/** The generated mall stands in for the authors' synthetic one. Beside it, it is needed only to vary the floors. */
export function isSpare({ malls }: RunContext, { id }: Mall): boolean {
  return id === GENERATED && malls.includes(SYNTHETIC);
}
