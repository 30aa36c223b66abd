import { inFile, TikrqError } from './errors.js';
import { checkIntegrity } from './integrity.js';
import { VENUE_LIMITS } from './limits.js';
import { venueShape, type Venue } from './schema.js';
import { checkInput } from './shape/check.js';
import { decodeText, parseJson } from './text.js';

function refuseOtherFormats(input: unknown): void {
  const { format, version, type } = Object(input) as Record<string, unknown>;
  if (format === undefined && type === 'FeatureCollection') {
    throw new TikrqError('invalid-venue', 'This is GeoJSON, not a venue.', 'Convert it with tikrq import.');
  }
  if (format === 'tikrq-venue' && typeof version === 'number' && version > 1) {
    const problem = `The venue has format version ${version}; this release reads version 1.`;
    throw new TikrqError('unsupported-version', problem, 'Upgrade tikrq.', { field: 'version' });
  }
}

/** Checks parsed JSON and returns it as a venue. Throws a `TikrqError` that names the first fault. */
export function parseVenue(input: unknown): Venue {
  refuseOtherFormats(input);
  const venue = checkInput(venueShape, input, 'invalid-venue');
  checkIntegrity(venue);
  return venue;
}

/** Reads a venue file's content, in UTF-8 or UTF-16. `file` is named in errors. */
export function readVenue(content: Uint8Array | string, file?: string): Venue {
  return inFile(file, () => {
    if (content.length > VENUE_LIMITS.fileBytes) {
      const problem = `The venue is over the limit of ${VENUE_LIMITS.fileBytes / 2 ** 20} MiB.`;
      throw new TikrqError('limit-exceeded', problem, 'Split it, or simplify its outlines.');
    }
    return parseVenue(
      parseJson(typeof content === 'string' ? content : decodeText(content), VENUE_LIMITS.values),
    );
  });
}
