// What a venue's team should know before visitors do. None of it keeps a site from being written.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readFile } from '@tikrq/files';
import { checkVenue } from '@tikrq/importers';
import type { Venue } from '@tikrq/indoor-graph';
import { LIVE_BYTES, readLive, SITE_FILES } from '@tikrq/web/site';

export function liveProblems(folder: string, venue: Venue): string[] {
  const file = join(folder, SITE_FILES.live);
  if (!existsSync(file)) return [];
  try {
    return readLive(readFile(file, LIVE_BYTES), venue, Date.now()).problems.map(
      (problem) => `${file}: ${problem}`,
    );
  } catch (error) {
    return [(error as Error).message];
  }
}

export function clockProblems({ timeZone, partitions, doors, transports = [] }: Venue): string[] {
  const hasHours = [...partitions, ...doors, ...transports].some(({ openingHours }) => openingHours);
  return hasHours && !timeZone
    ? [
        'The venue has opening hours but no time zone, so each phone’s own clock counts. Import it with --time-zone.',
      ]
    : [];
}

/** How many named places no route leads to. `checkCommand` is the command that lists them. */
export function reachProblems(venue: Venue, checkCommand: string): string[] {
  const found = checkVenue(venue).filter(({ code }) => code === 'unreachable-shop');
  if (found.length === 0) return [];
  const closed = found.filter(({ severity }) => severity === 'warning').length;
  const places = found.length === 1 ? '1 named place' : `${found.length} named places`;
  const meant = closed ? ` (${closed} closed to the public by the map)` : '';
  return [`${places} cannot be reached${meant}. To see which, and why, run: ${checkCommand}`];
}
