import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { onFile, readFile } from '@tikrq/files';
import { IMPORT_LIMITS } from '@tikrq/importers';
import { TikrqError } from '@tikrq/indoor-graph';

/** Folders within folders, as in `terminal/level 1/layers`. */
const DEEPEST = 4;

function overLimit(path: string): TikrqError {
  const problem = `The folder is over the limit of ${IMPORT_LIMITS.files} files or ${IMPORT_LIMITS.fileBytes / 2 ** 20} MiB.`;
  return new TikrqError('limit-exceeded', problem, 'Name the folder of one building’s map.', { file: path });
}

/** Whether the file is a venue, such as an earlier import left beside its sources. */
function isVenue(file: string): boolean {
  const [descriptor, head] = [onFile(file, () => openSync(file, 'r')), Buffer.alloc(200)];
  try {
    return head.toString('utf8', 0, readSync(descriptor, head)).includes('"tikrq-venue"');
  } finally {
    closeSync(descriptor);
  }
}

/** The file, or the JSON files in a folder and below it. Venues among them are no sources, unless there is no other. */
export function listSources(path: string): string[] {
  if (!onFile(path, () => statSync(path)).isDirectory()) return [path];
  const files: string[] = [];
  const folders = [{ folder: path, depth: 0 }];
  for (const { folder, depth } of folders) {
    for (const entry of onFile(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      const inner = join(folder, entry.name);
      if (/^(\.|__MACOSX$|node_modules$)/.test(entry.name)) continue;
      if (!entry.isDirectory()) files.push(...(/\.(geo)?json$/i.test(entry.name) ? [inner] : []));
      else if (depth < DEEPEST) folders.push({ folder: inner, depth: depth + 1 });
    }
    if (Math.max(files.length, folders.length) > IMPORT_LIMITS.files) throw overLimit(path);
  }
  const maps = files.filter((file) => !isVenue(file));
  if (files.length) return (maps.length ? maps : files).sort();
  const fix = 'Name a folder of GeoJSON or IMDF, or a map file.';
  throw new TikrqError('invalid-import', 'The folder has no .geojson file.', fix, { file: path });
}

/** Each is named by its path from the folder on, since a folder's name may be a level's. */
export function readSources(files: readonly string[], path: string): { name: string; bytes: Uint8Array }[] {
  const total = files.reduce((sum, file) => sum + onFile(file, () => statSync(file)).size, 0);
  if (files.length > 1 && total > IMPORT_LIMITS.fileBytes) throw overLimit(path);
  const root = files.length > 1 ? basename(resolve(path)) : '';
  return files.map((file) => ({
    name: file === path ? basename(file) : join(root, relative(path, file)),
    bytes: readFile(file, IMPORT_LIMITS.fileBytes),
  }));
}
