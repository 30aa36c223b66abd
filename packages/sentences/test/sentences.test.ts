import { createPlanner } from '@tikrq/planner';
import { describe, expect, it } from 'vitest';
import { createSentenceReader, LONGEST_SENTENCE } from '../src/index.js';
import { airport, departAt, read, summary } from './support.js';

const reads = (cases) => it.each(cases)('%s', (text, expected) => expect(summary(text)).toBe(expected));

describe('errands and ends', () =>
  reads([
    [
      'I board at gate B12 in 40 minutes and want a coffee and a charging cable',
      'coffee | charging cable | to Gate B12 | in 40',
    ],
    ['I just landed at gate B2 and need to rent a car and get some cash', 'from Gate B2 | rent a car | cash'],
    ['from Early Bean to Volt & Wire', 'from Early Bean | to Volt & Wire'],
    ['volt and wire, crumb & crust and Last Call', 'volt and wire | crumb & crust | Last Call'],
    ['my flight leaves from gate a 4, I would like a sandwich', 'sandwich | to Gate A4'],
    ["I'm near gate A1. Toothpaste, back at A1", 'from Gate A1 | Toothpaste | to Gate A1'],
    ['gate B3, then a coffee', 'gate B3 | coffee after gate B3'],
    ['aspirin from the pharmacy, ending at a toilet', 'aspirin from the pharmacy | to any of 7'],
    ['need coffee toilet gate B12', 'coffee | toilet | to Gate B12'],
    ['a book and flowers, the flowers last', 'book | flowers after book'],
    ['Dinner at 6:30pm at Trattoria Volare', 'Dinner @18:30..18:30'],
    ['Eben gelandet, Gate A3. Brauche Bargeld', 'from Gate A3 | Bargeld'],
    ['coffee or tea, and a croissant', 'coffee or tea | croissant'],
    ["I'm hungry and want a burger", 'burger'],
    ['a large oat latte with milk', 'large oat latte with milk'],
    [
      'Ich stehe am Check-in und muss zum Flugsteig A3, vorher noch aufs Klo',
      'from Check-in | Klo | to Gate A3',
    ],
    ['Ich habe kein Bargeld mehr und mein Akku ist leer', 'Bargeld | Akku ist leer'],
    [
      "Je suis à la porte A1 et j'embarque porte B3, il me faut du dentifrice",
      'from Gate A1 | dentifrice | to Gate B3',
    ],
    ['我在C2登机口，想买杯奶茶，在B5登机', 'from Gate C2 | 奶茶 | to Gate B5'],
  ]));

describe('times', () =>
  reads([
    ['gate B7 by quarter to three', 'to Gate B7 | in 45'],
    ['gate B7 in an hour and a half', 'to Gate B7 | in 90'],
    ['coffee, twenty five minutes', 'coffee | in 25'],
    ['be at B12 20 minutes before my flight at 4pm', 'to Gate B12 | in 100'],
    ['coffee and a book by 3pm', 'coffee | book | in 60'],
    ['the bank by 3pm, then lunch', 'bank @..15:00 | lunch after bank'],
    ['I have 30 minutes for lunch', 'lunch | in 30'],
    ['I have 30 minutes for lunch, gate B5 by 15:30', 'lunch 30m | to Gate B5 | in 90'],
    ['spend 45 minutes in the lounge', 'lounge 45m'],
    ['dinner between 6 and 7', 'dinner @18:00..19:00'],
    ['a massage at 3pm at 4pm', 'massage @15:00..15:00 | !4pm'],
    ['a massage after 4pm', 'massage @16:00..'],
    [
      'eine Stunde fürs Mittagessen, Gate C2 bis spätestens halb fünf',
      'Mittagessen 60m | to Gate C2 | in 150',
    ],
    ['in einer halben Stunde am Gate A3', 'to Gate A3 | in 30'],
    ['Massage um 15.30 Uhr', 'Massage @15:30..15:30'],
    ['déjeuner pendant 40 minutes, porte C1 à 16h30', 'déjeuner 40m | to Gate C1 | in 150'],
    ['porte C1 dans 1h15', 'to Gate C1 | in 75'],
    ['porte C1 avant trois heures et quart', 'to Gate C1 | in 75'],
    ['两点半按摩，四十五分钟后登机', '按摩 @14:30..14:30 | in 45'],
    ['花半小时吃午饭，下午四点一刻前到A4', '吃午饭 30m | to Gate A4 | in 135'],
    ['买一点巧克力', '巧克力'],
  ]));

