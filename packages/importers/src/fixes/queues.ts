import type { Door } from '@tikrq/indoor-graph';

/** The door with a queue that someone has stated, so that it is no longer assumed. */
export function withQueue(door: Door, seconds: number): Door {
  const kept = Object.entries(door.properties ?? {}).filter(([key]) => key !== 'assumed');
  return { ...door, waitTime: seconds, ...(door.properties && { properties: Object.fromEntries(kept) }) };
}
