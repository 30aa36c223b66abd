// These tests start threads, which run built files. So they need `npm run build`, which `npm test` does first.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { demoAirport, demoQuery } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../src/index.js';
import { clientOf } from './support.js';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const venue = demoAirport();

async function started(options) {
  const usual = { port: 0, budgetMs: 60_000, workerFile: inPackage('dist/worker.cjs') };
  const server = await startServer(venue, { ...usual, ...options });
  onTestFinished(() => server.close());
  return server;
}

test.each([0, 2])('with %i workers, it answers as the planner does until it is closed', async (workers) => {
  const server = await started({ workers });
  expect(server).toMatchObject({ workers, url: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/) });
  const { ask, post } = clientOf(server.url);
  expect((await post('/plan', { query: demoQuery })).body.routes).toEqual(
    createPlanner(venue).plan(demoQuery).routes,
  );
  expect((await post('/plan', '{\n"query" 1')).body.error).toMatchObject({ code: 'invalid-json', line: 2 });
  await Promise.all([server.close(), server.close()]);
  await expect(ask('/health')).rejects.toThrow('fetch failed');
});

test.each([
  ['module', "import { startServer } from '@tikrq/server'; import { demoAirport } from '@tikrq/datasets';"],
  [
    'commonjs',
    "const { startServer } = require('@tikrq/server'), { demoAirport } = require('@tikrq/datasets');",
  ],
])('a %s program finds the workers, and ends once it has closed the server', async (type, imports) => {
  const program = `${imports}
    startServer(demoAirport(), { port: 0, workers: 1 }).then(async (server) => {
      console.log((await fetch(server.url + '/search')).status);
      await server.close();
    });`;
  const options = { cwd: inPackage(''), timeout: 100_000 };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [`--input-type=${type}`, '-e', program],
    options,
  );
  expect(stdout).toMatch(/200/);
});

test.each([
  [{ worker: 2 }, 'worker', /Did you mean "workers"/],
  [{ workers: 1.5 }, 'workers', /whole number/],
  [{ budgetMs: 0 }, 'budgetMs', /from 1 to/],
  [{ port: '8080' }, 'port', /Give a number/],
  [{ host: '' }, 'host', /Give an address/],
  [{ cors: ['localhost:5173'] }, 'cors', /scheme and a host/],
  [{ prefix: 'indoor' }, 'prefix', /starts with a slash/],
  [{ onError: console }, 'onError', /Give a function/],
  [{ workers: 1, workerFile: 'absent.js' }, 'workerFile', /workers: 0/],
])('refuses option set %#', async (options, field, fix) => {
  await expect(started(options)).rejects.toMatchObject({
    code: 'invalid-argument',
    field,
    fix: expect.stringMatching(fix),
  });
});

test('refuses a bad venue, and a port that is taken', async () => {
  await expect(startServer({ ...venue, doors: 1 }, { workers: 0 })).rejects.toMatchObject({
    code: 'invalid-venue',
    field: 'doors',
  });
  const port = Number(new URL((await started({ workers: 0 })).url).port);
  await expect(started({ workers: 1, port })).rejects.toMatchObject({ field: 'port' });
});

test('rejects if its workers cannot start', async () => {
  await expect(started({ workers: 2, workerFile: inPackage('README.md') })).rejects.toThrow(/Worker error/);
});
