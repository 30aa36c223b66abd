import { existsSync } from 'node:fs';
import { readFile, writeFileAtomically } from '@tikrq/files';
import {
  applyFixes,
  checkVenue,
  IMPORT_LIMITS,
  importVenue,
  writeMapping,
  type ImportReport,
} from '@tikrq/importers';
import { inFile, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { badArgument } from '../arguments/values.js';
import { printLines } from '../io/output.js';
import { refuseOverwriting } from '../io/overwriting.js';
import { listSources, readSources } from '../io/sources.js';
import { formatVenue } from '../io/venue.js';
import { PROGRAM, typed } from '../text/command.js';
import { counted } from '../text/counted.js';
import { summarise } from './check.js';
import { addShops, withHolidays } from './import-steps.js';

interface ImportFlags {
  output?: string;
  mapping?: string;
  writeMapping?: string;
  fixes?: string;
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

function describeCounts(report: ImportReport): string[] {
  return (['Read', 'Inferred', 'Skipped'] as const).map((heading) => {
    const counts = Object.entries(report[heading.toLowerCase() as Lowercase<typeof heading>]);
    return `${heading}: ${counts.map(([what, count]) => `${what} ${count}`).join(', ') || 'nothing'}.`;
  });
}

function describeGuesses({ guessed }: ImportReport): string[] {
  const guesses = Object.entries(guessed ?? {}).map(([what, answers]) => `${what}: ${answers.join(', ')}`);
  return guesses.length ? [`Guessed: ${guesses.join('; ')}.`] : [];
}

function addFixes(venue: Venue, file: string): { venue: Venue; summary: string } {
  const { fixes, warnings, ...fixed } = applyFixes(venue, readFile(file, IMPORT_LIMITS.fileBytes), { file });
  printLines(
    warnings.map(({ fix, message }) => `warning: ${file}, fix ${fix}: ${message}`),
    process.stderr,
  );
  return { ...fixed, summary: `Fixes: ${fixes.length - warnings.length} of ${fixes.length} applied.` };
}

async function startMapping(path: string, file: string): Promise<void> {
  if (existsSync(file))
    throw new TikrqError(
      'invalid-argument',
      'The file is there already.',
      'Give --write-mapping a new name.',
      { file },
    );
  await writeFileAtomically(
    file,
    inFile(path, () => writeMapping(readSources(listSources(path).files, path))),
  );
  printLines([`Wrote ${file}. Edit it, and import with --mapping ${typed(file)}.`]);
}

export async function importMap(path: string, flags: ImportFlags): Promise<number> {
  const { output, shops, fixes, encoding, bbox, name, timeZone, languages, holidays } = flags;
  if (flags.writeMapping !== undefined) await startMapping(path, flags.writeMapping);
  if (output === undefined) {
    if (flags.writeMapping !== undefined) return 0;
    throw new TikrqError(
      'invalid-argument',
      'The venue has nowhere to go.',
      'Name its file with -o, --output <file>.',
    );
  }
  const box = bbox === undefined ? undefined : readBox(bbox);
  const { files, otherFiles } = listSources(path);
  const mapping =
    flags.mapping === undefined
      ? undefined
      : { name: flags.mapping, bytes: readFile(flags.mapping, IMPORT_LIMITS.fileBytes) };
  const { venue: map, report } = inFile(path, () =>
    importVenue(readSources(files, path), {
      bbox: box,
      name,
      timeZone,
      languages: languages?.split(','),
      mapping,
      otherFiles,
    }),
  );
  printLines(
    report.warnings.map(({ feature, message }) => `warning: ${feature}: ${message}`),
    process.stderr,
  );
  const fixed = fixes === undefined ? { venue: map, summary: undefined } : addFixes(map, fixes);
  const listed =
    shops === undefined
      ? { ...fixed, summary: undefined, warnings: [] }
      : addShops(fixed.venue, shops, encoding);
  const { venue, summary, warnings } = await withHolidays(listed.venue, holidays);
  printLines(
    [...listed.warnings, ...warnings].map(({ feature, message }) => `warning: ${feature}: ${message}`),
    process.stderr,
  );
  // A venue may be brought up to date in place; a map or a list is not ours to replace.
  refuseOverwriting('The venue', output, [
    ...(/tikrq/i.test(report.format) ? [] : files),
    ...[shops, fixes, flags.mapping].flatMap((file) => file ?? []),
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
    ...describeGuesses(report),
    ...describeCounts(report),
    ...[fixed.summary ?? [], listed.summary ?? [], summary ?? []].flat(),
    `Check: ${summarise(findings)}.${findings.length ? ` "${PROGRAM} check ${typed(output)}" lists them.` : ''}`,
  ]);
  return 0;
}
