// Writes a venue's site: the built page with its venue, brand and settings. It runs in Node, bundled into the CLI.
import { join } from 'node:path';
import { LANGUAGES } from '@tikrq/directions';
import { importVenue } from '@tikrq/importers';
import { inFile, type Venue } from '@tikrq/indoor-graph';
import { createPlanner, type Place } from '@tikrq/planner';
import { SITE_FILES } from '@tikrq/web/site';
import { readBrand } from './brand.js';
import { chosenCodePlaces, usualCodePlaces } from './code-places.js';
import { SiteFolder } from './folder.js';
import { pageFiles, type BuiltPage } from './page.js';
import { readBaseUrl, readName, readNeeds } from './settings.js';
import { codeSheet } from './sheet.js';
import { clockProblems, liveProblems, reachProblems } from './warnings.js';

const SHEET = 'codes.html';

export interface SiteOptions {
  /** A new or empty folder, or an earlier site. */
  output: string;
  page: BuiltPage;
  /** For messages: the venue's file, and the command that checks it. */
  venueFile?: string;
  checkCommand: string;
  name?: string;
  /** A picture's file. */
  logo?: string;
  colour?: string;
  /** The buttons of the first screen. */
  needs?: readonly string[];
  /** Where the site will be. With it, a sheet of "you are here" codes is written too. */
  baseUrl?: string;
  /** Where the codes will hang. */
  codes?: readonly Place[];
}

export interface WrittenSite {
  name: string;
  /** The file of codes to print, and how many it has. */
  sheet?: { file: string; codes: number };
  warnings: string[];
}

/** The venue with the words of the page's languages, so that what a visitor types in one of them is understood. */
function withWords(venue: Venue): Venue {
  const bytes = Buffer.from(JSON.stringify(venue));
  return importVenue([{ name: SITE_FILES.venue, bytes }], { languages: LANGUAGES }).venue;
}

/** Bad input is refused before anything is written. */
export async function writeSite(given: Venue, options: SiteOptions): Promise<WrittenSite> {
  const { output, needs, codes } = options;
  const folder = new SiteFolder(output);
  const brand = readBrand(options.logo, options.colour);
  const baseUrl = readBaseUrl(options.baseUrl, codes !== undefined);
  const planner = inFile(options.venueFile, () => createPlanner(withWords(given)));
  const { venue } = planner;
  const name = readName(options.name ?? venue.name);
  const settings = { name, logo: brand.logo?.file, needs: needs && readNeeds(planner, needs), baseUrl };
  const codePlaces = !baseUrl ? [] : codes ? chosenCodePlaces(planner, codes) : usualCodePlaces(planner);

  await folder.write([
    [SITE_FILES.venue, JSON.stringify(venue)],
    ...pageFiles(options.page, settings, brand),
    ...(baseUrl ? [[SHEET, codeSheet({ name, baseUrl }, brand, codePlaces)] as const] : []),
  ]);
  const warnings = [
    ...reachProblems(given, options.checkCommand),
    ...clockProblems(venue),
    ...liveProblems(output, venue),
    ...codePlaces.flatMap(({ warning }) => warning ?? []),
    ...(baseUrl?.startsWith('http:')
      ? ['Browsers keep a site for offline use only if it is served by HTTPS.']
      : []),
  ];
  return {
    name,
    sheet: baseUrl ? { file: join(output, SHEET), codes: codePlaces.length } : undefined,
    warnings,
  };
}
