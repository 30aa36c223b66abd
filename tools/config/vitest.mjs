import { fileURLToPath } from 'node:url';

const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Tests run on the other packages' sources, so an edit shows without a build. */
export default {
  resolve: {
    alias: [
      { find: '@tikrq/files', replacement: inRoot('tools/files/src/index.ts') },
      { find: '@tikrq/test-support', replacement: inRoot('tools/test-support/src/index.ts') },
      { find: /^@tikrq\/([^/]+)\/node$/, replacement: inRoot('packages/$1/src/node.ts') },
      { find: /^@tikrq\/([^/]+)$/, replacement: inRoot('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [inRoot('tools/config/seed.mjs')],
    // Not a measure of speed: only there to end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
  },
};
