import { addErrand, putLast } from '@tikrq/variants';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween, merged, withWord } from '../src/trip/draft.js';
import { readDraft, venueAddress, writeDraft } from '../src/trip/url.js';

const text = fc.oneof(
  fc.string({ unit: 'grapheme' }).filter((one) => one.trim()),
  fc.constantFrom('a,b', '&via=x', '__proto__', '<b>Tea</b> & "Co"'),
);
const number = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 100);
const place = fc.oneof(text, fc.record({ level: text, x: number, y: number }));
const fix = fc.record({ level: text, lon: number, lat: number, accuracy: number });
const errand = fc
  .record(
    {
      word: text,
      stay: fc.integer({ min: 1 }),
      optional: fc.boolean(),
      priority: fc.nat(),
      after: fc.array(text),
      notBefore: number,
      notAfter: fc.constant('2026-12-21T18:00'),
    },
    { requiredKeys: ['word'] },
  )
  .filter((fields) => Object.keys(fields).length > 1);
const queries = fc.record(
  {
    source: fc.oneof(place, fix),
    target: fc.oneof(place, fc.record({ nearest: text }), fc.record({ anyOf: fc.array(place) })),
    timeWeight: number,
    waits: fc.dictionary(text, number, { minKeys: 1 }),
    keywords: fc.array(fc.oneof(text, errand)),
    timeLimit: number,
    k: number,
    alpha: number,
    minRelevance: number,
    walkingSpeed: number,
    ordered: fc.constant(true),
    stepFree: fc.constant(true),
    departAt: fc.constant('2026-12-21T17:30'),
    by: fc.constant('2026-12-21T18:30'),
    avoid: fc.subarray(['stairs', 'elevator'], { minLength: 1 }),
    closed: fc.array(text, { minLength: 1 }),
  },
  { requiredKeys: ['keywords'] },
);

test('a query comes back from its address unchanged', () => {
  fc.assert(
    fc.property(queries, (query) => {
      expect(readDraft(new URLSearchParams(String(writeDraft(query))))).toEqual(query);
    }),
  );
});

test('a mangled address gives a query for the planner to judge', () => {
  fc.assert(
    fc.property(queries, fc.nat(), fc.nat(9), fc.string(), (query, where, length, junk) => {
      const address = String(writeDraft(query));
      const at = where % (address.length + 1);
      const params = new URLSearchParams(address.slice(0, at) + junk + address.slice(at + length));
      expect(readDraft(params).keywords).toHaveLength(
        params.getAll('via').filter((word) => word.trim()).length,
      );
    }),
  );
});

test('the change between two queries turns the one into the other, and touches nothing else', () => {
  fc.assert(
    fc.property(queries, queries, (from, to) => {
      expect(merged(from, changeBetween(from, to))).toEqual(to);
      expect(changeBetween(from, { ...structuredClone(from), k: 1e9 })).toEqual({ k: 1e9 });
    }),
  );
});

test('a venue is fetched from the same origin only', () => {
  const page = 'http://localhost:8000/maps/?venue=x';
  expect(venueAddress('venue.json', page)).toBe('http://localhost:8000/maps/venue.json');
  for (const other of [
    '//localhost:9000/v.json',
    'https://localhost:8000/v.json',
    'data:,{}',
    '\\\\127.0.0.1/v',
    'http://[',
  ]) {
    expect(venueAddress(other, page)).toBeUndefined();
  }
});

test('an errand that is respelt keeps its conditions, and one that is removed binds nothing', () => {
  const keywords = [
    { word: 'amt', notAfter: 60 },
    { word: 'tea', after: ['AMT'], optional: true },
  ];
  expect(withWord(keywords, 0, 'atm')).toEqual([
    { word: 'atm', notAfter: 60 },
    { ...keywords[1], after: ['atm'] },
  ]);
  expect(withWord(keywords, 0)).toEqual([{ ...keywords[1], after: [] }]);
});

test('the errand that is last stays last, and only one is', () => {
  const keywords = addErrand(putLast(['ice', 'atm'], 0), 'tea');
  expect(keywords).toEqual([{ word: 'ice', after: ['atm', 'tea'] }, 'atm', 'tea']);
  expect(putLast(keywords, 2)).toEqual(['ice', 'atm', { word: 'tea', after: ['ice', 'atm'] }]);
});
