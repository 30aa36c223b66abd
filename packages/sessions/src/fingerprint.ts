import type { Venue } from '@tikrq/indoor-graph';

const fingerprints = new WeakMap<Venue, string>();

/**
 * Leaves out what bears on no route, and sorts keys, so that neither a file's layout nor a later schema changes the text.
 * A door's queue and a category's other names are left out too: a venue gains and tunes them while people are on their way.
 */
function canonical(this: object, key: string, value: unknown): unknown {
  if ((key === 'waitTime' && 'connects' in this) || (key === 'aliases' && !('id' in this))) return undefined;
  if (key === 'properties' || key === '$schema') return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** 64 bits of FNV-style hash over a venue's content. It detects changes, not tampering. Saved sessions hold it, so it is fixed. */
export function fingerprint(venue: Venue): string {
  let print = fingerprints.get(venue);
  if (!print) {
    const text = JSON.stringify(venue, canonical);
    let [low, high] = [0x811c9dc5, 0x9e3779b1];
    for (let i = 0; i < text.length; i++) {
      low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
      high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(i), 0x85ebca6b);
    }
    print = [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
    fingerprints.set(venue, print);
  }
  return print;
}
