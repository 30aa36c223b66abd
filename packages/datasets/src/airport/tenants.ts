import type { Category, Partition } from '@tikrq/indoor-graph';
import { CATEGORY_ALIASES } from './languages.js';

const DAY = '06:00-22:00';
const EARLY = '04:30-21:00';
const LATE = '10:00-01:30';
const OFFICE = 'Mo-Fr 09:00-12:30,13:30-18:00; Sa 09:00-13:00; PH off';

type Row = [name: string, category: string, cost: number, wait: number, tags: string, hours?: string];

// Shops that share tags stand in for one another, so a tag stays within its trade.
// prettier-ignore
const TENANTS: Row[] = [
  ['Early Bean',          'coffee shop',  2, 180, 'coffee, espresso, latte, tea, croissant', EARLY],
  ['Café Éclair',         'coffee shop',  5, 240, 'coffee, espresso, hot chocolate, cake, croissant', DAY],
  ['Red Eye Roasters',    'coffee shop',  4, 150, 'coffee, espresso, cold brew, muffin', '24/7'],
  ['Flat White Flyer',    'coffee shop',  3,  90, 'coffee, espresso, latte', '05:00-14:00'],
  ['Welcome Cup',         'coffee shop',  4, 120, 'coffee, latte, tea, muffin', '05:30-00:30'],
  ['Jade Leaf',           'tea house',    4, 210, 'tea, bubble tea, matcha, cake', '08:00-21:00'],
  ['Crumb & Crust',       'bakery',       2, 120, 'bread, croissant, cake, muffin, sandwich', '05:00-18:00'],
  ['Twisted Pretzel',     'bakery',       1,  60, 'pretzel, bread, doughnut', DAY],
  ['Squeeze',             'juice bar',    3, 120, 'juice, smoothie, fruit', DAY],
  ['Polar Scoop',         'ice cream',    2,  90, 'gelato, sorbet, milkshake', '10:00-21:00'],
  ['Noodle Cloud',        'restaurant',   4, 600, 'lunch, dinner, noodles, dumplings, ramen', '10:30-22:00'],
  ['Trattoria Volare',    'restaurant',   7, 900, 'lunch, dinner, pizza, pasta', '11:30-15:00,17:30-22:30'],
  ['Sora Sushi',          'restaurant',   8, 720, 'lunch, dinner, sushi, ramen', '11:00-22:00'],
  ['The Hangar Grill',    'restaurant',   9, 960, 'breakfast, lunch, dinner, steak, burger', '06:00-23:00'],
  ['Saffron Route',       'restaurant',   6, 660, 'lunch, dinner, curry, halal, vegetarian', '11:00-22:00'],
  ['Burger Tower',        'fast food',    3, 300, 'lunch, burger, fries', '24/7'],
  ['Green Fork',          'fast food',    4, 240, 'lunch, salad, vegan, vegetarian', '07:00-21:00'],
  ['Taco Tailwind',       'fast food',    3, 270, 'lunch, tacos, burrito', '10:00-22:00'],
  ['Wrap & Roll',         'fast food',    2, 150, 'breakfast, lunch, sandwich, salad', EARLY],
  ['The Layover',         'bar',          6, 420, 'beer, wine, cocktails', LATE],
  ['Last Call',           'bar',          5, 300, 'beer, cider, wine', LATE],
  ['Volt & Wire',         'electronics',  2, 150, 'charging cable, power bank, adapter, headphones', DAY],
  ['Gadget Gate',         'electronics',  6, 240, 'charging cable, headphones, camera, tablet', DAY],
  ['Plug Point',          'electronics',  5,  45, 'charging cable, power bank, adapter', '24/7'],
  ['Roam Mobile',         'electronics',  5, 300, 'sim card, phone, charging cable, phone case', '07:00-23:00'],
  ['Hush Audio',          'electronics',  8, 240, 'headphones, speaker', '08:00-21:00'],
  ['Page Turner',         'bookshop',     3, 120, 'book, magazine, guidebook, stationery', DAY],
  ['Paper Plane',         'bookshop',     4, 120, 'book, comics, stationery, puzzles', '07:00-21:00'],
  ['Runway News',         'newsagent',    2,  90, 'newspaper, magazine, water, snacks', '04:30-23:30'],
  ['Pantry Express',      'convenience',  2, 120, 'groceries, water, snacks, milk', '24/7'],
  ['Keepsake',            'gift shop',    4, 180, 'souvenir, postcard, magnet, mug', DAY],
  ['Made in Aldermere',   'gift shop',    6, 210, 'souvenir, crafts, pottery, postcard', '08:00-20:00'],
  ['Bon Voyage',          'gift shop',    3, 120, 'souvenir, magnet, keyring', DAY],
  ['Petal Post',          'florist',      4, 180, 'flowers, balloons', '08:00-20:00; PH off'],
  ['Cocoa Compass',       'sweet shop',   5, 120, 'chocolate, truffles, sweets', DAY],
  ['Sugar Jet',           'sweet shop',   2,  90, 'sweets, chocolate, fudge', DAY],
  ['Little Pilots',       'toy shop',     4, 180, 'toys, puzzles, model planes', '08:00-21:00'],
  ['Horizon Duty Free',   'duty free',    7, 360, 'perfume, whisky, gin, cosmetics', '04:30-00:30'],
  ['Cask & Cork',         'duty free',    8, 240, 'whisky, gin, champagne', DAY],
  ['Dew',                 'beauty',       6, 240, 'cosmetics, skincare, perfume', DAY],
  ['Maison Brume',        'beauty',       9, 300, 'perfume, candles', '08:00-21:00'],
  ['WellWay Pharmacy',    'pharmacy',     3, 210, 'medicine, painkillers, sunscreen, toothpaste', DAY],
  ['Aldermere Chemist',   'pharmacy',     4, 300, 'medicine, prescriptions, plasters', '08:00-13:00,14:00-19:00; PH off'],
  ['Northline',           'clothing',     6, 420, 'jacket, shirt, jeans, scarf', DAY],
  ['Silk Meridian',       'clothing',     9, 480, 'dress, scarf, tie, shirt', '08:00-21:00'],
  ['Stride',              'shoe shop',    5, 420, 'shoes, trainers, socks', '08:00-21:00'],
  ['Carry On',            'luggage',      6, 240, 'suitcase, backpack, neck pillow, umbrella', DAY],
  ['Shade',               'accessories',  6, 180, 'sunglasses, reading glasses', DAY],
  ['Tempo & Gold',        'accessories', 10, 480, 'watch, jewellery', '09:00-20:00; PH off'],
  ['Globe Exchange',      'exchange',     5, 240, 'currency, tax refund', '05:00-23:00'],
  ['Harbour Bank',        'bank',         2, 480, 'cash, banking', OFFICE],
  ['Post & Parcel',       'post office',  2, 300, 'stamps, parcels', OFFICE],
  ['Stow Away',           'left luggage', 3, 180, 'lockers, bag wrapping', '05:00-23:00'],
  ['Open Road',           'car hire',     7, 600, 'rental car', '06:00-00:30'],
  ['Cloud Nine Spa',      'spa',          9, 1200, 'massage, manicure, shower', '08:00-20:00'],
  ['Altitude Club',       'lounge',      10, 300, 'shower, wifi, workspace', '05:00-23:00'],
  ['Quiet Room',          'prayer room',  0,   0, 'prayer, meditation'],
  ['Information',         'help desk',    0, 120, 'lost property, assistance', '05:00-00:30'],
  ['ATM',                 'atm',          0,  60, 'cash'],
  ['Toilets',             'toilets',      0, 180, 'toilet, restroom, wc, baby change'],
];

