import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { applyShopList, checkVenue, IMPORT_LIMITS, importVenue, type ImportReport } from '@tikrq/importers';
import { inFile, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { badArgument } from '../arguments/values.js';
import { onFile, readFile, writeFileAtomically } from '../io/files.js';
import { printLines } from '../io/output.js';
import { formatVenue } from '../io/venue.js';
import { PROGRAM, typed } from '../text/command.js';
import { counted } from '../text/counted.js';
import { summarise } from './check.js';

interface ImportFlags {
  output: string;
  shops?: string;
  encoding?: string;
  bbox?: string;
  name?: string;
  timeZone?: string;
  languages?: string;
  holidays?: string;
}

function readBox(text: string): [number, number, number, number] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length === 4 && numbers.every(Number.isFinite))
    return [numbers[0], numbers[1], numbers[2], numbers[3]];
  throw badArgument(
    '--bbox',
    text,
    'Give west,south,east,north in degrees, such as 13.36,52.52,13.38,52.53.',
  );
}

/** The file, or the JSON files of a folder. One that holds only a folder, as an unpacked archive may, stands for that. */
function listSources(path: string): string[] {
  if (!onFile(path, () => statSync(path)).isDirectory()) return [path];
  const entries = onFile(path, () => readdirSync(path, { withFileTypes: true })).filter(
    ({ name }) => !/^(\.|__MACOSX)/.test(name),
  );
  const files = entries.filter((entry) => !entry.isDirectory() && /\.(geo)?json$/i.test(entry.name));
  if (files.length) return files.map(({ name }) => join(path, name)).sort();
  if (entries.length === 1 && entries[0].isDirectory()) return listSources(join(path, entries[0].name));
  throw new TikrqError(
    'invalid-import',
    'The folder has no .geojson file.',
    'Name an IMDF folder, or a map file.',
    { file: path },
  );
}

function readSources(files: readonly string[], path: string): { name: string; bytes: Uint8Array }[] {
  const total = files.reduce((sum, file) => sum + onFile(file, () => statSync(file)).size, 0);
  if (files.length > 1 && (files.length > IMPORT_LIMITS.files || total > IMPORT_LIMITS.fileBytes)) {
    const problem = `The folder is over the limit of ${IMPORT_LIMITS.files} files or ${IMPORT_LIMITS.fileBytes / 2 ** 20} MiB.`;
    throw new TikrqError('limit-exceeded', problem, 'Name the folder of one IMDF archive.', { file: path });
  }
  return files.map((file) => ({ name: basename(file), bytes: readFile(file, IMPORT_LIMITS.fileBytes) }));
}

function refuseOverwriting(output: string, inputs: readonly string[]): void {
  const target = onFile(output, () => statSync(output, { throwIfNoEntry: false }));
  if (
    !target?.isFile() ||
    !inputs.some((input) => statSync(input).ino === target.ino && statSync(input).dev === target.dev)
  )
    return;
  throw new TikrqError(
    'invalid-argument',
    'The venue would overwrite its own source.',
    'Give -o another name.',
    { file: output },
  );
}

function describeCounts(report: ImportReport): string[] {
  return (['Read', 'Inferred', 'Skipped'] as const).map((heading) => {
    const counts = Object.entries(report[heading.toLowerCase() as Lowercase<typeof heading>]);
    return `${heading}: ${counts.map(([what, count]) => `${what} ${count}`).join(', ') || 'nothing'}.`;
  });
}

function addShops(
  venue: Venue,
  file: string,
  encoding: string | undefined,
): { venue: Venue; summary: string } {
  const result = applyShopList(venue, readFile(file, IMPORT_LIMITS.fileBytes), { encoding, file });
  printLines(
    result.warnings.map(({ line, message }) => `warning: ${file}, line ${line}: ${message}`),
    process.stderr,
  );
  return {
    venue: result.venue,
    summary: `Shop list: ${counted(result.matched, 'row')} matched, ${counted(result.warnings.length, 'warning')}.`,
  };
}

/** Gives the venue the holidays that are asked for, or those of its position if its hours need any. */
async function withHolidays(
  venue: Venue,
  text: string | undefined,
): Promise<{ venue: Venue; summary?: string }> {
  if (text === undefined && !checkVenue(venue).some(({ code }) => code === 'no-public-holidays'))
    return { venue };
  const items = text?.split(/[\s,;]+/).filter((item) => item && item !== 'none');
  const [region, other] = items?.filter((item) => !/^\d/.test(item)) ?? [];
  if (other)
    throw badArgument('--holidays', text ?? '', 'Give one region, dates or both, such as DE-BY,2027-08-08.');
  const { addHolidays } = await import('@tikrq/importers/node');
  const added = addHolidays(venue, { region, dates: items?.filter((item) => /^\d/.test(item)) });
  const dates = added.venue.holidays ?? [];
  if (text === undefined && !added.region) return { venue };
  const span = dates.length ? ` from ${dates[0].slice(0, 4)} to ${dates.at(-1)?.slice(0, 4)}` : '';
  const hint =
    text === undefined && !added.region?.includes('-') ? ' For a state’s own, name it with --holidays.' : '';
  return {
    venue: added.venue,
    summary: `Holidays${added.region ? ` of ${added.region}` : ''}: ${counted(dates.length, 'date')}${span}.${hint}`,
  };
}

export async function importMap(
  path: string,
  { output, shops, encoding, bbox, name, timeZone, languages, holidays }: ImportFlags,
): Promise<number> {
  const box = bbox === undefined ? undefined : readBox(bbox);
  const files = listSources(path);
  const { venue: map, report } = inFile(path, () =>
    importVenue(readSources(files, path), { bbox: box, name, timeZone, languages: languages?.split(',') }),
  );
  printLines(
    report.warnings.map(({ feature, message }) => `warning: ${feature}: ${message}`),
    process.stderr,
  );
  const listed = shops === undefined ? { venue: map, summary: undefined } : addShops(map, shops, encoding);
  const { venue, summary } = await withHolidays(listed.venue, holidays);
  // A venue may be brought up to date in place; a map or a shop list is not ours to replace.
  refuseOverwriting(output, [
    ...(/tikrq/i.test(report.format) ? [] : files),
    ...(shops === undefined ? [] : [shops]),
  ]);
  await writeFileAtomically(output, formatVenue(venue));
  const findings = checkVenue(venue);
  const sizes = [
    counted(venue.levels.length, 'level'),
    counted(venue.partitions.length, 'partition'),
    counted(venue.doors.length, 'door'),
  ];
  printLines([
    `Wrote ${output} from ${report.format}: ${sizes.join(', ')}.`,
    ...describeCounts(report),
    ...[listed.summary ?? [], summary ?? []].flat(),
    `Check: ${summarise(findings)}.${findings.length ? ` "${PROGRAM} check ${typed(output)}" lists them.` : ''}`,
  ]);
  return 0;
}
