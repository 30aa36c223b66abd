import { checkShape, fields } from '@tikrq/indoor-graph';
import { INPUT } from '@tikrq/ssa-core';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { changeSchema, querySchema } from '../src/index.js';

it('the valibot schemas still check a query and a change', () => {
  const query = { source: 'a', keywords: ['tea', { word: 'atm', optional: true }], waits: { a: 1 }, k: null };
  expect(v.parse(querySchema, query)).toEqual(query);
  expect([querySchema, changeSchema].map((schema) => v.is(schema, { k: 2 }))).toEqual([false, true]);
  expect(() => checkShape(querySchema, { source: 'a', target: { nearst: 'b' } }, 'invalid-query')).toThrow(
    'target.nearst: Unknown field "nearst". Did you mean "nearest"?',
  );
});

it('INPUT still takes fields of your own', () => {
  const schema = fields({
    ...INPUT.fields,
    keywords: INPUT.keywordsWith({ size: v.number() }),
    note: INPUT.text,
  });
  const query = { source: 'a', keywords: ['tea', { word: 'shoes', stay: 5, size: 9 }], note: 'b' };
  expect(checkShape(schema, query, 'invalid-query')).toEqual(query);
  expect(() =>
    checkShape(schema, { ...query, keywords: [{ word: 'a', size: 'big' }] }, 'invalid-query'),
  ).toThrow('keywords[0].size: Cannot be "big". Give a number.');
});
