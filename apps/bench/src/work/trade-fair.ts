import type { Venue } from '@tikrq/planner';

type Point = [x: number, y: number];

export interface FairOptions {
  booths: number;
  seed?: number;
  /** Metres, up to 1, by which each booth is moved and resized at random. */
  jitter?: number;
  /** Radians by which the whole fair is turned. */
  angle?: number;
  /** The share of booths with a back door, which makes them a way through. */
  backDoors?: number;
}

const SECTORS = 20;
const BOOTH = { width: 4, depth: 3 };
const AISLE = 3;

/** Lehmer's generator: fractions from 0 to 1 that are the same on every machine. */
function fractions(seed: number): () => number {
  let state = 1 + ((seed * 7919) % 2_147_483_646);
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** One hall with a hole for each booth. The booths are `b0`, `b1`, … in rows, of categories `sector 0` to `sector 19`. */
export function tradeFair({ booths, seed = 1, jitter = 0, angle = 0, backDoors = 0 }: FairOptions): Venue {
  const random = fractions(seed);
  const columns = Math.ceil(Math.sqrt(1.6 * booths));
  // To the millimetre, as in a file: so the doors of a turned fair lie a little off their walls.
  const place = (x: number, y: number): Point => [
    +(x * Math.cos(angle) - y * Math.sin(angle)).toFixed(3),
    +(x * Math.sin(angle) + y * Math.cos(angle)).toFixed(3),
  ];
  const box = (west: number, south: number, east: number, north: number): Point[] => [
    place(west, south),
    place(east, south),
    place(east, north),
    place(west, north),
  ];
  const [across, along] = [BOOTH.width + AISLE, BOOTH.depth + AISLE];
  const floor = [box(0, 0, columns * across + AISLE, Math.ceil(booths / columns) * along + AISLE)];
  const partitions: Venue['partitions'] = [{ id: 'hall', level: '0', kind: 'hallway', polygon: floor }];
  const doors: Venue['doors'] = [];
  for (let booth = 0; booth < booths; booth++) {
    const [x, y] = [AISLE + (booth % columns) * across, AISLE + Math.floor(booth / columns) * along];
    const [west, south, east, north] = [x, y, x + BOOTH.width, y + BOOTH.depth].map(
      (edge) => edge + jitter * (2 * random() - 1),
    );
    const id = `b${booth}`;
    const outline = box(west, south, east, north);
    floor.push(outline);
    partitions.push({
      id,
      level: '0',
      kind: 'room',
      polygon: [outline],
      name: `exhibitor ${booth}`,
      category: `sector ${Math.floor(random() * SECTORS)}`,
      waitTime: 300,
    });
    for (const wall of random() < backDoors ? [south, north] : [south]) {
      const [doorX, doorY] = place((west + east) / 2, wall);
      doors.push({ id: `d${doors.length}`, level: '0', x: doorX, y: doorY, connects: ['hall', id] });
    }
  }
  return {
    format: 'tikrq-venue',
    version: 1,
    name: `Trade fair of ${booths} booths`,
    levels: [{ id: '0', ordinal: 0, elevation: 0 }],
    partitions,
    doors,
  };
}
