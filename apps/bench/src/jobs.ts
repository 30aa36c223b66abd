import { TikrqError } from '@tikrq/indoor-graph';
import { STAGES, type Bench, type Job, type Section } from './bench.js';
import type { Inputs } from './inputs.js';
import type { Options } from './options.js';
import { replay } from './replay.js';
import { PARTS, sectionsOf } from './sections.js';
import { lists } from './speed/lists.js';
import type { Mall } from './work/mall.js';

/** Stored files are replayed and nothing else; a stored default suite brings the speed tables with it. */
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
    run(found) {
      try {
        job.run(found);
      } catch (error) {
        if (!(error instanceof TikrqError && error.code === 'invalid-argument')) throw error;
        found.skipped.push(`${mall.id}, ${section}: ${error.message}`);
      }
    },
  };
}

/** In running order, each once. */
export function listJobs(bench: Bench, sections: readonly string[], inputs: Inputs): Job[] {
  const perMall: Record<string, Section> = { replay, ...PARTS.speed, ...PARTS.paper };
  const jobs = sections.flatMap((name) => {
    if (name === 'lists') return lists(inputs.lists ?? []);
    const malls = name === 'replay' ? inputs.replayed : inputs.malls;
    return malls.flatMap((mall) => perMall[name](bench, mall).map((job) => onMall(mall, name, job)));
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
