import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { meantHours } from './normalize.js';

export function validHours(text: string): string | undefined {
  const hours = text.length <= VENUE_LIMITS.textLength ? meantHours(text) : undefined;
  return hours !== undefined && hours.length <= VENUE_LIMITS.textLength ? hours : undefined;
}
