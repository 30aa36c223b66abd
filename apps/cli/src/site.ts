// `tikrq site`. It is a bundle of its own, so that the other commands do not load it.
import { TikrqError, type Venue } from '@tikrq/indoor-graph';
import type { Place } from '@tikrq/planner';
import { writeSite, type SiteOptions } from '@tikrq/web/writer';
import { readPlace } from './arguments/values.js';
import { printLines } from './io/output.js';
import { loadVenue } from './io/venue.js';
import { POLICY, readWeb } from './io/web.js';
import { PROGRAM, typed } from './text/command.js';
import { counted } from './text/counted.js';

interface SiteFlags extends Pick<SiteOptions, 'output' | 'name' | 'logo' | 'colour' | 'needs' | 'baseUrl'> {
  color?: string;
  codes?: string[];
}

function readCodes(venue: Venue, texts?: string[]): Place[] | undefined {
  try {
    return texts?.map((text) => readPlace({ venue }, text));
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ field: '--codes' }) : error;
  }
}

export async function site(file: string | undefined, { color, codes, ...flags }: SiteFlags): Promise<number> {
  const venue = await loadVenue(file);
  const { name, sheet, warnings } = await writeSite(venue, {
    ...flags,
    colour: flags.colour ?? color,
    codes: readCodes(venue, codes),
    page: { files: readWeb(), policy: POLICY },
    venueFile: file,
    checkCommand: `${PROGRAM} check${file === undefined ? '' : ` ${typed(file)}`}`,
  });
  printLines(
    warnings.map((warning) => `warning: ${warning}`),
    process.stderr,
  );
  printLines([
    `Wrote the site of ${name} to ${flags.output}. Copy that folder to any web server.`,
    sheet
      ? `Print ${sheet.file} for ${counted(sheet.codes, '"you are here" code')}.`
      : 'For "you are here" codes to print, add --base-url with the address that it will have.',
  ]);
  return 0;
}
