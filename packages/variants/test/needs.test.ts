import { compileVenue } from '@tikrq/ssa-core';
import { kiosk, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { commonNeeds } from '../src/index.js';

it('offers the essentials first, then the commonest categories that are errands', () => {
  const categories = ['gate', 'gate', 'gate', 'books', 'shoes', 'shoes', 'cafe', 'toilets'];
  const venue = compileVenue(
    venueOf(...categories.map((category, i) => kiosk(`s${i}`, 'x', i, { category }))),
  );
  expect(commonNeeds(venue)).toEqual(['toilets', 'cafe', 'shoes', 'books']);
  expect(commonNeeds(venue, 3)).toEqual(['toilets', 'shoes', 'books']);
});
