import { didYouMean, quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { badArgument, readDuration } from './values.js';

/** The ids that an id or a name stands for. A hall's wait is the queue at its doors, as nobody stops there. */
function idsOf({ partitions, doors, transports = [] }: Venue, text: string): string[] {
  const all: { id: string; name?: string }[] = [...partitions, ...transports, ...doors];
  const byId = all.filter(({ id }) => id === text);
  const found = byId.length
    ? byId
    : all.filter(({ name }) => name && normalizeWord(name) === normalizeWord(text));
  if (found.length === 0) {
    const fix = didYouMean(
      text,
      all.flatMap(({ id, name }) => [name ?? [], id].flat()),
    );
    const problem = `There is no partition, door or transport ${quote(text)}.`;
    throw new TikrqError('unknown-id', problem, fix ?? '"tikrq places" lists them.', { field: '--wait' });
  }
  return found.flatMap(({ id }) => {
    const partition = partitions.find((other) => other.id === id);
    if (!partition || partition.waitTime) return id;
    const queues = doors.filter(({ connects, waitTime }) => waitTime && connects.includes(id));
    const entrances = queues.filter(({ connects, oneWay }) => !oneWay || connects[1] === id);
    if (queues.length) return (entrances.length ? entrances : queues).map((door) => door.id);
    if (partition.kind === 'room' || partition.category) return id;
    const [door] = doors.filter(({ connects }) => connects.includes(id));
    const fix = `Give the id of the door where people queue${door ? `, such as ${quote(door.id)}` : ''}.`;
    throw new TikrqError('invalid-argument', `${quote(text)} is a hall with no queue.`, fix, {
      field: '--wait',
    });
  });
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
