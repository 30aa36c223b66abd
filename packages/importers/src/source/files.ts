import { inFile } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { unreadable } from '../input/json.js';
import { decodeBinary, isGzip, isZip, Unpacker, type SourceFile } from '../input/packed.js';
import { openZip, type ZipEntry } from '../input/zip.js';
import { checkLimit } from '../limits.js';

/** Zips within zips, as where each floor has its own. */
const DEEPEST_ZIP = 3;

const MAP = /\.(?:(?:geo)?json|osm|pbf)(?:\.gz)?$/i;
const ZIP = /\.zip$/i;
/** Archives made on a Mac hold a hidden twin of each file. */
const SYSTEM = /(?:^|[/\\])(?:\.[^./\\]|__MACOSX|(?:Thumbs\.db|desktop\.ini)$)/i;
/** Files that are likely to hold a part of the map, unlike a picture or a licence. */
const OTHER_MAP =
  /\.(?:shp|gpkg|km[lz]|gml|dxf|dwg|ifc|svg|topojson|geojson[ls]|ndjson|fgb|7z|rar|tar|tgz|gz|bz2|xz)$/i;

/** Other archives, by their first bytes. */
const ARCHIVES: [name: string, offset: number, signature: string][] = [
  ['7z', 0, '7z\xbc\xaf'],
  ['RAR', 0, 'Rar!'],
  ['bzip2', 0, 'BZh'],
  ['xz', 0, '\xfd7zXZ'],
  ['tar', 257, 'ustar\0'],
  ['tar', 257, 'ustar  \0'],
];

function refuseOtherArchive(bytes: Uint8Array): void {
  const [name] =
    ARCHIVES.find(([, at, mark]) => String.fromCharCode(...bytes.subarray(at, at + mark.length)) === mark) ??
    [];
  if (name)
    throw unreadable(
      `This is a ${name} archive, which is not read.`,
      'Unpack it, and give the map or its folder.',
    );
}

/** Enters a file that is not read in the account, with a warning if it may hold a part of the map. */
export function leaveFile(name: string, context: ImportContext): void {
  const leave = (reason: string, warning?: string): void => {
    context.account.leave('file', name, reason);
    if (warning) context.warn(name, warning);
  };
  if (SYSTEM.test(name)) leave('hidden, or the system’s own');
  else if (ZIP.test(name))
    leave(
      'a zip beside the map',
      'The zip is not opened, since map files lie beside it. Unpack it if it is a part of the map.',
    );
  else if (MAP.test(name))
    leave(
      'not a part of this map',
      'The file is not read with the others. Import it alone, or add it as GeoJSON beside them.',
    );
  else if (OTHER_MAP.test(name))
    leave(
      'in a format that is not read',
      'Its format is not read. If it is a part of the map, convert it to GeoJSON.',
    );
  else leave('no map');
}

/** Opens the archives of one import, under one limit on their files and on what they unpack to. */
class FileCollector {
  private readonly context: ImportContext;
  private readonly unpacker = new Unpacker();
  private count = 0;

  constructor(context: ImportContext) {
    this.context = context;
  }

  gunzip({ name, bytes }: SourceFile): SourceFile {
    if (!isGzip(bytes)) return { name, bytes };
    return { name, bytes: inFile(name, () => decodeBinary('gzip', () => this.unpacker.inflate(bytes))) };
  }

  /** The map files among some entries. A zip among them is opened only if there are none: it may well be a backup. */
  mapsAmong(entries: readonly ZipEntry[], depth: number): SourceFile[] {
    const named = (pattern: RegExp): ZipEntry[] =>
      entries.filter(({ name }) => pattern.test(name) && !SYSTEM.test(name));
    const maps = named(MAP);
    const zips = maps.length ? [] : named(ZIP);
    const wanted = new Set([...maps, ...zips]);
    for (const entry of entries) if (!wanted.has(entry)) leaveFile(entry.name, this.context);
    // The directory alone is enough to refuse an honest archive that is too big.
    if (depth > 0) this.unpacker.checkRoomFor([...wanted].reduce((sum, { size }) => sum + size, 0));
    return [...wanted].flatMap(({ name, read }) => {
      const bytes = read();
      const unpackedName = name.replace(/\.gz$/i, '');
      this.context.account.use('file', unpackedName);
      if (!ZIP.test(name)) return { ...this.gunzip({ name, bytes }), name: unpackedName };
      return inFile(name, () => this.unzip({ name, bytes }, `${name.replace(ZIP, '')}/`, depth + 1));
    });
  }

  /** The map files of a zip, each with `folder` before its name. */
  unzip({ name, bytes }: SourceFile, folder: string, depth: number): SourceFile[] {
    if (depth > DEEPEST_ZIP)
      throw unreadable(`Zips are nested more than ${DEEPEST_ZIP} deep.`, 'Unpack the outer ones.');
    const { entries, assumedEncoding } = openZip(bytes, 'zip', this.unpacker, (count) =>
      checkLimit(
        'files',
        (this.count += count),
        'The number of files in the zip',
        'Zip the map’s files alone.',
      ),
    );
    if (assumedEncoding) {
      const problem = `The zip does not say how the names of its files are encoded, so they are read as ${assumedEncoding}.`;
      this.context.warn(name, `${problem} If the floors come out wrong, unpack it and give the folder.`);
    }
    const latest = new Map<string, ZipEntry>();
    for (const entry of entries) {
      const path = folder + entry.name;
      if (latest.has(path) && MAP.test(path))
        this.context.warn(path, 'The zip holds this file twice. The later one is read.');
      latest.set(path, { ...entry, name: path });
    }
    return this.mapsAmong([...latest.values()], depth);
  }
}

/**
 * The files that may hold the map, unpacked. Each file that was given or found enters the account. One file alone is
 * told by its content, and any among others by its name.
 */
export function collectFiles(
  files: readonly SourceFile[],
  context: ImportContext,
): { maps: SourceFile[]; isFolder: boolean } {
  checkLimit('files', files.length, 'The number of files', 'Give the map’s own folder.');
  checkLimit(
    'fileBytes',
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    'The size of the map',
  );
  const collector = new FileCollector(context);
  if (files.length !== 1) {
    const entries = files.map(({ name, bytes }) => ({ name, size: bytes.length, read: () => bytes }));
    return { maps: collector.mapsAmong(entries, 0), isFolder: true };
  }
  const file = collector.gunzip(files[0]);
  refuseOtherArchive(file.bytes);
  context.account.use('file', file.name);
  return isZip(file.bytes)
    ? { maps: collector.unzip(file, '', 1), isFolder: true }
    : { maps: [file], isFolder: false };
}
