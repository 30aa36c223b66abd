import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** The policy under which `tikrq view` serves the page. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:";

/** Runs the built `tikrq site`. */
export function writeSite(...args) {
  execFileSync(process.execPath, [join(ROOT, '../cli/bin/tikrq.js'), 'site', ...args], { stdio: 'pipe' });
}

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error('Chromium was not found. Install it, or give its path in CHROMIUM.');
  return found;
}

/**
 * Serves the built page, or the site in `folder`, from a path on loopback, and starts a browser. `intercept` is a
 * middleware that sees each request first.
 */
export async function launch({ folder, intercept = (request, response, next) => next() } = {}) {
  if (!existsSync(join(ROOT, 'dist/index.html')))
    throw new Error('The page is not built. Run "npm run build" in the root.');
  const executablePath = findChromium();
  const server = await preview({
    root: ROOT,
    base: '/maps/',
    configFile: false,
    appType: 'mpa',
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0, headers: folder ? {} : { 'Content-Security-Policy': POLICY } },
    build: { outDir: folder },
    plugins: [
      { name: 'intercept', configurePreviewServer: ({ middlewares }) => void middlewares.use(intercept) },
    ],
  });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-lcd-text'],
  });
  return {
    browser,
    url: server.resolvedUrls.local[0],
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
