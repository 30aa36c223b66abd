import { Recorded } from '../account/recorded.js';
import { asList, asNumber, asObject, asText, isObject, type JsonObject } from '../input/json.js';
import { readShape, type Shape } from '../input/shape.js';
import { checkLimit } from '../limits.js';
import { clipped, decodeEntities, fold } from '../text.js';
import { crsOf, lookUpCrs, type Declared } from './crs.js';
import { wordsIn } from './roles.js';

/** One parsed GeoJSON file. */
export interface PlanFile {
  name: string;
  json: unknown;
  features: JsonObject[];
}

export interface Layer {
  file: string;
  /** Without the extension, and without the folders that all layers are in. */
  path: string;
  /** The name that the file gives itself. */
  title: string;
  /** The words of its path and title that tell it from the other layers. Those that all share name the building. */
  words: string;
  /** The coordinate system as the file names it, and what that means if it is known. */
  crs?: string;
  declared?: Declared;
  /** The level that the file gives for all of its features. */
  level?: string;
  features: PlainFeature[];
}

export interface PlainFeature {
  layer: Layer;
  /** Its place in the file, from 1. */
  number: number;
  id?: string;
  /** By lower-case key. A list has several values, and what is empty has none. */
  properties: Recorded<string[]>;
  shape?: Shape;
  /** The third coordinates of its geometry, if it has any. */
  heights: number[];
}

function texts(value: unknown): string[] {
  const items = isObject(value) ? Object.values(value) : [value].flat();
  return items.flatMap((item) => {
    const text = typeof item === 'boolean' ? String(item) : asText(item);
    return text === undefined || /^(null|<null>|n\/a|-)$/i.test(text) ? [] : [clipped(decodeEntities(text))];
  });
}

/** An object under `tags` or `attributes` holds further properties; any other holds translations. */
function readProperties(raw: unknown): Recorded<string[]> {
  const entries = Object.entries(asObject(raw)).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && /^(tags|attributes|properties)$/i.test(key) ? Object.entries(value) : [[key, value]],
  );
  return new Recorded(entries.map(([key, value]) => [fold(key), texts(value)]));
}

/** What a feature has beside its properties, as some tools write its `level`. */
function foreignMembers(members: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(members).filter(([key]) => !/^(type|bbox|crs|geometry_name)$/.test(key)),
  );
}

function heightsIn(coordinates: unknown): number[] {
  const list = asList(coordinates);
  if (Array.isArray(list[0])) return list.flatMap(heightsIn);
  return [asNumber(list[2])].filter(Number.isFinite);
}

export function readLayers(files: readonly PlanFile[]): Layer[] {
  const count = files.reduce((sum, { features }) => sum + features.length, 0);
  checkLimit('features', count, 'The number of features', 'Give the layers of one building alone.');
  const paths = files.map(({ name }) => name.replace(/(\.(geo)?json|\.gz)+$/i, '').split(/[/\\]/));
  let shared = 0;
  while (paths.every((path) => path.length > shared + 1 && path[shared] === paths[0][shared])) shared++;
  const words = files.map(({ json }, i) => {
    const own = wordsIn(paths[i].slice(shared).join(' '));
    return [...wordsIn(asText(asObject(json).name) ?? '').filter((word) => !own.includes(word)), ...own];
  });
  const common = words[0].filter((word) => words.every((other) => other.includes(word)));
  return files.map(({ name, json, features }, i) => {
    const { name: title, level, floor, z_order: order } = asObject(json);
    const crs = crsOf(json);
    const layer: Layer = {
      file: name,
      path: paths[i].slice(shared).join('/'),
      title: asText(title) ?? '',
      words: words[i].filter((word) => !common.includes(word)).join(' '),
      crs,
      declared: crs === undefined ? undefined : lookUpCrs(crs),
      level: [level, floor, order].map(asText).find(Boolean),
      features: [],
    };
    layer.features = features.map(({ id, properties, geometry, ...beside }, at) => ({
      layer,
      number: at + 1,
      id: asText(id),
      properties: readProperties({ ...foreignMembers(beside), ...asObject(properties) }),
      shape: readShape(geometry),
      heights: heightsIn(asObject(geometry).coordinates),
    }));
    return layer;
  });
}

/** The values under these keys, in their order. */
export function valuesOf({ properties }: PlainFeature, keys: readonly string[]): string[] {
  return keys.flatMap((key) => properties.get(key) ?? []);
}

/** The values under one key, for a survey of a layer. They do not count as read. */
export function columnOf(features: readonly PlainFeature[], key: string): string[] {
  return features.flatMap(({ properties }) => properties.peek(key) ?? []);
}
