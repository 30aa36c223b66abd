import type { Venue } from '@tikrq/indoor-graph';
import { NOTHING_LIVE, readLive, type Live } from './live.js';
import { SITE_FILES } from './settings.js';

const TIMEOUT_MS = 10_000;

/** What the live file says now. Nothing if the server cannot be reached: a lift does not reopen when the signal drops. */
export async function fetchLive(venue: Venue): Promise<Live | undefined> {
  try {
    const response = await fetch(SITE_FILES.live, {
      cache: 'no-store',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (!response.ok) return NOTHING_LIVE;
    const { live, problems } = readLive(new Uint8Array(await response.arrayBuffer()), venue, Date.now());
    for (const problem of problems) console.warn(`${SITE_FILES.live}: ${problem}`);
    return live;
  } catch {
    return undefined;
  }
}
