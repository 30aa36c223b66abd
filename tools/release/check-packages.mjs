// Checks each tarball as it would be published, and the planner's size in a browser.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { assertPermissive } from '../config/notices.mjs';
import { cli, libraries, readText, root, run, scratchFolder } from './support.mjs';

const PLANNER_BYTES = 76_000;

const scratch = scratchFolder();

async function checkTarball({ folder, name, engines, keywords, sideEffects, dependencies }) {
  const tarball = join(scratch, `${name.replace('/', '-')}.tgz`);
  await run(['pnpm', 'pack', '--out', tarball], { cwd: folder });
  await run(['publint', '--strict', tarball]);
  await run(['attw', '--no-definitely-typed', tarball]);
  const packed = (file) => run(['tar', '-xzOf', tarball, `package/${file}`]);
  assert.equal(await packed('LICENSE'), readText(root, 'LICENSE').trim());
  await packed('README.md');
  assert.ok(engines?.node && keywords?.length, 'package.json needs engines and keywords.');
  if (name !== cli.name) return assert.equal(sideEffects, false, 'package.json needs "sideEffects": false.');

  assert.equal(dependencies, undefined, 'The CLI bundles everything, so that its tarball installs alone.');
  for (const file of ['dist/licenses.md', 'dist/web/licenses.md']) {
    const headings = [...(await packed(file)).matchAll(/^## (\S+) - \S+(?: \((.*)\))?$/gm)];
    assert.ok(headings.length > 0, `${file} lists no package.`);
    for (const [, bundled, license] of headings) assertPermissive(bundled, license);
  }
}

/** Fails if the library needs anything of Node's. */
async function browserBytes({ name }) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${name}';`, resolveDir: import.meta.dirname },
    // Without this, the workspace's tsconfig would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  });
  return gzipSync(outputFiles[0].contents).length;
}

async function check(item) {
  await checkTarball(item);
  if (item === cli || item.name === '@tikrq/server') return 'ok';
  const bytes = await browserBytes(item);
  if (item.name === '@tikrq/planner')
    assert.ok(bytes < PLANNER_BYTES, `${bytes} bytes gzipped; the limit is ${PLANNER_BYTES}.`);
  return `ok, ${(bytes / 1000).toFixed(1)} KB gzipped in a browser`;
}

for (const item of [...libraries, cli]) {
  const verdict = await check(item).catch((error) => {
    process.exitCode = 1;
    return `FAILED\n${error.message}`;
  });
  console.log(`${item.name}: ${verdict}`);
}
