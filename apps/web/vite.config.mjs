import { build, defineConfig } from 'vite';
import { notices } from '../../tools/config/notices.mjs';
import tests from '../../tools/config/vitest.mjs';

/** The files that the page and its worker are made of. Vite's own list of licences leaves out the worker's. */
const inputs = {};
const collect = () => ({
  name: 'collect-inputs',
  buildEnd() {
    for (const id of this.getModuleIds()) if (!id.startsWith('\0')) inputs[id] = {};
  },
});

/** A service worker is one plain script, with a fixed name beside the page. */
const buildServiceWorker = () =>
  build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [collect()],
    build: {
      emptyOutDir: false,
      rolldownOptions: {
        input: 'src/site/service-worker.ts',
        output: { format: 'iife', entryFileNames: 'sw.js' },
      },
    },
  });

const finish = {
  name: 'service-worker-and-notices',
  async writeBundle() {
    await buildServiceWorker();
    notices.setup({ initialOptions: {}, onEnd: (write) => write({ metafile: { inputs } }) });
  },
};

/** The chunks that a site loads when they are needed. Its service worker knows them by their prefix. */
const LATER = ['on-the-way', 'sentences', 'lexicon', 'guide'];
/** Anything else that is loaded on demand is the playground's. It goes to the folder `tools`, which a site leaves out. */
const named = (isOwn, name) => `${isOwn ? 'assets' : 'tools'}/${name}`;
const byUse = {
  chunkFileNames: ({ name }) =>
    LATER.includes(name)
      ? 'assets/later-[name]-[hash].js'
      : named(['engine', 'rolldown-runtime'].includes(name), '[name]-[hash].js'),
  assetFileNames: ({ names }) => named(names.includes('index.css'), '[name]-[hash][extname]'),
};

export default defineConfig({
  base: './',
  // From the packages' sources, so that a whole module that the page does not use is left out.
  resolve: tests.resolve,
  plugins: [collect(), finish],
  worker: {
    plugins: () => [collect()],
    format: 'es',
    // Safari runs a worker's entry file again if a lazy chunk imports it, so what they share goes in a third.
    rolldownOptions: {
      output: {
        ...byUse,
        codeSplitting: {
          groups: [{ name: 'engine', tags: ['$initial'], test: (id) => !id.endsWith('/worker.ts') }],
        },
      },
    },
  },
  build: {
    // A policy of default-src 'self' forbids fonts in data: URLs.
    assetsInlineLimit: 0,
    rolldownOptions: { output: byUse },
  },
});
