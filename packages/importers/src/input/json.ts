import { decodeText, parseJson, TikrqError } from '@tikrq/indoor-graph';
import { checkLimit } from '../limits.js';
import { STEPS_PER_VALUE, Work } from '../work.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A string or number as trimmed text; undefined for anything else, and for blank text. */
export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).trim() || undefined
    : undefined;
}

/** A number, or one written as text; NaN for anything else. */
export function asNumber(value: unknown): number {
  return typeof value === 'number' ? value : Number(asText(value));
}

/** Checks the depth, and finds commas that stand before a closing bracket. */
function trailingCommas(work: Work, text: string): number[] {
  const commas: number[] = [];
  let depth = 0;
  let comma = -1;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char <= ' ') continue;
    if (char === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++;
    } else if (char === '[' || char === '{') {
      checkLimit('nesting', ++depth, 'The nesting of the JSON', 'Give a map as its tool exported it.');
    } else if (char === ']' || char === '}') {
      depth--;
      if (comma >= 0) commas.push(comma);
    }
    if (char === ',' || char === '[' || char === '{') work.spend(STEPS_PER_VALUE);
    comma = char === ',' ? i : -1;
  }
  return commas;
}

/** Parses JSON. Trailing commas, which hand-edited maps have, are forgiven and reported through `mended`. */
export function readJson(work: Work, bytes: Uint8Array, mended: () => void): unknown {
  const text = decodeText(bytes);
  const commas = trailingCommas(work, text);
  if (commas.length) mended();
  const starts = [0, ...commas.map((at) => at + 1)];
  return parseJson(starts.map((start, i) => text.slice(start, commas[i])).join(' '));
}

const MOST_SETTINGS_BYTES = 4 * 2 ** 20;

/** Parses a file that people write by hand, such as a mapping. Trailing commas pass without a word. */
export function readSettings(content: Uint8Array | string): unknown {
  if (content.length > MOST_SETTINGS_BYTES) {
    const problem = `The file is over the limit of ${MOST_SETTINGS_BYTES / 2 ** 20} MiB.`;
    throw new TikrqError('limit-exceeded', problem, 'Check that it is the right file.');
  }
  const work = new Work();
  return readJson(work, typeof content === 'string' ? new TextEncoder().encode(content) : content, () => {});
}

/** The features of a collection, of a bare list, or a lone feature; undefined where it is not GeoJSON. */
export function featuresOf(json: unknown): JsonObject[] | undefined {
  const { type, features } = asObject(json);
  if (type === 'Feature') return [asObject(json)];
  if (Array.isArray(features)) return features.map(asObject);
  return Array.isArray(json) && json.some((item) => asObject(item).type === 'Feature')
    ? json.map(asObject)
    : undefined;
}

export function unreadable(problem: string, fix: string, line?: number): TikrqError {
  return new TikrqError('invalid-import', problem, fix, { line });
}
