import { readFileSync } from 'node:fs';
import { createPlanner } from '@tikrq/planner';
import { describe, expect, test } from 'vitest';
import { applyShopList, importVenue } from '../src/index.js';
import { GOODS } from '../src/words/goods.js';
import { KINDS } from '../src/words/vocabulary.js';
import { amenity, feature, imdf, occupant, polygon, unit } from './support/imdf.js';
import { file, imported } from './support/maps.js';
import { area, corridor, node, osm, room, xmlOf } from './support/osm.js';

const HALL = corridor(1, [0, 0, 100, 10]);
const places = (...tags) => osm(HALL, ...tags.map((text, i) => node(i + 2, i + 1, 5, `${text} level=0`)));

function found({ venue }, keyword) {
  const { routes } = createPlanner(venue).plan({
    source: venue.partitions[0].id,
    keywords: [keyword],
    k: 50,
  });
  return routes.map(({ stops }) => stops[0].name).sort();
}

/** The names, or else ids, of the exact matches. */
function exactly({ venue }, keyword) {
  const query = { source: venue.partitions[0].id, keywords: [keyword], k: 50, minRelevance: 1 };
  return createPlanner(venue)
    .plan(query)
    .routes.map(({ stops: [stop] }) => stop.name ?? stop.partition)
    .sort()
    .join(', ');
}

const MALL = places(
  ...[
    'amenity=cafe',
    'shop=bakery',
    'shop=shoes',
    'shop=clothes',
    'shop=mobile_phone',
    'shop=electronics',
    'amenity=toilets',
    'amenity=atm',
    'shop=supermarket',
    'shop=kite',
    'amenity=pharmacy',
  ].map((tag) => `${tag} name=The ${tag.split('=')[1]}`),
  'amenity=restaurant cuisine=pizza;pasta name=The restaurant',
);

test.each([
  ['charging cable', ['electronics', 'mobile_phone']],
  ['bakery', ['bakery']],
  ['shoes', ['shoes']],
  ['toilets', ['toilets']],
  ['restroom', ['toilets']],
  ['atm', ['atm']],
  ['pizza', ['restaurant']],
  ['kite', ['kite']],
  ['mobile phone', ['electronics', 'mobile_phone']],
  ['fashion', ['clothes', 'shoes']],
  ['food', ['bakery', 'cafe', 'restaurant']],
  ['shop', ['clothes', 'electronics', 'kite', 'mobile_phone', 'pharmacy', 'shoes', 'supermarket']],
])('"%s" finds %j and nothing else', (keyword, names) => {
  expect(found(MALL, keyword)).toEqual(names.map((name) => `The ${name}`));
});

test('"coffee" finds a café first and a bakery as a substitute, or a food place that is named for it', () => {
  const { routes } = createPlanner(MALL.venue).plan({ source: 'way/1', keywords: ['coffee'], k: 50 });
  expect(routes.map(({ stops: [stop] }) => [stop.name, !!stop.substitutes])).toEqual([
    ['The cafe', false],
    ['The bakery', true],
  ]);
  expect(found(places('shop=deli name=Cafés Fins', 'shop=books name=Book Café'), 'coffee')).toEqual([
    'Cafés Fins',
  ]);
});

test('brands and other languages are aliases, and a category has a wait', () => {
  const map = places('shop=books name=Seite brand=Pages name:fr=La Page name:etymology=a leaf');
  expect(map.partition('node/2')).toMatchObject({
    name: 'Seite',
    aliases: ['Pages', 'La Page'],
    waitTime: 480,
  });
});

test('a gate is named by its number', () => {
  expect(places('aeroway=gate ref=B12').partition('node/2')).toMatchObject({
    name: 'Gate B12',
    aliases: ['B12'],
  });
});

test('hours are made valid, or kept aside with a warning', () => {
  const map = places('shop=books opening_hours=24h', 'shop=books opening_hours=unsigned');
  expect(map.partition('node/2').openingHours).toBe('24/7');
  expect(map.partition('node/3').openingHours).toBeUndefined();
  expect(map.partition('node/3').properties).toEqual({ unreadHours: 'unsigned' });
  expect(map.warningsOf('node/3')).toMatch('"unsigned" cannot be read');
});

test('a name narrows a broad IMDF category', () => {
  const map = imdf(
    unit('hall', 'walkway', [0, 0, 40, 10]),
    occupant('Harbour Coffee', 'restaurant', [5, 5], 'hall'),
    occupant('Grill', 'restaurant', [9, 5], 'hall'),
  );
  expect(found(map, 'coffee')).toEqual(['Harbour Coffee']);
});

test('words such as __proto__ are ordinary', () => {
  expect(found(places('shop=constructor name=__proto__ __proto__=x'), 'constructor')).toEqual(['__proto__']);
});

