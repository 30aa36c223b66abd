// The fixtures stand for files that users have stored. Never edit them: every release must open them.
import { readFileSync } from 'node:fs';
import { demoAirport } from '@tikrq/datasets';
import { expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const stored = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

it('opens a version 1 venue whole', () => {
  expect(createPlanner(stored('venue-v1.json')).venue).toEqual(stored('venue-v1.json'));
});

it('resumes a version 1 session whole', () => {
  const session = createPlanner(stored('venue-v1.json')).resume(stored('session-v1.json'));
  expect(session.query).toEqual(stored('session-v1.json').query);
  expect(session.answer.session.reused).toBe(1);
  // The café opens after 60 s; then its wait, the stay and the walk inside; on to the lift, up, and the cash machine.
  expect(session.answer.routes.map((route) => route.time)).toEqual([
    60 + (60 + 100 + 10) + 20 + 40 + 10 + 20,
  ]);
});

it('resumes a session that the first release saved on the demo airport', () => {
  const saved = stored('session-v1-demo.json');
  const { query, answer } = createPlanner(demoAirport()).resume(saved);
  expect(query).toEqual(saved.query);
  expect(answer.routes.map(({ stops }) => stops.map(({ partition }) => partition))).toEqual(saved.sets);
  expect(answer.routes[0].split.waiting).toBe(180);
});
