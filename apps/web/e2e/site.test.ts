import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { arcade, TEA } from './fixtures.js';
import { accessibilityFaults, button, DESKTOP, texts } from './page.js';
import { airport, goOn, isKept, NOON, now, phone, useSite } from './site.js';

const { open, publish, folder, server } = useSite();

/** What a camera reads in it. */
async function scan(code) {
  const { data, width, height } = PNG.sync.read(await code.screenshot());
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

async function printedSheet() {
  const page = await open('', DESKTOP);
  await page.goto(`${open.url()}codes.html`);
  return page;
}

const firstCard = (page) => async () => (await texts(page, '.card')())[0];

test('a whole trip, from a printed code, on a phone', async () => {
  publish(airport, '--codes', 'Check-in', '--colour', 'gold');
  const page = await open(await scan((await printedSheet()).locator('svg')), phone);
  expect(await page.getByLabel('Where are you?').inputValue()).toBe('Check-in');
  for (const control of [
    page.getByLabel('What do you need?'),
    page.getByLabel('By when?').last(),
    button(page, '1 h'),
  ]) {
    const { y, height } = await control.boundingBox();
    expect(y + height).toBeLessThan((await page.locator('.trip .panel-foot').boundingBox()).y);
  }
  expect(await page.locator('.card, [type=file]').count()).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, 'Coffee').tap();
  await page.getByRole('button', { name: 'coffee', exact: true }).tap();
  await page.getByRole('switch', { name: 'Do it last' }).check();
  await page.getByLabel('Stay longer').selectOption('5 min');
  await page.getByLabel('What do you need?').fill('charging cable');
  await page.keyboard.press('Enter');
  await page.getByLabel('Where to afterwards?').fill('b12');
  await page.getByRole('option', { name: 'Gate B12' }).tap();
  await page.locator('#by').fill('12:45');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, /^Show 3 plans/).tap();
  await expect.poll(firstCard(page)).toMatch(/till 12:\d\d.*spare.*charging cable.*coffee/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, /^Start$/).tap();
  await expect.poll(texts(page, '[role=timer]')).toEqual([expect.stringMatching(/^4[34]:\d\d$/)]);
  expect(await accessibilityFaults(page)).toEqual([]);
  const stops = [];
  while (!(await button(page, 'New trip').isVisible())) {
    const step = await now(page);
    if (await button(page, 'Done').isVisible()) {
      stops.push(step);
      await page.reload();
      expect(await now(page)).toBe(step);
    }
    await goOn(page);
  }
  expect(stops).toEqual([expect.stringContaining('charging cable'), expect.stringContaining('coffee')]);
  expect(await now(page)).toBe('Arrive at Gate B12');
  await button(page, 'New trip').tap();
  await expect.poll(() => page.getByLabel('Where are you?').inputValue()).toContain('Gate B12');
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});

test('an errand can be optional or at a time, and a shared link gives another phone the same trip', async () => {
  publish();
  const page = await open('?to=Gate+B12&via=coffee&via=lunch&stays=0,7200&by=13:00', phone);
  await button(page, 'Say where you are').tap();
  await page.keyboard.type('check-in');
  await page.keyboard.press('Enter');
  await button(page, 'No plan fits: see why').waitFor();
  await button(page, /^lunch/).tap();
  await page.getByRole('switch', { name: 'If there is time' }).check();
  await page.getByRole('button', { name: 'coffee', exact: true }).tap();
  await page.getByLabel('When', { exact: true }).selectOption('At');
  await page.getByLabel('Time of day').fill('12:20');
  await button(page, /^Show \d plans/).tap();
  await expect.poll(texts(page, '.steps [data-kind=stop]')).toEqual([expect.stringContaining('12:20')]);
  await button(page, 'Share').tap();
  const link = await scan(page.getByRole('img', { name: /QR code/ }));
  expect(await page.getByRole('textbox', { name: 'Link' }).inputValue()).toBe(link);
  expect(await accessibilityFaults(page)).toEqual([]);
  const other = await open(link, phone);
  expect(await texts(other, '.chip-label')()).toEqual(['coffee, at 12:20', 'lunch, 2 h, if there is time']);
  expect(await texts(other, '.card-stop')()).toEqual(await texts(page, '.card-stop')());
});

