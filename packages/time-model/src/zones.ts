import type { IndoorGraph } from '@tikrq/indoor-graph';
import type { Crossings } from './crossings.js';
import type { Hall } from './halls.js';

/** Beyond these, going through the portals costs more than one table for the whole venue. */
const MOST_PORTALS = 512;
const MOST_PORTALS_PER_ZONE = 24;

/**
 * The doors split into zones, one a level, that meet only at *portals*: the doors of lifts, stairs and the like.
 * Fastest times are then kept per zone and between portals, which is far less than between all doors.
 */
export interface Zones {
  count: number;
  zoneOf: Int32Array;
  /** A door's number within its zone. */
  local: Int32Array;
  sizes: Int32Array;
  /** The crossings within each zone, and those between zones. */
  inner: number[][];
  links: number[];
  /** The door of each portal. Those of zone z are `firstPortal[z]` up to `firstPortal[z + 1]`. */
  portals: Int32Array;
  firstPortal: Int32Array;
  /** Where a door's times to its zone's portals start, in a table that holds them zone by zone, door by door. */
  slot: Int32Array;
  firstSlot: Int32Array;
  /** Each crossing's doors by their numbers within their zones. */
  localFrom: Int32Array;
  localTo: Int32Array;
}

export function divideIntoZones({ venue }: IndoorGraph, crossings: Crossings, halls: readonly Hall[]): Zones {
  const levels = new Map<string, number>();
  const zoneOf = new Int32Array(venue.doors.length);
  venue.doors.forEach(({ level }, door) => {
    if (!levels.has(level)) levels.set(level, levels.size);
    zoneOf[door] = levels.get(level) as number;
  });
  const zones = layOut(zoneOf, levels.size, crossings);
  // A hall's corners make a search of the whole venue dear, so more portals pay.
  const most = halls.length ? MOST_PORTALS : Math.min(MOST_PORTALS, MOST_PORTALS_PER_ZONE * zones.count);
  const whole = halls.every(({ doors }) => doors.every((door) => zoneOf[door] === zoneOf[doors[0]]));
  return whole && zones.portals.length <= most ? zones : layOut(zoneOf.fill(0), 1, crossings);
}

function layOut(zoneOf: Int32Array, count: number, { from, to }: Crossings): Zones {
  const sizes = new Int32Array(count);
  const local = zoneOf.map((zone) => sizes[zone]++);
  const inner = Array.from({ length: count }, (): number[] => []);
  const links: number[] = [];
  const localFrom = new Int32Array(from.length);
  const localTo = new Int32Array(from.length);
  for (let c = 0; c < from.length; c++) {
    (zoneOf[from[c]] === zoneOf[to[c]] ? inner[zoneOf[from[c]]] : links).push(c);
    localFrom[c] = local[from[c]];
    localTo[c] = local[to[c]];
  }
  const linked = new Set<number>();
  for (const c of links) linked.add(from[c]).add(to[c]);
  const portals = Int32Array.from(linked).sort((a, b) => zoneOf[a] - zoneOf[b] || a - b);
  const portalCounts = new Int32Array(count);
  for (const door of portals) portalCounts[zoneOf[door]]++;
  const firstPortal = new Int32Array(count + 1);
  const firstSlot = new Int32Array(count + 1);
  for (let zone = 0; zone < count; zone++) {
    firstPortal[zone + 1] = firstPortal[zone] + portalCounts[zone];
    firstSlot[zone + 1] = firstSlot[zone] + portalCounts[zone] * sizes[zone];
  }
  const slot = zoneOf.map((zone, door) => firstSlot[zone] + local[door] * portalCounts[zone]);
  return {
    count,
    zoneOf,
    local,
    sizes,
    inner,
    links,
    portals,
    firstPortal,
    slot,
    firstSlot,
    localFrom,
    localTo,
  };
}
