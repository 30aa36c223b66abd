import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const TINY = {
  warmUp: 4,
  suite: 3,
  eightKeywords: 1,
  patienceMs: 1,
  launches: 1,
  served: 10,
  booths: [60],
  perSetting: 2,
  timeOutMs: 60_000,
  wholeGrid: false,
};

export const silent = { write: () => true };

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
    sweepGraph: 'generated',
    sweepMs: 0.25,
    timeOutMs: 100,
  };
  const empty = { targets: [], points: [], identicalRates: [], caseStudy: [], replays: [], faults: [] };
  return { setup, ...empty, compared: 0, skipped: [], ...fields };
}
