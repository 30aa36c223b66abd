import { describe, expect, test } from 'vitest';
import { FORWARD, LAYOUTS, OPEN, SHUT, ways } from './support/layouts.js';
import { area, corridor, line, node, osm, room } from './support/osm.js';

/** 2027-03-03 is a Wednesday. */
const at = (moment) => ({ departAt: `2027-${moment}`, timeLimit: 900 });

describe('conditional restrictions', () => {
  test.each([
    ['foot:conditional=no @ (20:00-07:00)', '03-03T12:00', '03-03T23:00 03-04T03:00'],
    ['access:conditional=private @ 20:00-07:00', '03-03T12:00', '03-03T23:00'],
    ['access=no access:conditional=yes @ (07:00-20:00)', '03-03T12:00', '03-03T23:00'],
    [
      'access=private foot:conditional=customers @ (Mo-Fr 07:00-20:00; Sa 09:00-13:00)',
      '03-03T12:00 03-06T10:00',
      '03-06T15:00 03-07T10:00',
    ],
    ['access:conditional=yes @ (07:00-20:00)', '03-03T12:00', '03-03T23:00'],
    ['access:conditional=no @ (Mo-Fr 22:00-06:00; Sa,Su)', '03-03T12:00', '03-03T23:00 03-06T12:00'],
    ['access:conditional=no @ (Su); no @ (Dec 25)', '03-03T12:00', '03-07T12:00 12-25T12:00'],
    ['access:conditional=no @ (22:00-06:00); yes @ (Sa 22:00-24:00)', '03-06T23:00', '03-03T23:00'],
    [
      'foot=no foot:conditional=yes @ (Mo-Fr 07:00-09:00); yes @ (Sa)',
      '03-03T08:00 03-06T20:00',
      '03-03T12:00',
    ],
    ['access:conditional=no @ (2027 Mar 01-2027 Mar 31)', '04-01T12:00', '03-03T12:00'],
    ['access:conditional=no @ (Nov-Mar)', '04-01T12:00', '03-03T12:00'],
    ['locked:conditional=yes @ (22:00-06:00)', '03-03T12:00', '03-03T23:00'],
    [
      'locked=yes locked:conditional=no @ opening_hours opening_hours=07:00-20:00',
      '03-03T12:00',
      '03-03T23:00',
    ],
    ['opening_hours=07:00-20:00 foot:conditional=no @ (Su)', '03-03T12:00', '03-03T23:00 03-07T12:00'],
  ])('%s, on a gate or a footway', (tags, open, shut) => {
    const layout = LAYOUTS['a footway between halls'];
    for (const map of [osm(...layout(''), node(9, 35, 5, `barrier=gate ${tags}`)), osm(...layout(tags))]) {
      const moments = `${open} ${shut}`.split(' ');
      expect(moments.filter((moment) => map.time([5, 5], [65, 5], at(moment))).join(' ')).toBe(open);
      expect(map.report.warnings).toEqual([]);
    }
  });

  test.each(['a footway between halls', 'the wall between two rooms'])(
    '%s is one-way by the hour',
    (name) => {
      const map = osm(...LAYOUTS[name]('oneway:conditional=yes @ (07:00-09:00)'), node(9, 35, 5, 'door=yes'));
      expect(['03-03T08:00', '03-03T12:00'].map((moment) => ways(map, [5, 5], [65, 5], at(moment)))).toEqual([
        FORWARD,
        OPEN,
      ]);
    },
  );
});

describe('the hours of a building', () => {
  const HOURS = 'opening_hours=Mo-Sa 08:00-20:00';
  const inside = (level = 0) => [
    corridor(1, [0, 0, 70, 10], level),
    node(2, 30, 5, `amenity=toilets level=${level}`),
    node(3, 40, 5, `amenity=atm opening_hours=24/7 level=${level}`),
    room(4, [50, 10, 60, 20], 'shop=bakery opening_hours=06:00-18:00', level),
  ];
  const outline = (tags) => area(9, [-1, -1, 71, 20], tags);
  const served = (map, moment, from = [5, 5, 0]) =>
    ['toilets', 'atm', 'bakery']
      .filter((word) => map.route(from, undefined, { keywords: [word], minRelevance: 1, ...at(moment) }))
      .join(' ');

  test.each([
    ['a mall', [outline(`shop=mall ${HOURS}`)]],
    ['a building', [outline(`building=train_station ${HOURS}`)]],
    ['a station', [outline(`railway=station ${HOURS}`)]],
    ['a level', [outline(`indoor=level level=0 ${HOURS}`)]],
    ['a mall as a point in its building', [outline('building=yes'), node(8, 1, 1, `shop=mall ${HOURS}`)]],
    ['a mall as a point alone', [node(8, 1, 1, `shop=mall ${HOURS}`)]],
    ['a building with a condition', [outline('building=yes access:conditional=no @ (20:00-08:00)')]],
  ])('%s shuts all that is in it', (_, features) => {
    const map = osm(...inside(), ...features);
    expect(
      ['03-03T03:00', '03-03T07:00', '03-03T11:00', '03-03T19:00'].map((moment) => served(map, moment)),
    ).toEqual(['', '', 'toilets atm bakery', 'toilets atm']);
    expect(map.partition('way/4').openingHours).toBe('06:00-18:00');
  });

  test('they hold in its basement, but not in a subway that only passes under it', () => {
    const mall = outline(`shop=mall ${HOURS}`);
    expect(served(osm(...inside(-1), mall), '03-03T03:00', [5, 5, -1])).toBe('');
    expect(osm(corridor(1, [-50, 0, 100, 10], -1), mall).partition('way/1').openingHours).toBeUndefined();
  });

  test('a shop with a door to the street outlasts them', () => {
    const map = osm(
      ...inside(),
      outline(`shop=mall ${HOURS}`),
      node(5, 55, 20, 'entrance=yes level=0'),
      node(6, 55, 10, 'door=yes level=0'),
      line(7, [55, 20, 55, 40], 'highway=footway'),
    );
    expect(served(map, '03-03T07:00', [55, 30, 0])).toBe('bakery');
  });

  test('they hold for its footways', () => {
    const map = osm(
      ...LAYOUTS['a footway between halls'](''),
      area(9, [20, -5, 50, 15], `shop=mall ${HOURS}`),
    );
    expect(['03-03T03:00', '03-03T11:00'].map((moment) => ways(map, [5, 5], [65, 5], at(moment)))).toEqual([
      SHUT,
      OPEN,
    ]);
  });

  test('a private building is not entered, unless it is all there is', () => {
    const wing = [
      corridor(2, [35, 0, 70, 10]),
      node(3, 65, 5, 'amenity=toilets name=WC level=0'),
      area(9, [35, 0, 70, 10], 'building=yes access=private'),
    ];
    expect(osm(corridor(1, [0, 0, 35, 10]), ...wing).time([5, 5], 'WC')).toBeUndefined();
    expect(osm(...wing).time([40, 5], 'WC')).toBeCloseTo(25, 0);
  });
});
