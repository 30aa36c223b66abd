import { once } from 'node:events';
import { TikrqError, type ErrorPlace } from '@tikrq/indoor-graph';

/** What a terminal would obey instead of show: control characters, line separators and bidirectional overrides. */
const OBEYED = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Those of them that JSON.stringify leaves as they are. */
const OBEYED_IN_JSON = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(OBEYED, escaped);
}

export function printLines(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function jsonLine(value: unknown): string {
  return `${JSON.stringify(value).replace(OBEYED_IN_JSON, escaped)}\n`;
}

/** Waits while the reader lags, so that output does not pile up in memory. */
export async function send(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** The answer that stands for an error. One that is not the input's fault has the code `internal`. */
export function errorAnswer(error: unknown, place: ErrorPlace = {}): object {
  if (!(error instanceof TikrqError))
    return { status: 'error', error: { code: 'internal', message: String(error), ...place } };
  const { code, message, file, line, field, fix, nearest } = error.at(place);
  return { status: 'error', error: { code, message, file, line, field, fix, nearest } };
}
