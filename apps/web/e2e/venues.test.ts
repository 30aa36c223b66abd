import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { applyFixes, importVenue } from '@tikrq/importers';
import { expect, test } from 'vitest';
import { arcade, imdfZip, osmMall, TEA } from './fixtures.js';
import {
  accessibilityFaults,
  button,
  centreOf,
  dropFile,
  labelOnMap,
  param,
  routeLine,
  serving,
  texts,
  useBrowser,
} from './page.js';

const open = useBrowser({ intercept: serving({ 'venue.json': JSON.stringify(arcade) }) });

test('?venue= opens that venue with a route, and its text appears as typed everywhere', async () => {
  const page = await open('?venue=venue.json');
  expect(await texts(page, 'h1, .level-sign, .map-key p')()).toEqual([
    '<i>Arcade</i>',
    '<s>Ground</s>',
    '<u>Our</u> survey',
  ]);
  expect(await texts(page, '.card-stop b')()).toEqual([TEA]);
  expect(await texts(page, '.step-text')()).toContain(`Stop at ${TEA} for <em>tea</em>, about 1 min`);
  expect(await texts(page, '.map-key li')()).toContain('<em>tea</em>');
  expect(await texts(page, '.surface text')()).toContain(TEA);

  await page.mouse.click(...(await centreOf(labelOnMap(page, TEA))));
  expect(await page.getByRole('dialog').getByRole('heading').textContent()).toBe(TEA);
  await button(page, 'Stop here').click();
  await expect.poll(texts(page, '.chip')).toContain(TEA);
  await page.getByLabel('Where are you?').fill('<b>');
  await page.getByRole('option', { name: TEA }).click();
  await expect.poll(() => page.getByLabel('Where are you?').inputValue()).toBe(TEA);
  expect(await page.locator('i, u, s, em').count()).toBe(0);
  await expect.poll(param(page, 'via')).toContain(TEA);
  expect(param(page, 'venue')()).toBe('venue.json');
});

test('a dropped folder with an OpenStreetMap file is imported, and its findings and inferred doors shown', async () => {
  const page = await open();
  await dropFile(page, 'mall.geojson', JSON.stringify(osmMall), { folder: true });
  await expect.poll(texts(page, '.card-stop b')).toEqual(['Daily Loaf']);
  expect(await page.locator('.map-key').textContent()).toContain('OpenStreetMap');
  await button(page, 'Check the map').click();
  await button(page, /Lost Toys/)
    .first()
    .waitFor();
  const count = (selector) => () => page.locator(selector).count();
  await expect.poll(count('.check-layer .inferred')).toBe(3);
  await button(page, /Lost Toys/)
    .first()
    .click();
  await expect.poll(count('.check-layer .finding')).toBeGreaterThan(0);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('switch', { name: /Findings/ }).uncheck();
  await expect.poll(count('.check-layer .finding')).toBe(0);
});

test('doors are dragged, added and removed, and the fixes give the same doors in an import', async () => {
  const page = await open();
  await dropFile(page, 'mall.geojson', JSON.stringify(osmMall));
  await expect.poll(texts(page, '.card-stop b')).toEqual(['Daily Loaf']);
  await button(page, 'Check the map').click();
  await page.getByRole('switch', { name: 'Edit doors' }).check();
  const door = (name) => button(page, new RegExp(`^Door: .*${name}`));
  const [[x, y], [next]] = [await centreOf(door('Chapter One')), await centreOf(door('Daily Loaf'))];
  const metre = (next - x) / 20;
  const drag = async (name, right, down) => {
    const from = await centreOf(door(name));
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(from[0] + right * metre, from[1] + down * metre, { steps: 3 });
    await page.mouse.up();
  };
  const route = await routeLine(page)();
  await drag('Daily Loaf', 0, -12);
  await page.getByText(/Not done.*borders no floor/).waitFor();
  await drag('Daily Loaf', 5, 0.5);
  await expect.poll(routeLine(page)).not.toBe(route);
  await door('Daily Loaf').press('ArrowRight');

  await button(page, 'Add a door').click();
  await page.mouse.click(x + 6 * metre, y);
  await expect.poll(() => door('Chapter One').count()).toBe(2);
  await door('Chapter One').first().press('Delete');
  await door('Left Foot').click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await page.getByRole('list', { name: 'Findings' }).getByText('Left Foot').waitFor();
  await button(page, 'Undo').click();
  await door('Left Foot').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download the fixes').click(),
  ]);
  const { venue } = importVenue([{ name: 'mall', bytes: Buffer.from(JSON.stringify(osmMall)) }]);
  const fixed = applyFixes(venue, readFileSync(await download.path()));
  expect([fixed.fixes.map(({ fix }) => fix), fixed.warnings]).toEqual([
    ['move door', 'add door', 'remove door'],
    [],
  ]);
  const places = ({ doors }) => doors.map((one) => one.x).sort((a, b) => a - b);
  const [before, after] = [places(venue), places(fixed.venue)];
  expect(after.map((metres, i) => metres - before[i])).toEqual(
    [6, 5.5, 0].map((metres) => expect.closeTo(metres, 0)),
  );
});

test('a dropped folder of floors keeps their names, and says what was guessed', async () => {
  const page = await open();
  const files = [fileURLToPath(new URL('../../../tools/docs-test/fixtures/floors', import.meta.url))];
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 700,
      y: 400,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await expect.poll(texts(page, 'h1')).toEqual(['floors']);
  await button(page, 'Check the map').click();
  await expect
    .poll(() => page.locator('.report').textContent())
    .toContain('level: the names of files and folders');
  expect(await page.locator('.surface svg').getAttribute('data-level')).toMatch(/^F[12]$/);
});

test('a dropped IMDF zip is imported', async () => {
  const page = await open();
  await dropFile(page, 'terminal.zip', imdfZip);
  await expect.poll(texts(page, 'h1')).toEqual(['terminal']);
  await page.getByLabel('Where are you?').fill('<b>');
  await page.getByRole('option', { name: TEA }).click();
  await expect.poll(texts(page, '.step-text')).toContain(`Start at ${TEA}, Level 0`);
});

test('the page carries the licences of its worker’s libraries as well as its own', async () => {
  const page = await open();
  const licences = await page.evaluate('fetch("licenses.md").then((response) => response.text())');
  for (const name of ['preact', '@fontsource-variable/inter', 'clipper2-ts', 'fflate'])
    expect(licences).toContain(`## ${name} - `);
});

test('a bad file is explained and changes nothing; a good one can be chosen next', async () => {
  const page = await open();
  await dropFile(page, 'typo.json', JSON.stringify({ ...arcade, dors: [] }));
  expect(await page.getByRole('alert').textContent()).toMatch(/typo\.json.*Did you mean "doors"/);
  await button(page, 'Remove coffee').click();
  await expect.poll(texts(page, '.card:first-child .card-stop')).toHaveLength(1);

  const buffer = Buffer.from(`\ufeff${JSON.stringify(arcade)}`, 'utf16le');
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'arcade.json', mimeType: 'application/json', buffer });
  await expect.poll(texts(page, 'h1')).toEqual(['<i>Arcade</i>']);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test.each([
  ['?from=Nowhere', /start, “Nowhere”, is not one place/],
  ['?venue=missing.json', /missing\.json.*HTTP 404/],
  ['?venue=data:,{}', /has to be on this site/],
])('%s gives a notice and the demo', async (search, message) => {
  const page = await open(search);
  expect(await page.getByRole('alert').textContent()).toMatch(message);
  expect(await page.locator('.card').count()).toBe(3);
});
