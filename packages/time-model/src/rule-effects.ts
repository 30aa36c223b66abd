import type { IndoorGraph } from '@tikrq/indoor-graph';
import type { Crossings } from './crossings.js';
import type { Layout } from './layout.js';
import type { Rules } from './conditions.js';

/** The seconds that each crossing takes; infinite where the rules bar it. */
export function crossingTimes(graph: IndoorGraph, crossings: Crossings, rules: Rules): Float64Array {
  const { first, to, space, metres, seconds } = crossings;
  const times = new Float64Array(to.length);
  for (let c = 0; c < times.length; c++) times[c] = metres[c] / rules.speed + seconds[c];
  for (const [transport, wait] of rules.waits.transports) {
    const usual = graph.spaces[transport].waitTime ?? 0;
    for (const door of graph.entrances[transport]) {
      for (let c = first[door]; c < first[door + 1]; c++)
        if (space[c] === transport) times[c] = metres[c] / rules.speed + (seconds[c] - usual) + wait;
    }
  }
  if (rules.queues) for (let c = 0; c < times.length; c++) times[c] += rules.queues[to[c]];
  const bar = (door: number, barred: (c: number) => boolean): void => {
    for (let c = first[door]; c < first[door + 1]; c++) if (barred(c)) times[c] = Infinity;
  };
  for (const closed of rules.spaces)
    for (const door of graph.entrances[closed]) bar(door, (c) => space[c] === closed);
  for (const closed of rules.doors) bar(closed, () => true);
  if (rules.doors.size) {
    const barred = new Uint8Array(first.length);
    for (const door of rules.doors) barred[door] = 1;
    for (let c = 0; c < times.length; c++) if (barred[to[c]]) times[c] = Infinity;
  }
  return times;
}

/** For each zone: all that the rules change within it. */
export function zoneKeys({ graph, zones }: Layout, rules: Rules): string[] {
  const changes = Array.from({ length: zones.count }, (): string[] => []);
  const atDoor = (door: number, wait: number): number => changes[zones.zoneOf[door]].push(`d${door}:${wait}`);
  const inSpace = (space: number, wait: number): void => {
    // A lift with one door on a level changes nothing within that level.
    const seen = new Set<number>();
    for (const door of new Set([...graph.entrances[space], ...graph.exits[space]])) {
      const zone = zones.zoneOf[door];
      if (seen.has(zone)) changes[zone].push(`s${space}:${wait}`);
      seen.add(zone);
    }
  };
  for (const door of rules.doors) atDoor(door, Infinity);
  for (const [door, wait] of rules.waits.doors) atDoor(door, wait);
  for (const space of rules.spaces) inSpace(space, Infinity);
  for (const [space, wait] of rules.waits.transports) inSpace(space, wait);
  return changes.map((items) => `${rules.speed} ${items.sort().join()}`);
}
