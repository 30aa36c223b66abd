import { inFile, parseVenue, quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { ImportContext } from './context.js';
import { Archive } from './imdf/archive.js';
import { imdfPlan } from './imdf/plan.js';
import { unreadable } from './input/json.js';
import type { SourceFile } from './input/packed.js';
import { osmPlan } from './osm/plan.js';
import { readLayers } from './plain/features.js';
import { readMapping } from './plain/mapping.js';
import { plainPlan } from './plain/plan.js';
import { starterMapping } from './plain/starter.js';
import { checkUnderstood } from './plain/survey.js';
import { buildDraft } from './plan/build.js';
import { writeVenue } from './plan/write/index.js';
import type { ImportReport } from './report.js';
import { readSource } from './source/detect.js';
import { leaveFile } from './source/files.js';
import { withLanguages } from './words/index.js';

export interface ImportOptions {
  /** Degrees. Only features that reach into this box are read; each is kept whole. */
  bbox?: [west: number, south: number, east: number, north: number];
  /** Default: the name in the map, or else the file's. */
  name?: string;
  /** An IANA name. Default: the zone at the map's position. */
  timeZone?: string;
  /** Codes such as `de` or `zh-TW`, whose words become category aliases. Default: English and the local ones. */
  languages?: readonly string[];
  /** A JSON file that says what the features of plain GeoJSON are. Default: that is guessed. */
  mapping?: SourceFile;
  /** Files that lie in the map's folder but are not given, for the account. Default `reason`: what the name shows. */
  otherFiles?: readonly { name: string; reason?: string }[];
  /** The day to import for, as `2026-12-25`. It decides what has closed for good or is yet to open. Default: today. */
  date?: string;
}

function checkOptions({ bbox, timeZone }: ImportOptions): void {
  const [west, south, east, north] = bbox ?? [0, 0, 1, 1];
  if (!(-180 <= west && west < east && east <= 180 && -90 <= south && south < north && north <= 90)) {
    const fix = 'Give west, south, east and north in degrees, such as 5.72,45.15,5.74,45.16.';
    throw new TikrqError('invalid-argument', `${quote(String(bbox))} is not a bounding box.`, fix, {
      field: 'bbox',
    });
  }
  try {
    Intl.DateTimeFormat('en', { timeZone });
  } catch {
    const problem = `There is no time zone ${quote(String(timeZone))}.`;
    throw new TikrqError('invalid-argument', problem, 'Use an IANA name, such as Europe/Paris.', {
      field: 'timeZone',
    });
  }
}

function baseName(path: string): string {
  return path.replace(/^.*[/\\]/, '').replace(/(\.(osm|pbf|(geo)?json|xml|zip|gz|imdf))+$/i, '');
}

/** The folder that all the files are in, if their names have one. */
function folderOf(files: readonly SourceFile[]): string {
  const [first, ...rest] = files.map(({ name }) => /^([^/\\]+)[/\\]/.exec(name)?.[1] ?? '');
  return rest.every((folder) => folder === first) ? first : '';
}

/**
 * Turns a map into a venue. One file may be plain GeoJSON, IMDF, a zip of either, OpenStreetMap (XML, PBF, Overpass
 * JSON or GeoJSON) or a venue already; several are a folder, each named by its path in it. A bad feature is skipped
 * with a warning in the report.
 * A file that cannot be read, or is beyond `IMPORT_LIMITS`, throws a `TikrqError`.
 */
export function importVenue(
  files: readonly SourceFile[],
  options: ImportOptions = {},
): { venue: Venue; report: ImportReport } {
  checkOptions(options);
  const mapping = options.mapping && readMapping(options.mapping);
  const context = new ImportContext(options.date);
  const { bbox, name, timeZone, languages } = options;
  const file = files.length === 1 ? files[0].name : undefined;
  return inFile(file, () => {
    const source = readSource(files, !!mapping, context);
    for (const other of options.otherFiles ?? []) {
      if (other.reason) context.account.leave('file', other.name, other.reason);
      else leaveFile(other.name, context);
    }
    context.report.format = source.format;
    if (options.mapping && !('plain' in source))
      context.warn(
        options.mapping.name,
        `A mapping is for plain GeoJSON, and does not apply to ${source.format}.`,
      );
    if ('venue' in source) {
      const { venue } = source;
      if (bbox) context.warn(venue.name, 'The bounding box does not apply to a venue file.');
      for (const list of ['levels', 'partitions', 'doors', 'transports'] as const)
        context.count('read', list, venue[list]?.length ?? 0);
      return {
        venue: withLanguages(
          parseVenue({ ...venue, ...(name && { name }), ...(timeZone && { timeZone }) }),
          languages,
        ),
        report: context.close(),
      };
    }
    const layers = 'plain' in source ? readLayers(source.plain) : undefined;
    const plan =
      'plain' in source
        ? plainPlan(layers ?? [], mapping ?? {}, options, context)
        : 'osm' in source
          ? osmPlan(source.osm, options, context)
          : imdfPlan(new Archive(source.imdf, source.manifest, context), options, context);
    const draft = buildDraft(plan, context);
    if (layers) checkUnderstood(draft, layers, !!mapping);
    if (![...draft.partitions].some(({ area }) => area.polygons.length)) {
      const [first] = context.report.warnings;
      throw unreadable(
        'Nothing in the map can be walked in.',
        first
          ? `The first fault is in ${quote(first.feature)}. ${first.message}`
          : 'It needs rooms or hallways that are open to the public.',
      );
    }
    const venue = writeVenue(
      draft,
      plan,
      name ?? plan.name ?? (baseName(file ?? (layers ? folderOf(files) : '')) || 'Imported venue'),
      languages,
    );
    return { venue, report: context.close() };
  });
}

/** A mapping for plain GeoJSON to start from, as JSON: what was guessed, and a rule to fill in for each common value. */
export function writeMapping(files: readonly SourceFile[]): string {
  const context = new ImportContext();
  return inFile(files.length === 1 ? files[0].name : undefined, () => {
    const source = readSource(files, true, context);
    if ('plain' in source) return starterMapping(readLayers(source.plain), context);
    throw unreadable(
      `A mapping is for plain GeoJSON, and this is ${source.format}.`,
      'Import it without one.',
    );
  });
}
