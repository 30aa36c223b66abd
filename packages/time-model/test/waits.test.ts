import { IndoorGraph } from '@tikrq/indoor-graph';
import { box, door, hallway, kiosk, shop, transport, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { TimeModel } from '../src/index.js';

const venue = venueOf(
  kiosk('urn', 'tea', 0, { waitTime: 7 }),
  shop(
    'security',
    '',
    { polygon: box(10, 0, 20, 5) },
    door('hall', 'security', 10, 0, { id: 'scanner', waitTime: 300 }),
    door('security', 'airside', 10, 5),
  ),
  hallway('airside', box(0, 5, 99, 9)),
  transport(
    'train',
    { kind: 'people-mover', speed: 10, waitTime: 60 },
    door('hall', 'train', 0),
    door('hall', 'train', 900),
  ),
);
const graph = new IndoorGraph(venue);
const model = new TimeModel(graph);
const travel = (waits) => model.travel({ walkingSpeed: 1, waits });

it('a queue lengthens every step that ends at its door, and none that starts there', () => {
  const { network } = travel();
  expect([network.time(0, 1), network.time(1, 0), network.time(0, 2), network.time(2, 0)]).toEqual([
    310, 10, 315, 315,
  ]);
  expect(network.backward.from(Int32Array.of(1), Float64Array.of(0)).at(0)).toBe(310);
  const spot = { partition: 2, point: [10, 1] };
  expect([[...travel().departure(spot).times], [...travel().approach(spot).times]]).toEqual([
    [301, 4],
    [1, 4],
  ]);
  expect([...travel().visit(2).walks].map(Math.round)).toEqual([322, 5, 305, 22]);
});

it('live waits replace those of doors, transports and partitions, for that query alone', () => {
  const seen = (live) => [
    live.network.time(0, 2),
    live.visit(2).walks[2],
    live.network.time(3, 4),
    live.waitAt(1),
  ];
  const usual = [315, 305, 150, 7];
  expect(
    [undefined, { scanner: 0, train: 5, urn: 0 }, { scanner: 20 }, {}].map((waits) => seen(travel(waits))),
  ).toEqual([usual, [15, 5, 95, 0], [35, 25, 150, 7], usual]);
});

it('keeps the tables when no wait on the way changes', () => {
  expect(travel({ urn: 99, scanner: 300, train: 60 }).network).toBe(travel().network);
  expect(travel({ scanner: 1, d0: 2 }).network).toBe(travel({ d0: 2, scanner: 1 }).network);
});

it('refuses an unknown id', () => {
  expect(() => travel({ scaner: 5 })).toThrow(
    expect.objectContaining({ code: 'unknown-id', field: 'waits["scaner"]', fix: 'Did you mean "scanner"?' }),
  );
});
