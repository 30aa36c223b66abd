import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accessibilityFaults, button, texts } from './page.js';
import { airport, goOn, isKept, now, phone, useSite } from './site.js';

const { open, publish, folder, server } = useSite();
const writeLive = (live) =>
  writeFileSync(join(folder, 'live.json'), typeof live === 'string' ? live : JSON.stringify(live));
const news = (page) => async () => (await texts(page, '.news p')()).join(' ');
const warning = (page) => async () => (await texts(page, '.warning-box [role=alert]')()).join().trim();
const ticks = (page) => () =>
  page.locator('.errand-list input').evaluateAll((boxes) => boxes.map(({ checked }) => checked));

async function started(search, device = phone) {
  const page = await open(search, device);
  await button(page, /^Start$/).tap();
  await page.locator('.walk-now').waitFor();
  return page;
}

async function goTo(page, pattern) {
  while (!pattern.test(await now(page))) await goOn(page);
}

/** Lets the page read the live file, and waits until it has. */
async function nextMinute(page) {
  const read = page.waitForResponse(/live\.json/);
  await page.clock.fastForward('01:00');
  await (await read).finished();
}

test('in a queue there is no way out that forgets it, and a longer queue makes the visitor later', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&by=12:12');
  await page.clock.fastForward('04:00');
  await goTo(page, /^Queue for Security/);
  await expect
    .poll(warning(page))
    .toMatch(/^At this rate you will be [12] min late. There is no quicker way.$/);
  writeLive({ waits: { 'security-door-1': 900, 'security-door-2': 900 } });
  await nextMinute(page);
  await expect.poll(news(page)).toBe('The wait at Security is now 15 min.');
  for (const reloads of [false, true]) {
    if (reloads) await page.reload();
    expect(await now(page)).toBe('Queue for Security, about 15 min');
    expect(await warning(page)()).toMatch(/1[34] min late/);
    expect(await page.locator('.walk-clock .spare, .warning-box .primary').count()).toBe(0);
  }
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('when time runs short there is a warning, and its way out ends it', async () => {
  publish();
  const page = await started('?from=Check-in&to=Gate+B12&via=lunch&via=souvenir&stays=1200,0&by=13:00');
  await page.locator('.walk-clock .spare').waitFor();
  await page.clock.fastForward('35:00');
  await expect.poll(warning(page)).toMatch(/you will be \d+ min late/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, /^Skip “lunch”.*saves/).tap();
  await page.locator('.walk-clock .spare').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await texts(page, '[data-state=left-out] label')()).toEqual([
    'Lunch Left out: there is not enough time',
  ]);
});

test('a closed lift is named; a bad live file or none at all changes nothing until the good one expires', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=Sora+Sushi&stepFree=1&minRelevance=1');
  await isKept(page);
  writeLive({ closed: ['atrium-lift-1'], expires: '2026-12-21T12:30Z' });
  await nextMinute(page);
  const cutOff = 'Atrium lift is closed, so Sora Sushi cannot be reached.';
  await expect.poll(news(page)).toBe(cutOff);
  const holds = async () => {
    // The Next is queued behind whatever the live file set off, so its answer shows the outcome.
    await goOn(page);
    expect(await texts(page, '.errand-list small')()).toEqual(['Left out: Atrium lift is closed']);
  };
  writeLive('{"closed": ["atri');
  await nextMinute(page);
  await holds();
  server.liveStatus = 503;
  await nextMinute(page);
  await holds();
  server.isDown = true;
  await page.reload();
  await holds();
  await page.clock.fastForward('30:00');
  await expect.poll(news(page)).toBe('“Sora Sushi” is back in the plan, at Sora Sushi.');
});

test('two tabs keep one walk: a code scanned into a new one is not overwritten by the old', async () => {
  publish();
  const old = await started('?from=check-in&to=gate-b12&via=Harbour+Bank&via=coffee&minRelevance=1');
  const tab = await old.context().newPage();
  await tab.goto(`${open.url()}?from=page-turner-1`);
  await expect.poll(news(tab)).toBe('You have passed Harbour Bank. Is “Harbour Bank” done?');
  expect(await accessibilityFaults(tab)).toEqual([]);
  await button(tab, 'Yes, it is done').tap();
  await goTo(tab, /^Stop at/);
  await goOn(tab);
  const step = await now(tab);
  await old.clock.fastForward('02:00');
  for (const page of [tab, old]) {
    await expect.poll(() => now(page)).toBe(step);
    await page.reload();
    expect([await now(page), await ticks(page)()]).toEqual([step, [true, true]]);
  }
});

