import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { syntheticMall } from '@tikrq/datasets';
import { expect, test, vi } from 'vitest';
import { readResults } from '../src/results.js';
import { Mall } from '../src/work/mall.js';
import { runTiny, temporaryFolder, TINY } from './support.js';

const inputs = { malls: [new Mall('tiny', syntheticMall({ floors: 1 }))], replayed: [] };
const JOBS = 6;

/** A run that dies once it has done so many jobs. */
async function attempt(out, { diesAfter = Infinity, on = inputs, ...settings } = {}) {
  const lines = [];
  const write = (line) => {
    if (lines.push(line) > diesAfter) throw new Error('Interrupted');
  };
  const go = () => runTiny({ only: ['identical'] }, on, { out, progress: { write }, ...settings });
  if (diesAfter < Infinity) return expect(go()).rejects.toThrow('Interrupted');
  return { results: await go(), start: lines[0], jobs: lines.length - 1 };
}

const journalIn = (out) =>
  join(
    out,
    readdirSync(out).find((name) => name.startsWith('journal')),
  );

test('a run resumes after each interrupt, past a torn line, and ends as one that had none', async () => {
  const out = temporaryFolder();
  await attempt(out, { diesAfter: 3 });
  writeFileSync(journalIn(out), readFileSync(journalIn(out), 'utf8').slice(0, -20));
  await attempt(out, { diesAfter: 2 });
  const { results, start, jobs } = await attempt(out);
  expect([start, jobs]).toEqual([expect.stringContaining(`4 of ${JOBS} jobs are done`), 2]);
  expect(readdirSync(out)).toEqual(['results.json']);
  expect(readResults(join(out, 'results.json'))).toEqual(results);

  const again = await attempt(out);
  expect(again.jobs).toBe(JOBS);
  expect(again.results.identicalRates).toEqual(results.identicalRates);
});

test.each([
  ['settings', { size: { ...TINY, switches: 2 } }],
  ['code', { code: { bench: 'b', cli: 'a' } }],
  ['inputs', { on: { ...inputs, malls: [new Mall('tiny', syntheticMall({ floors: 1, seed: 2 }))] } }],
])('a run with other %s starts anew, says so, and spares the journal', async (_, other) => {
  const out = temporaryFolder();
  await attempt(out, { diesAfter: 2 });
  expect(await attempt(out, other)).toMatchObject({
    start: expect.stringMatching(/^Not resuming journal/),
    jobs: JOBS,
  });
  expect((await attempt(out)).jobs).toBe(JOBS - 2);
});

test.each(['{"setup":', '{"targets":[]}', '{"samples":[1]}', 'null'])(
  'the results %s are refused by name',
  (text) => {
    const file = join(temporaryFolder(), 'results.json');
    writeFileSync(file, text);
    expect(() => readResults(file)).toThrow(expect.objectContaining({ name: 'TikrqError', file }));
  },
);

test('a job that fails costs no other, and is the only one to run again', async () => {
  const out = temporaryFolder();
  const [mall] = inputs.malls;
  const flaky = new Mall(mall.id, mall.venue);
  vi.spyOn(flaky, 'routable').mockImplementationOnce(() => {
    throw new Error('Broken');
  });
  await expect(attempt(out, { on: { ...inputs, malls: [flaky] } })).rejects.toThrow('Broken');
  const stored = readResults(join(out, 'results.json'));
  expect(stored.identicalRates).toHaveLength(JOBS - 1);
  expect(stored.skipped).toEqual(['tiny: identical rate at k = 1: it failed.']);
  expect(await attempt(out)).toMatchObject({ jobs: 1, results: { skipped: [] } });
});
