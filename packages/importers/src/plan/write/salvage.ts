import { parseVenue, TikrqError, type Venue } from '@tikrq/indoor-graph';
import type { ImportContext } from '../../context.js';

/** Steps of work to check one partition or door again. */
const STEPS_PER_ITEM = 200;

type ItemList = 'partitions' | 'transports' | 'doors';

/** The item that an error is about. Undefined for an error about the whole venue, such as a limit on its size. */
function faultyItem(
  venue: Venue,
  { field = '', code }: TikrqError,
): { list: ItemList; id: string } | undefined {
  const [, list, index, rest] = /^(partitions|transports|doors)\[(\d+)\](.*)/.exec(field) ?? [];
  if (!list || (code === 'limit-exceeded' && /^\.(connects|polygon)/.test(rest))) return undefined;
  const item = venue[list as ItemList]?.[Number(index)];
  return item && { list: list as ItemList, id: item.id };
}

function dropWarning(context: ImportContext, id: string, problem: string): void {
  context.skip(
    'pieces that came out wrong',
    id,
    `it came out wrong, and the venue is written without it. ${problem}`,
  );
}

/** Drops, all in one pass, the doors that do not join two different spaces of the venue. */
function dropLooseDoors(venue: Venue, context: ImportContext): void {
  const spaces = new Set([...venue.partitions, ...(venue.transports ?? [])].map(({ id }) => id));
  venue.doors = venue.doors.filter(({ id, connects: [a, b] }) => {
    const isSound = a !== b && spaces.has(a) && spaces.has(b);
    if (!isSound) dropWarning(context, id, 'It does not join two spaces of the venue.');
    return isSound;
  });
}

/** Checks the importer's own output. A piece that fails is dropped with a warning, so that the rest can be written. */
export function salvage(made: Venue, context: ImportContext): Venue {
  // Through JSON, so that absent fields are absent and the venue equals what is read back from its file.
  const venue: Venue = JSON.parse(JSON.stringify(made));
  for (;;) {
    dropLooseDoors(venue, context);
    try {
      return parseVenue(venue);
    } catch (error) {
      const faulty = error instanceof TikrqError && faultyItem(venue, error);
      if (!faulty) throw error;
      context.work.spend(STEPS_PER_ITEM * (venue.partitions.length + venue.doors.length));
      dropWarning(context, faulty.id, error.problem);
      const items: { id: string }[] = venue[faulty.list] ?? [];
      items.splice(
        items.findLastIndex(({ id }) => id === faulty.id),
        1,
      );
    }
  }
}
