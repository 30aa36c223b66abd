import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), 'tikrq-map-'));
let browser, server;

beforeAll(async () => {
  const config = { root, logLevel: 'error', build: { outDir, chunkSizeWarningLimit: Infinity } };
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const found = 'command -v chromium || command -v chromium-browser || command -v google-chrome';
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || execSync(found, { encoding: 'utf8' }).trim(),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

async function open(path) {
  const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (line) =>
      line.type() === 'error' && !line.location().url.endsWith('favicon.ico') && errors.push(line.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0] + path);
  return page;
}

/** How many pixels of the page have this colour. */
async function pixels(page, colour) {
  const picture = (await page.screenshot()).toString('base64');
  return page.evaluate(
    async ([picture, colour]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const all = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      const [wanted] = new Uint32Array(Uint8Array.of(...colour, 255).buffer);
      return all.filter((pixel) => pixel === wanted).length;
    },
    [picture, colour],
  );
}
const [ROUTE, FOOD] = [
  [0x15, 0x58, 0xe0],
  [0xff, 0xe0, 0xbd],
];

test('the page in the docs is this one, in under 40 lines', () => {
  const page = readFileSync(join(root, 'index.html'), 'utf8');
  expect(readFileSync(join(root, '../../docs/maps.md'), 'utf8')).toContain(page);
  expect(page.trimEnd().split('\n').length).toBeLessThan(40);
});

test('the map shows shops and a route, moves its dot, and switches levels', async () => {
  const page = await open('');
  const said = () => page.locator('output').textContent();
  await expect.poll(said).toBe('Start at Check-in, Level 1');
  await expect.poll(() => pixels(page, ROUTE)).toBeGreaterThan(500);
  expect(await pixels(page, FOOD)).toBeGreaterThan(500);

  const dot = () => page.locator('.maplibregl-marker').boundingBox();
  const before = await dot();
  await page.mouse.move(before.x + before.width / 2, before.y + before.height - 8);
  await page.mouse.move(before.x + before.width / 2, before.y - 50, { steps: 30 });
  expect((await dot()).y).toBeLessThan(before.y - 20);
  expect(await said()).not.toMatch(/^Start at Check-in/);

  await page.getByLabel('Level').selectOption('2');
  await expect.poll(() => pixels(page, ROUTE)).toBe(0);
  await page.getByLabel('Need').fill('massag');
  expect(await page.locator('#words option').allTextContents()).toContain('massage');
  await page.getByLabel('Need').fill('massage');
  await page.keyboard.press('Enter');
  await expect.poll(() => pixels(page, ROUTE)).toBeGreaterThan(100);
});

test('the planner answers from a worker, and its errors keep their code and data', async () => {
  const page = await open('worker.html');
  for (const [source, text] of [
    ['Check-in', /^[\w &]+, \d+ m$/],
    ['Chek-in', /^unknown-place: source: There is no place "Chek-in"\. Did you mean/],
    ['0,-99', /^outside-venue: start in check-in instead$/],
  ]) {
    await page.getByLabel('From').fill(source);
    await page.getByRole('button').click();
    await expect.poll(() => page.locator('output').textContent()).toMatch(text);
  }
  expect(page.workers()).toHaveLength(1);
});
