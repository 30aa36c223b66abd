import { existsSync } from 'node:fs';
import { readFile, writeFileAtomically } from '@tikrq/files';
import { checkVenue, IMPORT_LIMITS, importVenue, writeMapping } from '@tikrq/importers';
import { inFile, TikrqError } from '@tikrq/indoor-graph';
import { badArgument } from '../arguments/values.js';
import { refuseOtherKind } from '../io/file-kind.js';
import { printLines } from '../io/output.js';
import { refuseOverwriting } from '../io/overwriting.js';
import { listSources, readSources } from '../io/sources.js';
import { formatVenue } from '../io/venue.js';
import { PROGRAM, typed } from '../text/command.js';
import { counted } from '../text/counted.js';
import { accountLines, countLines, unreadLines, warningLines } from '../text/import-summary.js';
import { summarise } from './check.js';
import { joinAccounts, writeReport } from './import-report.js';
import { addFixes, addShops, withHolidays, type StepResult } from './import-steps.js';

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
  date?: string;
  report?: string;
}

/** A list's warnings each ask for an edit of its own, so more of them are spelt out than of a map's. */
const MOST_ALIKE_IN_LISTS = 30;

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
  const { output, shops, fixes, encoding, bbox, name, timeZone, languages, holidays, date } = flags;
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
      date,
    }),
  );
  const none: StepResult = { venue: map, warnings: [] };
  const fixed = fixes === undefined ? none : addFixes(map, fixes);
  const listed =
    shops === undefined ? { ...none, venue: fixed.venue } : addShops(fixed.venue, shops, encoding);
  const dated = await withHolidays(listed.venue, holidays, date);
  const { venue } = dated;
  const steps = [fixed, listed, dated];
  const ownWarnings = steps.flatMap(({ warnings }) => warnings);
  const whole = {
    ...report,
    warnings: [...report.warnings, ...ownWarnings],
    account: joinAccounts(report.account, listed.account),
  };
  const findings = checkVenue(venue);
  const inputs = [shops, fixes, flags.mapping].flatMap((file) => file ?? []);
  // A venue may be brought up to date in place; a map or a list is not ours to replace.
  refuseOverwriting('The venue', output, [...(/tikrq/i.test(report.format) ? [] : files), ...inputs]);
  refuseOtherKind('venue', output, '-o');
  // The report comes first, so that the old venue stays if it cannot be written.
  if (flags.report !== undefined)
    await writeReport(flags.report, whole, findings, output, [...files, ...inputs]);
  await writeFileAtomically(output, formatVenue(venue));
  printLines(
    [
      ...warningLines(report.warnings),
      ...unreadLines(report.unread),
      ...warningLines(ownWarnings, MOST_ALIKE_IN_LISTS),
    ],
    process.stderr,
  );
  const sizes = [
    counted(venue.levels.length, 'level'),
    counted(venue.partitions.length, 'partition'),
    counted(venue.doors.length, 'door'),
  ];
  const isWhole = !whole.warnings.length && !whole.unread.length && !whole.account.unused.length;
  const where = flags.report === undefined ? '--report FILE lists' : `${flags.report} lists`;
  printLines([
    `Wrote ${output} from ${report.format}: ${sizes.join(', ')}.`,
    ...countLines(report),
    ...steps.flatMap(({ summary }) => summary ?? []),
    ...accountLines(whole.account),
    ...(isWhole
      ? []
      : [
          `Import: ${counted(whole.warnings.length, 'warning')}, ${counted(whole.unread.length, 'unread key')}. ${where} these, and all that is unused.`,
        ]),
    `Check: ${summarise(findings)}.${findings.length ? ` "${PROGRAM} check ${typed(output)}" lists them.` : ''}`,
  ]);
  return 0;
}
