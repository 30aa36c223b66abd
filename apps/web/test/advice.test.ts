import { demoAirport } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { afterEach, expect, test } from 'vitest';
import { language, TEXTS } from '../src/language/language.js';
import { remedies } from '../src/state/advice.js';
import { merged } from '../src/trip/draft.js';

const planner = createPlanner(demoAirport());
const advised = (query) => remedies(query, planner.plan(query).advice, (change) => change);
afterEach(() => void (language.value = 'en'));

test('a button says all that it does, under all the reasons that it answers', () => {
  const query = { source: 'Check-in', keywords: ['cofee', 'submarine'] };
  const [{ reasons, buttons }, ...others] = advised(query);
  expect([reasons, others]).toEqual([
    [expect.stringContaining('cofee'), expect.stringContaining('submarine')],
    [],
  ]);
  expect(buttons[0].label).toBe('Look for “coffee” and skip “submarine”');
  expect(planner.plan(merged(query, buttons[0].change)).status).toBe('ok');
});

test.each(['de', 'fr', 'zh'])('advice in %s is not the English', (code) => {
  const queries = [{ keywords: ['submarine'] }, { keywords: ['coffee'], timeLimit: 5 }];
  const said = () =>
    queries
      .flatMap((query) => advised({ source: 'Check-in', ...query }))
      .flatMap(({ reasons, buttons }) => [...reasons, ...buttons.map(({ label }) => label)]);
  const english = said();
  language.value = code;
  expect(said().filter((text) => english.includes(text) || /undefined|NaN/.test(text))).toEqual([]);
  expect(said()).toHaveLength(english.length);
  expect(TEXTS[code].whatDoYouNeed).not.toBe(TEXTS.en.whatDoYouNeed);
});
