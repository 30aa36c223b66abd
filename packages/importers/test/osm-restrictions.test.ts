import { describe, expect, test } from 'vitest';
import { BACKWARD, footway, FORWARD, LAYOUTS, ON_FOOT, OPEN, SHUT, ways } from './support/layouts.js';
import { area, corridor, line, node, osm, room } from './support/osm.js';

const HALLS = [corridor(1, [0, 0, 20, 10]), corridor(2, [50, 0, 70, 10])];
const onFootway = (tags) => osm(...LAYOUTS['a footway between halls'](''), node(9, 35, 5, tags));
const asFootway = (tags) => osm(...LAYOUTS['a footway between halls'](tags));

describe.each(Object.entries(LAYOUTS))('at %s', (name, layout) => {
  test.each([
    ['door=yes', OPEN],
    ['barrier=gate access=private', SHUT],
    ['barrier=bollard wheelchair=no', ON_FOOT],
    ['barrier=kerb kerb=raised level=0', ON_FOOT],
    ['wheelchair=no', ON_FOOT],
    ['barrier=turnstile', ON_FOOT],
    ...(name === 'a junction' ? [] : [['barrier=gate oneway=yes', FORWARD]]),
  ])('a node with %s', (tags, expected) =>
    expect(ways(osm(...layout(''), node(9, 35, 5, tags)))).toBe(expected),
  );

  test.each([
    ['access=private', SHUT],
    ['wheelchair=no', ON_FOOT],
    ['oneway=yes', FORWARD],
    ['oneway:foot=-1', BACKWARD],
    ['disused=yes', SHUT],
  ])('a footway with %s through a plain door', (tags, expected) =>
    expect(ways(osm(...layout(tags), node(9, 35, 5, 'door=yes level=0')))).toBe(expected),
  );

  test('the hours of a footway and of its door both hold', () => {
    const map = osm(
      ...layout('opening_hours=06:00-12:00'),
      node(9, 35, 5, 'door=yes opening_hours=10:00-20:00'),
    );
    const at = (clock) => ways(map, [5, 5], [65, 5], { departAt: `2027-03-03T${clock}`, timeLimit: 600 });
    expect(['08:00', '11:00', '15:00'].map(at)).toEqual([SHUT, OPEN, SHUT]);
  });
});

describe('what a node on a footway says', () => {
  test.each([
    ...[
      'kerb=lowered',
      'barrier=kerb kerb=flush',
      'barrier=kerb kerb:height=2 cm',
      'barrier=bollard',
      'barrier=lift_gate',
      'barrier=turnstile wheelchair=yes',
      'barrier=gate access=customers',
      'barrier=gate access=private foot=yes',
      'barrier=gate access=private;customers',
      'barrier=yes foot=yes wheelchair=yes',
      'entrance=service access=yes',
      'barrier=gate locked=no',
    ].map((tags) => [tags, OPEN]),
    ...[
      'kerb=raised',
      'highway=crossing kerb=raised',
      'barrier=kerb',
      'kerb=rolled',
      'kerb=lowered kerb:height=0.08',
      'barrier=kerb height=0,12 m',
      'barrier=stile',
      'barrier=kissing_gate',
      'barrier=cycle_barrier',
      'barrier=chain',
      'barrier=step',
      'highway=steps',
      'door=hinged step_count=1',
      'door=yes width=0.6',
      'barrier=bollard maxwidth:physical=50 cm',
      'barrier=gate;kerb',
      'barrier=fence foot=yes',
    ].map((tags) => [tags, ON_FOOT]),
    ...[
      'barrier=wall',
      'barrier=fence',
      'barrier=debris',
      'barrier=chain access=no',
      'barrier=bollard foot=no',
      'access=private',
      'barrier=gate access=permit',
      'barrier=gate access=private;delivery',
      'barrier=gate access=no; emergency',
      'barrier=gate access=yes foot=private',
      'barrier=gate locked=yes',
      'door=yes disused=yes',
      'disused:entrance=yes',
      'barrier=gate opening_hours=closed',
    ].map((tags) => [tags, SHUT]),
  ])('%s', (tags, expected) => {
    const map = onFootway(tags);
    expect(ways(map)).toBe(expected);
    expect(map.report.warnings).toEqual([]);
  });

  test.each([
    ['barrier=moat', SHUT, 'barrier "moat"'],
    ['barrier=gate access=wizards', SHUT, 'access "wizards"'],
    ['barrier=gate access=yes;no', SHUT, 'access "yes;no"'],
    ['barrier=gate locked=at_night', OPEN, 'when it is locked'],
    ['barrier=gate access:conditional=no @ (sunset-sunrise)', OPEN, 'cannot be read'],
    ['barrier=gate wheelchair:conditional=no @ wet', OPEN, 'not applied'],
    ['door=yes wheelchair=limited', OPEN, 'counts as step-free'],
  ])('%s is not understood, and is named', (tags, expected, warning) => {
    const map = onFootway(tags);
    expect(ways(map)).toBe(expected);
    expect(map.warningsOf('node/9')).toMatch(warning);
  });
});

