import { inFile, parseVenue, sniffEncoding, type Venue } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { typeOfFile, type Collection } from '../imdf/archive.js';
import { asObject, asText, featuresOf, readJson, unreadable, type JsonObject } from '../input/json.js';
import { decodeBinary, isGzip, isZip, Unpacker, type SourceFile } from '../input/packed.js';
import { checkLimit } from '../limits.js';
import type { OsmFeature } from '../osm/elements.js';
import { checkRemark, readOsmGeoJson, readOverpass } from '../osm/json.js';
import { isPbf, readOsmPbf } from '../osm/pbf.js';
import { mayMatter } from '../osm/tags.js';
import { readOsmXml } from '../osm/xml.js';
import type { PlanFile } from '../plain/features.js';
import { isImdf, isOsm } from './dialect.js';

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

/** Archives made on a Mac hold a hidden twin of each file. */
function isMapFile(name: string): boolean {
  return /\.((geo)?json|osm|pbf)$/i.test(name) && !/(^|[/\\])(\.[^./\\]|__MACOSX)/.test(name);
}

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

function readFolder(files: readonly SourceFile[], isPlain: boolean, context: ImportContext): Source {
  const maps = files.filter(({ name }) => isMapFile(name) && !isManifest(name));
  if (maps.length === 1) return inFile(maps[0].name, () => readFile(maps[0], isPlain, context));
  const imdfOf = (imdf: PlanFile[]): Source => {
    const manifest = files.find(({ name }) => isManifest(name));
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
  return { format: 'plain GeoJSON', plain: layers.filter(({ features }) => features.length) };
}

/** Tells the format by the content, and parses it. With `isPlain`, GeoJSON is a plain plan whatever it looks like. */
export function readSource(files: readonly SourceFile[], isPlain: boolean, context: ImportContext): Source {
  checkLimit('files', files.length, 'The number of files', 'Give the map’s own folder.');
  checkLimit(
    'fileBytes',
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    'The size of the map',
  );
  if (files.length !== 1) return readFolder(files, isPlain, context);
  const [{ name, bytes }] = files;
  if (isZip(bytes))
    return readFolder(
      decodeBinary('zip', () => new Unpacker().unzip(bytes, isMapFile)),
      isPlain,
      context,
    );
  return readFile(
    { name, bytes: isGzip(bytes) ? decodeBinary('gzip', () => new Unpacker().inflate(bytes)) : bytes },
    isPlain,
    context,
  );
}
