import type { IncomingMessage, ServerResponse } from 'node:http';
import { TikrqError } from '@tikrq/indoor-graph';
import { badInput, failure, type Reply } from '../reply.js';
import { corsHeaders } from './cors.js';
import type { Router } from './routes.js';

export type Handler = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: () => void,
) => Promise<void>;

interface Settings {
  prefix: string;
  cors: readonly string[];
  onError: (error: unknown) => void;
}

function send(
  request: IncomingMessage,
  response: ServerResponse,
  reply: Reply,
  cors: readonly string[],
): void {
  // Other middleware, such as a time-out, may have answered meanwhile.
  if (response.headersSent) return;
  const { status, body, headers } = reply;
  const { Vary: vary, ...allowing } = corsHeaders(cors, request);
  if (vary) response.appendHeader('Vary', vary);
  response.writeHead(status, {
    ...(body && { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) }),
    'X-Content-Type-Options': 'nosniff',
    ...allowing,
    ...headers,
    // Hanging up spares reading the rest of a refused body.
    ...((status === 413 || !request.complete) && { Connection: 'close' }),
  });
  response.end(body);
}

export function createHandler(router: Router, { prefix, cors, onError }: Settings): Handler {
  /** Bad input is explained to the caller. Any other error is for the log alone. */
  const replyToError = (error: unknown): Reply => {
    if (error instanceof TikrqError) return badInput(error);
    onError(error);
    return failure(500, 'internal', 'The server failed.');
  };
  return async (request, response, next) => {
    // Express cuts the path that it mounts a handler at from `url`, and leaves it in `baseUrl`.
    const { url = '', baseUrl = '' } = request as { url?: string; baseUrl?: string };
    const [whole] = url.split('?', 1);
    const path = whole.startsWith(prefix) ? whole.slice(prefix.length) : '';
    if (next && !router.has(path)) return next();
    const address = { base: baseUrl + prefix, path, parameters: url.slice(whole.length) };
    send(request, response, await router.reply(request, address).catch(replyToError), cors);
  };
}