describe('what a footway says', () => {
  test.each([
    ['foot:backward=no', FORWARD],
    ['foot:forward=no', BACKWARD],
    ['oneway=true', FORWARD],
    ['oneway=yes oneway:foot=no', OPEN],
    ['highway=path oneway=yes', OPEN],
    ['kerb=raised', ON_FOOT],
    ['step_count=2', ON_FOOT],
    ['access=delivery;private', SHUT],
    ['access:foot=no', SHUT],
    ['construction=yes', SHUT],
    ['construction=minor', OPEN],
    ['highway=construction foot=yes', SHUT],
    ['highway=proposed foot=designated', SHUT],
    ['abandoned=yes', SHUT],
    ['disused:railway=tram', OPEN],
    ['opening_date=2098-05', SHUT],
    ['opening_date=2001', OPEN],
    ['end_date=2001-02-03', SHUT],
  ])('%s', (tags, expected) => expect(ways(asFootway(tags))).toBe(expected));

  test.each([
    ['wheelchair=no', ON_FOOT],
    ['highway=steps', ON_FOOT],
    ['access=private', SHUT],
    ['oneway=yes', FORWARD],
  ])('%s holds for half a metre round a corner', (tags, expected) => {
    const map = osm(
      ...HALLS,
      footway(3, [20, 5, 35, 5]),
      footway(4, [35, 5, 35.5, 5], tags),
      footway(5, [35.5, 5, 36, 12, 50, 5]),
    );
    expect(ways(map)).toBe(expected);
  });

  test('of two footways to one door, the public one will do', () => {
    const map = osm(
      ...LAYOUTS['the wall between two rooms'](''),
      footway(4, [30, 1, 35, 5], 'access=private'),
      node(9, 35, 5, 'door=yes'),
    );
    expect(ways(map)).toBe(OPEN);
  });

  test('a one-way footway in and one out make a door two-way', () => {
    const map = osm(
      ...LAYOUTS['the wall between two rooms']('oneway=yes'),
      footway(4, [40, 8, 35, 5, 30, 2], 'oneway=yes'),
      node(9, 35, 5, 'door=yes'),
    );
    expect(ways(map)).toBe(OPEN);
  });

  test('an exit takes its direction from its one-way footway', () =>
    expect(
      ways(osm(...LAYOUTS['the wall between two rooms']('oneway=yes'), node(9, 35, 5, 'entrance=exit'))),
    ).toBe(FORWARD));

  test.each([
    ['access=private', SHUT],
    ['wheelchair=no', ON_FOOT],
  ])('%s holds for the doorless room that it leads into', (tags, expected) => {
    const map = osm(
      corridor(1, [0, 0, 50, 10]),
      room(2, [50, 0, 70, 10], 'name=Store'),
      footway(3, [40, 5, 50, 5, 55, 5], tags),
    );
    expect(ways(map)).toBe(expected);
  });

  test('it speaks for a narrow corridor, and is named in a wide one', () => {
    const rough = footway(3, [30, 5, 40, 5], 'wheelchair=no');
    expect(ways(osm(corridor(1, [0, 3.5, 70, 6.5]), rough))).toBe(ON_FOOT);
    const hall = osm(corridor(1, [0, -10, 70, 20]), rough);
    expect([ways(hall), hall.warningsOf('way/3')]).toEqual([OPEN, expect.stringMatching('go round it')]);
  });
});

