import { inFile, parseVenue, sniffEncoding, type Venue } from '@tikrq/indoor-graph';
import { statedType, typeOfFile, type Collection } from '../imdf/archive.js';
import { checkLimit } from '../limits.js';
import type { OsmFeature } from '../osm/elements.js';
import { checkRemark, readOsmGeoJson, readOverpass } from '../osm/json.js';
import { isPbf, readOsmPbf } from '../osm/pbf.js';
import { mayMatter } from '../osm/tags.js';
import { readOsmXml } from '../osm/xml.js';
import { asObject, asText, featuresOf, readJson, unreadable, type JsonObject } from './json.js';
import { decodeBinary, isGzip, isZip, Unpacker, type SourceFile } from './packed.js';

/** What the files hold, whatever their encoding. */
export type Source = { format: string } & (
  { venue: Venue } | { osm: OsmFeature[] } | { imdf: Collection[]; manifest: JsonObject }
);

type Mended = (file: string) => void;

const SUPPORTED =
  'Give IMDF (a zip, a folder or one GeoJSON file) or OpenStreetMap (.osm, .osm.pbf, Overpass JSON or GeoJSON).';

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

function readJsonSource({ name, bytes }: SourceFile, mended: Mended): Source {
  const json = readJson(bytes, () => mended(name));
  const { format, elements, remark } = asObject(json);
  checkRemark(asText(remark));
  if (format === 'tikrq-venue') return { format: 'tikrq venue', venue: parseVenue(json) };
  if (Array.isArray(elements))
    return { format: 'Overpass JSON', osm: readOverpass(elements).features(mayMatter) };
  const features = featuresOf(json);
  if (!features) throw unreadable('This JSON is not a map.', SUPPORTED);
  return features.some((feature) => statedType(feature) || asObject(feature.properties).level_id)
    ? { format: 'IMDF', imdf: [{ name: '', features }], manifest: {} }
    : { format: 'OpenStreetMap GeoJSON', osm: readOsmGeoJson(features, mayMatter) };
}

function readFile(file: SourceFile, mended: Mended): Source {
  if (isPbf(file.bytes))
    return { format: 'OpenStreetMap PBF', osm: readOsmPbf(file.bytes).features(mayMatter) };
  const first = firstCharacter(file.bytes);
  if (first === '<') return { format: 'OpenStreetMap XML', osm: readOsmXml(file.bytes).features(mayMatter) };
  if (first === '{' || first === '[') return readJsonSource(file, mended);
  throw unreadable(
    file.bytes.length ? 'This is not a map in a known format.' : 'The file is empty.',
    SUPPORTED,
  );
}

function readFolder(files: readonly SourceFile[], mended: Mended): Source {
  const maps = files.filter(({ name }) => isMapFile(name) && !isManifest(name));
  if (maps.length === 1) return inFile(maps[0].name, () => readFile(maps[0], mended));
  const parse = ({ name, bytes }: SourceFile): unknown =>
    inFile(name, () => readJson(bytes, () => mended(name)));
  const typed = maps.filter(({ name }) => typeOfFile(name));
  // Files under other names are extensions, unless there is no unit file among the rest.
  const chosen = typed.some(({ name }) => typeOfFile(name) === 'unit')
    ? typed
    : maps.filter(({ name }) => /json$/i.test(name));
  const imdf = chosen
    .filter(({ bytes }) => firstCharacter(bytes))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((file) => ({ name: file.name, features: featuresOf(parse(file)) ?? [] }));
  // ogr2ogr writes a file for each of points, lines and polygons.
  const all = imdf.flatMap(({ features }) => features);
  if (
    all.length &&
    all.every(({ properties }) => ['osm_id', 'osm_way_id'].some((key) => key in asObject(properties))) &&
    !all.some(statedType)
  )
    return { format: 'OpenStreetMap GeoJSON', osm: readOsmGeoJson(all, mayMatter) };
  if (!imdf.some(({ name, features }) => typeOfFile(name) === 'unit' || features.some(statedType)))
    throw unreadable('These files are not an IMDF archive: there is no unit.geojson.', SUPPORTED);
  const manifest = files.find(({ name }) => isManifest(name));
  return { format: 'IMDF', imdf, manifest: asObject(manifest && parse(manifest)) };
}

/** Tells the format by the content, and parses it. `mended` hears of each file that was not quite valid JSON. */
export function readSource(files: readonly SourceFile[], mended: Mended): Source {
  checkLimit('files', files.length, 'The number of files', 'Give the map’s own folder.');
  checkLimit(
    'fileBytes',
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    'The size of the map',
  );
  if (files.length !== 1) return readFolder(files, mended);
  const [{ name, bytes }] = files;
  if (isZip(bytes))
    return readFolder(
      decodeBinary('zip', () => new Unpacker().unzip(bytes, isMapFile)),
      mended,
    );
  return readFile(
    { name, bytes: isGzip(bytes) ? decodeBinary('gzip', () => new Unpacker().inflate(bytes)) : bytes },
    mended,
  );
}
