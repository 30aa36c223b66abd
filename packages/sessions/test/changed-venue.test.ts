import { at, box, door, kiosk, shop, told, trip, venueOf } from '@tikrq/test-support';
import { toLocal } from '@tikrq/indoor-graph';
import { expect, it } from 'vitest';
import { carryOver, createSession, resumeSession } from '../src/index.js';

const PARTS = {
  urn: kiosk('urn', 'tea', 10),
  pot: kiosk('pot', 'tea', 30),
  cafe: shop(
    'cafe',
    'cake',
    { polygon: box(40, 0, 50, 10) },
    door('hall', 'cafe', 45, 0, { id: 'cafe-door' }),
  ),
  gate: kiosk('gate', 'exit', 100),
  other: kiosk('other', 'pens', 900, { name: 'Cafe Nero' }),
};
const venueWithout = (...ids) =>
  venueOf(...Object.keys(PARTS).flatMap((id) => (ids.includes(id) ? [] : PARTS[id])));
const save = (query, venue = venueWithout()) =>
  JSON.parse(JSON.stringify(createSession(venue, query).save()));

function goOn(venue, stored) {
  const { saved, missing } = carryOver(venue, stored);
  const session = resumeSession(venue, JSON.parse(JSON.stringify(saved)));
  return { session, missing, result: session.result, query: session.query };
}

it("goes on after another shop's hours were edited, but only on request", () => {
  const saved = save(trip(100, 'tea'));
  const edited = venueWithout();
  edited.partitions = edited.partitions.map((p) =>
    p.id === 'cafe' ? { ...p, openingHours: '10:00-11:00' } : p,
  );
  expect(() => resumeSession(edited, saved)).toThrow(/carryOver/);
  const { result, missing } = goOn(edited, saved);
  expect([told(result), missing]).toEqual([['pot 100', 'urn 100'], []]);
  expect(carryOver(venueWithout(), saved)).toEqual({ saved, missing: [] });
  expect(() => carryOver(edited, { ...saved, sets: 1 })).toThrow(
    expect.objectContaining({ code: 'invalid-session' }),
  );
});

it('drops and names every id that is gone', () => {
  const saved = save({
    ...trip(100, '', {
      closed: ['cafe-door'],
      waits: { cafe: 5, urn: 7 },
      costs: { pot: 1 },
      hours: { pot: '24/7' },
    }),
    keywords: [
      { word: 'a', at: ['urn', 'pot'], notAt: ['cafe'] },
      { word: 'b', at: { urn: 0.5, pot: 1 } },
    ],
  });
  const { session, missing } = goOn(venueWithout('pot', 'cafe'), saved);
  expect(missing.map(({ field, id }) => `${field} ${id}`)).toEqual([
    'stops pot',
    'keywords[0].at pot',
    'keywords[0].notAt cafe',
    'keywords[1].at pot',
    'closed cafe-door',
    'waits cafe',
    'costs pot',
    'hours pot',
  ]);
  expect(told(session.result)).toEqual(['urn 107']);
  expect(told(resumeSession(venueWithout('pot', 'cafe'), session.save()).result)).toEqual(['urn 107']);
});

it('keeps an errand that nothing serves any more, and names it', () => {
  const { result, query } = goOn(venueWithout('cafe'), save(trip(100, 'tea cake')));
  expect([result.status, result.unmatched, query.keywords]).toEqual(['no-route', ['cake'], ['tea', 'cake']]);
});

it.each(['cafe', { level: 'G', x: 45, y: 5, partition: 'cafe' }])(
  'goes on from the corridor when the shop at %j is gone, not from one with a like name',
  (source) => {
    const { result, missing } = goOn(venueWithout('cafe'), save(trip(100, '', { source })));
    expect(missing).toEqual([{ field: 'source', id: 'cafe' }]);
    expect(result.source).toMatchObject({ partition: 'hall', x: expect.closeTo(45, 0) });
  },
);

it('asks where the walker is if the session did not save that', () => {
  const saved = { ...save(trip(100, '', { source: 'urn' })), ends: undefined };
  expect(() => goOn(venueWithout('urn'), saved)).toThrow(
    expect.objectContaining({ code: 'unknown-place', field: 'query.source' }),
  );
});

it.each([
  ['gate', 'target', 'gate', undefined],
  [{ nearest: 'exit' }, 'target.nearest', 'exit', undefined],
  [{ anyOf: ['gate', 'pot'] }, 'target.anyOf', 'gate', 'pot'],
])('names the target %j when it is gone', (target, field, id, end) => {
  const { result, missing } = goOn(venueWithout('gate'), save(trip(0, 'tea', { target })));
  expect([missing, result.target?.partition]).toEqual([[{ field, id }], end]);
});

it('keeps a point where it is on the earth when the origin moves', () => {
  const [was, is] = [
    { lon: 8, lat: 50 },
    { lon: 7.999, lat: 50 },
  ];
  const saved = save(trip(0, '', { source: at(20, -5), target: at(30, -5) }), {
    ...venueWithout(),
    origin: was,
  });
  const { result } = goOn({ ...venueWithout(), origin: is }, saved);
  const [shift] = toLocal(is, [was.lon, was.lat]);
  expect([result.source.x, result.target.x]).toEqual([
    expect.closeTo(20 + shift, 3),
    expect.closeTo(30 + shift, 3),
  ]);
});
