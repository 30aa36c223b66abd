import { SingleBar } from 'cli-progress';
import type { Job } from './job.js';
import { printable } from './report/format.js';

/** Runs the jobs under a bar on a terminal, and with a line for each anywhere else. */
export async function runJobs(
  jobs: readonly Job[],
  perform: (job: Job) => Promise<void>,
  stream: NodeJS.WriteStream,
): Promise<void> {
  const format = '{bar} {value}/{total} {duration_formatted} {label}';
  const bar = stream.isTTY
    ? new SingleBar({ format, stream, barsize: 24, fps: 1000, clearOnComplete: true, linewrap: true })
    : undefined;
  bar?.start(jobs.length, 0, { label: '' });
  try {
    for (const [n, job] of jobs.entries()) {
      const label = printable(job.label);
      const started = performance.now();
      bar?.update(n, { label });
      // Jobs keep the event loop busy, so the bar's own timer never fires.
      bar?.render();
      await perform(job);
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      if (!bar) stream.write(`[${n + 1}/${jobs.length}] ${label} (${seconds} s)\n`);
    }
  } finally {
    bar?.stop();
  }
}
