import type { IncomingMessage } from 'node:http';
import { venueToGeoJson } from '@tikrq/directions';
import type { Venue } from '@tikrq/indoor-graph';
import { openApiDocument } from './openapi.js';
import { failure, success, type Reply } from './reply.js';
import { MOST_BODY_BYTES } from './requests.js';
import type { Scheduler } from './scheduler.js';
import type { Health } from './types.js';

interface Route {
  method: 'GET' | 'POST';
  reply(request: IncomingMessage, parameters: string): Reply | Promise<Reply>;
}

/** Undefined if the body is too long, or breaks off. */
function readBody(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    request.on('error', () => resolve(undefined));
    if (Number(request.headers['content-length']) > MOST_BODY_BYTES) return resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MOST_BODY_BYTES) chunks.push(chunk);
      else resolve(undefined);
    });
    // A copy, as a view would take all of its buffer along to the worker.
    request.on('end', () => resolve(new Uint8Array(Buffer.concat(chunks))));
  });
}

/** Answers requests. The main thread parses no JSON and never searches, so `/health` answers however busy the workers are. */
export function createRouter(
  venue: Venue,
  scheduler: Scheduler,
): (request: IncomingMessage) => Promise<Reply> {
  const document = success(openApiDocument());
  const floorPlan = success(venueToGeoJson(venue));
  const post = (kind: 'plan' | 'session'): Route => ({
    method: 'POST',
    async reply(request) {
      const { socket } = request;
      const body = await readBody(request);
      if (!body) return failure(413, 'limit-exceeded', `Send at most ${MOST_BODY_BYTES} bytes.`);
      return scheduler.run({ kind, body }, () => socket.destroyed);
    },
  });
  const get = (reply: Route['reply']): Route => ({ method: 'GET', reply });
  const routes = new Map([
    ['/plan', post('plan')],
    ['/session', post('session')],
    [
      '/search',
      get(({ socket }, parameters) => scheduler.run({ kind: 'search', parameters }, () => socket.destroyed)),
    ],
    ['/health', get(() => success({ status: 'ok', venue: venue.name, ...scheduler.load } satisfies Health))],
    ['/venue.geojson', get(() => floorPlan)],
    ['/openapi.json', get(() => document)],
  ]);
  const all = [...routes].map(([path, { method }]) => `${method} ${path}`).join(', ');

  return async (request) => {
    const { url = '', method = '' } = request;
    const [path] = url.split('?', 1);
    const route = routes.get(path);
    if (!route) return failure(404, 'not-found', `There is no such route. The routes are: ${all}.`);
    const allowed = route.method === 'GET' ? ['GET', 'HEAD'] : ['POST'];
    if (allowed.includes(method)) return route.reply(request, url.slice(path.length));
    const headers = { Allow: [...allowed, 'OPTIONS'].join(', ') };
    if (method === 'OPTIONS') return { status: 204, body: '', headers };
    return { ...failure(405, 'method-not-allowed', `Use ${route.method} for ${path}.`), headers };
  };
}
