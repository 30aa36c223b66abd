import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { syntheticMall } from '@tikrq/datasets';
import { kiosk, trip, venueOf } from '@tikrq/test-support';
import { expect, test } from 'vitest';
import { fair } from '../src/speed/fair.js';
import { firstRoute } from '../src/speed/first-route.js';
import { lists } from '../src/speed/lists.js';
import { ownHours, ownShops } from '../src/work/choices.js';
import { errandConditions } from '../src/work/errands.js';
import { readLists } from '../src/work/lists.js';
import { GENERATED, Mall } from '../src/work/mall.js';
import { withRealLife } from '../src/work/real-life.js';
import { measurementsOf, temporaryFolder, TINY } from './support.js';

test('stored lists are held to their best known routes, and a bad line is named', () => {
  const folder = temporaryFolder();
  const file = join(folder, 'lists.jsonl');
  mkdirSync(join(folder, 'venues'));
  writeFileSync(join(folder, 'venues', 'shop.json'), JSON.stringify(venueOf(kiosk('urn', 'tea', 10))));
  const line = (name, time, fields) =>
    JSON.stringify({
      name,
      venue: 'shop.json',
      query: trip(110, 'tea', { alpha: 0, ...fields }),
      best: { cost: 0, time },
    });
  writeFileSync(
    file,
    [
      line('25 groceries', 100),
      line('GTSPLIB one', 110),
      line('too tight', 1, { timeLimit: 1 }),
      line('other', 110),
    ].join('\n'),
  );
  const { targets } = measurementsOf(lists(readLists(file)));
  expect(targets.slice(0, 3).map(({ value }) => value)).toEqual([75, 10, 0]);
  writeFileSync(file, '\n{"name": "x"}');
  expect(() => readLists(file)).toThrow(expect.objectContaining({ file, line: 2 }));
});

test.each([
  [undefined, expect.any(Number)],
  [1, 'time-out'],
])('the wait for a first route is timed, and with a limit of %s is %s', async (timeLimit, value) => {
  const stored = {
    name: '40 groceries',
    venue: venueOf(kiosk('urn', 'tea', 10)),
    query: trip(110, 'tea', { timeLimit }),
  };
  const targets = [];
  await firstRoute([stored, { ...stored, name: 'other' }])[0].run({ targets });
  expect(targets).toMatchObject([{ value, samples: 1 }]);
});

test('each condition makes another query that can be asked', () => {
  const mall = new Mall('small', withRealLife(syntheticMall({ floors: 2 })));
  const queries = mall.routable({ count: 4 }).map(({ query }) => query);
  for (const [name, add] of [
    ...errandConditions(mall.venue),
    ...ownShops(mall).slice(1),
    ...ownHours(mall.venue),
  ]) {
    const query = add(queries[0], 0, queries);
    expect(query, name).not.toEqual(queries[0]);
    expect(mall.untimedPlanner.plan(query).proven, name).toBe(true);
  }
});

test('the trade fair is measured once, beside the generated mall', () => {
  const works = (id) => measurementsOf(fair({ size: TINY }, { id })).targets.map(({ work }) => work);
  expect([works(GENERATED), works('other')]).toEqual([['First answer, one hall of 60 booths'], []]);
});
