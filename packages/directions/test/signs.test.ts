import { expect, test } from 'vitest';
import { directions } from '../src/index.js';
import { at, mall, trip } from './mall.js';

/** The mall, with fields added to the partitions and doors of the given ids. */
function changed(changes) {
  const { partitions, doors } = mall();
  const apply = (list) => list.map((one) => ({ ...one, ...changes[one.id] }));
  return mall({ partitions: apply(partitions), doors: apply(doors) });
}

const texts = (venue, way) => directions(venue, way).map(({ text }) => text);
const upstairs = trip(at(0, 5), at(40, 5, '1'), [
  ['hall0', 'lower-foot', 15],
  ['lower', 'lower-head', 20],
  ['hall1', null, 15],
]);

test('stairs say which platform they lead to', () => {
  const venue = changed({ hall1: { name: 'Platform 5/6', category: 'platform' } });
  expect(directions(venue, upstairs)[2]).toMatchObject({
    towards: 'Platform 5/6',
    text: 'Take the stairs up to Platform 5/6, Mezzanine',
  });
});

test('they name a hall only where another ride leads to another', () => {
  const named = { hall1: { name: 'North Wing' }, annex: { kind: 'hallway' } };
  expect(texts(changed(named), upstairs)[2]).toBe('Take the stairs up to Mezzanine');
  expect(texts(changed({ ...named, lift1: { connects: ['annex', 'lift'] } }), upstairs)[2]).toBe(
    'Take the stairs up to North Wing, Mezzanine',
  );
});

test('a level is called what the signs in that building call it', () => {
  const venue = changed({
    hall0: { properties: { levelName: 'Foyer' } },
    hall1: { properties: { levelName: '7' } },
  });
  expect(texts(venue, upstairs)).toEqual(
    expect.arrayContaining(['Start on Foyer', 'Take the stairs up to Level 7']),
  );
});

test.each([
  ['lower-foot', 'ticket', 'Go through the ticket gates and take the stairs up to Mezzanine'],
  ['lower-head', 'ticket', 'Turn left and walk 20 m through the ticket gates to your destination'],
  ['lower-head', 'security', 'Turn left and walk 20 m through the security check to your destination'],
])('a checkpoint at %s is told once', (door, checkpoint, text) => {
  const told = directions(changed({ [door]: { properties: { checkpoint } } }), upstairs).filter(
    (step) => step.checkpoint,
  );
  expect(told).toMatchObject([{ checkpoint, text }]);
});