test('after one visit it works offline, a walk too; a new venue file shows on the next visit', async () => {
  publish();
  const page = await open('?from=Check-in&via=charging+cable', phone);
  await isKept(page);
  await button(page, /^Start$/).tap();
  await goOn(page);
  const step = await now(page);
  server.isDown = true;
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  expect(await now(page)).toBe(step);
  await page.goto(`${open.url()}?from=Security&to=Volt+%26+Wire`);
  await expect
    .poll(texts(page, '.step-text'))
    .toContainEqual(expect.stringContaining('Arrive at Volt & Wire'));

  server.isDown = false;
  publish(JSON.parse(JSON.stringify(airport).replaceAll('Volt & Wire', 'Amp Camp')), '--name', 'New name');
  await page.goto(`${open.url()}?from=Security&via=charging+cable`);
  await expect.poll(firstCard(page)).toContain('Amp Camp');
  expect(await texts(page, 'h1')()).toEqual(['New name']);
  // Half an upload does not replace the copy.
  writeFileSync(join(folder, 'venue.json'), '{"format": "tikrq-');
  await page.reload();
  await expect.poll(firstCard(page)).toContain('Amp Camp');

  // The new worker takes over only once the site is closed.
  const waiting = async () => (await navigator.serviceWorker.getRegistration()).waiting?.state;
  await expect.poll(() => page.evaluate(waiting)).toBe('installed');
  const [trip, device] = [page.url(), page.context()];
  const worker = device.serviceWorkers().at(-1);
  await page.close();
  await expect.poll(() => worker.evaluate('serviceWorker.state')).toBe('activated');
  server.isDown = true;
  const later = await device.newPage();
  await later.goto(trip);
  await expect.poll(firstCard(later)).toContain('Amp Camp');
  expect(await texts(later, 'h1')()).toEqual(['New name']);
});

test('the walk is kept for offline use before it is first needed', async () => {
  publish();
  const page = await open('?from=Check-in&via=coffee', phone);
  await isKept(page);
  const laterFiles = async () =>
    (await (await caches.open(`${location.origin}/maps/assets/later-`)).keys()).length;
  await expect.poll(() => page.evaluate(laterFiles)).toBeGreaterThan(0);
  server.isDown = true;
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  await button(page, /^Start$/).tap();
  expect(await now(page)).toMatch(/^Walk/);
});

test('the first load is under 200 KB gzipped, and can be installed', async () => {
  publish();
  const page = await open('', phone);
  await isKept(page);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.map(({ errorId }) => errorId)).toEqual(['in-incognito']);
  const files = [...new Set(server.requested)].filter((name) => !['venue.json', 'live.json'].includes(name));
  expect(files).toContain('sw.js');
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0);
  console.log(`First load: ${bytes} bytes gzipped.`);
  expect(bytes).toBeLessThan(200_000);
});

test('a kiosk keeps its start, hands the trip to a phone, and forgets it when idle', async () => {
  publish();
  const kiosk = await open('?kiosk=1&from=Check-in&idle=600', { ...DESKTOP, ...NOON, deviceScaleFactor: 2 });
  const address = kiosk.url();
  expect(await texts(kiosk, 'output')()).toEqual(['Check-in']);
  await button(kiosk, 'Coffee').click();
  await kiosk.locator('.card').nth(1).click();
  expect(await kiosk.locator('.handle, .panel-foot .primary:visible').count()).toBe(0);
  expect(await accessibilityFaults(kiosk)).toEqual([]);
  const page = await open(await scan(kiosk.locator('.handover svg')), phone);
  expect(await texts(page, '.step-text')()).toEqual(await texts(kiosk, '.step-text')());
  await button(page, /^Start$/).tap();
  await button(page, 'Next').waitFor();

  await kiosk.getByLabel('Language').selectOption('de');
  await kiosk.getByText('Was brauchen Sie?').click();
  await kiosk.clock.fastForward('08:00');
  await kiosk.getByRole('alert').waitFor();
  await kiosk.clock.fastForward('03:00');
  await kiosk.getByText('What do you need?').waitFor();
  await expect.poll(texts(kiosk, 'output, .chip, .card')).toEqual(['Check-in']);
  expect(kiosk.url()).toBe(address);
});

