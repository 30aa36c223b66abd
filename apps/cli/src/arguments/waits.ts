import { didYouMean, quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { queueIds } from '@tikrq/variants';
import { badArgument, readDuration } from './values.js';

function idsOf(venue: Venue, text: string): string[] {
  const ids = queueIds(venue, text);
  if (ids.length) return ids;
  const all: { id: string; name?: string }[] = [
    ...venue.partitions,
    ...(venue.transports ?? []),
    ...venue.doors,
  ];
  const known = all.flatMap(({ id, name }) => (name === undefined ? id : [name, id]));
  const fix = didYouMean(text, known) ?? '"tikrq places" lists them.';
  const problem = `There is no partition, door or transport ${quote(text)}.`;
  throw new TikrqError('unknown-id', problem, fix, { field: '--wait' });
}

/** Each is `PLACE=DURATION`. */
export function readWaits(venue: Venue, texts: readonly string[]): Record<string, number> {
  return Object.fromEntries(
    texts.flatMap((text) => {
      const [, place, duration] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
      if (!place) throw badArgument('--wait', text, 'Write a name or id and a duration, as security=15m.');
      const seconds = readDuration('--wait', duration.trim());
      return idsOf(venue, place).map((id) => [id, seconds]);
    }),
  );
}
