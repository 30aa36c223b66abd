import { demoAirport, demoQuery, sampleTrip } from '@tikrq/datasets';
import { scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const planner = createPlanner(demoAirport());

it('has the fingerprint that its sessions are saved with, which another venue has not', () => {
  expect(planner.fingerprint()).toBe(planner.session(demoQuery).save().venue);
  const venue = demoAirport();
  venue.doors[0].x += 0.1;
  expect(createPlanner(venue).fingerprint()).not.toBe(planner.fingerprint());
});

it('finds a route for the sample trip of any venue, with two errands where there are shops', () => {
  expect(sampleTrip(planner).keywords).toHaveLength(2);
  fc.assert(
    fc.property(scenarios({ conditions: true }), ({ venue }) => {
      const own = createPlanner(venue);
      expect(own.plan(sampleTrip(own)).status).toBe('ok');
    }),
  );
});
