import { readJson } from '@tikrq/files';
import { inFile, parseVenue, VENUE_LIMITS, type Venue } from '@tikrq/indoor-graph';
import { createPlanner, type Planner, type PlannerOptions } from '@tikrq/planner';
import { lexicon } from './lexicon.js';

/** The content of a venue file, not yet checked; with no file, the demo airport. */
export async function venueInput(file: string | undefined): Promise<unknown> {
  return file === undefined
    ? (await import('./demo.js')).demoAirport()
    : readJson(file, VENUE_LIMITS.fileBytes);
}

export async function loadVenue(file: string | undefined): Promise<Venue> {
  const input = await venueInput(file);
  return inFile(file, () => parseVenue(input));
}

export async function loadPlanner(file: string | undefined, options?: PlannerOptions): Promise<Planner> {
  const input = await venueInput(file);
  return inFile(file, () => createPlanner(input, { ...options, lexicon }));
}

/** A venue as JSON with one feature to a line, so that it can be read, edited and diffed. */
export function formatVenue(venue: Venue): string {
  const fields = Object.entries(venue).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const items =
      Array.isArray(value) && value.length > 0 && value.map((item) => `    ${JSON.stringify(item)}`);
    return `  "${name}": ${items ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
