import { inFile, parseVenue, type Venue } from '@tikrq/indoor-graph';
import { addDoor, changeDoor, moveDoor, removeDoor } from './doors.js';
import { EditedVenue, Misfit } from './edited-venue.js';
import type { Fix, FixOf } from './fix.js';
import { withQueue } from './queues.js';
import { readFixes } from './schema.js';
import { joinLevels, setDirection } from './transports.js';

export interface FixesResult {
  /** A copy with the fixes applied. */
  venue: Venue;
  /** The fixes as they were read. */
  fixes: Fix[];
  /** Each fix that does not fit the venue, and was passed over. `fix` counts from 1. */
  warnings: { fix: number; message: string }[];
}

function setQueue(venue: EditedVenue, { id, at, wait }: FixOf<'set queue'>): void {
  if (id !== undefined && venue.transport(id)) venue.findTransport(id, at).waitTime = wait;
  else for (const door of venue.findDoors(id, at)) Object.assign(door, withQueue(door, wait));
}

function applyFix(venue: EditedVenue, fix: Fix): void {
  switch (fix.fix) {
    case 'add door':
      return addDoor(venue, fix);
    case 'move door':
      return moveDoor(venue, fix);
    case 'remove door':
      return removeDoor(venue, fix);
    case 'change door':
      return changeDoor(venue, fix);
    case 'join levels':
      return joinLevels(venue, fix);
    case 'set direction':
      return setDirection(venue, fix);
    case 'set queue':
      return setQueue(venue, fix);
  }
}

/**
 * Applies a JSON list of corrections to doors and transports, in its order. A fix that no longer fits the map is a
 * warning; a list that cannot be read throws a `TikrqError`, which names `file`.
 */
export function applyFixes(
  venue: Venue,
  content: Uint8Array | string,
  { file }: { file?: string } = {},
): FixesResult {
  return inFile(file, () => {
    const fixes = readFixes(content);
    const edited = new EditedVenue(venue);
    const warnings = fixes.flatMap((fix, i) => {
      try {
        applyFix(edited, fix);
        return [];
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        return [{ fix: i + 1, message: `"${fix.fix}" no longer applies. ${error.message}` }];
      }
    });
    return { venue: parseVenue(JSON.parse(JSON.stringify(edited.venue))), fixes, warnings };
  });
}