describe('a barrier that can be walked round', () => {
  const ring = [footway(1, [0, 5, 35, 5, 70, 5, 70, 50, 0, 50, 0, 5])];
  const hall = [corridor(1, [0, 0, 70, 50]), line(2, [35, 0, 35, 5, 35, 45], 'indoor=wall level=0')];

  test.each([
    ['in a ring of footways', ring],
    ['in a wall with a gap', hall],
  ])('%s is passed on foot only', (_, features) => {
    const map = osm(...features, node(9, 35, 5, 'barrier=turnstile'));
    expect(map.time([5, 5], [65, 5])).toBeCloseTo(60, 0);
    expect(map.time([5, 5], [65, 5], { stepFree: true })).toBeGreaterThan(95);
  });

  test('a one-way footway through such a door is one-way', () => {
    const map = osm(
      ...hall,
      node(9, 35, 5, 'door=yes'),
      footway(3, [30, 5, 35, 5], 'oneway=yes'),
      footway(4, [35, 5, 40, 5]),
    );
    expect([map.time([5, 5], [65, 5]) < 61, map.time([65, 5], [5, 5]) > 95]).toEqual([true, true]);
  });

  test('a row of turnstiles is passed by its wide gate', () => {
    const lanes = [3, 4, 5, 6].map((y) => footway(10 + y, [30, y, 35, y, 40, y]));
    const gates = (wide) =>
      [3, 4, 5, 6].map((y) =>
        node(20 + y, 35, y, `barrier=turnstile wheelchair=${y === wide ? 'yes' : 'no'}`),
      );
    expect([6, 0].map((wide) => ways(osm(corridor(1, [0, 1, 70, 9]), ...lanes, ...gates(wide))))).toEqual([
      OPEN,
      ON_FOOT,
    ]);
  });
});

describe('barriers drawn as lines', () => {
  const across = (tags) => line(8, [35, -1, 35, 2, 35, 11], tags);

  test.each([
    ['barrier=kerb', ON_FOOT],
    ['barrier=kerb kerb=raised level=0', ON_FOOT],
    ['barrier=kerb kerb=lowered', OPEN],
    ['barrier=bollard', OPEN],
    ['barrier=bollard wheelchair=no', ON_FOOT],
    ['barrier=turnstile', ON_FOOT],
    ['barrier=gate', OPEN],
    ['barrier=gate access=private', SHUT],
    ['barrier=rope', SHUT],
    ['barrier=jersey_barrier', SHUT],
    ['barrier=yes', SHUT],
  ])('%s, across a hall, a footway or a boundary', (tags, expected) => {
    const floors = [
      [corridor(1, [0, 0, 70, 10])],
      LAYOUTS['a footway between halls'](''),
      [corridor(1, [0, 0, 35, 10]), corridor(2, [35, 0, 70, 10])],
    ];
    expect(floors.map((floor) => ways(osm(...floor, across(tags))))).toEqual([expected, expected, expected]);
  });

  test('a kerb is rolled over where it is lowered', () => {
    const map = osm(
      corridor(1, [0, 0, 70, 10]),
      across('barrier=kerb'),
      node(9, 35, 2, 'barrier=kerb kerb=lowered'),
    );
    expect(map.time([34, 9], [36, 9], { stepFree: true })).toBeGreaterThan(12);
    expect(map.time([34, 9], [36, 9])).toBeLessThan(4);
  });

  test('a kerb along a room opens no door into it', () => {
    const map = osm(
      corridor(1, [0, 0, 35, 10]),
      room(2, [35, 0, 70, 10]),
      node(9, 35, 9, 'door=yes access=no level=0'),
      line(8, [35, 0, 35, 8], 'barrier=kerb'),
    );
    expect(ways(map)).toBe(SHUT);
  });

  test.each(['barrier=wall', 'indoor=wall', 'barrier=fence layer=-1'])(
    '%s with no level parts the floor that it stands on',
    (tags) =>
      expect(ways(osm(corridor(1, [0, 0, 70, 10], -1), across(tags)), [5, 5, -1], [65, 5, -1])).toBe(SHUT),
  );

  test('its gate, with no level either, is a way through', () => {
    const map = osm(corridor(1, [0, 0, 70, 10], 2), across('barrier=fence'), node(9, 35, 2, 'barrier=gate'));
    expect(map.time([34, 9, 2], [36, 9, 2])).toBeGreaterThan(12);
  });

  test('a fence in the street does not part the hall beneath', () => {
    const map = osm(
      corridor(1, [0, 0, 70, 10], -1),
      across('barrier=fence'),
      line(3, [30, -20, 30, 20], 'highway=footway'),
    );
    expect(ways(map, [5, 5, -1], [65, 5, -1])).toBe(OPEN);
  });
});

