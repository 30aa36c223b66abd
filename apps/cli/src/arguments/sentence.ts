import { TikrqError } from '@tikrq/indoor-graph';
import type { Planner, Query } from '@tikrq/planner';
import type { Understood } from '@tikrq/sentences';
import { readDeparture } from './clock.js';
import type { RouteFlags } from './query.js';

/** Reads the sentence from the departure that the flags give, so that "by 3pm" and --depart agree. */
export async function readSentence({ venue }: Planner, text: string, flags: RouteFlags): Promise<Understood> {
  const { createSentenceReader } = await import('@tikrq/sentences');
  const depart = flags.depart ?? (flags.by && 'now');
  try {
    return createSentenceReader(venue).read(text, { departAt: depart && readDeparture(venue, depart) });
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    throw error.at({ field: error.field === 'text' ? 'sentence' : '--depart' });
  }
}

/** The flags that give a query's ends, so that advice on a sentence can be a command with none. */
export function endFlags({ source, target }: Query): Partial<RouteFlags> {
  const anyOf = target && typeof target === 'object' && 'anyOf' in target ? target.anyOf : [];
  return {
    ...(typeof source === 'string' && { from: source }),
    ...(typeof target === 'string' && { to: target }),
    ...(anyOf.length > 0 && anyOf.every((place) => typeof place === 'string') && { toAny: [...anyOf] }),
  };
}
