import { demoAirport, demoQuery } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { demoService, served } from './support.js';

const { routes } = createPlanner(demoAirport()).plan(demoQuery);
const request = { query: demoQuery };
const FORM = 'application/x-www-form-urlencoded';

describe('under a prefix', () => {
  test.each(['/indoor', '/indoor/', '/aéroport/v1'])(
    '%s, it answers there alone and says so',
    async (prefix) => {
      const base = encodeURI(prefix).replace(/\/$/, '');
      const { ask, post } = await served((await demoService({ prefix })).handle);
      expect((await post(`${base}/plan`, request)).body.routes).toEqual(routes);
      expect((await ask(`${base}/search?text=cof&limit=1`)).body.needs).toHaveLength(1);
      expect((await ask(`${base}/openapi.json`)).body.servers).toEqual([{ url: base }]);
      for (const path of ['/health', `${base}x/health`, base])
        expect(await ask(path)).toMatchObject({
          status: 404,
          body: { error: { message: expect.stringContaining(`POST ${base}/plan`) } },
        });
    },
  );

  test("of Express's, it leaves other paths to the app, and adds to its Vary", async () => {
    const { handle } = await demoService({ cors: ['*'] });
    const app = express()
      .use((_, response, next) => next(void response.vary('Cookie')))
      .use('/indoor', handle)
      .post('/indoor/own', express.json(), ({ body }, response) => response.json(body));
    const { ask, post } = await served(app);
    expect(await post('/indoor/plan', request)).toMatchObject({
      body: { routes },
      headers: { vary: 'Cookie, Origin' },
    });
    expect((await ask('/indoor/openapi.json')).body.servers).toEqual([{ url: '/indoor' }]);
    expect((await post('/indoor/own', { a: 1 })).body).toEqual({ a: 1 });
  });
});

describe('behind a body parser', () => {
  const behind = async (parser, options?) =>
    served(express().use(parser, (await demoService(options)).handle));
  const type = () => true;

  test.each([
    ['of JSON', express.json(), 'application/json'],
    ['of JSON that passes the body by', express.json(), FORM],
    ['of text', express.text({ type }), FORM],
    ['of bytes', express.raw({ type }), FORM],
    ['that sets an empty body and reads none', (req, _, next) => next(void (req.body = {})), FORM],
    ['that pauses the stream, as text', (req, _, next) => next(void req.setEncoding('utf8').pause()), FORM],
  ])('%s, it answers and keeps its limit', async (_, parser, contentType) => {
    const { post } = await behind(parser);
    expect((await post('/plan', request, contentType)).body.routes).toEqual(routes);
    expect((await post('/plan', { query: { source: 'a'.repeat(70_000) } }, contentType)).status).toBe(413);
  });

  test('a number too large for JSON is refused, not taken for none', async () => {
    const { post } = await behind(express.json());
    const { body } = await post('/plan', '{"query": {"source": "Check-in", "timeLimit": 1e999}}');
    expect(body.error).toMatchObject({ code: 'invalid-query', field: 'timeLimit' });
  });

  test('of forms, the caller is told what to send', async () => {
    const { post } = await behind(express.urlencoded());
    expect(await post('/plan', request, FORM)).toMatchObject({
      status: 400,
      body: { error: { fix: 'Send it with Content-Type: application/json.' } },
    });
  });

  test('that keeps the body to itself, the owner is told and the caller does not wait', async () => {
    const errors = [];
    const drain = (req, _, next) => req.on('end', next).resume();
    const { post } = await behind(drain, { onError: (error) => errors.push(error.message) });
    expect(await post('/plan', request)).toMatchObject({
      status: 500,
      body: { error: { code: 'internal' } },
    });
    expect(errors).toEqual([expect.stringContaining('request.body')]);
  });
});

test('with no threads it is healthy, and once closed it refuses searches', async () => {
  const service = await demoService();
  const { ask, post } = await served(service.handle);
  expect((await ask('/health')).body).toMatchObject({ status: 'ok', workers: 0 });
  await service.close();
  expect(await post('/plan', request)).toMatchObject({ status: 503, headers: { 'retry-after': '60' } });
});
