import { quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';

/**
 * The keys in a query's `waits` for the queue at a place, door or transport, given by id or name; none if there is no
 * such thing. A hall's queue is at its doors, as nobody stops there, and a hall with no queue is an error.
 */
export function queueIds({ partitions, doors, transports = [] }: Venue, text: string): string[] {
  const all: { id: string; name?: string }[] = [...partitions, ...transports, ...doors];
  const byId = all.filter(({ id }) => id === text);
  const found = byId.length
    ? byId
    : all.filter(({ name }) => name && normalizeWord(name) === normalizeWord(text));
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
      field: 'waits',
    });
  });
}
