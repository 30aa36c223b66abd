import { createPlanner } from '@tikrq/planner';
import { describe, expect, it } from 'vitest';
import { COMBINATIONS } from '../src/concepts/combinations.js';
import { allConcepts, linesOf, listOf } from '../src/concepts/concepts.js';
import { lexicon } from '../src/index.js';
import { airport, indexOf } from './support.js';

const MALL = [
  { name: 'Turm', category: 'pharmacy' },
  { name: 'Klar', category: 'optician' },
  { name: 'Sauber', category: 'drugstore' },
  { name: 'Sprint', category: 'sports' },
  { name: 'Schritt', category: 'Schuhe' },
  { name: 'Schnitt', category: 'hairdresser' },
  { name: 'Strom', category: 'electronics' },
  { name: 'Bohne', category: 'cafe', tags: ['coffee', 'cake'] },
  { name: 'Starbucks', category: 'cafe', tags: ['coffee'] },
  { name: 'Teller', category: 'restaurant' },
  { name: 'Faden', category: 'clothes' },
  { name: 'Undiz', category: 'clothes' },
  { name: 'Klein', category: 'baby shop' },
  { name: 'Fach', category: 'left luggage' },
  { name: 'Raum', category: 'baby care' },
  { name: 'Ecke', category: 'convenience store' },
];
const mall = indexOf(MALL, [{ name: 'convenience store', aliases: ['Zahnpasta'] }]);
const namesIn = (records, found) => [...found].map((record) => records[record].name).join(', ');

describe('a keyword', () => {
  it.each([
    ['Lesebrille', 'Klar, Sauber'],
    ['des baskets', 'Sprint'],
    ["j'ai faim", 'Teller'],
    ['剪个头发', 'Schnitt'],
    ["change my baby's nappy", 'Raum'],
    ['Koffer abstellen', 'Fach'],
    ['my phone is dying', 'Strom'],
    ['给宝宝买衣服', 'Klein'],
    ['Vollkornkuchen', 'Bohne'],
    ['Handyladekabel', 'Strom'],
    ['Hustenbonbons', 'Turm'],
    ['Taschentuch', 'Sauber, Ecke'],
    ['Kopfhoerer', 'Strom'],
    ['sandals', 'Schritt'],
    ['un soutien-gorge', 'Undiz'],
    ['星巴克', 'Starbucks'],
    ['スターバックス', 'Starbucks'],
    ['Zahnpasta', 'Ecke'],
  ])('%s is served by %s', (typed, names) => expect(namesIn(MALL, mall.match(typed).records)).toBe(names));

  it.each([
    ...['coffe', 'Kaffe', 'cab', 'Ausweis', 'catering', '秘书', '喜茶', 'Pizza Hut', 'piscine'],
    ...[
      'coffee grinder',
      'moulin à café',
      'peruvian restaurant',
      'Katzenkaffee',
      'shoe repair',
      'vegan cake',
    ],
    ...['lunch but not cake', 'accessible cafe'],
  ])('%s finds nothing', (typed) => expect(mall.match(typed).records).toHaveLength(0));

  it.each([
    ['Kaffee und Lesebrille', ['Kaffee', 'Lesebrille']],
    ['un café, des baskets', ['café', 'baskets']],
    ['先喝咖啡再剪头发', ['喝咖啡', '剪头发']],
    ['coffee and a snorkel', ['coffee', 'snorkel']],
  ])('%s is several errands', (typed, parts) =>
    expect(mall.match(typed)).toMatchObject({ known: false, parts }),
  );

  it('names the words that it passes over', () =>
    expect(mall.match('noise cancelling earbuds for my mum').readAs).toEqual({
      word: 'electronics',
      why: 'phrase',
      ignored: ['noise', 'cancelling', 'mum'],
    }));

  it('that the venue has is never reinterpreted', () => expect(mall.match('Teller').readAs).toBeUndefined());
});

describe('a plan whose names are in pinyin', () => {
  const PLAN = [
    { name: 'xicha', category: 'shop' },
    { name: 'xingbakezhenxuan', category: 'cafe' },
    { name: 'sifulan', category: 'cosmetics' },
    { name: 'xibeilaohuoguo', category: 'restaurant' },
    { name: 'xianchifanba', category: 'shop' },
    { name: 'UNIQLO', category: 'clothes' },
  ];
  const plan = indexOf(PLAN, [{ name: 'cafe', aliases: ['茶'] }]);

  it.each([
    ['喜茶', 'xicha'],
    ['星巴克', 'xingbakezhenxuan'],
    ['Starbucks', 'xingbakezhenxuan'],
    ['Sephora', 'sifulan'],
    ['优衣库', 'UNIQLO'],
    ['西贝', 'xibeilaohuoguo'],
    ['想吃火锅', 'xibeilaohuoguo'],
    ['先吃饭', 'xibeilaohuoguo'],
    ['洗车', ''],
  ])('reads %s as %j', (typed, names) => expect(namesIn(PLAN, plan.match(typed, 1).records)).toBe(names));

  it('reads the name of a place too', () => expect(namesIn(PLAN, plan.readName('丝芙兰'))).toBe('sifulan'));
});

it('a search box completes and corrects the terms of what is here', () => {
  expect(mall.search('Lesebr').needs[0].word).toBe('Lesebrille');
  expect(namesIn(MALL, mall.search('des baskets').records)).toBe('Sprint');
  expect(mall.near('Sonnenbrile')).toContain('Sonnenbrille');
  expect(mall.search('Schwimmb').needs.map(({ word }) => word)).not.toContain('Schwimmbad');
});

it('a planner plans with it, also in a saved session', () => {
  const planner = createPlanner(airport, { lexicon });
  const session = planner.session({ source: 'Check-in', target: 'porte B12', keywords: ['Lesebrille'] });
  expect(planner.resume(session.save()).answer.routes[0].stops[0].name).toBe('Shade');
  expect(() => createPlanner(airport, { lexicon: 'de' })).toThrow(/This is no lexicon/);
});

describe('the data', () => {
  const concepts = allConcepts();

  it('has each term of a language on one line', () => {
    const terms = [...concepts.values()].flatMap(({ terms: columns }) =>
      columns.flatMap((column, i) => [...new Set(column.map((term) => `${i} ${term.toLowerCase()}`))]),
    );
    expect(terms.length - new Set(terms).size).toBe(0);
  });

  it('refers only to lines that exist', () => {
    const continued = [...concepts.values()].flatMap(({ steps }) =>
      steps.flat().filter((entry) => entry.startsWith('=')),
    );
    const combined = linesOf(COMBINATIONS).flatMap((line) => listOf(line.replace(/[+=]/g, ',')));
    const ids = [...continued.map((entry) => entry.slice(1)), ...combined.filter((id) => !/^[*@]/.test(id))];
    expect(ids.filter((id) => !concepts.has(id))).toEqual([]);
  });
});
