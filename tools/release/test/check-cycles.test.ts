import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const script = fileURLToPath(new URL('../check-cycles.mjs', import.meta.url));

/** Runs the check on a workspace with one package of these sources. */
function check(sources) {
  const root = mkdtempSync(join(tmpdir(), 'tikrq-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(sources)) {
    const file = join(root, 'packages/p/src', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  const { status, stderr } = spawnSync(process.execPath, [script, root], { encoding: 'utf8' });
  return { status, err: stderr.replaceAll('packages/p/src/', '') };
}

const oneWay = {
  'a/one.ts': "import '../b/one.js';",
  'a/two.ts': '',
  'b/one.ts': '',
  'b/two.ts': "import './one.js';",
};

test('passes folders whose imports go one way', () => {
  expect(check(oneWay)).toEqual({ status: 0, err: '' });
});

test('fails on two folders that import each other, though no file is in a cycle', () => {
  const { status, err } = check({ ...oneWay, 'b/two.ts': "import '../a/two.js';" });
  expect(status).toBe(1);
  expect(err).toContain('a/one.ts imports b/one.ts\n  b/two.ts imports a/two.ts');
});

test.each([
  "import type { A } from './a.js';",
  "export { a } from './a.js';",
  "export * as a from './a.js';",
  "type A = import('./a.js').A;",
  "const load = () => import('./a.js');",
])('fails on a cycle of files that closes with %s', (line) => {
  expect(check({ 'a.ts': "import './b.js';", 'b.tsx': line }).status).toBe(1);
});
