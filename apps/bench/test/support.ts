import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { mergeMeasurements } from '../src/results.js';
import { run } from '../src/run.js';

const ONE = { atDefault: 1, elsewhere: 0 };

export const TINY = {
  warmUp: 4,
  suite: 3,
  eightKeywords: 1,
  patienceMs: 1,
  launches: 1,
  served: 10,
  booths: [60],
  baselines: ONE,
  ssa: ONE,
  sessions: ONE,
  switches: 1,
  timeOutMs: 600_000,
};

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tikrq-bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function resultsWith(fields = {}) {
  const setup = {
    date: '2026-01-01',
    command: 'npm run bench',
    machine: 'A machine',
    load: 0,
    minutes: 1,
    timeOutMs: 100,
    sections: [],
  };
  return { setup, ...mergeMeasurements(), ...fields };
}

export function measurementsOf(jobs) {
  const measurements = mergeMeasurements();
  for (const job of jobs) job.run(measurements);
  return measurements;
}

export function runTiny(options, inputs, settings = {}) {
  const defaults = { size: TINY, code: { bench: 'a', cli: 'a' }, progress: { write: () => true } };
  return run({ ...options, out: settings.out ?? temporaryFolder() }, inputs, { ...defaults, ...settings });
}
