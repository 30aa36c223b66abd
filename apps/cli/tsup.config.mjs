import { cp, writeFile } from 'node:fs/promises';
import { notices } from '../../tools/config/notices.mjs';

/** Sends the commands to the bundles of the importers and of their holidays. */
const importersApart = {
  name: 'importers-apart',
  setup(build) {
    build.onResolve({ filter: /^@tikrq\/importers(\/node)?$/ }, ({ importer, path }) =>
      /[\\/]src[\\/](importers|holidays)\.ts$/.test(importer)
        ? undefined
        : { path: path.endsWith('/node') ? './holidays.js' : './importers.js', external: true },
    );
  },
};

/** Sends every other bundle to the one of the sentences. */
const sentencesApart = {
  name: 'sentences-apart',
  setup(build) {
    build.onResolve({ filter: /^@tikrq\/sentences$/ }, ({ importer }) =>
      /[\\/]cli[\\/]src[\\/]sentences\.ts$/.test(importer)
        ? undefined
        : { path: './sentences.js', external: true },
    );
  },
};

/** `serve` and `site` are bundles of their own too. */
const commandsApart = {
  name: 'commands-apart',
  setup(build) {
    build.onResolve({ filter: /^\.\.\/(serve|site)\.js$/ }, ({ importer, path }) =>
      /[\\/]src[\\/]flags[\\/]/.test(importer) ? { path: path.slice(1), external: true } : undefined,
    );
  },
};

export default {
  entry: [
    'src/main.ts',
    'src/worker.ts',
    'src/importers.ts',
    'src/holidays.ts',
    'src/sentences.ts',
    'src/serve.ts',
    'src/serve-worker.ts',
    'src/site.ts',
  ],
  format: 'cjs',
  target: 'node20',
  clean: true,
  // Everything is bundled, so the tarball installs alone. Each file more, and each byte, is time before an answer.
  noExternal: [/^(?!node:)/],
  minify: true,
  esbuildPlugins: [importersApart, sentencesApart, commandsApart, notices],
  async onSuccess() {
    await cp('../web/dist', 'dist/web', { recursive: true });
    // The page's scripts are modules, though the CLI's are not.
    await writeFile('dist/web/package.json', '{ "type": "module" }\n');
  },
};
