import { quote, TikrqError, type Partition, type Venue } from '@tikrq/indoor-graph';
import Papa from 'papaparse';
import { COLUMNS } from './layout/columns.js';
import { cellText } from './fields.js';
import { queuesIn } from './queues.js';
import { writeWorkbook } from './sheets/write-workbook.js';
import { isShop } from './shop.js';

/** Excel's limit. */
const LONGEST_CELL = 32_767;

/** The header, then a row for each room, each hallway with words, and each queue. */
function rowsOf(venue: Venue): string[][] {
  const header = COLUMNS.map((column) => (column === 'wait' ? 'wait (s)' : column));
  const queues = [...queuesIn(venue)].map(([id, [{ level, waitTime, properties }]]): Partition => {
    const name = properties?.checkpoint === 'security' ? 'Security queue' : 'Queue';
    return { id, level, kind: 'room', name, waitTime };
  });
  const listed = [
    ...venue.partitions.filter((partition) => partition.kind === 'room' || isShop(partition)),
    ...queues,
  ];
  return [header, ...listed.map((partition) => COLUMNS.map((column) => cellText(partition, column)))];
}

/** The rooms, any hallway with words, and the queues, as CSV to fill in. `applyShopList` reads it back unchanged. */
export function writeShopList(venue: Venue): string {
  const csv = `${Papa.unparse(rowsOf(venue), { newline: '\n' })}\n`;
  // Without a byte-order mark, Excel reads anything beyond ASCII in the machine's code page.
  return /[\u0080-\uffff]/.test(csv) ? `\ufeff${csv}` : csv;
}

/** The same list as an .xlsx workbook, which opens alike in every language and keeps ids and hours as text. */
export function writeShopWorkbook(venue: Venue): Uint8Array {
  const rows = rowsOf(venue);
  const long = rows.find((row) => row.some((text) => text.length > LONGEST_CELL));
  if (long) {
    const problem = `The words of ${quote(long[0])} are over a workbook’s limit of ${LONGEST_CELL} characters a cell.`;
    throw new TikrqError('limit-exceeded', problem, 'Write the list as CSV.');
  }
  return writeWorkbook(
    'Shops',
    rows,
    COLUMNS.map((column) => column === 'cost' || column === 'wait'),
  );
}
