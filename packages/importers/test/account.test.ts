import { expect, test } from 'vitest';
import { Account } from '../src/account/account.js';
import { groupWarnings } from '../src/index.js';

test('an item has one verdict, its last, and unused ones are grouped by reason', () => {
  const account = new Account();
  for (const id of ['A1', 'A2', 'A3', 'A4']) account.use('cell', id);
  account.leave('cell', 'A2', 'an error');
  for (const id of ['A3', 'A4']) account.leave('cell', id, 'in a skipped row');
  expect(account.close()).toEqual({
    used: { cell: ['A1'] },
    unused: [
      { kind: 'cell', reason: 'in a skipped row', ids: ['A3', 'A4'] },
      { kind: 'cell', reason: 'an error', ids: ['A2'] },
    ],
  });
});

test('equal warnings are one group, and of those that differ in a value five are spelt out', () => {
  const many = (count, message) =>
    Array.from({ length: count }, (_, i) => ({ feature: `way/${i}`, message: message(i) }));
  const groups = groupWarnings([
    ...many(472, () => 'No door.'),
    ...many(9, (i) => `Its level "x${i}" is odd.`),
  ]);
  expect(groups.map(({ features, more }) => [features.length, more])).toEqual([
    [472, 0],
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 4],
  ]);
});
