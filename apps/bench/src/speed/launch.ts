import { spawnSync } from 'node:child_process';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { TikrqError } from '@tikrq/indoor-graph';
import type { RunContext } from '../job.js';

const LONGEST_RUN_MS = 600_000;

export function cliFolder(): string {
  return dirname(createRequire(import.meta.url).resolve('@tikrq/cli/package.json'));
}

/** Node's arguments for a `tikrq` command. */
export function cli(...args: string[]): string[] {
  return [join(cliFolder(), 'bin', 'tikrq.js'), ...args];
}

export function scratchFile({ scratch }: RunContext, name: string, text: string): string {
  const file = join(scratch, name);
  writeFileSync(file, text);
  return file;
}

/** Runs Node to its end, with its output in a file, and returns the milliseconds. */
export function launch(args: readonly string[], outputFile: string): number {
  const output = openSync(outputFile, 'w');
  const started = performance.now();
  const { status, stderr, error } = spawnSync(process.execPath, args, {
    // Extra certificates and options slow every start, and are this machine's, not the planner's.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined },
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
    timeout: LONGEST_RUN_MS,
  });
  const ms = performance.now() - started;
  closeSync(output);
  if (status === 0) return ms;
  const problem = `"node ${args.join(' ')}" failed: ${error?.message ?? stderr.trim()}`;
  throw new TikrqError(
    'file-error',
    problem,
    'Run the benchmark with "npm run bench", which builds what it needs.',
  );
}
