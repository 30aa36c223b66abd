import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { demoAirport } from '@tikrq/datasets';
import { afterAll, beforeEach, expect } from 'vitest';
import { writeSite } from './browser.mjs';
import { button, PHONE, useBrowser } from './page.js';

/** The demo's clock shows noon, and the phone's another time. */
export const airport = { ...demoAirport(), timeZone: 'Europe/London' };
export const NOON = { time: new Date('2026-12-21T12:00Z'), timezoneId: 'Asia/Tokyo' };
export const phone = { ...PHONE, ...NOON, deviceScaleFactor: 2 };

/** A browser and a site's folder for a test file. `server` has what was requested, and can be made to fail. */
export function useSite() {
  const scratch = mkdtempSync(join(tmpdir(), 'tikrq-site-'));
  const folder = mkdtempSync(join(scratch, 'site-'));
  afterAll(() => rmSync(scratch, { recursive: true }));
  const server = { isDown: false, liveStatus: undefined, requested: [] };
  beforeEach(() => {
    Object.assign(server, { isDown: false, liveStatus: undefined, requested: [] });
    rmSync(join(folder, 'live.json'), { force: true });
  });
  const open = useBrowser({
    folder,
    intercept(request, response, next) {
      const name = request.url.replace('/maps/', '').split('?')[0] || 'index.html';
      server.requested.push(name);
      if (server.isDown) request.socket.destroy();
      else if (name === 'live.json' && server.liveStatus)
        response.writeHead(server.liveStatus).end('Try later.');
      else next();
    },
  });
  function publish(venue = airport, ...flags) {
    const file = join(scratch, 'venue.json');
    writeFileSync(file, JSON.stringify(venue));
    writeSite(file, '-o', folder, '--base-url', open.url(), ...flags);
  }
  return { open, publish, folder, server };
}

export const now = (page) => page.locator('.walk-now > :last-child').textContent();
export const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

export async function goOn(page) {
  const before = await page.locator('.walk-step').textContent();
  await button(page, /^(Next|Done)$/).tap();
  await expect.poll(() => page.locator('.walk-step').textContent()).not.toBe(before);
}
