import { STAGES, type Bench, type Job, type Section } from '../bench.js';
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

function eachSwitchOff(bench: Bench, mall: Mall, experiment: string): Job[] {
  const { switches, timeOutMs } = bench.size;
  return inRounds(experiment, STAGES.sweeps, switches, (found, round) => {
    const planners = plannersFor(bench, mall);
    const { query, draw } = planners.queries({}, switches)[round];
    const comparison = new Comparison(
      planners,
      experiment === EXPERIMENTS.pruning ? query : mall.limited(query, TIGHT),
    );
    let names = [SSA, ...PRUNINGS.map(without)];
    // One that has timed out is not asked again.
    for (let pass = 0; pass < PASSES; pass++)
      names = rotated(names, round + pass).filter(
        (name) => comparison.plan(name, shortTimeOut(timeOutMs)).answer.proven,
      );
    comparison.record(found, { experiment, setting: DEFAULT.key, round, draw });
  });
}

/** Pruning against the route table, then each rule by itself. Rules about time only bite when the limit is tight. */
export const pruning: Section = (bench, mall) =>
  isSpare(bench, mall)
    ? []
    : [
        ...atDefault(bench, mall),
        ...eachSwitchOff(bench, mall, EXPERIMENTS.pruning),
        ...eachSwitchOff(bench, mall, EXPERIMENTS.tightPruning),
      ];
