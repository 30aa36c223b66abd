import type { Venue } from '@tikrq/indoor-graph';
import { categoriesFor } from './place.js';

/** Completes the words of a venue just built from a map. */
export function finishWords(venue: Venue, languages?: readonly string[]): Venue {
  return withLanguages({ ...venue, categories: categoriesFor(venue.partitions) }, languages);
}

/** Notes the venue's languages: those given, or else those that it has. */
export function withLanguages(venue: Venue, languages?: readonly string[]): Venue {
  return languages ? { ...venue, properties: { ...venue.properties, languages: [...languages] } } : venue;
}
