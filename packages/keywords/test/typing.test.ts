import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createKeywordIndex } from '../src/index.js';

const indexOf = (...words) => createKeywordIndex(words.map((word) => ({ tags: [word] })));

describe('fallbacks', () => {
  it.each([
    ['cafe', 'Café'],
    ['café', 'cafe'],
    ['baeckerei', 'Bäckerei'],
    ['backerei', 'Bäckerei'],
    ['strasse', 'Straße'],
    ['joe’s', "Joe's"],
    ['οδος', 'Οδός'],
  ])('reads %s as %s, without accents', (typed, word) => {
    const found = indexOf('other', word).match(typed);
    expect(found).toMatchObject({ known: true, readAs: { word, why: 'accents' } });
    expect([...found.records]).toEqual([1]);
  });

  it.each([
    ['shoe', 'shoes'],
    ['bakery', 'bakeries'],
    ['watch', 'watches'],
    ['dress', 'dresses'],
    ['scarf', 'scarves'],
    ['atm', 'atms'],
    ['café', 'cafes'],
    ['charging cable', 'charging cables'],
    ['gâteau', 'gâteaux'],
    ['journal', 'journaux'],
    ['pomme frite', 'pommes frites'],
    ['flor', 'flores'],
    ['lápiz', 'lápices'],
    ['pantalón', 'pantalones'],
    ['schuh', 'schuhe'],
    ['blume', 'blumen'],
    ['buch', 'bücher'],
  ])('reads %s and %s as one another', (singular, plural) => {
    expect(indexOf(singular).match(plural).readAs).toEqual({ word: singular, why: 'plural' });
    expect(indexOf(plural).match(singular).readAs).toEqual({ word: plural, why: 'plural' });
  });

  it('never reinterprets a known word, even one with no candidate', () => {
    const index = createKeywordIndex(
      [{ tags: ['glass'] }, { tags: ['glasses', 'café'] }],
      [{ name: 'cafe' }],
    );
    expect(index.match('glass').readAs).toBeUndefined();
    expect([...index.match('glass').records]).toEqual([0]);
    expect([...index.match('cafe').records]).toEqual([]);
  });

  it('does not choose between two readings, and offers both', () => {
    const index = indexOf('pâte', 'pâté', 'pates');
    expect(index.match('pate').known).toBe(false);
    expect(index.near('pate', 2).sort()).toEqual(['pâte', 'pâté']);
  });

  it.each([
    ['coffe', 'coffee'],
    ['glas', 'glass'],
    ['shoess', 'shoes'],
    ['sho', 'shoes'],
    ['stor', 'stores'],
    ['chicke', 'chicken'],
    ['wines', 'win'],
    ['かき', 'かぎ'],
  ])('does not take %s for %s', (typed, word) => expect(indexOf(word).match(typed).known).toBe(false));
});

const mall = createKeywordIndex(
  [
    { name: 'Coffee Corner', category: 'Café', tags: ['coffee', 'iced coffee'] },
    { name: 'Early Bean', aliases: ['早豆咖啡'], category: 'Café', tags: ['coffee', 'toffee', 'tea'] },
    { name: 'Plug & Go', category: 'phones', tags: ['charging cable'] },
  ],
  [
    { name: 'Café', brands: ['Moonbucks'], parent: 'food' },
    { name: 'bank', brands: ['Vault'] },
  ],
);

describe('near', () => {
  it.each([
    ['cofee', ['coffee']],
    ['tae', ['tea']],
    ['early baen', ['Early Bean']],
    ['moonbuck', ['Moonbucks']],
    ['cable', ['charging cable']],
    ['coffee shop', ['coffee']],
    ['咖啡', ['早豆咖啡']],
    ['voffee', ['coffee', 'toffee']],
    ['vaul', []],
    ['xylophone', []],
    ['', []],
  ])('of %j is %j', (typed, words) => expect(mall.near(typed)).toEqual(words));

  it('keeps to the limit, and takes any length', () => {
    expect(mall.near('voffee', 1)).toEqual(['coffee']);
    expect(mall.near('x'.repeat(1e6))).toEqual([]);
  });
});

describe('suggest', () => {
  const words = (prefix, limit?) => mall.suggest(prefix, limit).map(({ word }) => word);

  it('puts the word itself first, then starts, then later words', () => {
    expect(words('coffee')).toEqual(['coffee', 'Coffee Corner', 'iced coffee']);
    expect(words('CA')).toEqual(['Café', 'charging cable']);
    expect(words('offee')).toEqual([]);
  });

  it('ignores accents, and looks inside Chinese', () => {
    expect(mall.suggest('cafe')).toEqual([{ word: 'Café', kind: 'category', count: 2 }]);
    expect(mall.suggest('咖')).toEqual([{ word: '早豆咖啡', kind: 'name', count: 1 }]);
  });

  it('starts with the commonest categories, and leaves out what is not here', () => {
    expect(words('')).toEqual(['Café', 'food', 'phones']);
    expect(words(' ', 1)).toEqual(['Café']);
    expect(words('moon')).toEqual([]);
  });
});

it('offers only words that have candidates, for any text', () => {
  const text = fc.oneof(fc.string({ unit: fc.constantFrom(...'aeé É-s咖') }), fc.string({ unit: 'binary' }));
  const record = fc.record({ name: text, category: text, tags: fc.array(text) });
  fc.assert(
    fc.property(fc.array(record), text, (records, typed) => {
      const index = createKeywordIndex(records);
      for (const word of [...index.near(typed), index.match(typed).readAs?.word ?? []].flat()) {
        expect(index.match(word).records.length).toBeGreaterThan(0);
      }
      for (const { word, count } of [...index.suggest(typed), ...index.search(typed).needs])
        expect(index.match(word, 1).records.length).toBeGreaterThanOrEqual(count);
    }),
  );
});
