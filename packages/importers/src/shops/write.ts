import type { Partition, Venue } from '@tikrq/indoor-graph';
import Papa from 'papaparse';
import { COLUMNS } from './columns.js';
import { cellText } from './fields.js';
import { queuesIn } from './queues.js';
import { isShop } from './shop.js';

/** The rooms, any hallway with words, and the queues, as CSV to fill in. `applyShopList` reads it back unchanged. */
export function writeShopList(venue: Venue): string {
  const header = COLUMNS.map((column) => (column === 'wait' ? 'wait (s)' : column));
  const queues = [...queuesIn(venue)].map(([id, [{ level, waitTime, properties }]]): Partition => {
    const name = properties?.checkpoint === 'security' ? 'Security queue' : 'Queue';
    return { id, level, kind: 'room', name, waitTime };
  });
  const rows = [
    ...venue.partitions.filter((partition) => partition.kind === 'room' || isShop(partition)),
    ...queues,
  ].map((partition) => COLUMNS.map((column) => cellText(partition, column)));
  const csv = `${Papa.unparse([header, ...rows], { newline: '\n' })}\n`;
  // Without a byte-order mark, Excel reads anything beyond ASCII in the machine's code page.
  return /[\u0080-\uffff]/.test(csv) ? `\ufeff${csv}` : csv;
}
