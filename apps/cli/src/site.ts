// `tikrq site`. It is a bundle of its own, so that the other commands do not load it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '@tikrq/directions';
import { importVenue } from '@tikrq/importers';
import { inFile, parseVenue, type Venue } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import { LIVE_BYTES, readLive, SITE_FILES } from '@tikrq/web/site';
import { readFile } from './io/files.js';
import { printLines } from './io/output.js';
import { venueInput } from './io/venue.js';
import { readBrand } from './site/brand.js';
import { SiteFolder } from './site/folder.js';
import { pageFiles } from './site/page.js';
import { readBaseUrl, readName, readNeeds, type SiteFlags } from './site/settings.js';
import { codeSheet } from './site/sheet.js';
import { chosenSpots, usualSpots } from './site/spots.js';
import { counted } from './text/counted.js';

const SHEET = 'codes.html';

/** The venue with the words of the page's languages, so that what a visitor types in one of them is understood. */
function withWords(venue: Venue): Venue {
  const bytes = Buffer.from(JSON.stringify(venue));
  return importVenue([{ name: SITE_FILES.venue, bytes }], { languages: LANGUAGES }).venue;
}

function liveProblems(folder: string, venue: Venue): string[] {
  const file = join(folder, SITE_FILES.live);
  if (!existsSync(file)) return [];
  try {
    return readLive(readFile(file, LIVE_BYTES), venue, Date.now()).problems.map(
      (problem) => `${file}: ${problem}`,
    );
  } catch (error) {
    return [(error as Error).message];
  }
}

function clockProblems({ timeZone, partitions, doors, transports = [] }: Venue): string[] {
  const hasHours = [...partitions, ...doors, ...transports].some(({ openingHours }) => openingHours);
  return hasHours && !timeZone
    ? [
        'The venue has opening hours but no time zone, so each phone’s own clock counts. Import it with --time-zone.',
      ]
    : [];
}

export async function site(file: string | undefined, flags: SiteFlags): Promise<number> {
  const folder = new SiteFolder(flags.output);
  const brand = readBrand(flags.logo, flags.colour ?? flags.color);
  const baseUrl = readBaseUrl(flags);
  const input = await venueInput(file);
  const planner = inFile(file, () => createPlanner(withWords(parseVenue(input))));
  const { venue } = planner;
  const settings = {
    name: readName(flags.name ?? venue.name),
    logo: brand.logo?.file,
    needs: flags.needs && readNeeds(planner, flags.needs),
    baseUrl,
  };
  const spots = !baseUrl ? [] : flags.codes ? chosenSpots(planner, flags.codes) : usualSpots(planner);

  await folder.write([
    [SITE_FILES.venue, JSON.stringify(venue)],
    ...pageFiles(settings, brand),
    ...(baseUrl ? [[SHEET, codeSheet({ ...settings, baseUrl }, brand, spots)] as const] : []),
  ]);
  const warnings = [
    ...clockProblems(venue),
    ...liveProblems(flags.output, venue),
    ...spots.flatMap(({ warning }) => warning ?? []),
    ...(baseUrl?.startsWith('http:')
      ? ['Browsers keep a site for offline use only if it is served by HTTPS.']
      : []),
  ];
  printLines(
    warnings.map((warning) => `warning: ${warning}`),
    process.stderr,
  );
  printLines([
    `Wrote the site of ${settings.name} to ${flags.output}. Copy that folder to any web server.`,
    baseUrl
      ? `Print ${join(flags.output, SHEET)} for ${counted(spots.length, '"you are here" code')}.`
      : 'For "you are here" codes to print, add --base-url with the address that it will have.',
  ]);
  return 0;
}
