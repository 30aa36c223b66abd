import { demoAirport } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  button,
  centreOf,
  labelOnMap,
  param,
  PHONE,
  routeLine,
  serving,
  shownLevel,
  texts,
  useBrowser,
} from './page.js';

const outer =
  '<!doctype html><body style="height: 300vh"><iframe src="./" width="1300" height="700"></iframe>';
const open = useBrowser({ intercept: serving({ 'outer.html': outer }) });

test('it opens on the demo with a route; a card draws its plan, and a reload keeps it', async () => {
  const page = await open();
  expect(await page.title()).toContain('Aldermere Airport');
  const cards = await texts(page, '.card')();
  expect(cards).toHaveLength(3);
  for (const card of cards)
    expect(card).toMatch(/min spare.*(coffee.*charging cable|charging cable.*coffee).*walk.*at stops/);
  expect((await texts(page, '.step-text')()).at(-1)).toBe('Arrive at Gate B12');
  expect(page.workers()).toHaveLength(1);
  expect(await accessibilityFaults(page)).toEqual([]);

  const first = await routeLine(page)();
  await page.locator('.card').nth(1).click();
  await expect.poll(routeLine(page)).not.toBe(first);
  const stops = await texts(page, '.card[aria-pressed=true] .card-stop b')();
  const told = await texts(page, '.steps [data-kind=stop] .step-text')();
  expect(told).toEqual(stops.map((name) => expect.stringContaining(`Stop at ${name}`)));
  await expect.poll(param(page, 'plan')).toBe('2');
  await page.reload();
  await expect.poll(texts(page, '.steps [data-kind=stop] .step-text')).toEqual(told);
});

test('a long list shows a plan while the search goes on, and an edit ends that search', async () => {
  const words = [...new Set(demoAirport().partitions.flatMap(({ tags = [] }) => tags.slice(0, 1)))].slice(
    0,
    40,
  );
  const page = await open(
    `?${new URLSearchParams([['from', 'check-in'], ...words.map((word) => ['via', word])])}`,
  );
  await page.getByText('Looking for better ones').waitFor();
  expect((await texts(page, '.card')())[0]).toContain(words[0]);
  await button(page, `Remove ${words[0]}`).click();
  await page.getByText('The search was cut short').waitFor();
  expect((await texts(page, '.card')())[0]).not.toContain(words[0]);
});

test('the slider replans while it is held, and advice brings a plan back', async () => {
  const page = await open();
  const { x, y, width, height } = await page.getByLabel('Time you have').boundingBox();
  await page.mouse.move(x + width / 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + height / 2, { steps: 6 });
  await page.getByText('No plan fits yet').waitFor();
  await page.mouse.up();
  await button(page, /^Allow \d+ min$/).click();
  await page.locator('.card').first().waitFor();

  await page.getByLabel('What do you need?').fill('choclate');
  await page.keyboard.press('Enter');
  await page.getByLabel('Time you have').fill('121');
  await button(page, 'Look for “chocolate”').click();
  await expect.poll(texts(page, '.card')).toContainEqual(expect.stringContaining('chocolate'));
  await expect.poll(param(page, 'via')).toBe('coffee|charging cable|chocolate');
});

test('the start can be dragged, and the map panned, zoomed and clicked', async () => {
  const page = await open();
  const [x, y] = await centreOf(button(page, /^Start point/));
  const before = await routeLine(page)();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 10, { steps: 4 });
  await expect.poll(routeLine(page)).not.toBe(before);
  await page.mouse.up();
  await expect.poll(param(page, 'fromAt')).toMatch(/^[-\d.]+,[-\d.]+,1$/);
  const marker = () => centreOf(page.locator('.surface [data-kind=start]'));
  await expect.poll(marker).toEqual([expect.closeTo(x + 50, 0), expect.closeTo(y + 10, 0)]);

  await page.mouse.move(x, y - 300);
  await page.mouse.down();
  await page.mouse.move(x + 30, y - 320, { steps: 2 });
  await page.mouse.up();
  await expect.poll(marker).toEqual([expect.closeTo(x + 80, 0), expect.closeTo(y - 10, 0)]);
  const scale = await texts(page, '.surface [data-kind=scale]')();
  await page.mouse.wheel(0, -900);
  await expect.poll(texts(page, '.surface [data-kind=scale]')).not.toEqual(scale);

  await button(page, /^Level 2/).click();
  await page.mouse.click(...(await centreOf(labelOnMap(page, 'Sora Sushi'))));
  await button(page, 'End here').click();
  await expect.poll(texts(page, '.step-text')).toContain('Arrive at Sora Sushi');
  await page.locator('.steps [data-kind=start] button').click();
  await expect.poll(shownLevel(page)).toBe('1');
});

test('order, step-free, departure and price each change the plan', async () => {
  const page = await open('?from=Security&to=Sora+Sushi&via=books&via=coffee&alpha=0');
  const rides = texts(page, '.steps [data-kind=ride] .step-text');
  expect(await rides()).toEqual([expect.stringMatching(/escalator|stairs/)]);
  await page.getByRole('switch', { name: 'Step-free' }).check();
  await expect.poll(rides).toEqual([expect.stringMatching(/^Take the lift.* to Level 2$/)]);

  const served = texts(page, '.card:first-child .card-stop b + small');
  await page.getByRole('switch', { name: 'Keep my order' }).check();
  await expect.poll(served).toEqual([expect.stringMatching(/^books/), expect.stringMatching(/^coffee/)]);
  await button(page, 'Do coffee earlier').click();
  await expect.poll(served).toEqual([expect.stringMatching(/^coffee/), expect.stringMatching(/^books/)]);

  const plans = await texts(page, '.card-stop b')();
  await page.getByLabel('What matters more').fill('1');
  await expect.poll(texts(page, '.card-stop b')).not.toEqual(plans);

  await page.getByRole('switch', { name: 'Mind opening hours' }).check();
  await page.getByLabel('Leave at').fill('2026-12-21T12:00');
  await expect.poll(texts(page, '.steps [data-kind=arrive]')).toEqual([expect.stringMatching(/at 12:\d\d$/)]);
});

