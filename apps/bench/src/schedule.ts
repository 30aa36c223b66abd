import { TikrqError } from '@tikrq/indoor-graph';
import { STAGES, type RunContext, type Job, type Section } from './job.js';
import type { Inputs } from './inputs.js';
import type { Options } from './options.js';
import { replay } from './replay.js';
import { PARTS, sectionsOf } from './sections.js';
import { firstRoute } from './speed/first-route.js';
import { lists } from './speed/lists.js';
import type { Mall } from './work/mall.js';

/** With stored queries or lists, only those run. A stored suite named `default` adds the speed tables. */
function defaultChoice({ replay, lists: listed }: Options, { replayed }: Inputs): string[] {
  if (listed !== undefined) return replay ? ['replay', 'lists'] : ['lists'];
  if (!replay) return ['speed', 'paper'];
  return replayed.some(({ stored }) => stored.has('default')) ? ['replay', 'speed'] : ['replay'];
}

export function chooseSections(options: Options, inputs: Inputs): string[] {
  return sectionsOf(options.only ?? defaultChoice(options, inputs));
}

/** A venue with too few words or routes for a job's random queries loses that job, not the run. */
function onMall(mall: Mall, section: string, job: Job): Job {
  return {
    ...job,
    label: `${mall.id}: ${job.label}`,
    run(measurements) {
      try {
        job.run(measurements);
      } catch (error) {
        if (!(error instanceof TikrqError && error.code === 'invalid-argument')) throw error;
        measurements.skipped.push(`${mall.id}, ${section}: ${error.message}`);
      }
    },
  };
}

/** Lists the jobs in running order, without duplicates. */
export function listJobs(context: RunContext, sections: readonly string[], inputs: Inputs): Job[] {
  const perMall: Record<string, Section> = { replay, ...PARTS.speed, ...PARTS.paper };
  const jobs = sections.flatMap((name) => {
    if (name === 'lists') return [...lists(inputs.lists ?? []), ...firstRoute(inputs.lists ?? [])];
    const malls = name === 'replay' ? inputs.replayed : inputs.malls;
    return malls.flatMap((mall) => perMall[name](context, mall).map((job) => onMall(mall, name, job)));
  });
  if (!jobs.length) {
    const fix = '"replay" needs --replay, "lists" --lists, and "tower" and "fair" the generated mall.';
    throw new TikrqError('invalid-argument', 'These malls and sections leave nothing to run.', fix);
  }
  const stageOf = ({ stage = STAGES.speed }: Job): number => stage;
  return [...new Map(jobs.map((job) => [job.label, job])).values()].sort(
    (a, b) => stageOf(a) - stageOf(b) || (a.round ?? 0) - (b.round ?? 0),
  );
}