describe('languages', () => {
  const SHOPS = [
    'amenity=cafe name=Farn',
    'amenity=pharmacy name=Turm',
    'shop=shoes name=Step',
    'shop=toys name=Box',
  ];
  const fileOf = (...tags) => [
    file('map.osm', xmlOf([HALL, ...tags.map((text, i) => node(i + 2, i + 1, 5, `${text} level=0`))])),
  ];
  const languagesOf = (files, options) => importVenue(files, options).venue.properties.importLanguages;
  const map = imported(fileOf(...SHOPS), { languages: ['en', 'de-AT', 'fr', 'zh'] });

  test.each([
    ...['Kaffee', '咖啡', '我想喝咖啡'].map((word) => [word, 'Farn']),
    ...['Apotheke', 'pharmacie', '药店', 'Tabletten', 'brosse à dents', 'antacid'].map((word) => [
      word,
      'Turm',
    ]),
    ...['Schuhe', 'chaussures', '鞋'].map((word) => [word, 'Step']),
    ...['Kino', 'boulangerie', '酒店', 'bar', 'Arzt'].map((word) => [word, '']),
  ])('%s finds %j', (word, name) => expect(exactly(map, word)).toBe(name));

  test('are English and those of the country, unless given', () => {
    expect(languagesOf(fileOf(...SHOPS))).toEqual(['en', 'de']);
    expect(languagesOf(fileOf(...SHOPS), { timeZone: 'Europe/Zurich' })).toEqual(['en', 'de', 'fr', 'it']);
    expect(exactly(imported(fileOf(...SHOPS), { languages: ['fr'] }), 'Apotheke')).toBe('');
  });

  test('include one that the names are in', () => {
    expect(languagesOf(fileOf('shop=bakery name=Boulangerie du Pont'))).toEqual(['en', 'de', 'fr']);
    expect(languagesOf(fileOf('shop=books name=新光'))).toEqual(['en', 'de', 'zh-CN']);
    expect(languagesOf(fileOf('amenity=cafe name=Fern Cafe', 'amenity=bank name=Penny Bank'))).toEqual([
      'en',
      'de',
    ]);
  });

  test('that have no words are refused', () =>
    expect(() => languagesOf(fileOf(...SHOPS), { languages: ['tlh'] })).toThrow(/"tlh".*Use any of: .*de/s));

  test('follow a shop list, and are added to a venue file only when asked for', () => {
    const { venue } = applyShopList(map.venue, 'name,category\nBox,bakery');
    expect(exactly({ venue }, 'Bäckerei')).toBe('Box');
    const own = { ...venue, categories: [], properties: {} };
    expect(importVenue([file('own.json', own)]).venue).toEqual(own);
    expect(exactly(imported([file('own.json', own)], { languages: ['es'] }), 'farmacia')).toBe('Turm');
  });
});

describe('a plain word gives what most people can use', () => {
  const [women, men, locked, shared] = [
    'female=yes',
    'male=yes female=no wheelchair=yes',
    'access=key',
    'changing_table=yes',
  ].map((tags, i) => `amenity=toilets ${tags} name=${['Women', 'Men', 'Locked', 'Shared'][i]}`);

  test.each([
    [[women, locked, shared], 'Shared'],
    [[women, men, locked], 'node/2+node/3'],
    [[women, locked], 'Women'],
    [[locked], 'Locked'],
    [[women, men, women, men, women, shared], 'Shared, node/2+node/3, node/4+node/5'],
  ])('toilets %#', (tags, names) => {
    for (const word of ['toilet', 'wc', 'Klo']) expect(exactly(places(...tags), word)).toBe(names);
  });

  test('a pair is a point between its doors, and toilets far apart are no pair', () => {
    expect(places(women, men).venue.doors.at(-1)).toMatchObject({
      x: expect.closeTo(places(women, men).venue.doors[0].x + 0.5, 1),
    });
    const apart = osm(HALL, node(2, 1, 5, `${women} level=0`), node(3, 90, 5, `${men} level=0`));
    expect(exactly(apart, 'toilet')).toBe('Men, Women');
  });

  test('the others are substitutes, and can be asked for', () => {
    const map = places(women, men, locked, shared);
    expect(found(map, 'toilet')).toEqual(['Locked', 'Men', 'Shared', 'Women', undefined]);
    expect(found(map, 'ladies')).toEqual(['Shared', 'Women']);
    expect(exactly(map, 'disabled toilet')).toBe('Men');
    expect(exactly(map, 'baby changing')).toBe('Shared');
    expect(found(places(men), 'ladies')).toEqual([]);
  });

  test('coffee is a café, and a machine only stands in for one', () => {
    const machine = 'amenity=vending_machine vending=coffee name=Bot';
    const both = places(machine, 'amenity=cafe name=Fern');
    expect([exactly(both, 'coffee'), found(both, 'coffee')]).toEqual(['Fern', ['Bot', 'Fern']]);
    expect([exactly(both, 'coffee machine'), exactly(both, 'vending machine')]).toEqual(['Bot', 'Bot']);
    expect(exactly(places(machine), 'coffee')).toBe('Bot');
  });
});

test('a shop that sells a dish’s ingredients is no restaurant', () =>
  expect(places('shop=seafood').partition('node/2').category).toBe('seafood'));

