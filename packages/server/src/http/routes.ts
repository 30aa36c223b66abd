import type { IncomingMessage } from 'node:http';
import { venueToGeoJson } from '@tikrq/directions';
import type { Venue } from '@tikrq/indoor-graph';
import { openApiDocument } from '../openapi/document.js';
import { failure, success, type Reply } from '../reply.js';
import { MOST_BODY_BYTES } from '../requests.js';
import type { Searcher } from '../search/searcher.js';
import type { Health } from '../types.js';
import { readBody } from './body.js';

/** A request's URL in parts: what the routes are mounted under, the route, and the rest from the question mark on. */
interface Address {
  base: string;
  path: string;
  parameters: string;
}

interface Route {
  method: 'GET' | 'POST';
  reply(request: IncomingMessage, address: Address): Reply | Promise<Reply>;
}

export interface Router {
  has(path: string): boolean;
  reply(request: IncomingMessage, address: Address): Promise<Reply>;
}

/** The routes. They leave parsing and searching to the searcher, so `/health` answers however busy its workers are. */
export function createRouter(venue: Venue, searcher: Searcher): Router {
  const document = openApiDocument();
  const floorPlan = success(venueToGeoJson(venue));
  const post = (kind: 'plan' | 'session'): Route => ({
    method: 'POST',
    async reply(request) {
      const { socket } = request;
      const body = await readBody(request);
      if (!body) return failure(413, 'limit-exceeded', `Send at most ${MOST_BODY_BYTES} bytes.`);
      return searcher.run({ kind, body }, () => socket.destroyed);
    },
  });
  const get = (reply: Route['reply']): Route => ({ method: 'GET', reply });
  const routes = new Map([
    ['/plan', post('plan')],
    ['/session', post('session')],
    [
      '/search',
      get(({ socket }, { parameters }) =>
        searcher.run({ kind: 'search', parameters }, () => socket.destroyed),
      ),
    ],
    ['/health', get(() => success({ status: 'ok', venue: venue.name, ...searcher.load } satisfies Health))],
    ['/venue.geojson', get(() => floorPlan)],
    [
      '/openapi.json',
      get((_, { base }) => success({ ...document, ...(base && { servers: [{ url: base }] }) })),
    ],
  ]);

  return {
    has: (path) => routes.has(path),
    async reply(request, address) {
      const { method = '' } = request;
      const { base, path } = address;
      const route = routes.get(path);
      if (!route) {
        const all = [...routes].map(([known, one]) => `${one.method} ${base}${known}`).join(', ');
        return failure(404, 'not-found', `There is no such route. The routes are: ${all}.`);
      }
      const allowed = route.method === 'GET' ? ['GET', 'HEAD'] : ['POST'];
      if (allowed.includes(method)) return route.reply(request, address);
      const headers = { Allow: [...allowed, 'OPTIONS'].join(', ') };
      if (method === 'OPTIONS') return { status: 204, body: '', headers };
      return { ...failure(405, 'method-not-allowed', `Use ${route.method} for ${base}${path}.`), headers };
    },
  };
}