test('it all works by keyboard', async () => {
  const page = await open();
  const { keyboard } = page;
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 80; presses++) {
      await keyboard.press('Tab');
      if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    }
    throw new Error(`Tab never reached ${selector}`);
  };
  await tabTo('#to');
  await keyboard.type('gate a');
  await page.getByRole('option', { name: 'Gate A1', selected: true }).waitFor();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect.poll(texts(page, '.step-text')).toContain('Arrive at Gate A2');

  await page.locator('#errand').focus();
  await tabTo('[aria-label="Remove coffee"]');
  await keyboard.press('Enter');
  await keyboard.type('sush');
  await page.getByRole('option', { name: /^sushi/ }).waitFor();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect.poll(param(page, 'via')).toBe('charging cable|sushi');

  await tabTo('.surface');
  await keyboard.press('PageUp');
  await expect.poll(shownLevel(page)).toBe('2');
  await keyboard.press('PageDown');
  await tabTo('.handle');
  await keyboard.press('ArrowRight');
  await expect.poll(param(page, 'fromAt')).not.toBe('');
});

test('on a phone nothing overflows, and the form and the plans take turns under the map', async () => {
  const page = await open('', PHONE);
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(await overflow()).toBe(0);
  expect((await centreOf(page.locator('.card').first()))[1]).toBeLessThan(PHONE.viewport.height);
  await page.touchscreen.tap(...(await centreOf(page.locator('.surface [data-kind=arrive]'))));
  await page.getByRole('dialog', { name: 'Gate B12' }).waitFor();
  await button(page, 'Your trip').tap();
  await page.getByLabel('What do you need?').tap();
  await page.keyboard.type('perf');
  await page
    .getByRole('option', { name: /^perfume/ })
    .first()
    .tap();
  await expect.poll(param(page, 'via')).toBe('coffee|charging cable|perfume');
  expect(await overflow()).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, /^Show \d plans?/).tap();
  expect(await page.locator('.card').first().innerText()).toContain('perfume');
});

test('a link keeps its conditions through an edit, and the page shows them', async () => {
  const conditions = [{}, { after: ['atm'] }, { optional: true }];
  const link = new URLSearchParams(
    `from=Check-in&toNearest=gate&via=atm&via=coffee&via=lunch&stays=0,0,7200&timeLimit=1800&timeWeight=1&wait=security-door-1:600&wait=security-door-2:600`,
  );
  link.set('conditions', JSON.stringify(conditions));
  const page = await open(`?${link}`);
  expect(await texts(page, '[aria-label=Errands] .chip-label')()).toEqual([
    'atm',
    'coffee, after atm',
    'lunch, 2 h, if there is time',
  ]);
  expect((await texts(page, '.card')())[0]).toMatch(/Gate \w+.*Leaves out lunch.*10 min queue/);
  expect(await texts(page, '.step-text')()).toContain('Queue for Security, about 10 min');
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, 'Remove atm').click();
  await expect.poll(param(page, 'conditions')).toBe('[{"after":[]},{"optional":true}]');
  for (const name of ['toNearest', 'timeWeight', 'wait'])
    expect(param(page, name)()).toBe(link.getAll(name).join('|'));
  await expect.poll(async () => (await texts(page, '.card')())[0]).not.toContain('ATM');
});

test('an advice button names its own errand, and hands the focus on', async () => {
  const page = await open('?from=Check-in&via=cofee&via=submarine');
  expect(await texts(page, '.advice button')()).toContain('Look for “coffee” and skip “submarine”');
  await page.locator('.advice button').first().press('Enter');
  await page.locator('.card').first().waitFor();
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe('Plans');
});

test('Tab takes what was typed, and keeps what names no place', async () => {
  const page = await open();
  const type = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Tab');
  };
  await type('What do you need?', 'souvenir');
  await expect.poll(param(page, 'via')).toBe('coffee|charging cable|souvenir');
  await type('Where to afterwards?', 'gate a2');
  await expect.poll(texts(page, '.step-text')).toContain('Arrive at Gate A2');
  await type('Where are you?', 'qqqqqq');
  await page.getByText('No place of that name.').waitFor();
  expect(await page.getByLabel('Where are you?').inputValue()).toBe('qqqqqq');
});

test('inside a frame the wheel scrolls the page around it, and zooms with Ctrl', async () => {
  const page = await open('outer.html');
  const frame = page.frames()[1];
  const scale = texts(frame, '.surface [data-kind=scale]');
  await frame.locator('.surface [data-kind=route]').waitFor();
  const before = await scale();
  await page.mouse.move(...(await centreOf(frame.locator('.surface'))));
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate('scrollY')).toBe(120);
  expect(await scale()).toEqual(before);
  await page.keyboard.down('Control');
  for (let turns = 0; turns < 5; turns++) await page.mouse.wheel(0, -120);
  await expect.poll(scale).not.toEqual(before);
  expect(await page.evaluate('scrollY')).toBe(120);
});