test('a slip on Skip, a tick, the last Next, Change the plan or End the trip can be taken back', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=coffee&by=13:00');
  await goOn(page);
  const screen = async () => [
    await now(page),
    ...(await texts(page, '.errand-list li')()),
    ...(await ticks(page)()),
  ];
  const before = await screen();
  for (const slip of [button(page, 'Skip: coffee'), page.getByRole('checkbox')]) {
    await slip.tap();
    await expect.poll(screen).not.toEqual(before);
    await button(page, /Back$/).tap();
    await expect.poll(screen).toEqual(before);
  }
  for (const slip of ['Change the plan', 'End the trip']) {
    await button(page, slip).tap();
    await page.getByLabel('Where are you?').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    if (slip === 'End the trip') await page.reload();
    await button(page, 'Back to the trip').tap();
    await expect.poll(screen).toEqual(before);
  }
  await goTo(page, /^Arrive/);
  await button(page, 'New trip').tap();
  await button(page, 'Back to the trip').tap();
  await page.getByText('All done').waitFor();
  await button(page, /Back$/).tap();
  await button(page, 'Next').waitFor();
});

test('a shop that shuts on the way is named, with a choice', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=Harbour+Bank&minRelevance=1');
  await page.clock.fastForward('35:00');
  await expect.poll(news(page)).toBe('Harbour Bank has closed, so “Harbour Bank” is left out.');
  await button(page, /^Wait for Harbour Bank to open \(adds 1 h/).tap();
  await goTo(page, /^Wait about 5\d min for Harbour Bank to open/);
});

test('a new venue without the shop that the visitor is at goes on from the corridor', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=charging+cable');
  await goTo(page, /^Stop at Volt & Wire/);
  publish({
    ...airport,
    partitions: airport.partitions.filter(({ id }) => id !== 'volt-wire-1'),
    doors: airport.doors.filter(({ connects }) => !connects.includes('volt-wire-1')),
  });
  await page.reload();
  await expect
    .poll(news(page))
    .toMatch(/^The map has changed.* Volt & Wire is no longer on the map, so “charging cable” is now at \w/);
});

test('a walk that the first release stored goes on at its step', async () => {
  const fixtures = new URL('../../../packages/following/test/fixtures/walks-v1.json', import.meta.url);
  const [{ walk, steps }] = JSON.parse(readFileSync(fixtures, 'utf8'));
  const { shown, ...at } = steps.find((one) => one.shown.kind === 'stop');
  publish({ ...airport, timeZone: 'Europe/Amsterdam' });
  const page = await open('', { ...phone, time: new Date(at.steppedAt + 5000) });
  const stored = { version: 1, search: 'from=Check-in&via=coffee', walk: { ...walk, ...at }, arrived: false };
  await page.evaluate((text) => localStorage.setItem('tikrq-walk /maps/', text), JSON.stringify(stored));
  await page.goto(`${open.url()}?${stored.search}`);
  expect(await now(page)).toBe(shown.text);
});

test('nothing is to spare while no way leads on, and a shop that has reopened is not called closed', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=coffee&via=charging+cable&by=12:30');
  writeLive({ closed: ['apron-shuttle-1', 'apron-bridge'] });
  await nextMinute(page);
  await expect.poll(news(page)).toMatch(/Gate B12 cannot be reached/);
  expect(await page.locator('.walk-clock .spare').count()).toBe(0);
  writeLive({ closed: ['volt-wire-1'] });
  await nextMinute(page);
  await expect.poll(news(page)).toMatch(/^Volt & Wire is closed/);
  await page.locator('.walk-clock .spare').waitFor();
  writeLive({});
  await nextMinute(page);
  await expect.poll(news(page)).toBe('Go to Plug Point in place of Volt & Wire');
});

test('the list says which shop is only similar, and Change the plan that the deadline has passed', async () => {
  publish();
  const page = await started('?from=check-in&to=gate-b12&via=sushi&via=aspirin&by=23:00', {
    ...phone,
    time: new Date('2026-12-22T21:20Z'),
  });
  expect(await texts(page, '.errand-list label')()).toContain('Sushi Burger Tower (only similar to “sushi”)');
  await page.clock.fastForward('01:43:00');
  await button(page, 'Change the plan').tap();
  await page.getByText(/^(23:00|11:00\sPM) has passed\.$/).waitFor();
  await button(page, 'Back to the trip').tap();
  await page.locator('.walk-now').waitFor();
  expect(await page.getByText(/has passed\.$/).count()).toBe(0);
});
