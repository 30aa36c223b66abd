// Sets the workspace up with nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const modules = join(root, 'node_modules');

/** Each app needs the one before it. `output` is the file that its build writes last. */
const APPS = [
  { name: '@tikrq/web', folder: 'apps/web', build: 'vite build --mode sources', output: 'index.html' },
  { name: '@tikrq/cli', folder: 'apps/cli', build: 'tsup', output: 'web/package.json' },
  { name: '@tikrq/bench', folder: 'apps/bench', build: 'tsup', output: 'bench.js' },
];

const env = {
  ...process.env,
  PATH: `${join(modules, '.bin')}${delimiter}${process.env.PATH}`,
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a tool and exits if it fails. With `output: 'pipe'`, only a failure is shown. */
function run([command, ...args], { folder = '.', output }) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: join(root, folder),
    env,
    stdio: ['ignore', output, output === 'pipe' ? 'pipe' : 'inherit'],
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status === 0) return;
  console.error(error ? `Could not run ${command}: ${error.message}` : `${stdout ?? ''}${stderr ?? ''}`);
  process.exit(status ?? 1);
}

/** Installs unless that is done. The release tools are half of the download, and an app needs none of them. */
function install(scope) {
  // npm install leaves a layout that is not the lockfile's.
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
  const stamp = join(modules, '.tikrq-installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && [`${lock} all`, `${lock} ${scope}`].includes(readFileSync(stamp, 'utf8'))) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = ['--frozen-lockfile'];
  if (scope !== 'all') flags.push('--filter=!@tikrq/release');
  // Checking the lockfile against the registry can take a minute. CI does it; tarballs are checked by hash anyway.
  if (!process.env.CI) flags.push('--trust-lockfile');
  console.error('Installing dependencies…');
  run(['npx', '-y', packageManager, 'install', ...flags], { output: process.stderr });
  writeFileSync(stamp, `${lock} ${scope}`);
  // With no lockfile of its own, a later npm install would read pnpm's layout and crash on it.
  writeFileSync(join(root, 'package-lock.json'), '{ "lockfileVersion": 3, "packages": { "": {} } }\n');
}

/** When a file, or any source in a folder, last changed. */
function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const names = readdirSync(path).filter(
    (name) => !/^\.|^(node_modules|dist|test|e2e)$|\.(md|tgz)$/.test(name),
  );
  return Math.max(0, ...names.map((name) => changedAt(join(path, name))));
}

/** Brings the generated data of the importers and of sentences up to date. An install does so too, but their scripts can change without one. */
function writeLanguages() {
  run(['node', 'scripts/languages.mjs'], { folder: 'packages/importers', output: 'pipe' });
  run(['node', 'scripts/grids.mjs'], { folder: 'packages/importers', output: 'pipe' });
  run(['node', 'scripts/names.mjs'], { folder: 'packages/sentences', output: 'pipe' });
}

/** Builds an app if it is stale. It is bundled from the packages' sources, which spares their ten builds. */
export function buildApp(name) {
  install('apps');
  const shared = [
    'packages',
    'tools/config',
    'tools/files',
    'tools/test-support',
    'tsconfig.json',
    'pnpm-lock.yaml',
  ];
  let changed = Math.max(...shared.map((path) => changedAt(join(root, path))));
  for (const app of APPS) {
    changed = Math.max(changed, changedAt(join(root, app.folder)));
    if (changedAt(join(root, app.folder, 'dist', app.output)) <= changed) {
      console.error(`Building ${app.name}…`);
      writeLanguages();
      run(app.build.split(' '), { folder: app.folder, output: 'pipe' });
    }
    if (app.name === name) return;
  }
}

export function turbo(args) {
  install('all');
  writeLanguages();
  run(['turbo', 'run', ...args], { output: process.stdout });
}

/** Sets up, with any output on standard error, and runs an app's entry file with this script's arguments. */
export function launch(app, entry) {
  buildApp(app);
  const { status } = spawnSync(process.execPath, [join(root, entry), ...process.argv.slice(2)], {
    // npm runs scripts in the root; file arguments mean what they meant where the command was typed.
    cwd: process.env.INIT_CWD,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
