import { version } from '../../package.json';
import { MOST_BODY_BYTES } from '../requests.js';
import { allSchemas, pathTo } from './schemas.js';

const ref = (name: string): object => ({ $ref: pathTo(name) });
const json = (schema: object, example?: object): object => ({ 'application/json': { schema, example } });
const response = (description: string, name = 'Failure'): object => ({
  description,
  content: json(ref(name)),
});

const FROM_A_WORKER = {
  400: response('Bad input. The message names the place and the fix.'),
  500: response('The server failed, or the worker died. Other requests go on.'),
  503: {
    ...response('The queue is full, or the server is stopping.'),
    headers: { 'Retry-After': { description: 'Seconds.', schema: { type: 'integer' } } },
  },
};

function post(operationId: string, summary: string, schema: object, responses: object): object {
  const example = { query: { source: 'Check-in', target: 'Gate B12', keywords: ['coffee'] } };
  const tooLong = response(`The body is over ${MOST_BODY_BYTES} bytes.`);
  return {
    post: {
      operationId,
      summary,
      requestBody: { required: true, content: json(schema, example) },
      responses: { ...responses, ...FROM_A_WORKER, 413: tooLong },
    },
  };
}

export function openApiDocument(): object {
  const { SearchParameters: search, ...schemas } = allSchemas();
  const parameters = Object.entries(search.properties ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    schema,
  }));
  const document = {
    openapi: '3.1.0',
    info: { title: 'tikrq', version, description: 'Plans indoor errands. Units are metres and seconds.' },
    paths: {
      '/plan': post(
        'plan',
        'The best routes for a query, or for a sentence',
        { oneOf: [ref('PlanRequest'), ref('PlanFromText')] },
        {
          200: response('The routes or, with `no-route`, advice.', 'Answer'),
        },
      ),
      '/session': post(
        'session',
        'Starts a session from `query` or `text`, or goes on from `saved`; then applies `progress`, then `change`',
        { oneOf: [ref('SessionStart'), ref('SessionStep'), ref('SessionFromText')] },
        {
          200: response('The answer, and the session to keep.', 'SessionAnswer'),
          409: response('The session was saved with another venue. Send it again with `carryOver`.'),
        },
      ),
      '/search': {
        get: {
          operationId: 'search',
          summary:
            'For a search box: the places and needs that some text completes to, means, or is a typo of',
          parameters,
          responses: { 200: response('At most `limit` of each, best first.', 'Found'), ...FROM_A_WORKER },
        },
      },
      '/venue.geojson': {
        get: {
          operationId: 'floorPlan',
          summary: 'The floor plan of every level, to draw under a route',
          responses: { 200: response('Floors, rooms, doors, transports and labels.', 'VenueGeoJson') },
        },
      },
      '/health': {
        get: {
          operationId: 'health',
          summary: 'Answers at once, however busy the workers are',
          responses: { 200: response('The server is up.', 'Health') },
        },
      },
    },
  };
  // The types of requests bring along parts that their checks spell out in place.
  const text = JSON.stringify([document, schemas]);
  const used = Object.entries(schemas).filter(([name]) => text.includes(`"${pathTo(name)}"`));
  return { ...document, components: { schemas: Object.fromEntries(used) } };
}
