import { basename, extname, join, resolve } from 'node:path';
import { syntheticMall } from '@tikrq/datasets';
import { readAuthorsQueries, readAuthorsVenue } from '@tikrq/datasets/node';
import { didYouMean, quote, readVenue, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { isFolder, listFolder, readBytes } from './files.js';
import { parseSuite, type Suite } from './work/cases.js';
import { readLists, type ListCase } from './work/lists.js';
import { GENERATED, HANGZHOU, Mall, SYNTHETIC } from './work/mall.js';

/** The venues and stored queries that a user asks for. The README describes each. */
export interface InputOptions {
  authors?: string;
  replay?: string[];
  lists?: string;
  venue?: string;
  mall?: string[];
}

export interface Inputs {
  /** The malls on which the sections run. */
  malls: Mall[];
  /** The malls that have stored queries. */
  replayed: Mall[];
  lists?: ListCase[];
}

/** The venues by id, each with its stored suites. A later venue of the same id takes the earlier one's place. */
class VenueSet {
  readonly venues = new Map<string, Venue>();
  private readonly suites = new Map<string, Map<string, Suite>>();

  addFile(file: string): string {
    const id = basename(file, extname(file));
    this.venues.set(id, readVenue(readBytes(file), file));
    return id;
  }

  store(id: string, name: string, suite: Suite): void {
    const suites = this.suites.get(id) ?? new Map<string, Suite>();
    this.suites.set(id, suites.set(suites.has(name) ? suite.file : name, suite));
  }

  malls(): Mall[] {
    return [...this.venues].map(([id, venue]) => new Mall(id, venue, this.suites.get(id)));
  }
}

function addFolder(venueSet: VenueSet, folder: string): void {
  const cases = join(folder, 'cases');
  const names = listFolder(cases).filter((name) => /^.+\.[^.]+\.jsonl$/.test(name));
  if (!names.length) {
    const fix = 'Name them VENUE.SUITE.jsonl, after venues/VENUE.json.';
    throw new TikrqError('file-error', 'There are no query files here.', fix, { file: cases });
  }
  const read = new Set<string>();
  for (const name of names) {
    const stem = basename(name, '.jsonl');
    const id = basename(stem, extname(stem));
    if (!read.has(id)) read.add(venueSet.addFile(join(folder, 'venues', `${id}.json`)));
    const file = join(cases, name);
    venueSet.store(id, extname(stem).slice(1), parseSuite(readBytes(file), file));
  }
}

function authorsSuite(file: string, authors: string | undefined): Suite {
  if (authors === undefined) {
    const problem = "A .txt file is read as one of the authors' query files, which give words by number.";
    throw new TikrqError('invalid-argument', problem, 'Add --authors DIR, or name JSON lines .jsonl.', {
      file,
    });
  }
  return {
    file,
    cases: readAuthorsQueries(authors, resolve(file)).map((query, n) => ({ line: n + 1, query })),
  };
}

/** Reads everything before anything is timed, so that a wrong path fails at once. */
export function readInputs({ authors, replay = [], lists, venue, mall: chosen }: InputOptions): Inputs {
  const venueSet = new VenueSet();
  venueSet.venues.set(GENERATED, syntheticMall());
  if (authors !== undefined) {
    venueSet.venues.set(HANGZHOU, readAuthorsVenue(authors, 'hangzhou'));
    venueSet.venues.set(SYNTHETIC, readAuthorsVenue(authors, 'synthetic'));
  }
  const named = venue === undefined ? undefined : venueSet.addFile(venue);
  for (const path of replay) {
    if (isFolder(path)) addFolder(venueSet, path);
    else if (extname(path) === '.txt') venueSet.store(named ?? SYNTHETIC, path, authorsSuite(path, authors));
    else venueSet.store(named ?? GENERATED, path, parseSuite(readBytes(path), path));
  }

  const ids = [...venueSet.venues.keys()];
  for (const id of chosen ?? []) {
    if (ids.includes(id)) continue;
    const fix = didYouMean(id, ids) ?? `Use one of: ${ids.join(', ')}.`;
    throw new TikrqError('invalid-argument', `There is no mall ${quote(id)}.`, fix, { field: '--mall' });
  }
  const all = venueSet.malls().filter(({ id }) => chosen?.includes(id) ?? true);
  const standard = [GENERATED, HANGZHOU, SYNTHETIC, named];
  return {
    malls: all.filter(({ id, stored }) => chosen || standard.includes(id) || stored.has('default')),
    replayed: all.filter(({ stored }) => stored.size),
    lists: lists === undefined ? undefined : readLists(lists),
  };
}
