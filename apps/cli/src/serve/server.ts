import { once } from 'node:events';
import { createServer, maxHeaderSize, STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { quote, TikrqError } from '@tikrq/indoor-graph';
import { corsHeaders } from './cors.js';
import { failure, replyToError, type Reply } from './reply.js';

/** How long a caller may take to send a request. */
const SENDING_MS = 10_000;
/** How long, at shutdown, a caller may take to read its reply. */
const LAST_READING_MS = 2000;

/** Node's own refusal has no body, and a space or an accent left bare in a URL is an everyday slip. */
function refuseMalformed({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const { status, body } =
    code === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? failure(408, 'limit-exceeded', `Send the whole request within ${SENDING_MS / 1000} s.`)
      : code === 'HPE_HEADER_OVERFLOW'
        ? failure(431, 'limit-exceeded', `Send at most ${maxHeaderSize} bytes of URL and headers.`)
        : failure(
            400,
            'invalid-encoding',
            'This is not valid HTTP. Use http://, and percent-encode the URL.',
          );
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: application/json\r\nConnection: close`;
  if (socket.writable) socket.write(`${head}\r\n\r\n${body}`);
  socket.destroy();
}

export function createHttpServer(
  route: (request: IncomingMessage) => Promise<Reply>,
  origins: readonly string[],
): Server {
  const timeOuts = { requestTimeout: SENDING_MS, connectionsCheckingInterval: 1000 };
  const server = createServer(timeOuts, async (request, response) => {
    const { status, body, headers } = await route(request).catch(replyToError);
    response.writeHead(status, {
      ...(body && { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) }),
      'X-Content-Type-Options': 'nosniff',
      ...corsHeaders(origins, request),
      ...headers,
      // Hanging up spares reading the rest of a refused body, and lets a stopping server end.
      ...((status === 413 || !request.complete || !server.listening) && { Connection: 'close' }),
    });
    response.end(body);
  });
  return server.on('clientError', refuseMalformed);
}

/** Gives the server's URL. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const [field, what, fix] =
      code === 'EADDRINUSE' || code === 'EACCES'
        ? ['--port', `port ${port}`, 'Choose another, or 0 for any.']
        : ['--host', quote(host), 'Give an address of this machine, or 0.0.0.0 for all of them.'];
    throw new TikrqError('invalid-argument', `Cannot listen on ${what} (${code}).`, fix, { field });
  });
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** Stops listening, waits for `finish` to answer the requests in hand, and then hangs up on whoever lingers. */
export async function shutDown(server: Server, finish: () => Promise<void>): Promise<void> {
  const closed = once(server.close(), 'close');
  await finish();
  const timer = setTimeout(() => server.closeAllConnections(), LAST_READING_MS);
  await closed;
  clearTimeout(timer);
}