test.each([
  ['de-AT', 'Was brauchen Sie?', 'Kaffee'],
  ['fr', 'Que vous faut-il', 'pharmacie'],
  ['zh-CN', '您需要什么', '咖啡'],
  ['pt-BR', 'What do you need?', 'coffee'],
])('a browser in %s is asked “%s”, and understood', async (locale, question, word) => {
  publish();
  const page = await open('?from=Check-in', { ...phone, locale });
  await page.getByLabel(question).fill(word);
  await page.keyboard.press('Enter');
  await page.locator('.trip .panel-foot .primary').tap();
  await page.locator('.card').first().waitFor();
  const isEnglish = locale === 'pt-BR';
  expect(await page.locator('html').getAttribute('lang')).toBe(isEnglish ? 'en' : locale.slice(0, 2));
  expect(/\b(walk|Stop at|Level|Directions)\b/i.test(await page.locator('body').innerText())).toBe(isEnglish);
});

test('live closures and waits count until their file is removed, and half a file changes nothing', async () => {
  publish();
  const live = join(folder, 'live.json');
  const page = await open('?from=Check-in&to=Gate+B12&via=charging+cable', { ...DESKTOP, ...NOON });
  const usual = await texts(page, '.card:first-child .card-stop b')();
  expect(usual).toEqual(['Volt & Wire']);
  const closed = airport.partitions.filter(({ name }) => name === 'Volt & Wire').map(({ id }) => id);
  writeFileSync(live, JSON.stringify({ closed, waits: { 'security-door-1': 900, 'security-door-2': 900 } }));
  await page.clock.fastForward('01:01');
  await expect.poll(firstCard(page)).toContain('15 min queue');
  expect(await firstCard(page)()).not.toContain('Volt & Wire');
  await page.getByText('Closed at the moment: Volt & Wire.').waitFor();
  writeFileSync(live, '{"closed": [');
  await page.reload();
  await expect.poll(firstCard(page)).toContain('15 min queue');
  rmSync(live);
  await page.reload();
  await expect.poll(texts(page, '.card:first-child .card-stop b')).toEqual(usual);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a venue’s text stays text in the page, the manifest and the sheet', async () => {
  const name = `</script></title><u>$& "Arcade"</u>`;
  publish(arcade, '--name', name, '--codes', TEA, 'G:5,4', '--needs', '<em>tea</em>');
  const page = await open(`?from=shop0&to=${encodeURIComponent('<s>Nowhere</s>')}`, phone);
  expect([await page.title(), ...(await texts(page, 'h1, .needs button')())]).toEqual([
    name,
    name,
    '<em>tea</em>',
  ]);
  expect(await page.getByRole('alert').textContent()).toContain('<s>Nowhere</s>');
  await page.locator('.needs button').tap();
  await button(page, /^Show/).tap();
  await button(page, /^Start$/).tap();
  await button(page, 'Next').waitFor();
  expect(JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')).name).toBe(name);
  const sheet = await printedSheet();
  expect(await texts(sheet, 'header, h2')()).toEqual([name, `${TEA} · <s>Ground</s>`, name, '<s>Ground</s>']);
  for (const each of [page, sheet]) expect(await each.locator('i, u, s, em').count()).toBe(0);
  expect(await accessibilityFaults(sheet)).toEqual([]);
});
