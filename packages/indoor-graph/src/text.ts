import { TikrqError } from './errors.js';
import { quote } from './wording.js';

/** The Unicode encoding that the first bytes announce, by a byte-order mark or by the zero half of an ASCII letter. */
export function sniffEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return 'utf-16be';
  return undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new TikrqError(
      'invalid-encoding',
      `There is no encoding called ${quote(encoding)}.`,
      'Use a name such as utf-8, windows-1252, gbk or shift_jis.',
    );
  }
}

/** Decodes UTF-8 or UTF-16 and drops the byte-order mark. A legacy code page is never guessed: name it in `encoding`. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string {
  const decoder = decoderFor(sniffEncoding(bytes) ?? encoding);
  try {
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    const lenient = new TextDecoder(decoder.encoding).decode(bytes);
    const problem = `The text is not valid ${decoder.encoding.toUpperCase()}.`;
    const line = lineAt(lenient, lenient.indexOf('\ufffd'));
    throw new TikrqError('invalid-encoding', problem, 'Save the file as UTF-8.', { line });
  }
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Where a JSON error is, by the engine's message: it gives a position, or quotes ten characters either side. */
function positionOf(message: string, text: string): number | undefined {
  const [, cut, excerpt] =
    /^Unexpected token .*?, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  if (excerpt !== undefined) return cut ? text.indexOf(excerpt) + 10 : undefined;
  const position = /position (\d+)/.exec(message)?.[1];
  return position === undefined ? undefined : Number(position);
}

/** Counts without parsing: a value starts after each comma and each opening bracket. */
function hasMoreValues(text: string, most: number): boolean {
  let quoted = false;
  for (let at = 0, count = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') quoted = !quoted;
    else if (mark === '\\') at++;
    else if (!quoted && (mark === ',' || mark === '[' || mark === '{') && ++count > most) return true;
  }
  return false;
}

/**
 * `JSON.parse` with a typed error, which has the line where the engine tells the position.
 * Text with more than `mostValues` values is refused before it takes any memory.
 */
export function parseJson(text: string, mostValues = Infinity): unknown {
  if (text.length > mostValues && hasMoreValues(text, mostValues)) {
    const problem = `The JSON is over the limit of ${mostValues} values.`;
    throw new TikrqError('limit-exceeded', problem, 'Check that it is the right file, or cut it down.');
  }
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    if (!text.trim()) throw new TikrqError('invalid-json', 'The text is empty.', 'Give a JSON object.');
    const { message } = error as Error;
    const position = positionOf(message, text);
    throw new TikrqError(
      'invalid-json',
      `This is not valid JSON (${message.replace(/[\s\p{Cc}]+/gu, ' ')}).`,
      'Look there for a missing quote or bracket, or a comma too many.',
      { line: position === undefined ? undefined : lineAt(text, position) },
    );
  }
}
