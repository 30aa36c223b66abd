import { createPlanner } from '@tikrq/planner';
import { describe, expect, test } from 'vitest';
import { directions, LANGUAGES } from '../src/index.js';

const radians = (degrees) => (degrees * Math.PI) / 180;
const along = (degrees, metres) => [metres * Math.cos(radians(degrees)), metres * Math.sin(radians(degrees))];
const box = (west, south, east, north) => [
  [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ],
];
const at = ([x, y], level = '0') => ({ level, x, y });

/** Corridors of one width that meet at the origin, each as [degrees from east, metres], anticlockwise. */
function junction(width, arms) {
  return [
    arms.flatMap(([degrees, metres], i) => {
      const [x, y] = along(degrees, metres);
      const [dx, dy] = along(degrees + 90, width / 2);
      const between = (arms[(i + 1) % arms.length][0] - degrees + 360) % 360;
      return [
        [x - dx, y - dy],
        [x + dx, y + dy],
        along(degrees + between / 2, width / 2 / Math.sin(radians(between / 2))),
      ];
    }),
  ];
}

const hall = (id, polygon, level = '0') => ({ id, level, kind: 'hallway', polygon });
const door = (id, [x, y], connects, level = '0') => ({ id, level, x, y, connects });

function told(parts, source, target, options) {
  const levels = [0, 1].map((ordinal) => ({ id: String(ordinal), ordinal, elevation: 4 * ordinal }));
  const planner = createPlanner({
    format: 'tikrq-venue',
    version: 1,
    name: 'Ways',
    levels,
    doors: [],
    ...parts,
  });
  return directions(planner.venue, planner.plan({ source, target }), options);
}

const turnsOf = (instructions) =>
  instructions.flatMap(({ firstTurn, turn }) => [firstTurn, turn].filter(Boolean));

describe.each([1.6, 4, 8])('in corridors %f m wide', (width) => {
  // The walker comes from the west, which is the arm at 180°.
  test.each([
    ['a branch of 30°', [0, 180, 330], 330, ['slight-right']],
    ['straight past such a branch', [0, 180, 330], 0, []],
    ['the left of a fork', [20, 180, 340], 20, ['slight-left']],
    ['the right of a narrow fork', [10, 180, 350], 350, ['slight-right']],
    ['a crossing', [0, 90, 180, 270], 90, ['left']],
    ['straight over a crossing', [0, 90, 180, 270], 0, []],
    ['a T', [90, 180, 270], 270, ['right']],
    ['a side corridor', [0, 90, 180], 90, ['left']],
    ['a corner with no other way', [90, 180], 90, []],
    ['a bend with no other way', [180, 315], 315, []],
  ])('%s', (_, arms, way, turns) => {
    for (const rotation of [0, 37, 201]) {
      const polygon = junction(
        width,
        arms.map((degrees) => [degrees + rotation, 70]),
      );
      const ends = [180, way].map((degrees) => at(along(degrees + rotation, 60)));
      expect(turnsOf(told({ partitions: [hall('hall', polygon)] }, ...ends))).toEqual(turns);
    }
  });

  test('a crossing a few steps after the start', () => {
    const start = width / 2 + 4;
    const polygon = junction(width, [
      [0, 40],
      [90, 40],
      [180, start + 0.5],
      [270, 40],
    ]);
    expect(turnsOf(told({ partitions: [hall('hall', polygon)] }, at([-start, 0]), at([0, 35])))).toEqual([
      expect.stringMatching(/left$/),
    ]);
  });

  test('a junction of hallways that doors join is one too, and a corner of them is none', () => {
    const half = width / 2;
    const partitions = [
      hall('west', box(-50, -half, -half, half)),
      hall('middle', box(-half, -half, half, half)),
      hall('north', box(-half, half, half, 50)),
      hall('east', box(half, -half, 50, half)),
    ];
    const doors = [
      door('w', [-half, 0], ['west', 'middle']),
      door('n', [0, half], ['middle', 'north']),
      door('e', [half, 0], ['middle', 'east']),
    ];
    const sides = (count) =>
      turnsOf(
        told(
          { partitions: partitions.slice(0, count), doors: doors.slice(0, count - 1) },
          at([-40, 0]),
          at([0, 40]),
        ),
      );
    expect(sides(4).join()).toMatch(/^(slight-)?left$/);
    expect(sides(3)).toEqual([]);
  });
});

describe('on coming out', () => {
  const corridor = (id, level, west = -50) => hall(id, box(west, 0, 50, 4), level);
  const byRide = (kind, x, options, west) =>
    told(
      {
        partitions: [corridor('lower', '0'), corridor('upper', '1', west)],
        transports: [{ id: 'ride', kind }],
        doors: [door('foot', [0, 4], ['lower', 'ride']), door('head', [0, 4], ['ride', 'upper'], '1')],
      },
      at([-20, 2]),
      at([x, 2], '1'),
      options,
    );

  test.each(['elevator', 'stairs'])('of the %s, the side is said unless the corridor ends there', (kind) => {
    expect([-40, 40].map((x) => turnsOf(byRide(kind, x)))).toEqual([['right'], ['left']]);
    expect(turnsOf(byRide(kind, 40, {}, -1))).toEqual([]);
  });

  test.each([2, 6, 30])('of the first room, %i m deep, the side is said', (depth) => {
    const parts = {
      partitions: [
        corridor('hall', '0'),
        { ...hall('shop', box(-3, 4, 3, 4 + depth)), kind: 'room', name: 'Inkwell' },
      ],
      doors: [door('in', [0, 4], ['hall', 'shop'])],
    };
    expect([-40, 40].map((x) => turnsOf(told(parts, 'shop', at([x, 2]))))).toEqual([['right'], ['left']]);
  });

  test('the side is in each language, and so is a turn round', () => {
    const says = (instructions) => instructions.find(({ firstTurn }) => firstTurn).text;
    const sentences = LANGUAGES.map((language) => [
      says(byRide('elevator', -40, { language })),
      says(told({ partitions: [corridor('hall', '0')] }, at([0, 2]), at([40, 2]), { language, facing: 140 })),
    ]);
    expect(sentences).toEqual(
      [
        [/^Turn right and/, /^Turn round and/],
        [/^Rechts abbiegen und/, /^Umkehren und/],
        [/^Tournez à droite et/, /^Faites demi-tour et/],
        [/^右转/, /^掉头/],
      ].map((patterns) => patterns.map((pattern) => expect.stringMatching(pattern))),
    );
  });
});
