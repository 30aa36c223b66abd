import { liveAt, readLive, type Live, type LiveFile } from '@tikrq/following';
import type { Venue } from '@tikrq/indoor-graph';
import { SITE_FILES } from './settings.js';
import { Stored } from './storage.js';

const TIMEOUT_MS = 10_000;
/** The answers that say that there is no file, and not that the server is in trouble. */
const NO_FILE = [404, 410];

type Kept = Omit<LiveFile, 'problems'>;
const NONE: Kept = { live: { closed: [], waits: {} } };

const stored = new Stored<Kept>('live');
let kept = stored.read();
if (!Array.isArray(kept?.live?.closed) || !kept.live.waits) kept = undefined;

/** What the last good live file says now. Unknown while none has been read on this device. */
export function latestLive(venue: Venue): Live | undefined {
  return kept && liveAt(kept, venue, Date.now());
}

async function download(venue: Venue): Promise<Kept | undefined> {
  const response = await fetch(SITE_FILES.live, {
    cache: 'no-store',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) return NO_FILE.includes(response.status) ? NONE : undefined;
  const { problems, ...file } = readLive(new Uint8Array(await response.arrayBuffer()), venue, Date.now());
  for (const problem of problems) console.warn(`${SITE_FILES.live}: ${problem}`);
  return file.until === undefined ? undefined : file;
}

/** Reads the live file again. A lift does not reopen when the signal drops or an upload is cut short. */
export async function refreshLive(venue: Venue): Promise<void> {
  const file = await download(venue).catch(() => undefined);
  if (file) stored.write((kept = file));
}
