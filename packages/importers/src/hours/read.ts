import { quote, VENUE_LIMITS } from '@tikrq/indoor-graph';
import type { Place } from '../plan/types.js';
import type { Tally } from '../report.js';
import { clipped } from '../words/place.js';
import { normalizeHours } from './normalize.js';

/** Valid hours, or undefined with a warning. */
export function readHours(id: string, text: string | undefined, tally: Tally): string | undefined {
  if (text === undefined) return undefined;
  const hours = text.length <= VENUE_LIMITS.textLength ? normalizeHours(text) : undefined;
  if (hours !== undefined && hours.length <= VENUE_LIMITS.textLength) return hours;
  tally.warn(id, `Its hours ${quote(text)} cannot be read, so it counts as always open.`);
  return undefined;
}

/** A place's hours. Those that cannot be read are kept aside, for `check`. */
export function placeHours(id: string, text: string | undefined, tally: Tally): Place {
  const openingHours = readHours(id, text, tally);
  const unread = text !== undefined && openingHours === undefined;
  return { openingHours, properties: unread ? { unreadHours: clipped(text) } : undefined };
}
