import type { QueryOptions } from '@tikrq/datasets';
import { STAGES, type RunContext, type Job, type Section } from '../job.js';
import type { Measurements } from '../results.js';
import { GENERATED, HANGZHOU, type Mall } from '../work/mall.js';
import { DEFAULT_SEARCH, KOE, NO_PRUNING, PRUNING_ONLY, SSA, TABLE_ONLY } from './algorithms.js';
import { Comparison, rotated } from './comparison.js';
import { AXES, COMMON_AXES, DEFAULT, EXPERIMENTS, isSpare, otherSettings, type Setting } from './grid.js';
import { plannersFor } from './planners.js';
import { inRounds } from './rounds.js';
import { baselineTimeOut, shortTimeOut } from './time-outs.js';

interface Variant {
  experiment: string;
  options: QueryOptions;
}

const PLAIN: Variant = { experiment: EXPERIMENTS.plain, options: {} };
const ORDERED: Variant = { experiment: EXPERIMENTS.ordered, options: { ordered: true } };
const OPEN_END: Variant = { experiment: EXPERIMENTS.openEnd, options: { target: false } };

/** One query of one setting. The baselines go last, since their time-out depends on SSA's time. */
function compare(
  context: RunContext,
  mall: Mall,
  variant: Variant,
  setting: Setting,
  round: number,
  measurements: Measurements,
): void {
  const { size } = context;
  const isDefault = setting === DEFAULT;
  const where = isDefault ? 'atDefault' : 'elsewhere';
  const planners = plannersFor(context, mall, setting.floors);
  const { query, draw } = planners.queries({ ...variant.options, ...setting.options }, size.ssa[where])[
    round
  ];
  // In a given order or on one keyword the baselines are quick, and a claim is close: so they get all of SSA's queries.
  const isQuick = (isDefault && variant === ORDERED) || setting.options.keywordCount === 1;
  const slowRounds = size[isQuick ? 'ssa' : 'baselines'][where];
  const withBaselines = setting.baselines && round < slowRounds;

  const comparison = new Comparison(planners, query);
  const timeOutMs = withBaselines ? size.timeOutMs : shortTimeOut(size.timeOutMs);
  const fast = [DEFAULT_SEARCH, SSA, ...(round < slowRounds && !setting.options.mix ? [TABLE_ONLY] : [])];
  const ms = new Map(rotated(fast, round).map((name) => [name, comparison.plan(name, timeOutMs).ms]));
  if (withBaselines) {
    const slow = [NO_PRUNING, KOE, ...(isDefault && variant === PLAIN ? [PRUNING_ONLY] : [])];
    for (const name of rotated(slow, round))
      comparison.plan(name, baselineTimeOut(timeOutMs, ms.get(SSA) ?? 0));
  }
  comparison.record(measurements, { experiment: variant.experiment, setting: setting.key, round, draw });
}

/** Table 5's defaults, on which the headline claims rest. */
export function atDefault(context: RunContext, mall: Mall, variant = PLAIN): Job[] {
  if (isSpare(context, mall)) return [];
  return inRounds(variant.experiment, STAGES.headline, context.size.ssa.atDefault, (measurements, round) =>
    compare(context, mall, variant, DEFAULT, round, measurements),
  );
}

/** A round asks the nth query of every setting, so that a trend is paired too. */
function sweep(context: RunContext, mall: Mall, variant: Variant, settings: readonly Setting[]): Job[] {
  const name = `${variant.experiment}, other settings`;
  return inRounds(name, STAGES.sweeps, context.size.ssa.elsewhere, (measurements, round) => {
    for (const setting of rotated(settings, round))
      compare(context, mall, variant, setting, round, measurements);
  });
}

/** Sections 7.1.2 and 7.2.2. */
export const efficiency: Section = (context, mall) => {
  const axes = isSpare(context, mall)
    ? []
    : [...COMMON_AXES, ...(mall.id === HANGZHOU ? [] : [AXES.alpha, AXES.mix])];
  if (mall.id === GENERATED) axes.push(AXES.floors);
  return [...atDefault(context, mall), ...sweep(context, mall, PLAIN, otherSettings(axes))];
};

/** Sections 7.1.4, 7.1.5, 7.2.3 and 7.2.4. */
export const variants: Section = (context, mall) =>
  (isSpare(context, mall) ? [] : [ORDERED, OPEN_END]).flatMap((variant) => [
    ...atDefault(context, mall, variant),
    ...sweep(context, mall, variant, otherSettings(COMMON_AXES)),
  ]);
