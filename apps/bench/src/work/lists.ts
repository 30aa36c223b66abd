import { dirname, join } from 'node:path';
import { checkShape, decodeText, inFile, parseJson, readVenue } from '@tikrq/indoor-graph';
import type { Query, Venue } from '@tikrq/planner';
import * as v from 'valibot';
import { readBytes } from '../files.js';
import { atLine } from './cases.js';

/** A long list, and the best route that is known for it. */
export interface ListCase {
  name: string;
  venue: Venue;
  query: Query;
  best: { cost: number; time: number };
  file: string;
  line: number;
}

const schema = v.object({
  name: v.string(),
  venue: v.string(),
  query: v.custom<Query>((query) => Array.isArray(Object(query).keywords), 'Give a query with "keywords".'),
  best: v.object({ cost: v.number(), time: v.number() }),
});

/** JSON lines of `{ name, venue, query, best }`. Each `venue` is a file in the folder `venues` beside them. */
export function readLists(file: string): ListCase[] {
  const venues = new Map<string, Venue>();
  const venueOf = (name: string): Venue => {
    const path = join(dirname(file), 'venues', name);
    if (!venues.has(name)) venues.set(name, readVenue(readBytes(path), path));
    return venues.get(name) as Venue;
  };
  return inFile(file, () => decodeText(readBytes(file)))
    .split(/\r\n?|\n/)
    .flatMap((text, n) => {
      if (!text.trim()) return [];
      const stored = atLine(file, n + 1, () => checkShape(schema, parseJson(text), 'invalid-query'));
      return [{ ...stored, venue: venueOf(stored.venue), file, line: n + 1 }];
    });
}
