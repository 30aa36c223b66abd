// Rehearses a release on a copy of the checkout and a registry on loopback, and uses the result as users would.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { assertLoopback, startRegistry } from './registry.mjs';
import { entryPoints, libraries, readManifest, readText, root, run, scratchFolder } from './support.mjs';

/** The server's types refer to Node's. */
const NODE_TYPES = '@types/node@20';
const WITH_NODE = ['--types', 'node'];

const scratch = scratchFolder();
const copy = join(scratch, 'repository');
const fixtures = join(root, 'tools/docs-test/fixtures');

/** A user's shell: neither the workspace's tools nor what the package manager says of this script. */
const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent)|TURBO_|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

async function step(title, work) {
  const started = Date.now();
  await work();
  console.log(`ok: ${title} (${Math.round((Date.now() - started) / 1000)} s)`);
}

async function copyCheckout() {
  const files = await run(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  // So that there is something to release even when no change is waiting.
  writeFileSync(join(copy, '.changeset/rehearsal.md'), "---\n'@tikrq/cli': patch\n---\n\nA rehearsal.\n");
  const git = (...args) => run(['git', ...args], { cwd: copy });
  await git('init', '--initial-branch=main');
  await git('config', 'user.name', 'rehearsal');
  await git('config', 'user.email', 'rehearsal@localhost');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message=Rehearse');
}

async function installAlone(name, specs, env) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
  await run(['npm', 'install', '--no-audit', '--no-fund', ...specs], { cwd, env });
  return cwd;
}

/** Starts a command that serves, and hands `use` the address that it prints. */
async function whileServing(tikrq, command, options, use) {
  const server = spawn(tikrq, [command, '--port', '0'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { value: line = '' } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const url = /http:\S+/.exec(line)?.[0];
    assert.ok(url, `tikrq ${command} gave no address: ${line}`);
    await use(url);
  } finally {
    server.kill();
  }
}

async function usePage(url) {
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
  assert.equal((await fetch(new URL(script, url), { method: 'HEAD' })).status, 200);
}

async function useRoutes(url) {
  const body = JSON.stringify({ query: { source: 'Check-in', keywords: ['coffee'] } });
  assert.equal((await (await fetch(`${url}/plan`, { method: 'POST', body })).json()).status, 'ok');
}

async function useCli(cwd) {
  const tikrq = join(cwd, 'node_modules/.bin/tikrq');
  const options = { cwd, env: userEnv };
  const trip = ['--from', 'Check-in', '--to', 'Gate B12', '--via', 'coffee', '--format', 'json'];
  const { routes } = JSON.parse(await run([tikrq, 'route', ...trip], options));
  assert.deepEqual(routes[0].stops[0].keywords, ['coffee']);
  await run([tikrq, 'import', join(fixtures, 'mall.osm'), '-o', 'mall.json'], options);
  await run([tikrq, 'site', 'mall.json', '-o', 'site'], options);
  assert.ok(existsSync(join(cwd, 'site/index.html')));
  await whileServing(tikrq, 'view', options, usePage);
  await whileServing(tikrq, 'serve', options, useRoutes);
  return run([tikrq, '--version'], options);
}

/** Compiles a program as ESM and as CJS against the installed types, and runs both. */
async function useLibraries(cwd, program, tscFlags = []) {
  const files = ['program.mts', 'program.cts'];
  for (const file of files) writeFileSync(join(cwd, file), program);
  const tsc = [join(root, 'node_modules/.bin/tsc'), '--strict', '--module', 'node16', '--target', 'es2022'];
  await run([...tsc, ...tscFlags, ...files], { cwd });
  // Early releases of Node 20 cannot require a module; later ones are made to act the same.
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  for (const file of ['program.mjs', 'program.cjs'])
    assert.equal(await run([process.execPath, ...flags, file], { cwd, env: userEnv }), 'true', file);
}

const program = (name) => readText(import.meta.dirname, 'programs', `${name}.ts`);

await copyCheckout();
const registryEnv = await startRegistry(scratch, userEnv);

async function fromGit() {
  await step('the CLI from a git URL', async () =>
    useCli(await installAlone('git', [`git+${pathToFileURL(copy)}`], userEnv)),
  );
}

async function fromTarballAndRegistry() {
  await step('the CLI from the tarball of a plain npm pack', async () => {
    const pack = ['npm', 'pack', '--silent', '--pack-destination', scratch];
    const tarball = join(scratch, await run(pack, { cwd: join(copy, 'apps/cli'), env: userEnv }));
    await useCli(await installAlone('tarball', ['--offline', tarball], userEnv));
  });

  await step('version and publish', async () => {
    const inCopy = { cwd: copy, env: userEnv };
    await run(['npm', 'run', 'changeset', '--', 'version'], inCopy);
    await run(['npm', 'run', 'build'], inCopy);
    const PATH = join(copy, 'node_modules/.bin') + delimiter + userEnv.PATH;
    const publishing = { cwd: copy, env: { ...registryEnv, PATH } };
    await assertLoopback(publishing);
    await run(['npm', 'run', 'release'], publishing);
  });

  const { version } = readManifest(join(copy, 'apps/cli'));
  await step(`@tikrq/cli ${version} alone`, async () =>
    assert.equal(await useCli(await installAlone('cli', ['@tikrq/cli'], registryEnv)), version),
  );
  for (const name of ['keywords', 'planner'])
    await step(`@tikrq/${name} alone, from ESM, CJS and tsc`, async () =>
      useLibraries(await installAlone(name, [`@tikrq/${name}`], registryEnv), program(name)),
    );
  await step('@tikrq/server alone, with its threads, from ESM, CJS and tsc', async () =>
    useLibraries(
      await installAlone('server', ['@tikrq/server', NODE_TYPES], registryEnv),
      program('server'),
      WITH_NODE,
    ),
  );
  await step('every library together, one copy of each', async () => {
    const names = libraries.map(({ name }) => name);
    const cwd = await installAlone('together', [...names, NODE_TYPES], registryEnv);
    const installed = readdirSync(join(cwd, 'node_modules'), { recursive: true });
    assert.equal(installed.filter((path) => /@tikrq[\\/][^\\/]+$/.test(path)).length, names.length);
    const imports = libraries.flatMap(entryPoints).map((name) => `import '${name}';\n`);
    const map = `const map = ${JSON.stringify(readText(fixtures, 'mall.osm'))};\n`;
    await useLibraries(cwd, [...imports, map, program('together')].join(''), WITH_NODE);
  });
}

const failures = (await Promise.allSettled([fromGit(), fromTarballAndRegistry()])).filter(
  ({ reason }) => reason,
);
for (const { reason } of failures) console.error(`FAILED: ${reason.message}`);
// The registry would keep the process alive.
process.exit(failures.length ? 1 : 0);
