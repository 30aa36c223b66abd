import { describe, expect, it } from 'vitest';
import { THESAURUS } from '../src/english.js';
import { createKeywordIndex } from '../src/index.js';

const RECORDS = [
  { name: "MacFinn's", category: 'fast food', tags: ['burger', 'fries'] },
  { name: 'Green Fork', category: 'fast food', tags: ['salad', 'vegan'] },
  { name: 'Roma', category: 'restaurant', tags: ['pizza'] },
  { name: 'Pull&Wear', category: 'clothing' },
  { name: "L'Étoile du Nord", aliases: ['北星咖啡'], category: 'coffee shop', tags: ['coffee'] },
  { name: 'Plug Point', category: 'electronics', tags: ['charging cable', 'tablet'] },
  { name: 'Well Chemist', category: 'pharmacy', tags: ['painkillers'] },
  { name: 'Toilets' },
  { name: 'Corner', category: 'convenience', tags: ['water'] },
  { name: 'Toy Box', category: 'toy shop' },
  { name: 'Penny Bank', category: 'bank' },
  { name: 'Penny Bank (ATM)', category: 'atm' },
  { name: 'Müller Döner Haus' },
  { name: 'Gate B12', category: 'gate' },
  { name: 'Gate B1', category: 'gate' },
  { name: 'Platform 1/2' },
  { name: 'Altitude Club', category: 'lounge' },
  { name: 'Carry', category: 'luggage' },
];
const CATEGORIES = [
  { name: 'coffee shop', aliases: ['Kaffee', '咖啡馆', 'heiße Getränke'] },
  { name: 'pharmacy', aliases: ['Apotheke', 'water', 'Drogerie'] },
  { name: 'convenience', aliases: ['Drogerie'] },
  { name: 'pizza', aliases: ['披萨'] },
];
const index = createKeywordIndex(RECORDS, CATEGORIES);
const namesOf = (records) => [...records].map((record) => RECORDS[record].name).join(', ');

describe('a keyword', () => {
  it.each([
    ['macfinns', 'spelling', "MacFinn's"],
    ['Mac Finn', 'spelling', "MacFinn's"],
    ['pull and wear', 'spelling', 'Pull&Wear'],
    ['pullandwear', 'spelling', 'Pull&Wear'],
    ['pull wear', 'spelling', 'Pull&Wear'],
    ['fast-food', 'spelling', "MacFinn's, Green Fork"],
    ['KAFFEE', 'alias', "L'Étoile du Nord"],
    ['heisse getraenke', 'alias', "L'Étoile du Nord"],
    ['Apotheken', 'alias', 'Well Chemist'],
    ['Drogerie', 'alias', 'Well Chemist, Corner'],
    ['披萨', 'alias', 'Roma'],
    ['loo', 'synonym', 'Toilets'],
    ['aspirin', 'synonym', 'Well Chemist'],
    ['toothbrush', 'synonym', 'Well Chemist'],
    ['jeans', 'synonym', 'Pull&Wear'],
    ['lego', 'synonym', 'Toy Box'],
    ['hungry', 'synonym', "MacFinn's, Green Fork, Roma"],
    ['etoile', 'name', "L'Étoile du Nord"],
    ['doener', 'name', 'Müller Döner Haus'],
    ['penny', 'name', 'Penny Bank'],
    ['咖啡', 'name', "L'Étoile du Nord"],
    ['a bottle of water', 'phrase', 'Corner'],
    ['usb-c to lightning cable', 'phrase', 'Plug Point'],
    ['iced coffee to go', 'phrase', "L'Étoile du Nord"],
    ['where is the nearest restroom?', 'phrase', 'Toilets'],
    ['something for a headache', 'phrase', 'Well Chemist'],
    ['headache tablets', 'phrase', 'Well Chemist'],
    ['italian restaurant', 'phrase', 'Roma'],
    ['vegan fast food', 'phrase', 'Green Fork'],
    ['wo ist die Apotheke', 'phrase', 'Well Chemist'],
    ['我想吃披萨', 'phrase', 'Roma'],
    ['咖啡馆在哪里', 'phrase', "L'Étoile du Nord"],
  ])('%s is read by %s', (typed, why, names) => {
    const { records, readAs } = index.match(typed, 1);
    expect([readAs?.why, namesOf(records)]).toEqual([why, names]);
  });

  it.each([
    ...['cab', 'cof', 'pharm', 'cofee', '啡', 'du', 'the', '?!'],
    ...['cinema', 'dentist', 'flowers', 'platform 12', 'gate b2'],
    ...['coffee table', 'golf club', 'korean restaurant', 'food bank', 'power bank repair', 'hardware store'],
    ...[
      'dog toys',
      'store my suitcase',
      'lost my bags',
      'food for my cat',
      'vegan burger',
      'gluten free pizza',
      'accessible toilet',
      'barrierefreie toilets',
      'coffee and water',
    ],
  ])('%s finds nothing', (typed) => expect(index.match(typed).records).toHaveLength(0));

  it('that is known is not read as an alias', () => {
    expect(index.match('water').readAs).toBeUndefined();
    expect(namesOf(index.match('water').records)).toBe('Corner');
  });

  it('says all that it was read as, and has their substitutes', () => {
    expect(index.match('hungry').readAs).toEqual({ word: 'restaurant', also: ['fast food'], why: 'synonym' });
    expect(index.match('macfinns')).toMatchObject({ ...index.match("MacFinn's"), known: true });
  });

  it('with a typo is suggested, in any language', () => {
    expect(index.near('apoteke')).toEqual(['Apotheke']);
    expect(index.near('bathrom')).toEqual(['bathroom']);
  });
});