describe('steps', () => {
  const steps = (tags = '') => line(8, [33, 5, 37, 5], `highway=steps level=0 ${tags}`.trim());
  const HALL = corridor(1, [0, 0, 70, 10]);

  test.each([
    ['a line', [steps()]],
    ['a line with no level', [line(8, [33, 5, 37, 5], 'highway=steps')]],
    ['a line with its width', [steps('width=10')]],
    ['a line between footways', [steps(), footway(3, [5, 5, 33, 5]), footway(4, [37, 5, 65, 5])]],
    ['an area', [area(7, [33, 0, 37, 10], 'area:highway=steps level=0')]],
    ['an area and a line', [area(7, [33, 0, 37, 10], 'area:highway=steps level=0'), steps()]],
    ['an outline', [area(7, [33, 0, 37, 10], 'highway=steps area=yes level=0')]],
    ['an outline and a line', [area(7, [33, 0, 37, 10], 'indoor=area stairs=yes level=0'), steps()]],
    ['a flight', [area(7, [33, 0, 37, 10], 'indoor=yes stairwell=flight_of_stairs level=0')]],
    ['floor that wheelchairs cannot use', [area(7, [33, 0, 37, 10], 'indoor=area wheelchair=no level=0')]],
  ])('across a hall as %s', (_, features) => expect(ways(osm(HALL, ...features))).toBe(ON_FOOT));

  test('a footway beside them is a way past', () => {
    const map = osm(HALL, steps(), footway(3, [30, 9, 40, 9], 'incline=5%'));
    expect(map.time([32, 5], [38, 5], { stepFree: true })).toBeGreaterThan(9);
  });

  test('in a wide hall a wheelchair goes round them, and they are named', () => {
    const map = osm(corridor(1, [0, -20, 70, 30]), steps());
    expect(map.time([32.5, 5], [37.5, 5], { stepFree: true })).toBeGreaterThan(6);
    expect(map.warningsOf('way/8')).toMatch('go round it');
  });

  const FLOORS = [corridor(1, [0, 0, 30, 10], 0), corridor(2, [40, 0, 70, 10], 1)];
  const flight = (tags) =>
    line(8, [30, 5, 35, 5, 40, 5], `highway=steps level=0;1 incline=up ${tags}`.trim());
  const up = (...features) => ways(osm(...FLOORS, ...features), [5, 5, 0], [65, 5, 1]);

  test.each([
    ['ramp:wheelchair=yes', OPEN],
    ['ramp=yes wheelchair=yes', OPEN],
    ['ramp=yes', ON_FOOT],
    ['ramp:stroller=yes', ON_FOOT],
    ['ramp:wheelchair=separate', ON_FOOT],
    ['ramp:wheelchair=yes wheelchair=no', ON_FOOT],
    ['wheelchair=yes', ON_FOOT],
    ['conveying=yes ramp:wheelchair=yes', ON_FOOT],
    ['disused=yes', SHUT],
    ['highway=footway wheelchair=no', ON_FOOT],
    ['highway=ladder foot=yes', ON_FOOT],
  ])('a flight with %s', (tags, expected) => expect(up(flight(tags))).toBe(expected));

  test('walkers keep to the steps beside a ramp', () => {
    const map = osm(...FLOORS, flight('ramp:wheelchair=yes'));
    expect([false, true].map((stepFree) => map.via([5, 5, 0], [65, 5, 1], { stepFree })[1])).toEqual([
      'way/8',
      'way/8:ramp',
    ]);
  });

  test.each([30, 35, 40])('a gate at x = %d on a ramp restricts it', (x) => {
    const gates = ['barrier=gate access=no', 'barrier=kerb', 'barrier=gate oneway=yes', 'entrance=emergency'];
    expect(gates.map((tags) => up(flight('highway=footway'), node(9, x, 5, tags)))).toEqual([
      SHUT,
      ON_FOOT,
      FORWARD,
      SHUT,
    ]);
  });

  test('a closed outline closes the flight in it, and a closed flight its outline', () => {
    const outline = (tags) => area(7, [30, 4, 40, 6], `indoor=area stairs=yes level=0;1 ${tags}`.trim());
    expect([
      up(outline(''), flight('')),
      up(outline('access=private'), flight('')),
      up(outline(''), flight('access=private')),
    ]).toEqual([ON_FOOT, SHUT, SHUT]);
  });
});

