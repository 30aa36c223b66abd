/** Two independent 32-bit mixes of a pair. Zobrist hashing: summed over a set, they make a 64-bit key that ignores order. */
export function mixLow(a: number, b: number): number {
  let h = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 16), 0x7feb352d);
  h = Math.imul(h ^ (h >>> 15), 0x846ca68b);
  return h ^ (h >>> 16);
}

export function mixHigh(a: number, b: number): number {
  let h = Math.imul(a + 1, 0xc2b2ae35) + Math.imul(b + 1, 0x27d4eb2f);
  h = Math.imul(h ^ (h >>> 15), 0x2c1b3c6d);
  h = Math.imul(h ^ (h >>> 12), 0x297a2d39);
  return h ^ (h >>> 15);
}

/** A number's share of a Zobrist key that is kept as one sum: 46 bits, so that the sum over a set is exact. */
export function mix(a: number): number {
  return (mixLow(a, 0) >>> 0) * 2 ** 14 + (mixHigh(a, 0) >>> 18);
}
