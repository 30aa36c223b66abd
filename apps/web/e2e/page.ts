import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from './browser.mjs';

export const DESKTOP = { viewport: { width: 1440, height: 880 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/**
 * A browser for a test file; each page that it opens is another device. A test fails on any script error, breach of the
 * policy or outside request. With `time`, the page's clock starts then and can be wound on.
 */
export function useBrowser(options) {
  let running;
  let problems = [];
  beforeAll(async () => void (running = await launch(options)));
  afterAll(() => running?.close());
  afterEach(async () => {
    await Promise.all(running.browser.contexts().map((context) => context.close()));
    const found = problems;
    problems = [];
    expect(found).toEqual([]);
  });
  async function open(search = '', { time, ...device } = DESKTOP) {
    const context = await running.browser.newContext({ ...device, reducedMotion: 'reduce' });
    context.on('request', (request) => request.url().startsWith(running.url) || problems.push(request.url()));
    if (time) await context.clock.install({ time });
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()),
    );
    await page.goto(new URL(search, running.url).href);
    await (page.frames()[1] ?? page).locator('.surface svg').waitFor();
    return page;
  }
  return Object.assign(open, { url: () => running.url });
}

/** A middleware that serves these files beside the page. */
export const serving = (files) => (request, response, next) => {
  const name = request.url.replace('/maps/', '');
  if (Object.hasOwn(files, name)) response.end(files[name]);
  else next();
};

export const texts = (page, selector) => () => page.locator(selector).allTextContents();
export const param = (page, name) => () => new URL(page.url()).searchParams.getAll(name).join('|');
export const shownLevel = (page) => () => page.locator('.surface svg').getAttribute('data-level');
export const routeLine = (page) => () => page.locator('.surface [data-kind=route]').getAttribute('d');
export const button = (page, name) => page.getByRole('button', { name });

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export const labelOnMap = (page, name) => page.locator('.surface text').filter({ hasText: name }).first();

/** Drags a real file on to the page, or with `folder` the folder that it is in. */
export async function dropFile(page, name, content, { folder = false } = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'tikrq-drop-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, name), content);
  const data = { items: [], files: [folder ? directory : join(directory, name)], dragOperationsMask: 1 };
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 700, y: 400, data });
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
