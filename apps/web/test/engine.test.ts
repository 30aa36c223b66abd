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
  const names = (typed, limit = 200) => engine.search(typed, limit).places.map(({ name }) => name);
  expect(names('').indexOf('Gate B2')).toBeLessThan(names('').indexOf('Gate B10'));
  expect(names('volt and wire', 1)).toEqual(['Volt & Wire']);
  expect(names('b2 gate')).toEqual(['Gate B2']);
  expect(names('bathrom', 1)).toEqual(['Toilets']);
});

test('the first screen offers the essentials that the venue has, and each has a route', async () => {
  const engine = new Engine();
  const { needs } = await engine.openDemo();
  expect(needs.slice(0, 2)).toEqual(['toilets', 'coffee']);
  expect(needs).not.toContain('gate');
  for (const word of needs)
    expect(engine.plan({ source: 'Check-in', keywords: [word] }).answer.status).toBe('ok');
});
