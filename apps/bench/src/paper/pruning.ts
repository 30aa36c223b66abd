import { STAGES, type RunContext, type Job, type Section } from '../job.js';
import type { Mall } from '../work/mall.js';
import { PRUNINGS, SSA, without } from './algorithms.js';
import { Comparison, rotated } from './comparison.js';
import { atDefault } from './efficiency.js';
import { DEFAULT, EXPERIMENTS, isSpare } from './grid.js';
import { plannersFor } from './planners.js';
import { inRounds } from './rounds.js';
import { shortTimeOut } from './time-outs.js';

/** How the limit of a tight query compares with its fastest trip. */
export const TIGHT = 1.1;
/** Most switches change the time by less than the noise of one trial. */
export const PASSES = 3;

function eachSwitchOff(context: RunContext, mall: Mall, experiment: string): Job[] {
  const { switches, timeOutMs } = context.size;
  return inRounds(experiment, STAGES.sweeps, switches, (measurements, round) => {
    const planners = plannersFor(context, mall);
    const { query, draw } = planners.queries({}, switches)[round];
    const comparison = new Comparison(
      planners,
      experiment === EXPERIMENTS.pruning ? query : mall.withTightLimit(query, TIGHT),
    );
    let names = [SSA, ...PRUNINGS.map(without)];
    // An algorithm that has timed out on this query is not run again.
    for (let pass = 0; pass < PASSES; pass++)
      names = rotated(names, round + pass).filter(
        (name) => comparison.plan(name, shortTimeOut(timeOutMs)).answer.proven,
      );
    comparison.record(measurements, { experiment, setting: DEFAULT.key, round, draw });
  });
}

/** Pruning against the route table, then each rule by itself. Rules about time only prune when the limit is tight. */
export const pruning: Section = (context, mall) =>
  isSpare(context, mall)
    ? []
    : [
        ...atDefault(context, mall),
        ...eachSwitchOff(context, mall, EXPERIMENTS.pruning),
        ...eachSwitchOff(context, mall, EXPERIMENTS.tightPruning),
      ];
