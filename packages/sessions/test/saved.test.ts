import { kiosk, told, trip, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { createSession, resumeSession } from '../src/index.js';

const build = () => venueOf(kiosk('urn', 'tea', 10, { cost: 1 }), kiosk('cafe', 'tea cake', 70, { cost: 2 }));
const query = trip(100, 'tea cake');
const saved = createSession(build(), query).save();

it('is the query, its ends, the stops, and a fingerprint that never changes between releases', () => {
  const inHall = (x) => ({ partition: 'hall', level: 'G', x, y: 0 });
  expect(saved).toEqual({
    ends: { source: inHall(0), target: inHall(100) },
    format: 'tikrq-session',
    version: 1,
    venue: '1901cf9ec8786901',
    query,
    sets: [['cafe'], ['urn', 'cafe']],
  });
});

it('starts from the saved routes', () => {
  expect(resumeSession(build(), saved).result.report).toEqual({ case: 'start', reused: 2, searched: true });
});

it('is right whatever the saved sets say', () => {
  const sets = [['nothing'], [], ['urn', 'urn'], ['hall']];
  expect(told(resumeSession(build(), { ...saved, sets }).result)).toEqual(['cafe 100', 'urn cafe 100']);
});

it('notices a changed venue', () => {
  const venue = build();
  venue.doors[0].x += 0.01;
  expect(() => resumeSession(venue, saved)).toThrow(
    expect.objectContaining({ code: 'venue-changed', field: 'venue' }),
  );
});

it('minds neither the order of keys nor what bears on no route', () => {
  const venue = { ...build(), $schema: 'venue.schema.json', properties: { note: 'new' } };
  venue.doors = venue.doors.map((door) => Object.fromEntries(Object.entries(door).reverse()));
  expect(resumeSession(venue, saved).result.routes).toHaveLength(2);
});

it("resumes after a door has gained a queue or a category other names, but not after a shop's wait or names changed", () => {
  const venue = { ...build(), categories: [{ name: 'cafe' }] };
  const before = createSession(venue, query).save();
  const resume = (edit) => {
    const edited = structuredClone(venue);
    edit(edited);
    return () => told(resumeSession(edited, before).result)[0];
  };
  expect(resume(({ doors }) => (doors[1].waitTime = 5))()).toBe('cafe 110');
  expect(resume(({ categories }) => (categories[0].aliases = ['Café']))()).toBe('cafe 100');
  expect(resume(({ partitions }) => (partitions[1].waitTime = 5))).toThrow('not the one');
  expect(resume(({ partitions }) => (partitions[1].aliases = ['Urne']))).toThrow('not the one');
});

it.each([
  [{ version: 2 }, 'unsupported-version', 'version'],
  [{ version: 0 }, 'invalid-session', 'version'],
  [{ format: 'tikrq-venue' }, 'invalid-session', 'format'],
  [{ sets: 5 }, 'invalid-session', 'sets'],
  [{ query: null }, 'invalid-session', 'query'],
  [{ query: { ...query, k: 0 } }, 'invalid-session', 'query.k'],
  [{ query: { ...query, source: 'x'.repeat(2001) } }, 'limit-exceeded', 'query.source'],
])('refuses fault %#', (fault, code, field) => {
  expect(() => resumeSession(build(), { ...saved, ...fault })).toThrow(
    expect.objectContaining({ code, field }),
  );
});
