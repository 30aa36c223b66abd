import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { onFile } from '@tikrq/files';
import { TikrqError } from '@tikrq/indoor-graph';

type FileKind = 'venue' | 'report' | 'map or list';

const SOURCE_NAME = /\.(osm|osh|pbf|geojson|zip|gz|xlsx|csv|tsv)$/i;
const SOURCE_START = /"Feature(Collection)?"|"elements"|<osm\b|OSMHeader/;

/** What a file is, by its first bytes and its name. Undefined for any other, and for one that is empty or not there. */
export function kindOfFile(file: string): FileKind | undefined {
  const stats = onFile(file, () => statSync(file, { throwIfNoEntry: false }));
  if (!stats?.isFile() || !stats.size) return undefined;
  const [descriptor, bytes] = [onFile(file, () => openSync(file, 'r')), Buffer.alloc(200)];
  try {
    const head = bytes.toString('utf8', 0, readSync(descriptor, bytes));
    if (head.includes('"tikrq-venue"')) return 'venue';
    if (head.includes('"tikrq-import-report"')) return 'report';
    return SOURCE_NAME.test(file) || SOURCE_START.test(head) ? 'map or list' : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Refuses to write a file of one kind over one of another, which is more likely a slip than a wish. */
export function refuseOtherKind(kind: FileKind, file: string, flag: string): void {
  const found = kindOfFile(file);
  if (found === undefined || found === kind) return;
  const fix = `Give ${flag} another name, or delete the file first.`;
  throw new TikrqError('invalid-argument', `The ${kind} would replace a ${found}.`, fix, { file });
}
