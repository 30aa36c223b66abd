import { once } from 'node:events';
import { createServer, maxHeaderSize, STATUS_CODES, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { quote, TikrqError } from '@tikrq/indoor-graph';
import { parseServerOptions, type ServerOptions } from './options.js';
import { failure } from './reply.js';
import { createService } from './service.js';

/** How long a caller may take to send a request. */
const SENDING_MS = 10_000;
/** How long, at shutdown, a caller may take to read its reply. */
const LAST_READING_MS = 2000;

export interface RunningServer {
  /** Where it listens, as `http://127.0.0.1:8080`. The routes are below this and any `prefix`. */
  readonly url: string;
  /** How many threads search. */
  readonly workers: number;
  /** Stops listening, answers the requests in hand, and then hangs up on whoever lingers. */
  close(): Promise<void>;
}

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

/** Gives the server's URL. */
async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const [field, what, fix] =
      code === 'EADDRINUSE' || code === 'EACCES'
        ? ['port', `port ${port}`, 'Choose another, or 0 for any.']
        : ['host', quote(host), 'Give an address of this machine, or 0.0.0.0 for all of them.'];
    throw new TikrqError('invalid-argument', `Cannot listen on ${what} (${code}).`, fix, { field });
  });
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** Serves a venue on a port of its own. It resolves once it can answer. */
export async function startServer(venue: unknown, options: ServerOptions = {}): Promise<RunningServer> {
  const { host, port, ...serviceOptions } = parseServerOptions(options);
  const service = await createService(venue, serviceOptions);
  const unanswered = new Set<ServerResponse>();
  const timeOuts = { requestTimeout: SENDING_MS, connectionsCheckingInterval: 1000 };
  const server = createServer(timeOuts, async (request, response) => {
    response.shouldKeepAlive &&= server.listening;
    unanswered.add(response);
    await service.handle(request, response);
    unanswered.delete(response);
  }).on('clientError', refuseMalformed);

  const shutDown = async (): Promise<void> => {
    // A connection that is kept alive would hold the server open.
    for (const response of unanswered) response.shouldKeepAlive = false;
    const closed = once(server.close(), 'close');
    await service.close();
    const timer = setTimeout(() => server.closeAllConnections(), LAST_READING_MS);
    await closed;
    clearTimeout(timer);
  };
  let closing: Promise<void> | undefined;
  try {
    const url = await listen(server, host, port);
    return { url, workers: service.workers, close: () => (closing ??= shutDown()) };
  } catch (error) {
    await service.close();
    throw error;
  }
}
