import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { TikrqError } from '@tikrq/indoor-graph';
import type { Bench, Job, Section, Size } from './bench.js';
import type { Inputs } from './inputs.js';
import { doorGraphOf, generatedDoorGraph } from './measure/door-graph.js';
import { Meter } from './measure/meter.js';
import { median } from './measure/stats.js';
import { Sweep } from './measure/sweep.js';
import { commandOf, type Options } from './options.js';
import { runJobs } from './progress.js';
import { replay } from './replay.js';
import type { Results, Setup } from './results.js';
import { PARTS } from './sections.js';
import { lists } from './targets/lists.js';
import type { Mall } from './work/mall.js';

const CALIBRATION_SWEEPS = 400;

function describeSetup(options: Options, size: Size, meter: Meter, isHangzhou: boolean): Setup {
  const generated = new Sweep(isHangzhou ? generatedDoorGraph() : meter.graph);
  const { results, sweepMs } = meter.map(Array.from({ length: CALIBRATION_SWEEPS }), () => generated.time());
  const processor = `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  const system = `${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform} ${process.arch}`;
  return {
    date: new Date().toISOString().slice(0, 10),
    command: commandOf(options),
    machine: `${processor}, ${system}, Node ${process.versions.node}`,
    load: loadavg()[0],
    sweepGraph: isHangzhou ? 'hangzhou' : 'generated',
    sweepMs,
    generatedSweep: isHangzhou ? median(results) / sweepMs : undefined,
    timeOutMs: size.timeOutMs,
  };
}

/** Stored files are replayed and nothing else; a stored default suite brings the targets with it. */
function defaultChoice({ replay, lists: listed }: Options, { replayed }: Inputs): string[] {
  if (listed !== undefined) return replay ? ['replay', 'lists'] : ['lists'];
  if (!replay) return ['targets', 'paper'];
  return replayed.some(({ stored }) => stored.has('default')) ? ['replay', 'targets'] : ['replay'];
}

/** A venue with too few words or routes for a job's random queries loses that job, not the run. */
function onMall({ results }: Bench, mall: Mall, job: Job): Job {
  const label = `${mall.id}: ${job.label}`;
  const run = (): void => {
    try {
      job.run();
    } catch (error) {
      if (!(error instanceof TikrqError && error.code === 'invalid-argument')) throw error;
      results.skipped.push(`${label}: ${error.message}`);
    }
  };
  return { label, run };
}

function listJobs(
  bench: Bench,
  chosen: readonly string[],
  { malls, replayed, lists: listed = [] }: Inputs,
): Job[] {
  const jobsOf = (section: Section, on: readonly Mall[]): Job[] =>
    on.flatMap((mall) => section(bench, mall).map((job) => onMall(bench, mall, job)));
  return [
    ...(chosen.includes('replay') ? jobsOf(replay, replayed) : []),
    ...(chosen.includes('lists') ? lists(bench, listed) : []),
    ...Object.entries(PARTS).flatMap(([part, sections]) =>
      Object.entries(sections).flatMap(([name, section]) =>
        chosen.includes(part) || chosen.includes(name) ? jobsOf(section, malls) : [],
      ),
    ),
  ];
}

export function run(options: Options, inputs: Inputs, size: Size, progress?: NodeJS.WriteStream): Results {
  const { hangzhou } = inputs;
  const meter = new Meter(hangzhou ? doorGraphOf(hangzhou) : generatedDoorGraph());
  const results: Results = {
    setup: describeSetup(options, size, meter, hangzhou !== undefined),
    targets: [],
    points: [],
    identicalRates: [],
    caseStudy: [],
    replays: [],
    compared: 0,
    faults: [],
    skipped: [],
  };
  const scratch = mkdtempSync(join(tmpdir(), 'tikrq-bench-'));
  try {
    const chosen = options.only ?? defaultChoice(options, inputs);
    const jobs = listJobs({ size, meter, results, scratch }, chosen, inputs);
    if (!jobs.length) {
      const fix = '"replay" needs --replay, "lists" --lists, and "tower" the generated mall.';
      throw new TikrqError('invalid-argument', 'These malls and sections leave nothing to run.', fix);
    }
    runJobs(jobs, progress);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return results;
}
