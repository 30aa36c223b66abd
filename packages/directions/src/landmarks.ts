import { nearestOnWalls, straight, type Point } from '@tikrq/indoor-graph';
import type { Checkpoint } from './instruction.js';
import { nameOf, type Site } from './site.js';

/** Metres within which a shop front is noticed. */
const IN_SIGHT = 15;
/** Metres by which a landmark lies ahead of a stretch's start, and short of its end, to be "passed". */
const AHEAD = 3;

/** The way across one partition. */
export interface Crossing {
  via: string;
  line: Point[];
  /** At the door by which it begins. */
  checkpoint?: Checkpoint;
}

/**
 * A named room to pass on a stretch: one whose door opens on the way, so it is never behind a wall.
 * Near the way is best, and then near the end, where the walker has to act.
 */
export function landmark(
  site: Site,
  stretch: readonly Crossing[],
  taken: ReadonlySet<string | undefined>,
): string | undefined {
  const length = stretch.reduce((sum, { line }) => sum + straight(line[0], line[1]), 0);
  let walked = 0;
  let best: string | undefined;
  let least = Infinity;
  for (const { via, line } of stretch) {
    for (const { x, y, connects } of site.doorsOf(via)) {
      const room = site.graph.venue.partitions[site.space(connects[connects[0] === via ? 1 : 0])];
      const name = room?.kind === 'room' ? nameOf(room) : undefined;
      if (!name || taken.has(name)) continue;
      const foot = nearestOnWalls([line], [x, y]);
      const gap = straight(foot, [x, y]);
      const along = walked + straight(line[0], foot);
      if (gap > IN_SIGHT || !(along >= AHEAD && along <= length - AHEAD)) continue;
      // A shop has a sign over its door; a room with no category may not.
      const score = 3 * gap + (length - along) + (room.category ? 0 : 30);
      if (score < least) [best, least] = [name, score];
    }
    walked += straight(line[0], line[1]);
  }
  return best;
}
