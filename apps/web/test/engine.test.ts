import { demoQuery } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import { Engine } from '../src/engine/engine.js';

test('it outlives a refused query and a refused file', async () => {
  const engine = new Engine();
  await engine.openDemo();
  await expect(engine.plan({ ...demoQuery, source: 'Nowhere' })).rejects.toThrow('Nowhere');
  await expect(engine.openFiles([new File(['{'], 'broken.json')])).rejects.toThrow('broken.json');
  expect((await engine.plan(demoQuery)).instructions).toHaveLength(3);
});

test('a long list shows plans before its search ends, and the next query ends it', async () => {
  const engine = new Engine();
  const { venue } = await engine.openDemo();
  const keywords = [...new Set(venue.partitions.flatMap(({ tags = [] }) => tags.slice(0, 1)))].slice(0, 40);
  let show;
  const shown = new Promise((resolve) => (show = resolve));
  const long = engine.plan({ source: 'Check-in', keywords }, show);
  const { answer, instructions } = await shown;
  expect([answer.provisional, instructions.length > 0]).toEqual([true, true]);
  expect((await engine.plan(demoQuery)).answer.proven).toBe(true);
  expect(await long).toBeUndefined();
});

test('a file over the limit is refused unread', async () => {
  const file = { name: 'planet.osm.pbf', size: 2 ** 36 };
  await expect(new Engine().openFiles([file])).rejects.toMatchObject({ code: 'limit-exceeded' });
});

test('From and To list the places in order, and then read what is typed as the planner does', async () => {
  const engine = new Engine();
  await engine.openDemo();
  const names = async (typed, limit = 200) =>
    (await engine.search(typed, limit)).places.map(({ name }) => name);
  const all = await names('');
  expect(all.indexOf('Gate B2')).toBeLessThan(all.indexOf('Gate B10'));
  expect(await names('volt and wire', 1)).toEqual(['Volt & Wire']);
  expect(await names('b2 gate')).toEqual(['Gate B2']);
  expect(await names('bathrom', 1)).toEqual(['Toilets']);
});

test('the first screen offers the essentials that the venue has, and each has a route', async () => {
  const engine = new Engine();
  const { needs } = await engine.openDemo();
  expect(needs.slice(0, 2)).toEqual(['toilets', 'coffee']);
  expect(needs).not.toContain('gate');
  for (const word of needs)
    expect((await engine.plan({ source: 'Check-in', keywords: [word] })).answer.status).toBe('ok');
});

test('short text is read as a sentence, whose errands say no more than the planner needs', async () => {
  const engine = new Engine();
  await engine.openDemo();
  const read = (text) => engine.read(text, '2026-12-21T12:00');
  const keywords = async (text) => (await read(text)).query.keywords;
  expect(await read('Gate B12')).toMatchObject({
    query: { target: 'Gate B12', keywords: [] },
    unread: [],
  });
  for (const word of ['cofee', 'Lesebrille']) expect(await keywords(word)).toEqual([word]);
  expect(await keywords('Lesebrille und Sushi')).toEqual(['Lesebrille', { word: 'Sushi', exact: true }]);
  expect((await engine.plan({ source: 'Check-in', keywords: ['Lesebrille'] })).answer.status).toBe('ok');
});
