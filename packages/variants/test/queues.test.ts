import { expect, it } from 'vitest';
import { queueIds } from '../src/index.js';

const venue = {
  partitions: [
    { id: 'hall', kind: 'hallway' },
    { id: 'security', kind: 'hallway', name: 'Passport Control' },
    { id: 'a', kind: 'room', name: 'Café' },
    { id: 'b', kind: 'room', name: 'café' },
  ],
  doors: [
    { id: 'in', connects: ['a', 'security'], oneWay: true, waitTime: 60 },
    { id: 'out', connects: ['security', 'a'], oneWay: true, waitTime: 5 },
    { id: 'plain', connects: ['hall', 'b'] },
  ],
};

it("a hall's queue is at the doors into it, and a room's is its own", () => {
  const ids = ['passport control', 'out', 'b', 'nowhere'].map((text) => queueIds(venue, text));
  expect(ids).toEqual([['in'], ['out'], ['b'], []]);
  expect(() => queueIds(venue, 'hall')).toThrow(/no queue.*such as "plain"/);
});
