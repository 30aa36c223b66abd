import { once } from 'node:events';
import { jsonLine, printable, TikrqError, type ErrorPlace } from '@tikrq/indoor-graph';

export { jsonLine, printable };

/** Lines as text that a terminal will only show. */
export function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}

export function printLines(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(textOf(lines));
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