describe('lifts', () => {
  const FLOORS = [0, 1, 2].map((level) => corridor(1 + level, [0, 0, 70, 10], level));
  const outline = (tags) => area(7, [34, 4, 36, 6], `highway=elevator indoor=room ${tags}`);
  const lift = (tags) => node(9, 35, 5, `highway=elevator level=0-2 ${tags}`.trim());
  const up = (features, more) => ways(osm(...FLOORS, ...features), [5, 5, 0], [65, 5, 2], more);

  test.each([
    ['access=private', SHUT],
    ['disused=yes', SHUT],
    ['operational_status=out_of_order', SHUT],
    ['wheelchair=no', ON_FOOT],
    ['opening_hours=06:00-22:00', SHUT],
    ['access:conditional=no @ (22:00-06:00)', SHUT],
    ['opening_hours=22:00-06:00', OPEN],
  ])('%s holds on the node or the outline', (tags, expected) => {
    const drawings = [
      [lift(tags)],
      [outline(`level=0-2 ${tags}`)],
      [lift(tags), outline('level=0-2')],
      [lift(''), outline(`level=0-2 ${tags}`)],
      [lift(''), outline(`level=1 ${tags}`)],
    ];
    const night = { departAt: '2027-03-03T02:00', timeLimit: 900 };
    expect(drawings.map((features) => up(features, night))).toEqual(drawings.map(() => expected));
  });

  test.each([0, 1, 2])('an outline on level %d alone loses no level', (level) => {
    const map = osm(...FLOORS, lift(''), outline(`level=${level}`));
    expect(
      map
        .doorsOf('node/9')
        .map((door) => door.level)
        .sort(),
    ).toEqual(['0', '1', '2']);
  });

  test('nodes a little apart, one on each level, are one lift', () =>
    expect(
      up([0, 1, 2].map((level) => node(9 + level, 35 + level / 3, 5, `highway=elevator level=${level}`))),
    ).toBe(OPEN));

  test('a level with no floor is named', () =>
    expect(osm(...FLOORS, lift('level=0-3')).warningsOf('node/9')).toMatch('level 3'));
});

describe('a node and its room', () => {
  const HALL = corridor(1, [0, 0, 70, 10]);
  const shop = (own, point) =>
    osm(
      HALL,
      room(2, [30, 10, 40, 20], `shop=books name=S ${own}`.trim()),
      node(3, 35, 15, `shop=books name=S level=0 ${point}`.trim()),
    );

  test.each([
    ['wheelchair=no', ON_FOOT],
    ['access=private', SHUT],
  ])('%s holds on either', (tags, expected) =>
    expect([shop(tags, ''), shop('', tags)].map((map) => ways(map, [5, 5], 'S'))).toEqual([
      expected,
      expected,
    ]),
  );

  test('the hours of both hold', () =>
    expect(
      shop('opening_hours=08:00-18:00', 'opening_hours=Mo-Fr 10:00-20:00').partition('way/2').openingHours,
    ).toBe('Mo-Fr 10:00-18:00; Sa-Su off'));

  test.each(['name=Staff', ''])('toilets in a private room are not reached from the hall: %s', (tags) => {
    const map = osm(
      HALL,
      room(2, [30, 10, 33, 13], 'access=private'),
      node(3, 31.5, 11.5, `amenity=toilets level=0 ${tags}`.trim()),
    );
    expect(map.doorsOf('node/3')).toEqual([]);
  });

  test('a machine in the wall of a private room is', () => {
    const map = osm(
      HALL,
      room(2, [30, 10, 40, 20], 'access=private'),
      node(3, 35, 10.2, 'amenity=atm level=0'),
    );
    expect(map.doorsOf('node/3')).toMatchObject([{ at: [35, 10] }]);
  });

  test('a kiosk is not attached to a floor through a mapped wall', () => {
    const kiosk = node(3, 35, 13, 'shop=kiosk name=K level=0');
    const doors = (...more) => osm(HALL, kiosk, ...more).doorsOf('node/3').length;
    expect([doors(), doors(line(2, [0, 11, 70, 11], 'indoor=wall level=0'))]).toEqual([1, 0]);
  });

  test.each([
    'indoor=area construction=yes',
    'indoor=construction',
    'highway=construction area=yes',
    'indoor=corridor disused=yes',
    'indoor=room construction=yes',
  ])('%s closes the floor under it', (tags) =>
    expect(ways(osm(HALL, area(2, [30, 0, 40, 10], `${tags} level=0`)))).toBe(SHUT),
  );
});