it.each([
  ['b12', 'Gate B12'],
  ['gate b 1', 'Gate B1'],
  ['b12 gate', 'Gate B12'],
  ['to the gate B12 please', 'Gate B12'],
  ['gate', 'Gate B12, Gate B1'],
  ['macfinn’s', "MacFinn's"],
  ['b', ''],
  ['gate b3', ''],
  ['loo', ''],
  ['pizza', ''],
  ['Apotheke', ''],
])('the place %s is %j', (typed, names) => expect(namesOf(index.readName(typed))).toBe(names));

describe('search', () => {
  it.each([
    ['gate b', 'Gate B1, Gate B12', undefined],
    ['pull and w', 'Pull&Wear', undefined],
    ['pullw', 'Pull&Wear', undefined],
    ['apoth', 'Well Chemist', 'Apotheke'],
    ['bathr', 'Toilets', 'bathroom'],
    ['cofee', "L'Étoile du Nord", 'coffee'],
    ['altitdue', 'Altitude Club', undefined],
    ['a bottle of water', 'Corner', 'a bottle of water'],
    ['zzzz', '', undefined],
  ])('for %s', (typed, names, need) => {
    const { records, needs } = index.search(typed);
    expect([namesOf(records), needs[0]?.word]).toEqual([names, need]);
  });

  it('keeps to the limit, and takes any length', () => {
    expect(index.search('p', 2).records).toHaveLength(2);
    expect(index.search('p', 2).needs).toHaveLength(2);
    expect(index.search('x '.repeat(1e5))).toEqual({ records: [], needs: [] });
  });
});

it('the thesaurus has each word in one group', () => {
  const words = THESAURUS.split('\n').flatMap((line) => line.split('>')[0].split(/[,<]/));
  expect(words.filter((word, i) => words.indexOf(word) !== i)).toEqual([]);
});

describe('nothing is dropped', () => {
  it.each([
    ['coffee, charging cable', ['coffee', 'charging cable']],
    ['water then pizza', ['water', 'pizza']],
    ['a burger and fries', ['a burger', 'fries']],
    ['pull and wear; the loo', ['pull and wear', 'the loo']],
    ['Kaffee und Apotheke', ['kaffee', 'apotheke']],
    ['咖啡馆和披萨', ['咖啡馆', '披萨']],
  ])('%s is several errands', (typed, parts) => {
    expect(index.match(typed).parts).toEqual(parts);
    expect(index.match(typed).records).toHaveLength(0);
  });

  it.each([
    ['iced coffee for granny', ['iced', 'granny']],
    ['sorry, where is the chemist?', ['sorry']],
    ['a bottle of water', undefined],
  ])('%s names what it passes over', (typed, ignored) => {
    const { records, readAs } = index.match(typed);
    expect([records.length, readAs.ignored]).toEqual([1, ignored]);
  });
});

describe('numbers', () => {
  const names = ['2.16', '2.17', 'Gate D07', 'Gate D70', 'Gate D12', '104'];
  const numbered = createKeywordIndex(
    names.map((name) => ({ name, category: name.startsWith('Gate') ? 'gate' : undefined })),
  );

  it.each([
    ['Room 2.17', '2.17'],
    ['Raum 0104', '104'],
    ['Gate D7', 'Gate D07'],
    ['d 007', 'Gate D07'],
    ['Gate D70', 'Gate D70'],
    ['Room 17', ''],
    ['Room 2', ''],
    ['Gate D1', ''],
    ['D13 gate', ''],
  ])('%s is %j', (typed, name) => {
    expect(
      numbered
        .readName(typed)
        .map((record) => names[record])
        .join(),
    ).toBe(name);
    expect([...numbered.match(typed, 1).records].map((record) => names[record]).join()).toBe(name);
  });

  it('are never corrected', () => {
    expect(numbered.near('Gate D13')).toEqual([]);
    expect(numbered.search('Gate D13').records).toEqual([]);
    expect(numbered.near('Gaet D12')).toEqual(['Gate D12']);
  });

  it('come before the longer ones that they start', () =>
    expect(numbered.search('gate d7').records.map((record) => names[record])).toEqual([
      'Gate D07',
      'Gate D70',
    ]));
});
