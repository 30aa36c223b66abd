import { readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { onFile, readFile } from '@tikrq/files';
import { IMPORT_LIMITS, type ImportOptions } from '@tikrq/importers';
import { TikrqError } from '@tikrq/indoor-graph';
import { kindOfFile } from './file-kind.js';

/** Folders within folders, as in `terminal/level 1/layers`. */
const DEEPEST = 4;
/** Files of any kind, such as logos, beside those of the map. */
const MOST_LISTED = 100 * IMPORT_LIMITS.files;

function overLimit(path: string): TikrqError {
  const problem = `The folder is over the limit of ${IMPORT_LIMITS.files} files or ${IMPORT_LIMITS.fileBytes / 2 ** 20} MiB.`;
  return new TikrqError('limit-exceeded', problem, 'Name the folder of one building’s map.', { file: path });
}

/** The files in a folder and below it, each with its depth. A hidden folder counts as one file. */
function walk(path: string): { file: string; depth: number; isHidden: boolean }[] {
  const found: ReturnType<typeof walk> = [];
  const folders = [{ folder: path, depth: 0 }];
  for (const { folder, depth } of folders) {
    for (const entry of onFile(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      const [file, isHidden] = [join(folder, entry.name), /^(\.|__MACOSX$|node_modules$)/.test(entry.name)];
      if (entry.isDirectory() && !isHidden) folders.push({ folder: file, depth: depth + 1 });
      else found.push({ file, depth, isHidden });
    }
    if (folders.length > IMPORT_LIMITS.files || found.length > MOST_LISTED) throw overLimit(path);
  }
  return found.sort((a, b) => (a.file < b.file ? -1 : 1));
}

/**
 * The file, or the map's files in a folder: its JSON, or else its other maps, or else its zips. Venues
 * are no sources, unless there is no other. `otherFiles` are all the rest, for the account.
 */
export function listSources(path: string): { files: string[]; otherFiles: ImportOptions['otherFiles'] } {
  if (!onFile(path, () => statSync(path)).isDirectory()) return { files: [path], otherFiles: [] };
  const all = walk(path);
  const named = (pattern: RegExp): string[] =>
    all.flatMap(({ file, depth, isHidden }) =>
      !isHidden && depth <= DEEPEST && pattern.test(file) ? file : [],
    );
  const json = named(/\.(geo)?json$/i);
  if (json.length > IMPORT_LIMITS.files) throw overLimit(path);
  const venues = json.filter((file) => kindOfFile(file) === 'venue');
  const reports = json.filter((file) => kindOfFile(file) === 'report');
  const maps = named(/\.(geo)?json(\.gz)?$/i).filter(
    (file) => !venues.includes(file) && !reports.includes(file),
  );
  const files = [maps, named(/\.(osm|pbf)(\.gz)?$/i), named(/\.zip$/i), venues].find(({ length }) => length);
  if (!files) {
    const fix = 'Name a folder of GeoJSON or IMDF, or a map file.';
    throw new TikrqError('invalid-import', 'The folder has no .geojson file.', fix, { file: path });
  }
  const [read, earlier] = [new Set(files), new Set([...venues, ...reports])];
  const otherFiles = all
    .filter(({ file }) => !read.has(file))
    .map(({ file }) => ({
      name: nameOf(file, files, path),
      reason: earlier.has(file) ? 'a venue or a report' : undefined,
    }));
  return { files, otherFiles };
}

/** A file is named by its path from the folder on, since a folder's name may be a level's. */
function nameOf(file: string, files: readonly string[], path: string): string {
  return file === path
    ? basename(file)
    : join(files.length > 1 ? basename(resolve(path)) : '', relative(path, file));
}

export function readSources(files: readonly string[], path: string): { name: string; bytes: Uint8Array }[] {
  const total = files.reduce((sum, file) => sum + onFile(file, () => statSync(file)).size, 0);
  if (files.length > 1 && total > IMPORT_LIMITS.fileBytes) throw overLimit(path);
  return files.map((file) => ({
    name: nameOf(file, files, path),
    bytes: readFile(file, IMPORT_LIMITS.fileBytes),
  }));
}
