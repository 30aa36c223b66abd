import { demoQuery } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import { Engine } from '../src/engine/engine.js';

test('later queries go through the session, which outlives a refused query and a refused file', async () => {
  const engine = new Engine();
  await engine.openDemo();
  expect(engine.plan(demoQuery).answer.session.case).toBe('start');
  expect(() => engine.plan({ ...demoQuery, source: 'Nowhere' })).toThrow('Nowhere');
  await expect(engine.openFiles([new File(['{'], 'broken.json')])).rejects.toThrow('broken.json');
  const { answer, instructions } = engine.plan({ ...demoQuery, timeLimit: 2399 });
  expect(answer.session).toMatchObject({ case: 'shorter-limit', searched: false });
  expect(instructions).toHaveLength(3);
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
    expect(engine.plan({ source: 'Check-in', keywords: [word] }).answer.status).toBe('ok');
});

test('text is one keyword as typed, or a trip whose errands say no more than the planner needs', async () => {
  const engine = new Engine();
  await engine.openDemo();
  const keywords = async (text) => (await engine.read(text, '2026-12-21T12:00')).query.keywords;
  for (const word of ['Gate B12', 'cofee', 'Lesebrille']) expect(await keywords(word)).toEqual([word]);
  expect(await keywords('Lesebrille und Sushi')).toEqual(['Lesebrille', { word: 'Sushi', exact: true }]);
  expect(engine.plan({ source: 'Check-in', keywords: ['Lesebrille'] }).answer.status).toBe('ok');
});