const ALIASES = new Map([
  ['Early Bean', ['早豆咖啡']],
  ['Jade Leaf', ['玉叶茶馆']],
  ['Noodle Cloud', ['云吞面馆']],
  ['Sora Sushi', ['そら寿司']],
  ['Horizon Duty Free', ['免税店']],
  ['WellWay Pharmacy', ['药店', 'Pharmacie', 'Apotheke', 'Farmacia']],
  ['ATM', ['取款机', 'Geldautomat']],
  ['Toilets', ['洗手间', 'Toilettes', 'Aseos']],
]);

// prettier-ignore
const PARENTS = {
  'food and drink': ['cafe', 'restaurant', 'fast food', 'bakery', 'juice bar', 'ice cream', 'bar'],
  cafe: ['coffee shop', 'tea house'],
  shopping: ['fashion', 'electronics', 'bookshop', 'newsagent', 'convenience', 'gift shop', 'florist', 'sweet shop',
    'toy shop', 'duty free', 'beauty', 'pharmacy'],
  fashion: ['clothing', 'shoe shop', 'luggage', 'accessories'],
  services: ['money', 'post office', 'left luggage', 'car hire', 'spa', 'lounge', 'prayer room', 'help desk', 'toilets'],
  money: ['exchange', 'bank', 'atm'],
};

/** Brands with no branch here: asking for one gives its rivals as substitutes. */
const ABSENT_BRANDS = new Map([
  ['coffee shop', ['Moonbrew']],
  ['electronics', ['Circuit Barn']],
  ['bookshop', ['Inkwell Books']],
]);

export function categories(): Category[] {
  const children = Object.entries(PARENTS).flatMap(([parent, names]) =>
    names.map((name): Category => {
      const brands = ABSENT_BRANDS.get(name);
      return { name, parent, ...(brands && { brands: [...brands] }) };
    }),
  );
  return [{ name: 'food and drink' }, { name: 'shopping' }, { name: 'services' }, ...children].map(
    (category) => {
      const aliases = CATEGORY_ALIASES.get(category.name);
      return aliases ? { ...category, aliases: [...aliases] } : category;
    },
  );
}

/** The words, cost, wait and hours of the tenant with this name. */
export function tenant(name: string): Partial<Partition> {
  const row = TENANTS.find(([own]) => own === name);
  if (!row) throw new Error(`The demo airport has no tenant called ${name}.`);
  const [, category, cost, waitTime, tags, openingHours] = row;
  const aliases = ALIASES.get(name);
  return {
    category,
    tags: tags.split(', '),
    cost,
    waitTime,
    ...(aliases && { aliases: [...aliases] }),
    ...(openingHours && { openingHours }),
  };
}
