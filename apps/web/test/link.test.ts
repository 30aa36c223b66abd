import { demoAirport } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { VenueClock } from '@tikrq/time-model';
import { expect, test } from 'vitest';
import { admit } from '../src/engine/link.js';
import { Timing } from '../src/trip/timing.js';
import { readDraft } from '../src/trip/url.js';

const planner = createPlanner(demoAirport());
const timing = new Timing(new VenueClock('Asia/Shanghai'), true);
const now = Date.parse('2026-12-21T04:00Z');
const opened = (search) => admit(planner, readDraft(new URLSearchParams(search)), timing, now);

test.each([
  ['to=Gate B12', { target: 'Gate B12' }],
  ['from=Check-in', { source: 'Check-in' }],
  ['via=coffee&from=&to=', { keywords: ['coffee'] }],
  ['to=toilets', { target: { nearest: 'toilets' } }],
  ['by=9:30', { by: '2026-12-22T09:30' }],
  ['timeLimit=600', { by: '2026-12-21T12:10:00' }],
  ['utm_source=poster', {}],
])('%s works alone', (search, draft) => {
  expect(opened(search)).toEqual({ draft: { keywords: [], ...draft }, faults: [] });
});

test.each([
  ['from=Nowhere', 'from', 'Nowhere'],
  ['fromAt=9e4,0,1', 'from', '90000,0,1'],
  ['to=Atlantis', 'to', 'Atlantis'],
  ['by=2026-12-21T11:00', 'by', '2026-12-21T11:00'],
  ['departAt=soon', 'by', 'soon'],
  ['closed=no-such-door', 'other', 'closed=no-such-door'],
  ['stepFree=perhaps', 'other', 'stepFree'],
  ['k=-1', 'other', 'k'],
])('%s is named, and the rest of the link kept', (search, part, text) => {
  const { draft, faults } = opened(`${search}&via=coffee`);
  expect(faults).toEqual([{ part, text }]);
  expect(draft.keywords).toEqual(['coffee']);
  expect(planner.plan({ ...timing.asked(draft, now), source: 'Check-in' }).status).toBe('ok');
});

test('a word that the venue does not know is named even before there is a start', () => {
  expect(opened('via=submarine').faults).toEqual([{ part: 'via', text: 'submarine' }]);
});
