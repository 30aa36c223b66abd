import { resolveQuery } from '@tikrq/variants';
import { compileVenue } from '@tikrq/ssa-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allConcepts, listOf } from '../src/concepts/concepts.js';
import { LANGUAGES } from '../src/languages/index.js';
import { airport, indexOf, read } from './support.js';

const compiled = compileVenue(airport);
const index = indexOf(airport.partitions, airport.categories);
const numRuns = 3 * fc.readConfigureGlobal().numRuns;
const EXTRA = [
  ',',
  '.',
  '3',
  '15',
  '14:30',
  '0',
  '99:99',
  'B12',
  'Gate A1',
  'Early Bean',
  'Moonbrew',
  'coffee',
  'toilet',
];

/** Phrases of one language in any order: small words, things, numbers and names. */
const byLanguage = LANGUAGES.map(({ words, quantities }, column) => {
  const byRole = Object.values(words).map((list) => fc.constantFrom(...listOf(list)));
  const amounts = Object.values(quantities).flatMap((list) =>
    listOf(list).map((entry) => entry.replace(/ \S+$/, '')),
  );
  const terms = [...allConcepts().values()].flatMap((concept) => concept.terms[column]);
  const [small, thing] = [fc.oneof(...byRole), fc.constantFrom(...terms)];
  return fc.array(fc.oneof(small, small, thing, fc.constantFrom(...amounts), fc.constantFrom(...EXTRA)), {
    maxLength: 30,
    size: 'max',
  });
});
const phrases = fc.oneof(...byLanguage);
const anyText = fc.oneof(
  phrases.map((list) => list.join(' ')),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
);

it('any text gives a query that the planner takes, and unread parts that are its own, in order', () =>
  fc.assert(
    fc.property(anyText, (text) => {
      const { query, unread } = read(text);
      resolveQuery(compiled, { source: 'Check-in', ...query });
      unread.forEach(({ start, end, text: part }, i) => {
        expect(part).toBe(text.slice(start, end));
        expect(start).toBeGreaterThanOrEqual(unread[i - 1]?.end ?? 0);
        expect(end).toBeGreaterThan(start);
      });
    }),
    { numRuns },
  ));

const withWord = (word) =>
  fc.tuple(phrases, phrases).map(([before, after]) => [...before, word, ...after].join(' '));

it('a word that nothing knows is unread, wherever it stands', () =>
  fc.assert(
    fc.property(withWord('qxzvw'), (text) => {
      expect(read(text).unread.some((part) => part.text.includes('qxzvw'))).toBe(true);
    }),
    { numRuns },
  ));

it('an errand is served, ruled out or unread, wherever it stands', () =>
  fc.assert(
    fc.property(withWord('Hush Audio'), (text) => {
      const { query, unread } = read(text);
      expect(JSON.stringify([query, unread])).toMatch(/hush.audio/i);
    }),
    { numRuns },
  ));

it('a keyword is refused, or names the unknown word that it passed over', () =>
  fc.assert(
    fc.property(phrases, (list) => {
      const { records, readAs } = index.match([...list.slice(0, 2), 'qxzvw', ...list.slice(2, 4)].join(' '));
      if (records.length) expect(readAs.ignored.join()).toContain('qxzvw');
    }),
    { numRuns },
  ));

it('a search box offers only keywords that have places, for any text', () =>
  fc.assert(
    fc.property(anyText, fc.nat(12), (text, length) => {
      const typed = text.slice(0, length);
      for (const word of [...index.near(typed), ...index.search(typed).needs.map((need) => need.word)])
        expect(index.match(word).records.length).toBeGreaterThan(0);
    }),
  ));
