import { rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { TikrqError } from '@tikrq/indoor-graph';
import type { Job } from './job.js';
import { makeFolder, writeAtomically } from './files.js';
import { hashOf, hashOfInputs } from './fingerprint.js';
import type { Inputs } from './inputs.js';
import { chooseSections, listJobs } from './schedule.js';
import { Journal } from './journal.js';
import { median } from './measure/stats.js';
import { commandOf, type Options } from './options.js';
import { runJobs } from './progress.js';
import { printable } from './report/format.js';
import { mergeMeasurements, type Results } from './results.js';
import type { RunSize } from './size.js';

export interface RunSettings {
  size: RunSize;
  /** Hashes of the two programs that are timed. */
  code: { bench: string; cli: string };
  progress: NodeJS.WriteStream;
}

function describeMachine(): string {
  const processor = `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  const system = `${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform} ${process.arch}`;
  return `${processor}, ${system}, Node ${process.versions.node}`;
}

function describeStart({ file, others }: Journal, done: number, all: number): string {
  if (done) return `Resuming from ${file}: ${done} of ${all} jobs are done. Delete it to start again.`;
  const ignored = others.length ? `Not resuming ${others.join(', ')}: other settings, inputs or code. ` : '';
  return `${ignored}Starting ${all} jobs. If interrupted, give the same command to resume.`;
}

/**
 * Does the jobs that the journal lacks, and stores the results in the output folder. A job that fails stops no other:
 * its error is thrown once their results are stored, and the journal stays, so that the same command tries it alone.
 */
export async function run(
  options: Options,
  inputs: Inputs,
  { size, code, progress }: RunSettings,
): Promise<Results> {
  const sections = chooseSections(options, inputs);
  const machine = describeMachine();
  const fingerprint = hashOf(code.bench, machine, JSON.stringify([size, sections]), hashOfInputs(inputs));
  // The folder is named by the fingerprint, so that a resumed run reuses and removes what a killed one left.
  const scratch = join(options.out, `scratch-${fingerprint}`);
  const jobs = listJobs({ size, malls: inputs.malls.map(({ id }) => id), scratch }, sections, inputs);
  const keyOf = ({ label, usesCli }: Job): string => (usesCli ? `${label} (${code.cli})` : label);

  makeFolder(scratch);
  const journal = new Journal(options.out, fingerprint);
  const failures = new Map<string, unknown>();
  const perform = async (job: Job): Promise<void> => {
    const measurements = mergeMeasurements();
    const started = performance.now();
    try {
      await job.run(measurements);
    } catch (error) {
      // Bad input ends the run: corrected input has another fingerprint, so nothing could be resumed.
      if (error instanceof TikrqError && error.code !== 'file-error') throw error;
      failures.set(job.label, error);
      progress.write(`${printable(job.label)} failed. Its error follows when the other jobs are done.\n`);
      return;
    }
    const seconds = (performance.now() - started) / 1000;
    journal.add({ job: keyOf(job), seconds, load: loadavg()[0], measurements });
  };
  try {
    const left = jobs.filter((job) => !journal.get(keyOf(job)));
    progress.write(`${printable(describeStart(journal, jobs.length - left.length, jobs.length))}\n`);
    await runJobs(left, perform, progress);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }

  const entries = jobs.flatMap((job) => journal.get(keyOf(job)) ?? []);
  const results: Results = {
    setup: {
      date: new Date().toISOString().slice(0, 10),
      command: commandOf(options),
      machine,
      load: entries.length ? median(entries.map(({ load }) => load)) : 0,
      minutes: entries.reduce((sum, { seconds }) => sum + seconds, 0) / 60,
      timeOutMs: size.timeOutMs,
      sections,
    },
    ...mergeMeasurements(entries.map(({ measurements }) => measurements)),
  };
  results.skipped.push(...Array.from(failures.keys(), (label) => `${label}: it failed.`));
  // Store the results before any report is written, so that a failing report loses no measurement.
  writeAtomically(join(options.out, 'results.json'), JSON.stringify(results));
  if (failures.size) throw [...failures.values()][0];
  journal.discard();
  return results;
}
