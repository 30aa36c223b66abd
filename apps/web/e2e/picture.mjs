import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch, writeSite } from './browser.mjs';

const still = { reducedMotion: 'reduce' };

async function save(page, name) {
  const path = fileURLToPath(new URL(`../../../docs/images/${name}`, import.meta.url));
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
}

async function playground({ browser, url }) {
  const page = await browser.newPage({ ...still, viewport: { width: 1440, height: 1000 } });
  await page.goto(url);
  await page.locator('.surface [data-kind=route]').waitFor();
  await page.evaluate('document.fonts.ready');
  await save(page, 'demo.png');
}

async function site({ browser, url }) {
  const page = await browser.newPage({ ...still, viewport: { width: 390, height: 780 }, timezoneId: 'UTC' });
  await page.clock.setFixedTime('2026-12-21T12:00Z');
  const screens = [];
  const press = (name) => page.getByRole('button', { name }).click();
  const keep = async (selector) => {
    await page.locator(selector).first().waitFor();
    await page.waitForTimeout(500);
    screens.push((await page.screenshot()).toString('base64'));
  };
  await page.goto(`${url}?from=Check-in`);
  await keep('.surface svg');
  await page.goto(`${url}?from=Check-in&to=Gate+B12&via=coffee&via=charging+cable&timeLimit=2400`);
  await keep('.card');
  await press(/^Start$/);
  await keep('.walk-now');
  await page.setViewportSize({ width: 1218, height: 804 });
  const pictures = screens.map((png) => `<img src="data:image/png;base64,${png}">`).join('');
  await page.goto('about:blank');
  await page.setContent(
    `<body style="display: flex; gap: 12px; margin: 12px; background: #dbe1ea">${pictures}`,
  );
  await save(page, 'site.png');
}

const folder = mkdtempSync(join(tmpdir(), 'tikrq-picture-'));
try {
  writeSite('-o', folder, '--colour', '#00695c');
  for (const [draw, options] of [[playground], [site, { folder }]]) {
    const running = await launch(options);
    await draw(running).finally(running.close);
  }
} finally {
  rmSync(folder, { recursive: true });
}
