import type { PlaceInfo, Planner } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';
import { badArgument } from '../arguments/values.js';
import { jsonLine, printLines } from '../io/output.js';
import { loadPlanner } from '../io/venue.js';
import { table } from '../text/table.js';

const SUGGESTIONS = 20;
const TAGS_SHOWN = 5;
const HEADINGS = ['NAME', 'CATEGORY', 'LEVEL', 'ID', 'TAGS'];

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

export async function places(
  prefix: string | undefined,
  flags: { venue?: string; format: string },
): Promise<number> {
  const planner = await loadPlanner(flags.venue);
  if (prefix === undefined) {
    if (flags.format === 'csv')
      process.stdout.write((await import('./shop-list.js')).writeShopList(planner.venue));
    else if (flags.format === 'json') process.stdout.write(jsonLine(planner.places()));
    else printLines(describePlaces(planner));
    return 0;
  }
  if (flags.format === 'csv')
    throw badArgument('--format', 'csv', 'The shop list is always whole: leave out the word.');
  const found = planner.search(prefix, SUGGESTIONS);
  const completions = planner.suggest(prefix, SUGGESTIONS);
  const others = found.needs.filter((need) => !completions.some(({ word }) => word === need.word));
  const words = [...completions, ...others].slice(0, SUGGESTIONS);
  if (flags.format === 'json') process.stdout.write(jsonLine(words));
  else if (words.length + found.places.length === 0) printLines([`Nothing here is like "${prefix}".`]);
  else {
    const rows = words.map(({ word, kind, count }) => [word, kind, `${count}`]);
    printLines([
      ...(rows.length ? table([['WORD', 'KIND', 'PLACES'], ...rows]) : []),
      ...(rows.length && found.places.length ? [''] : []),
      ...(found.places.length ? table([HEADINGS, ...placeRows(planner, found.places)]) : []),
    ]);
  }
  return 0;
}