test('diets can be asked for, of places to eat', () => {
  const map = places(
    'amenity=fast_food diet:vegan=only diet:halal=no name=Sprout',
    'amenity=restaurant diet:gluten_free=yes name=Grain',
    'shop=supermarket diet:vegan=yes name=Basket',
  );
  const words = ['vegan', 'vegetarisch', 'gluten-free food', 'halal'];
  expect(words.map((word) => exactly(map, word))).toEqual(['Sprout', 'Sprout', 'Grain', '']);
});

test('what a place also holds takes its own time, and leaves the place its name and kind', () => {
  const map = osm(
    HALL,
    node(2, 5, 5, 'amenity=bank atm=yes name=Penny level=0'),
    room(3, [10, 10, 20, 15], 'amenity=toilets name=Fresh'),
    node(4, 15, 12, 'amenity=shower name=Fresh level=0'),
  );
  const stop = (word) => map.route('Penny', undefined, { keywords: [word] }).stops[0];
  expect(stop('cash')).toMatchObject({ name: 'Penny (ATM)', duration: 120 });
  expect(stop('toilet')).toMatchObject({ name: 'Fresh', duration: 240 });
  expect(stop('shower')).toMatchObject({ name: 'Fresh (shower)', duration: 900 });
});

test('a platform has the local word, and a bus or a tram does not take its number', () => {
  const map = osm(
    HALL,
    ...['railway=platform ref=3;4', 'highway=platform bus=yes ref=3', 'railway=platform tram=yes ref=4'].map(
      (tags, i) => area(i + 2, [20 * i, 10, 20 * i + 10, 14], `${tags} area=yes level=0`),
    ),
  );
  const end = (target) =>
    createPlanner(map.venue).plan({ source: 'way/1', target, keywords: [] }).target.partition;
  expect(['Platform 3', 'Gleis 4', 'track 3', 'bay 3', 'tram stop 4'].map(end).join()).toBe(
    'way/2,way/2,way/2,way/3,way/4',
  );
});

describe('IMDF', () => {
  const hall = unit('hall', 'walkway', [0, 0, 40, 10]);

  test.each([
    ['burgers', 'burger', 'lunch'],
    ['japanese.ramen', 'ramen', 'japanese food'],
    ['bakedgoods', 'bread', 'food'],
    ['pharmacystore', 'pharmacy', 'aspirin'],
    ['clothing.womens', "women's clothes", 'fashion'],
    ['eyewear.opticians', 'glasses', 'Optiker'],
    ['theater.movie', 'cinema', 'Kino'],
    ['winebar', 'wine', 'wine bar'],
    ['auto.carwash', 'car wash', 'auto car wash'],
    ['lawyer.tax', 'tax lawyer', 'lawyer'],
    ['watchrepair', 'watch repair', 'shop'],
  ])('the occupant %s is found as "%s" and "%s"', (category, ...words) => {
    const map = imdf(hall, occupant('It', category, [5, 5], 'hall'));
    expect(words.map((word) => exactly(map, word))).toEqual(['It', 'It']);
  });

  test.each([
    ['coinlocker', 'luggage storage'],
    ['animalreliefarea', 'pet relief'],
    ['restroom.female.wheelchair', 'accessible toilet'],
    ['mothersroom', 'baby changing'],
    ['vendingmachine.trainticket', 'train ticket'],
    ['smokingarea', 'smoking'],
    ['changemachine', 'change machine'],
  ])('the amenity %s is found as "%s"', (category, word) =>
    expect(exactly(imdf(hall, amenity('it', category, [5, 5], ['hall'])), word)).toBe('it'),
  );

  test('a business that only shares a first part is another kind', () =>
    expect(exactly(imdf(hall, occupant('Coins', 'atm.cryptocurrency', [5, 5], 'hall')), 'cash')).toBe(''));

  test('a named section is a place', () => {
    const more = { category: 'eatingdrinking', level_id: 'L0', name: { en: 'Harbour Court' } };
    const map = imdf(hall, feature('section', 'court', polygon([20, 0, 30, 10]), more));
    expect([exactly(map, 'harbour'), exactly(map, 'lunch')]).toEqual(['Harbour Court', 'Harbour Court']);
  });
});

test('English goods belong to listed categories', () =>
  expect(KINDS.map(({ category }) => category)).toEqual(expect.arrayContaining(Object.keys(GOODS))));

test('the manual lists every category with its wait and tags', () => {
  const rows = readFileSync(new URL('../../../docs/words.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
  for (const { category, parent = '', waitTime, tags } of KINDS)
    expect(rows).toContain(
      `| ${category} | ${parent} | ${waitTime / 60} | ${tags.join(', ')} |`.replace(/ +/g, ' '),
    );
});

test('a search term that the lexicon sends elsewhere is no alias', () => {
  const map = places('amenity=fast_food cuisine=noodle name=Bowl', 'shop=cosmetics name=Glow');
  const { venue } = importVenue([file('venue.json', JSON.stringify(map.venue))], { languages: ['zh'] });
  expect(['面条', '寿司', '美甲'].map((word) => exactly({ venue }, word))).toEqual(['Bowl', '', '']);
});
