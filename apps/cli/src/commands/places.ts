import { extname } from 'node:path';
import { writeFileAtomically } from '@tikrq/files';
import type { PlaceInfo, Planner } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';
import { badArgument } from '../arguments/values.js';
import { jsonLine, printLines, textOf } from '../io/output.js';
import { refuseOverwriting, refuseReplacingVenue } from '../io/overwriting.js';
import { loadPlanner } from '../io/venue.js';
import { table } from '../text/table.js';

const SUGGESTIONS = 20;
const TAGS_SHOWN = 5;
const HEADINGS = ['NAME', 'CATEGORY', 'LEVEL', 'ID', 'TAGS'];
const ENDINGS = new Map(Object.entries({ '.xlsx': 'xlsx', '.csv': 'csv', '.json': 'json', '.txt': 'text' }));

interface PlacesFlags {
  venue?: string;
  format?: string;
  output?: string;
}

function placeRows({ venue: { levels, partitions } }: Planner, listed: readonly PlaceInfo[]): string[][] {
  const levelNames = new Map(levels.map(({ id, name }) => [id, name ?? id]));
  const tagsOf = new Map(partitions.map(({ id, tags = [] }) => [id, tags]));
  return listed.map(({ id, level, name = '', category = '' }) => {
    const tags = tagsOf.get(id) ?? [];
    const shown = [
      ...tags.slice(0, TAGS_SHOWN).map((tag) => tag.trim()),
      ...(tags.length > TAGS_SHOWN ? ['…'] : []),
    ];
    return [name, category, levelNames.get(level) ?? level, id, shown.join(', ')];
  });
}

function describePlaces(planner: Planner): string[] {
  const { doors, transports = [] } = planner.venue;
  const rows = placeRows(planner, planner.places());
  rows.sort((a, b) => a[1].localeCompare(b[1], 'en') || a[0].localeCompare(b[0], 'en', { numeric: true }));
  const rides = transports.map(({ id, kind, name = '' }) => [name, kind, id]);
  const queues = doors.flatMap(({ id, connects, waitTime }) =>
    waitTime ? [[formatDuration(waitTime), connects.join(' and '), id]] : [],
  );
  return [
    ...table([HEADINGS, ...rows]),
    ...(rides.length ? ['', ...table([['TRANSPORT', 'KIND', 'ID'], ...rides])] : []),
    ...(queues.length ? ['', ...table([['QUEUE', 'BETWEEN', 'ID'], ...queues])] : []),
    '',
    'A name or id serves for --from, --to and --wait; a name, category or tag for --via; an id for --closed.',
  ];
}

function describeMatches(planner: Planner, prefix: string, format: string): string {
  const found = planner.search(prefix, SUGGESTIONS);
  const completions = planner.suggest(prefix, SUGGESTIONS);
  const others = found.needs.filter((need) => !completions.some(({ word }) => word === need.word));
  const words = [...completions, ...others].slice(0, SUGGESTIONS);
  if (format === 'json') return jsonLine(words);
  if (words.length + found.places.length === 0) return textOf([`Nothing here is like "${prefix}".`]);
  const rows = words.map(({ word, kind, count }) => [word, kind, `${count}`]);
  return textOf([
    ...(rows.length ? table([['WORD', 'KIND', 'PLACES'], ...rows]) : []),
    ...(rows.length && found.places.length ? [''] : []),
    ...(found.places.length ? table([HEADINGS, ...placeRows(planner, found.places)]) : []),
  ]);
}

/** The format that the flag names, or else the one that the output's name ends in. */
function formatOf({ format, output }: PlacesFlags): string {
  if (output === undefined) {
    if (format === 'xlsx')
      throw badArgument('--format', format, 'A workbook needs a file: add -o shops.xlsx.');
    return format ?? 'text';
  }
  const byName = ENDINGS.get(extname(output).toLowerCase());
  const chosen = format ?? byName;
  if (!chosen)
    throw badArgument('--output', output, 'End the name in .xlsx, .csv, .json or .txt, or give --format.');
  if (byName && byName !== 'text' && byName !== chosen)
    throw badArgument('--format', chosen, `The file’s name says ${byName}. Change one of the two.`);
  return chosen;
}

async function listing(
  planner: Planner,
  prefix: string | undefined,
  format: string,
): Promise<string | Buffer> {
  if (format === 'csv' || format === 'xlsx') {
    if (prefix !== undefined)
      throw badArgument('--format', format, 'The shop list is always whole: leave out the word.');
    const { writeShopList, writeShopWorkbook } = await import('./shop-list.js');
    return format === 'csv' ? writeShopList(planner.venue) : Buffer.from(writeShopWorkbook(planner.venue));
  }
  if (prefix !== undefined) return describeMatches(planner, prefix, format);
  return format === 'json' ? jsonLine(planner.places()) : textOf(describePlaces(planner));
}

export async function places(prefix: string | undefined, flags: PlacesFlags): Promise<number> {
  const { venue, output } = flags;
  const format = formatOf(flags);
  const content = await listing(await loadPlanner(venue), prefix, format);
  if (output === undefined) process.stdout.write(content);
  else {
    refuseOverwriting('The list', output, venue === undefined ? [] : [venue]);
    refuseReplacingVenue(output, '-o');
    await writeFileAtomically(output, content);
    printLines([`Wrote ${output}.`], process.stderr);
  }
  return 0;
}
