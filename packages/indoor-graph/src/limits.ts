/** What a venue may hold. Each is far above real use, and input beyond it is refused. */
export const VENUE_LIMITS = {
  fileBytes: 64 * 2 ** 20,
  /** Values in the JSON text. Each takes many times its bytes once parsed. */
  values: 7_000_000,
  nesting: 64,
  levels: 1000,
  partitions: 100_000,
  doors: 200_000,
  transports: 20_000,
  cornersPerPolygon: 20_000,
  /** The squares of the corner counts, over all polygons that are not convex: at worst, each is in sight of the others. */
  cornerPairs: 500_000_000,
  doorsPerPartition: 5000,
  /** Ordered pairs of doors of one partition or transport, over the venue, large halls aside: the edges of the door graph. */
  doorPairs: 8_000_000,
  /** A partition with more doors than this is a large hall, whose pairs of doors are never listed. */
  listedDoors: 256,
  /** Ordered pairs of doors of one large hall, over the venue. */
  hallDoorPairs: 50_000_000,
  wordsPerPartition: 1000,
  textLength: 2000,
  /** Metres from the origin; also the cap on waits, costs and lengths. */
  magnitude: 1e8,
} as const;
