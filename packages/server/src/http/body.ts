import type { IncomingMessage } from 'node:http';
import { TikrqError } from '@tikrq/indoor-graph';
import { MOST_BODY_BYTES } from '../requests.js';

/** Undefined if the body is too long, or breaks off. */
function readStream(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    request.on('error', () => resolve(undefined));
    if (request.destroyed || Number(request.headers['content-length']) > MOST_BODY_BYTES)
      return resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      size += bytes.length;
      if (size <= MOST_BODY_BYTES) chunks.push(bytes);
      else resolve(undefined);
    });
    request.on('end', () => resolve(Buffer.concat(chunks))).resume();
  });
}

/** JSON has no Infinity, which 1e999 is parsed as, and would make it null: a default. As text it is refused. */
const keepInfinite = (_: string, value: unknown): unknown =>
  value === Infinity || value === -Infinity ? String(value) : value;

/** The body as a parser before us left it: bytes, text or parsed JSON. */
function fromParser({ body, headers }: IncomingMessage & { body?: unknown }): Uint8Array {
  if (body instanceof Uint8Array) return body;
  if (typeof body === 'string') return Buffer.from(body);
  if (body === undefined)
    throw new Error(
      'The body was read before it came to tikrq. Mount tikrq first, or leave it in request.body.',
    );
  // curl -d sends JSON as a form, which a form parser cuts at each & and =.
  if (/^application\/x-www-form-urlencoded/i.test(headers['content-type'] ?? ''))
    throw new TikrqError(
      'invalid-json',
      'The body was read as a form.',
      'Send it with Content-Type: application/json.',
    );
  return Buffer.from(JSON.stringify(body, keepInfinite));
}

/** Undefined if the body is too long, or breaks off. */
export async function readBody(request: IncomingMessage): Promise<Uint8Array | undefined> {
  const bytes = request.readableEnded ? fromParser(request) : await readStream(request);
  // A copy, as a view would take all of its buffer along to the worker.
  return bytes && bytes.length <= MOST_BODY_BYTES ? new Uint8Array(bytes) : undefined;
}
