import { directions, type Instruction } from '@tikrq/directions';
import type { Position, Trip, Venue } from '@tikrq/indoor-graph';
import { kindIn, relabelled } from '../language/kinds.js';
import type { Language } from '../language/code.js';

/** Directions in one language, with the errands' words and the categories in it too. */
export class Narration {
  private readonly language: Language;
  private readonly venue: Venue;

  constructor(venue: Venue, language: Language) {
    this.language = language;
    // Directions know a platform by its category.
    const label = (word: string): string => (word === 'platform' ? word : kindIn(language, word));
    this.venue = language === 'en' ? venue : relabelled(venue, label);
  }

  directions(trip: Trip, index = 0): Instruction[] {
    const { language } = this;
    const labels = (words: readonly string[] = []): string[] => words.map((word) => kindIn(language, word));
    const route = trip.routes[index];
    const stops = route.stops.map((stop) => ({
      ...stop,
      keywords: labels(stop.keywords),
      substitutes: stop.substitutes?.map((one) => ({ ...one, keyword: kindIn(language, one.keyword) })),
    }));
    const routes = [{ ...route, stops, skipped: labels(route.skipped) }];
    return directions(this.venue, { ...trip, routes }, { language });
  }

  /** An end of a trip that has no route, for the map. */
  marker(kind: 'start' | 'arrive', { partition, level, x, y }: Position): Instruction {
    const name = this.venue.partitions.find(({ id }) => id === partition)?.name;
    return { kind, level, levelName: '', point: [x, y], line: [], time: 0, name, text: '' };
  }
}
