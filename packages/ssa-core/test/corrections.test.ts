import {
  at,
  box,
  door,
  hallway,
  HORSESHOE,
  kiosk,
  shop,
  told,
  transport,
  trip,
  venueOf,
} from '@tikrq/test-support';
import { describe, expect, it } from 'vitest';
import { search, ssa } from '../src/index.js';
import { answerOf } from './support.js';

// Where the paper, followed to the letter, gives a wrong answer. The numbers are those of docs/paper.md.
describe.each([
  ['the default search', search],
  ['SSA', ssa],
])('%s', (_, algorithm) => {
  const plan = (venue, query) => told(answerOf(algorithm, venue, query));

  it('1a: a people mover beats the straight walk on one floor', () => {
    const mover = { kind: 'people-mover', speed: 10 };
    const venue = venueOf(
      transport('train', mover, door('hall', 'train', 0), door('hall', 'train', 900)),
      kiosk('urn', 'tea', 910),
    );
    expect(plan(venue, trip(920, 'tea', { timeLimit: 111 }))).toEqual(['urn 110']);
  });

  it('1b: stairs may be shorter than the gap between their doors', () => {
    const [stairs, upstairs] = [{ kind: 'stairs', lengthPerLevel: 20 }, { level: 'up' }];
    const venue = venueOf(
      hallway('gallery', box(400, -10, 500, 0), 'up'),
      transport('west', stairs, door('hall', 'west', 0), door('gallery', 'west', 440, 0, upstairs)),
      transport('east', stairs, door('hall', 'east', 900), door('gallery', 'east', 450, 0, upstairs)),
      kiosk('urn', 'tea', 910),
    );
    expect(plan(venue, trip(920, 'tea', { timeLimit: 71 }))).toEqual(['urn 70']);
  });

  it('2: Lemma 1 adds to the sum of relevance, not to its mean', () => {
    const venue = venueOf(kiosk('urn', 'tea', 10, { cost: 1 }), kiosk('cafe', 'tea cake', 20, { cost: 9 }));
    expect(plan(venue, trip(30, 'tea cake', { k: 1 }))).toEqual(['cafe 30']);
  });

  it("3: Lemma 2's early stop does not skip a member, whose cost is paid", () => {
    const venue = venueOf(
      kiosk('urn', 'tea', 10, { cost: 4 }),
      kiosk('buns', 'cake', 20, { cost: 2 }),
      kiosk('cafe', 'tea cake', 30, { cost: 5 }),
    );
    expect(plan(venue, trip(40, 'tea cake', { k: 1 }))).toEqual(['cafe 40']);
  });

  it('4a: an infeasible prefix rules out its order, not its set', () => {
    const venue = venueOf(
      kiosk('urn', 'tea', 80),
      kiosk('buns', 'cake', 10),
      kiosk('pens', 'pens', 90),
      kiosk('quills', 'pens', 95, { cost: 1 }),
    );
    expect(plan(venue, trip(100, 'tea cake pens', { timeLimit: 120 }))).toEqual([
      'buns urn pens 100',
      'buns urn quills 100',
    ]);
  });

  it("4b: a prefix is not blamed for another member's wait", () => {
    const venue = venueOf(
      kiosk('urn', 'tea', -10),
      kiosk('queue', 'cake', 50, { waitTime: 20 }),
      kiosk('buns', 'cake', 60, { cost: 1 }),
    );
    expect(plan(venue, trip(100, 'tea cake', { timeLimit: 130 }))).toEqual(['urn buns 120']);
  });

  it('4c: a prefix that fails by one door may pass by another', () => {
    const doors = [-90, 10, 20].map((x) => door('hall', 'long', x));
    const venue = venueOf(
      shop('long', 'tea', { polygon: box(-90, 0, 20, 5) }, ...doors),
      kiosk('buns', 'cake', 50),
      kiosk('tarts', 'cake', 60, { cost: 1 }),
    );
    expect(plan(venue, trip(100, 'tea cake', { timeLimit: 101 }))).toEqual([
      'long buns 100',
      'long tarts 100',
    ]);
  });

  it('5a: a route that takes exactly the limit does not fit', () => {
    const venue = venueOf(kiosk('urn', 'tea', 10, { waitTime: 30 }));
    expect(plan(venue, trip(20, 'tea', { timeLimit: 50 }))).toEqual([]);
    expect(plan(venue, trip(20, 'tea', { timeLimit: 50.001 }))).toEqual(['urn 50']);
  });

  it('5b: a set gets its fastest route, not the first feasible one', () => {
    const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('buns', 'cake', -15), kiosk('pens', 'pens', 100));
    expect(plan(venue, trip(null, 'tea cake pens', { timeLimit: 200 }))).toEqual(['buns urn pens 130']);
  });

  it('6a: the limit is compared with a time, not a distance', () => {
    const venue = venueOf(kiosk('urn', 'tea', 10));
    expect(plan(venue, trip(100, 'tea', { walkingSpeed: 2, timeLimit: 60 }))).toEqual(['urn 50']);
    expect(plan(venue, trip(100, 'tea', { walkingSpeed: 0.5, timeLimit: 150 }))).toEqual([]);
  });

  it('Lemma 3 keeps a door of a bent shop that is reached round the outside', () => {
    const doors = [15, 32, 38].map((x) => door('hall', 'bent', x));
    const venue = venueOf(shop('bent', 'tea', { polygon: HORSESHOE }, ...doors));
    expect(plan(venue, trip(50, 'tea', { timeLimit: 51 }))).toEqual(['bent 50']);
  });

  it('a stop at a shop with through: false can be the fastest way', () => {
    const between = (id, x, fields) =>
      shop(
        id,
        id,
        { polygon: box(x - 5, 0, x + 5, 10), ...fields },
        door('hall', id, x),
        door(id, 'north', x, 10),
      );
    const venue = venueOf(
      hallway('north', box(-100, 10, 1000, 20)),
      between('passage', 500),
      between('tea', 10, { through: false }),
      kiosk('buns', 'cake', 5),
    );
    const query = trip(0, 'cake tea', { target: at(10, 20), timeLimit: 31 });
    expect(plan(venue, query)).toEqual(['buns tea 30']);
    expect(plan(venue, { ...query, keywords: ['cake'] })).toEqual([]);
  });

  it('with opening hours, time is no plain sum', () => {
    const venue = venueOf(
      kiosk('urn', 'tea', 10, { waitTime: 60, openingHours: '10:05-18:00' }),
      kiosk('buns', 'cake', 20, { waitTime: 60 }),
    );
    const query = trip(30, 'tea cake');
    expect(plan(venue, query)).toEqual(['urn buns 150']);
    expect(plan(venue, { ...query, departAt: '2026-12-21T10:00' })).toEqual(['buns urn 380']);
  });
});
