import type { Category, Partition, Venue } from '@tikrq/indoor-graph';
import { addAliases } from './aliases.js';
import { isListed, parentOf } from './kinds.js';
import { checkLanguages, localLanguages } from './languages.js';
import { demoteMachines } from './machines.js';
import { namePlatforms } from './platforms.js';
import { withToiletPairs } from './toilet-pairs.js';
import { sortToilets, toiletCategories } from './toilets.js';

/** The categories in use that have a parent, and their parents'. Only shops have a wait without being listed. */
function categoriesFor(partitions: readonly Partition[], special: readonly Category[]): Category[] {
  const categories = new Map(special.map((category) => [category.name, category]));
  for (const { category, waitTime } of partitions) {
    for (let name = category; name !== undefined; name = categories.get(name)?.parent) {
      const parent = isListed(name) ? parentOf(name) : waitTime ? 'shop' : undefined;
      if (parent && !categories.has(name)) categories.set(name, { name, parent });
    }
  }
  return [...categories.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Completes the words of a venue just built from a map: what plain words mean in it, and the words of its languages. */
export function finishWords(venue: Venue, languages?: readonly string[]): Venue {
  const codes = checkLanguages(languages ?? localLanguages(venue));
  const machines = demoteMachines(venue.partitions);
  const paired = withToiletPairs({
    ...venue,
    partitions: namePlatforms(machines.partitions.map(sortToilets), codes),
  });
  const { partitions } = paired;
  const categories = categoriesFor(partitions, [...machines.categories, ...toiletCategories(partitions)]);
  return withLanguages({ ...paired, categories }, codes);
}

/** Adds the words of these languages, or else of those that the venue was imported with, and notes which they are. */
export function withLanguages(venue: Venue, languages?: readonly string[]): Venue {
  const noted = venue.properties?.importLanguages;
  const earlier = Array.isArray(noted) ? noted.map(String) : [];
  if (!languages && !earlier.length) return venue;
  const codes = checkLanguages([...earlier, ...(languages ?? [])]);
  return addAliases({ ...venue, properties: { ...venue.properties, importLanguages: codes } }, codes);
}