describe('order and conditions', () =>
  reads([
    ['first the bank, then stamps, and finally a beer', 'bank | stamps after bank | beer after bank+stamps'],
    ['sushi after the toilet', 'sushi after toilet | toilet'],
    ['before lunch I need cash', 'lunch after cash | cash'],
    ['a book, but first coffee', 'book after coffee | coffee'],
    ['cash, then maybe a book, then sushi', 'cash | book? after cash | sushi after cash+book'],
    ['toilet, then lunch, then toilet again', 'toilet | lunch after toilet | toilet (2) after lunch'],
    ['nach dem Essen will ich Parfüm kaufen', 'Essen | Parfüm after Essen'],
    ["d'abord les toilettes, ensuite un thé", 'toilettes | thé after toilettes'],
    ['吃完饭去换钱', '饭 | 换钱 after 饭'],
    ['买礼物之前先取钱', '礼物 after 取钱 | 取钱'],
    ['if I have time, a manicure and a shower', 'manicure? | shower?'],
    ['coffee, if there is time, and a book', 'coffee? | book'],
    ['coffee, a snorkel if there is time, a book', 'coffee | book | !snorkel'],
    ['headphones but not from Gadget Gate or Hush Audio', 'headphones not gadget-gate+hush-audio'],
    ['etwas essen, aber keinen Burger', 'essen not burger-tower+the-hangar-grill'],
    ["I can't do stairs and I need an ATM", 'ATM | step-free'],
    ['Gate A2, keine Rolltreppen', 'to Gate A2 | no escalator'],
  ]));

describe('what would be a guess is unread', () =>
  reads([
    ['a coffee grinder and a car charger', '!coffee grinder | !car charger'],
    ['coffee near gate B12', 'coffee | !near gate B12'],
    ["I don't want a burger, I want pizza", "pizza | !don't want a burger"],
    ['I already had lunch', '!already had lunch'],
    ['I have a suitcase and need a coffee', 'coffee | !suitcase'],
    ['gate B12 tomorrow at 9', 'to Gate B12 | !tomorrow | !9'],
    ['my flight to Aldermere, and cash', 'cash | !Aldermere'],
    ['I need a hose and a hammock', '!hose | !hammock'],
    ['找秘书', '!秘书'],
  ]));

it.each([
  ['a haircut', 'haircut', 'not-here', undefined],
  ['coffee, then gate B13', 'gate B13', 'not-here', undefined],
  ['a cofee', 'cofee', 'unknown', ['coffee']],
  ['gate B1 by 13:00', '13:00', 'passed', undefined],
  ['I am at the pharmacy', 'pharmacy', 'ambiguous', ['Aldermere Chemist', 'WellWay Pharmacy']],
])('%s says why %s is unread', (sentence, text, reason, suggestions) => {
  const start = sentence.indexOf(text);
  expect(read(sentence).unread).toEqual([{ text, start, end: start + text.length, reason, suggestions }]);
});

it('no substitute serves what the venue has, on a planner with no lexicon', () => {
  const { query } = read('sushi und Kopfhörer');
  const { routes } = createPlanner(airport).plan({ ...query, source: 'Check-in', alpha: 1 });
  expect(routes.map(({ relevance }) => relevance)).toEqual([1, 1, 1]);
});

it('a listed brand with no branch is left to its substitutes', () =>
  expect(read('Moonbrew').query.keywords).toEqual([{ word: 'Moonbrew' }]));

it('a time of day counts from now, unless told, and across a change of the clocks', () => {
  const reader = createSentenceReader(airport);
  expect(reader.read('coffee').query).not.toHaveProperty('departAt');
  expect(reader.read('coffee by 11').query.departAt).toMatch(/^\d{4}-/);
  expect(reader.read('coffee by 4am', { departAt: '2027-03-28T01:00' }).query.timeLimit).toBe(7200);
});

it('a sentence over the limit is refused', () => {
  const reader = createSentenceReader(airport);
  expect(reader.read('x'.repeat(LONGEST_SENTENCE), { departAt }).unread).toHaveLength(1);
  expect(() => reader.read('x'.repeat(LONGEST_SENTENCE + 1))).toThrow(/2001 characters; the most is 2000/);
});

it('an order that contradicts itself is unread, also past the 32nd errand', () => {
  const { query, unread } = read('coffee. '.repeat(40) + 'First cash. First sushi.');
  expect(query.keywords.find(({ word }) => word === 'coffee').after).toEqual(['cash', 'sushi']);
  expect(unread.map(({ text }) => text)).toEqual(['First']);
});
