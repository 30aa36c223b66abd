import { inFile, parseVenue, quote, sniffEncoding, type Venue } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { typeOfFile, type Collection } from '../imdf/archive.js';
import { asObject, asText, featuresOf, readJson, unreadable, type JsonObject } from '../input/json.js';
import type { SourceFile } from '../input/packed.js';
import type { OsmFeature } from '../osm/elements.js';
import { checkRemark, readOsmGeoJson, readOverpass } from '../osm/json.js';
import { isPbf, readOsmPbf } from '../osm/pbf.js';
import { mayMatter } from '../osm/tags.js';
import { readOsmXml } from '../osm/xml.js';
import type { PlanFile } from '../plain/features.js';
import { isImdf, isOsm } from './dialect.js';
import { collectFiles, leaveFile } from './files.js';

/** What the files hold, whatever their encoding. */
export type Source = { format: string } & (
  | { venue: Venue }
  | { osm: OsmFeature[] }
  | { imdf: Collection[]; manifest: JsonObject }
  | { plain: PlanFile[] }
);

function parse({ name, bytes }: SourceFile, context: ImportContext): unknown {
  const mended = 'The JSON has a comma before a closing bracket, which was ignored.';
  return inFile(name, () => readJson(context.work, bytes, () => context.warn(name, mended)));
}

const SUPPORTED =
  'Give GeoJSON or IMDF (a file, a folder or a zip), or OpenStreetMap (.osm, .osm.pbf, Overpass JSON).';

function isManifest(name: string): boolean {
  return /(^|[/\\])manifest\.json$/i.test(name);
}

function firstCharacter(bytes: Uint8Array): string {
  return new TextDecoder(sniffEncoding(bytes)).decode(bytes.subarray(0, 4096)).trimStart().charAt(0);
}

function readJsonSource(file: SourceFile, isPlain: boolean, context: ImportContext): Source {
  const json = parse(file, context);
  const { format, elements, remark } = asObject(json);
  checkRemark(asText(remark));
  if (format === 'tikrq-venue') return { format: 'tikrq venue', venue: parseVenue(json) };
  if (Array.isArray(elements))
    return { format: 'Overpass JSON', osm: readOverpass(context.work, elements).features(mayMatter) };
  const features = featuresOf(json);
  if (!features) throw unreadable('This JSON is not a map.', SUPPORTED);
  const plain = [{ name: file.name, json, features }];
  if (!isPlain && isImdf(plain)) return { format: 'IMDF', imdf: [{ name: '', features }], manifest: {} };
  if (!isPlain && isOsm(features))
    return { format: 'OpenStreetMap GeoJSON', osm: readOsmGeoJson(features, mayMatter) };
  return { format: 'plain GeoJSON', plain };
}

function readFile(file: SourceFile, isPlain: boolean, context: ImportContext): Source {
  if (isPbf(file.bytes))
    return { format: 'OpenStreetMap PBF', osm: readOsmPbf(context.work, file.bytes).features(mayMatter) };
  const first = firstCharacter(file.bytes);
  if (first === '<')
    return { format: 'OpenStreetMap XML', osm: readOsmXml(context.work, file.bytes).features(mayMatter) };
  if (first === '{' || first === '[') return readJsonSource(file, isPlain, context);
  throw unreadable(
    file.bytes.length ? 'This is not a map in a known format.' : 'The file is empty.',
    SUPPORTED,
  );
}

function readLayers(files: readonly SourceFile[], context: ImportContext): PlanFile[] {
  return files
    .filter(({ name, bytes }) => /json$/i.test(name) && firstCharacter(bytes))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((file) => {
      const json = parse(file, context);
      return { name: file.name, json, features: featuresOf(json) ?? [] };
    });
}

/** Enters the files that the source was not made of in the account. Only those with map data get a warning. */
function leaveOthers(
  files: readonly SourceFile[],
  used: readonly { name: string }[],
  context: ImportContext,
): void {
  const names = new Set(used.map(({ name }) => name));
  for (const { name, bytes } of files) {
    if (names.has(name)) continue;
    const head = new TextDecoder(sniffEncoding(bytes)).decode(bytes.subarray(0, 4096));
    const isSettings = /json$/i.test(name) && !/"(?:geometry|coordinates|elements)"/.test(head);
    if (isSettings) context.account.leave('file', name, 'JSON with no features');
    else leaveFile(name, context);
  }
}

function readFolder(files: readonly SourceFile[], isPlain: boolean, context: ImportContext): Source {
  const maps = files.filter(({ name }) => !isManifest(name));
  const readOnly = (file: SourceFile): Source => {
    leaveOthers(files, [file], context);
    return inFile(file.name, () => readFile(file, isPlain, context));
  };
  if (maps.length === 1) return readOnly(maps[0]);
  const imdfOf = (imdf: PlanFile[]): Source => {
    const manifest = files.find(({ name }) => isManifest(name));
    leaveOthers(files, [...imdf, ...(manifest ? [manifest] : [])], context);
    return { format: 'IMDF', imdf, manifest: asObject(manifest && parse(manifest, context)) };
  };
  // Beside IMDF's unit file, files under other names are extensions, and folders further down are no part of it.
  const depth = ({ name }: SourceFile): number => name.split(/[/\\]/).length;
  const unitDepth = Math.min(...maps.filter(({ name }) => typeOfFile(name) === 'unit').map(depth));
  const typed = maps.filter((file) => typeOfFile(file.name) && depth(file) === unitDepth);
  const archive = isPlain ? [] : readLayers(typed, context);
  if (isImdf(archive)) return imdfOf(archive);
  const layers = readLayers(maps, context);
  if (!isPlain && isImdf(layers)) return imdfOf(layers);
  // ogr2ogr writes a file for each of points, lines and polygons.
  const all = layers.flatMap(({ features }) => features);
  const osmFiles = maps.filter(({ name }) => !/json$/i.test(name));
  if (!all.length && osmFiles.length === 1) return readOnly(osmFiles[0]);
  if (!all.length && osmFiles.length) {
    const problem = `There are ${osmFiles.length} OpenStreetMap files here, such as ${quote(osmFiles[0].name)}.`;
    throw unreadable(problem, 'Give one of them, or join them with osmium merge.');
  }
  const plain = layers.filter(({ features }) => features.length);
  leaveOthers(files, plain, context);
  if (!isPlain && isOsm(all)) return { format: 'OpenStreetMap GeoJSON', osm: readOsmGeoJson(all, mayMatter) };
  if (!all.length) throw unreadable('None of these files holds GeoJSON features.', SUPPORTED);
  // A layer that is lost may be a whole floor, or its voids. Other JSON, such as a mapping, may lie among them.
  const lost = maps.find(({ name }) => {
    const json = layers.find((layer) => layer.name === name)?.json;
    return (
      /json$/i.test(name) &&
      !featuresOf(json) &&
      (!json || /geojson$/i.test(name) || 'type' in asObject(json))
    );
  });
  if (lost)
    throw unreadable('The file has no GeoJSON features.', 'Export it again, or take it out.').at({
      file: lost.name,
    });
  return { format: 'plain GeoJSON', plain };
}

/** Tells the format by the content, and parses it. With `isPlain`, GeoJSON is a plain plan whatever it looks like. */
export function readSource(files: readonly SourceFile[], isPlain: boolean, context: ImportContext): Source {
  const { maps, isFolder } = collectFiles(files, context);
  return isFolder ? readFolder(maps, isPlain, context) : readFile(maps[0], isPlain, context);
}
