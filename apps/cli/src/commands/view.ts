import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { readFile } from '@tikrq/files';
import { readVenue, TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';
import { readWhole } from '../arguments/values.js';
import { printLines } from '../io/output.js';
import { POLICY, readWeb } from '../io/web.js';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 4870;
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
  ['.md', 'text/plain; charset=utf-8'],
]);
const HEADERS = {
  'Content-Security-Policy': POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

function respond(
  page: Map<string, Buffer | string>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const path = request.url?.split('?')[0].slice(1) || 'index.html';
  const content = page.get(path);
  // Another host name means that some site has pointed its own at this machine.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) response.writeHead(403).end();
  else if (request.method !== 'GET' && request.method !== 'HEAD')
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (content === undefined) response.writeHead(404).end();
  else
    response
      .writeHead(200, { ...HEADERS, 'Content-Type': TYPES.get(extname(path)) ?? 'application/octet-stream' })
      .end(content);
}

export async function view({ venue, port }: { venue?: string; port?: string }): Promise<number> {
  // The page is read whole at the start, so no request ever names a file on disk.
  const page = readWeb();
  if (venue !== undefined)
    page.set('venue.json', JSON.stringify(readVenue(readFile(venue, VENUE_LIMITS.fileBytes), venue)));
  const server = createServer((request, response) => respond(page, request, response));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  await listen(port === undefined ? USUAL_PORT : readWhole('--port', port, 0, 65535)).catch(
    (error: NodeJS.ErrnoException) => {
      if (port === undefined) return listen(0);
      throw new TikrqError(
        'invalid-argument',
        `Cannot listen on port ${port} (${error.code}).`,
        'Choose another, or 0 for any.',
        { field: '--port' },
      );
    },
  );
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  printLines([
    `The map is at ${address}${venue === undefined ? '' : '?venue=venue.json'}`,
    'Press Ctrl+C to stop.',
  ]);
  return 0;
}
