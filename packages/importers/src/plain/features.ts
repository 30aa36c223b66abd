import { asObject, asText, isObject, type JsonObject } from '../input/json.js';
import { readShape, type Shape } from '../input/shape.js';
import { checkLimit } from '../limits.js';
import { clipped, fold } from '../text.js';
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
  crs?: string;
  features: PlainFeature[];
}

export interface PlainFeature {
  layer: Layer;
  /** Its place in the file, from 1. */
  number: number;
  id?: string;
  /** By lower-case key. A list has several values, and what is empty has none. */
  properties: Map<string, string[]>;
  shape?: Shape;
}

function texts(value: unknown): string[] {
  const items = isObject(value) ? Object.values(value) : [value].flat();
  return items.flatMap((item) => {
    const text = typeof item === 'boolean' ? String(item) : asText(item);
    return text === undefined || /^(null|<null>|n\/a|-)$/i.test(text) ? [] : [clipped(text)];
  });
}

/** An object under `tags` or `attributes` holds further properties; any other holds translations. */
function readProperties(raw: unknown): Map<string, string[]> {
  const entries = Object.entries(asObject(raw)).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && /^(tags|attributes|properties)$/i.test(key) ? Object.entries(value) : [[key, value]],
  );
  return new Map(entries.map(([key, value]) => [fold(key), texts(value)]));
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
    const { name: title, crs } = asObject(json);
    const layer: Layer = {
      file: name,
      path: paths[i].slice(shared).join('/'),
      title: asText(title) ?? '',
      words: words[i].filter((word) => !common.includes(word)).join(' '),
      crs: asText(asObject(asObject(crs).properties).name),
      features: [],
    };
    layer.features = features.map(({ id, properties, geometry }, at) => ({
      layer,
      number: at + 1,
      id: asText(id),
      properties: readProperties(properties),
      shape: readShape(geometry),
    }));
    return layer;
  });
}

/** The values under these keys, in their order. */
export function valuesOf({ properties }: PlainFeature, keys: readonly string[]): string[] {
  return keys.flatMap((key) => properties.get(key) ?? []);
}
