import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Scheduler } from '../src/search/scheduler.js';

const [easy, hard] = [{ needsMs: 1 }, { needsMs: 100 }];

async function scheduled(capacity = {}) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const script = fileURLToPath(new URL('scripted-worker.cjs', import.meta.url));
  const scheduler = new Scheduler(script, gate, {
    workers: 2,
    queue: 4,
    budgetMs: 200,
    graceMs: 60_000,
    ...capacity,
  });
  const open = () => Atomics.store(gate, 0, 1) + Atomics.notify(gate, 0);
  onTestFinished(() => (open(), scheduler.close()));
  await scheduler.ready();
  return { scheduler, open, run: (task, abandoned = false) => scheduler.run(task, () => abandoned) };
}

test('easy requests pass hard ones, which fill only half of the queue and pay for their trial', async () => {
  const { scheduler, run, open } = await scheduled();
  const waiting = [run(hard), run(hard), run(hard)];
  await expect.poll(() => scheduler.load, { timeout: 60_000 }).toEqual({ workers: 2, busy: 1, waiting: 2 });
  expect(await run(hard)).toMatchObject({ status: 503, headers: { 'Retry-After': '1' } });
  expect(await run(easy)).toEqual({ status: 200, body: '20' });
  open();
  expect((await Promise.all(waiting)).map(({ body }) => body)).toEqual(['200', '180', '180']);
});

test('a trial that gets little done is repeated, but not for ever', async () => {
  const { scheduler, run } = await scheduled({ queue: 0 });
  run(hard);
  await expect.poll(() => scheduler.load.busy).toBe(1);
  expect((await run({ ...easy, stallsFor: 2 })).status).toBe(200);
  expect((await run({ ...easy, stallsFor: Infinity })).status).toBe(503);
});

test('a hard request whose caller has gone gets no long turn', async () => {
  const { run, open } = await scheduled();
  const replies = [run(hard), run(hard, true)];
  open();
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 503]);
});

test('a stuck worker is replaced, though its request had to wait', async () => {
  const { run } = await scheduled({ workers: 1, graceMs: 2000 });
  const [before, stuck, after] = await Promise.allSettled([run(easy), run({ stuck: true }), run(easy)]);
  expect([before.value.status, stuck.reason.name, after.value.status]).toEqual([200, 'TimeoutError', 200]);
});

test('once closed, it takes no more', async () => {
  const { scheduler, run } = await scheduled();
  await scheduler.close();
  expect((await run(easy)).status).toBe(503);
});
