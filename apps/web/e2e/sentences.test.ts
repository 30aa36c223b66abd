import { expect, test } from 'vitest';
import { accessibilityFaults, button, param, texts } from './page.js';
import { airport, phone, useSite } from './site.js';

const { open, publish } = useSite();

async function say(page, text) {
  await page.locator('#errand').fill(text);
  await page.locator('#errand').press('Enter');
}

const chips = (page) => texts(page, '.chip-label');

test('a sentence becomes chips and fields that can be corrected, and what is unread is shown', async () => {
  publish();
  const page = await open('', phone);
  await say(
    page,
    "I'm at check-in with a pushchair. Cash, then lunch but not burgers, a cofee and a snorkel. Gate B12 by 1:30pm",
  );
  await expect.poll(chips(page)).toEqual(['Cash', 'lunch, last, not at Burger Tower, The Hangar Grill']);
  expect(await texts(page, '.unread span')()).toEqual([
    'Not understood: “cofee”',
    'Not understood: “snorkel”',
  ]);
  expect(await page.locator('#from').inputValue()).toBe('Check-in');
  expect(await page.locator('#to').inputValue()).toBe('Gate B12');
  expect(await page.getByRole('switch', { name: 'Step-free' }).isChecked()).toBe(true);
  await expect.poll(param(page, 'by')).toMatch(/^2026-12-21T13:30/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, '“coffee”?').tap();
  await button(page, 'Dismiss: snorkel').tap();
  await button(page, /^lunch, last/).tap();
  await page.getByRole('switch', { name: /^not at/i }).tap();
  await expect.poll(chips(page)).toEqual(['Cash', 'lunch, last', 'coffee']);
  expect(await page.locator('.unread p').count()).toBe(0);
  await expect.poll(() => page.locator('.card').count()).toBeGreaterThan(0);
});

test('a link with a word of the lexicon is planned', async () => {
  publish();
  const page = await open('?from=Check-in&via=kleine+Lesebrille', phone);
  await expect.poll(async () => (await texts(page, '.card')())[0]).toContain('Shade');
  expect(await texts(page, '.aside')()).toContain(
    '“kleine Lesebrille” is read as “reading glasses”. Passed over: “kleine”.',
  );
});

test('Enter takes no place with another number, though the list offers it', async () => {
  const partitions = airport.partitions.map((one) =>
    one.name === 'Gate B1' ? { ...one, name: 'Gate Z' } : one,
  );
  publish({ ...airport, partitions });
  const page = await open('?from=Check-in', phone);
  await page.locator('#to').fill('Gate B1');
  await expect.poll(texts(page, '#to-options span')).toContain('Gate B12');
  await page.locator('#to').press('Enter');
  expect(await page.locator('#to').inputValue()).toBe('Gate B1');
  await page.locator('#to').fill('Gate B012');
  await page.locator('#to').press('Enter');
  await expect.poll(param(page, 'to')).toBe('gate-b12');
});

test('short text is read as a sentence is', async () => {
  publish();
  const page = await open('?from=Check-in', phone);
  await say(page, 'coffee, gate B12');
  await expect.poll(param(page, 'to')).toMatch(/b12/i);
  await say(page, 'gate C2');
  await expect.poll(() => page.locator('#to').inputValue()).toBe('Gate C2');
  for (const [text, shown] of [
    ['no coffee', 'Not understood: “no coffee”'],
    ['gate B21', 'Not found here: “gate B21”'],
    ['snorkel', 'Not understood: “snorkel”'],
  ]) {
    await say(page, text);
    await expect.poll(texts(page, '.unread span')).toEqual([shown]);
  }
  expect(await chips(page)()).toEqual(['coffee']);
  await say(page, 'sushi');
  await expect.poll(() => decodeURIComponent(page.url())).toMatch(/via=sushi.*"exact":true}]/);
  await expect.poll(() => page.locator('.card').count()).toBeGreaterThan(0);
});

test('text that is too long is refused, and stays in the box', async () => {
  publish();
  const page = await open('?from=Check-in', phone);
  const text = 'coffee, '.repeat(250) + 'gate B12';
  await say(page, text);
  await expect
    .poll(texts(page, '.adder [role=status]'))
    .toEqual(['Too long. Shorten it to 2000 characters.']);
  expect(await page.locator('#errand').inputValue()).toBe(text);
  expect(await chips(page)()).toEqual([]);
  await say(page, text.slice(-2000));
  await expect.poll(() => page.locator('#to').inputValue()).toBe('Gate B12');
});