describe('nothing is inferred beside a restricted way', () => {
  const HALL = corridor(1, [0, 0, 70, 10]);

  describe.each([
    ['a room', [room(2, [30, 15, 40, 25], 'shop=books name=S')]],
    [
      'a room in a mall',
      [room(2, [30, 15, 40, 25], 'shop=books name=S'), area(9, [0, 0, 70, 30], 'shop=mall')],
    ],
    ['a point', [node(2, 35, 15, 'shop=books name=S level=0')]],
    [
      'a point on a small floor',
      [corridor(4, [33, 15, 38, 20]), node(2, 35, 17, 'shop=books name=S level=0')],
    ],
  ])('to %s', (_, features) =>
    test.each([
      ['highway=steps', ON_FOOT],
      ['wheelchair=no', ON_FOOT],
      ['access=private', SHUT],
    ])('%s', (tags, expected) =>
      expect(ways(osm(HALL, ...features, footway(3, [35, 10, 35, 15], tags)), [5, 5], 'S')).toBe(expected),
    ),
  );

  test.each([
    ['door=yes access=private', SHUT],
    ['door=yes locked=yes', SHUT],
    ['entrance=service', OPEN],
  ])('a shop whose only door has %s', (tags, expected) =>
    expect(
      ways(
        osm(HALL, room(2, [30, 10, 40, 20], 'shop=books name=S'), node(3, 31, 10, `${tags} level=0`)),
        [5, 5],
        'S',
      ),
    ).toBe(expected),
  );
});

describe('ticket gates', () => {
  const street = [corridor(1, [0, 0, 20, 60]), corridor(2, [50, 0, 70, 60]), corridor(3, [20, 50, 50, 60])];
  const lanes = [footway(5, [20, 5, 22, 5, 25, 5]), footway(6, [45, 5, 48, 5, 50, 5])];
  const gates = (tags) => [node(7, 22, 5, tags), node(8, 48, 5, tags)];
  const PLATFORM = area(4, [25, 0, 45, 10], 'railway=platform ref=1 level=0');

  test.each([
    ['barrier=turnstile', PLATFORM],
    ['barrier=ticket_barrier', PLATFORM],
    ['barrier=gate amenity=ticket_validator', PLATFORM],
    ['barrier=turnstile fee=yes', corridor(4, [25, 0, 45, 10])],
  ])('%s is no short cut, but leads in and out', (tags, paid) => {
    const map = osm(...street, ...lanes, paid, ...gates(tags));
    expect(map.time([5, 5], [65, 5])).toBeGreaterThan(110);
    expect([map.time([5, 5], [35, 5]), map.time([35, 5], [65, 5])].map(Math.round)).toEqual([30, 30]);
    expect(
      map.venue.doors.filter((door) => door.properties?.checkpoint === 'ticket').map(({ id }) => id),
    ).toEqual(['node/7', 'node/8']);
  });

  test.each([
    ['a point', node(10, 35, 8, 'shop=kiosk name=K level=0')],
    ['a room', room(10, [33, 7, 37, 10], 'shop=kiosk name=K')],
  ])('%s behind them is reached by either, and opens no short cut', (_, kiosk) => {
    const map = osm(...street, ...lanes, PLATFORM, ...gates('barrier=turnstile'), kiosk);
    expect(map.time([5, 5], [65, 5])).toBeGreaterThan(110);
    for (const from of [
      [5, 5],
      [65, 5],
      [30, 2],
    ])
      expect(Math.max(map.time(from, 'K'), map.time('K', from))).toBeLessThan(35);
    expect(map.report.warnings).toEqual([]);
  });

  test('they are passed where nothing else joins the two sides, with a warning', () => {
    const map = osm(...street.slice(0, 2), ...lanes, PLATFORM, ...gates('barrier=turnstile'));
    expect([Math.round(map.time([5, 5], [65, 5])), map.warningsOf('node/7')]).toEqual([
      60,
      expect.stringMatching('in here and out there'),
    ]);
  });
});
