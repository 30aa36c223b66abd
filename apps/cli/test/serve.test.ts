import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { demoAirport, demoQuery } from '@tikrq/datasets';
import { directions, routeToGeoJson, venueToGeoJson } from '@tikrq/directions';
import { createPlanner } from '@tikrq/planner';
import { describe, expect, test } from 'vitest';
import { service } from './service.js';
import { folder, shell, tikrq } from './tikrq.js';

const planner = createPlanner(demoAirport());
const asJson = (value) => JSON.parse(JSON.stringify(value));
const saying = (word) => ({ query: { source: 'Check-in', keywords: [word] } });

describe('answers', () => {
  test('are those of the planner, on loopback', async () => {
    const { origin, post, ask } = await service();
    expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const answer = planner.plan(demoQuery);
    expect((await post('/plan', { query: demoQuery })).body.routes).toEqual(answer.routes);
    const { routes } = (
      await post('/plan', { query: demoQuery, include: ['directions', 'geojson'], language: 'de-CH' })
    ).body;
    expect(routes[1].directions).toEqual(
      asJson(directions(planner.venue, answer, { route: 1, language: 'de' })),
    );
    expect(routes[1].geojson).toEqual(
      asJson(routeToGeoJson(planner.venue, answer, { route: 1, language: 'de' })),
    );
    expect((await ask('/search?text=caf%C3%A9&limit=2')).body).toEqual(planner.search('café', 2));
    expect((await ask('/venue.geojson')).body).toEqual(asJson(venueToGeoJson(planner.venue)));
    expect((await ask('/search')).body).toEqual(planner.search(''));
  });

  test("go on with another replica's session, unless it is of another venue", async () => {
    const venue = demoAirport();
    const file = join(folder({ 'other.json': { ...venue, doors: venue.doors.slice(1) } }), 'other.json');
    const [first, second, other] = await Promise.all([service(), service(), service('--venue', file)]);
    const { saved } = (await first.post('/session', { query: demoQuery })).body;
    const { body } = await second.post('/session', {
      saved,
      progress: { done: ['coffee'] },
      change: { k: 1 },
    });
    expect(body.answer.routes).toEqual(
      planner.plan({ ...demoQuery, keywords: ['charging cable'], k: 1 }).routes,
    );
    expect(body.saved.query.k).toBe(1);
    expect(await other.post('/session', { saved })).toMatchObject({
      status: 409,
      body: { error: { code: 'venue-changed', fix: expect.stringContaining('"carryOver": true') } },
    });
    const both = await first.post('/session', { saved, query: demoQuery });
    expect(both.body.answer.warnings).toMatchObject([{ field: 'query' }]);
    const closed = [venue.doors[0].id];
    const stale = { ...saved, query: { ...saved.query, closed } };
    expect(await other.post('/session', { saved: stale, carryOver: true })).toMatchObject({
      status: 200,
      body: { missing: [{ field: 'closed', id: closed[0] }] },
    });
  });

  test.runIf(shell('command -v curl && command -v jq').status === 0)(
    'come to the requests of the manual',
    async () => {
      const { origin } = await service();
      const page = readFileSync(new URL('../../../docs/serving.md', import.meta.url), 'utf8');
      const scripts = [...page.matchAll(/```sh\n(curl.*?)```/gs)].map(([, script]) => script);
      expect(scripts.length).toBeGreaterThan(2);
      const strict = 'set -e; curl() { command curl -sS --fail-with-body --noproxy "*" "$@"; }';
      for (const script of scripts) {
        const { status, out, err } = shell(
          `${strict}\n${script.replaceAll('http://127.0.0.1:8080', origin)}`,
          {
            cwd: folder(),
          },
        );
        expect([status, err]).toEqual([0, '']);
        expect(out).toContain('"status":"ok"');
      }
    },
  );
});

test('refuses bad requests, and serves on', async () => {
  const { origin, post, ask } = await service();
  const chunked = { method: 'POST', duplex: 'half', body: new Blob([' '.repeat(70_000)]).stream() };
  for (const [reply, status, code, message] of [
    [post('/plan', '{"query":'), 400, 'invalid-json'],
    [post('/plan', 'null'), 400, 'invalid-query'],
    [post('/plan', demoQuery), 400, 'invalid-query', /The fields are: query/],
    [post('/plan', { query: { ...demoQuery, source: 'Nowhere' } }), 400, 'unknown-place'],
    [post('/plan', { query: demoQuery, include: ['direction'] }), 400, 'invalid-query', /"directions"/],
    [post('/session', { query: demoQuery, chnage: { k: 1 } }), 400, 'invalid-query', /"change"/],
    [post('/session', { query: demoQuery, change: 'k' }), 400, 'invalid-query', /Expected an object/],
    [post('/session', { saved: 'text' }), 400, 'invalid-session', /object itself/],
    [ask('/search?q=tea'), 400, 'invalid-query', /The fields are: text, limit/],
    [ask('/search?limit=0'), 400, 'invalid-query', /^limit/],
    [post('/plan', ' '.repeat(64 * 1024 + 1)), 413, 'limit-exceeded'],
    [ask('/plan', chunked), 413, 'limit-exceeded'],
    [post('/other', {}), 404, 'not-found', /POST \/plan/],
    [ask('/plan'), 405, 'method-not-allowed'],
  ]) {
    expect(await reply).toMatchObject({
      status,
      body: { error: { code, message: expect.stringMatching(message ?? /./) } },
    });
  }
  const raw = connect(new URL(origin).port, '127.0.0.1').end(
    'GET /search?text=咖啡 HTTP/1.1\r\nHost: localhost\r\n\r\n',
  );
  expect(String(await once(raw, 'data'))).toMatch(/^HTTP\/1.1 400 .*percent-encode/s);
  expect((await post('/plan', JSON.stringify(saying('tea')).padEnd(64 * 1024))).status).toBe(200);
});

test('lets in the pages of the origins that it is told, and of no others', async () => {
  const [closed, open] = await Promise.all([
    service(),
    service('--cors', 'https://App.example:443/', 'capacitor://localhost'),
  ]);
  const allowed = async ({ ask }, origin, path = '/health') =>
    (await ask(path, { headers: { origin } })).headers['access-control-allow-origin'];
  expect(await allowed(closed, 'https://app.example')).toBeUndefined();
  expect(await allowed(open, 'https://other.example')).toBeUndefined();
  expect(await allowed(open, 'capacitor://localhost')).toBe('capacitor://localhost');
  expect(await allowed(open, 'https://app.example', '/absent')).toBe('https://app.example');
  const headers = { origin: 'https://app.example', 'access-control-request-headers': 'content-type' };
  expect(await open.ask('/plan', { method: 'OPTIONS', headers })).toMatchObject({
    status: 204,
    headers: {
      'access-control-allow-origin': headers.origin,
      'access-control-allow-headers': 'content-type',
      vary: 'Origin',
    },
  });
});

describe('when its workers are busy', () => {
  test('it is healthy, and refuses what the queue cannot hold', async () => {
    const { post, until, gates } = await service('--queue', '1', '--budget', '1s');
    const held = [1, 2, 3].map(() => post('/plan', saying('HOLD')));
    await until({ status: 'ok', workers: 2, busy: 2, waiting: 1 });
    expect(await post('/plan', saying('coffee'))).toMatchObject({
      status: 503,
      headers: { 'retry-after': '1' },
      body: { error: { code: 'busy' } },
    });
    writeFileSync(join(gates, 'open'), '');
    expect((await Promise.all(held)).map(({ status }) => status)).toEqual([200, 200, 200]);
    expect((await post('/plan', saying('coffee'))).status).toBe(200);
  });

  test('one that dies costs one request', async () => {
    const { post, until, gates } = await service('--workers', '3');
    const held = post('/plan', saying('HOLD'));
    await until({ busy: 1 });
    // Two workers have these, so most of them are in the queue when one dies.
    const replies = await Promise.all(
      ['tea', 'DIE', 'tea', 'tea', 'DIE', 'tea'].map((word) => post('/plan', saying(word))),
    );
    expect(replies.map(({ status }) => status)).toEqual([200, 500, 200, 200, 500, 200]);
    expect(replies[1].body.error).toEqual({ code: 'internal', message: 'The server failed.' });
    const others = [1, 2].map(() => post('/plan', saying('HOLD')));
    await until({ busy: 3 });
    writeFileSync(join(gates, 'open'), '');
    expect((await Promise.all([held, ...others])).map(({ status }) => status)).toEqual([200, 200, 200]);
  });

  test('the queue moves on though every worker has died', async () => {
    const { post } = await service('--workers', '2');
    const words = ['DIE', 'DIE', 'DIE', 'DIE', 'tea'];
    const replies = await Promise.all(words.map((word) => post('/plan', saying(word))));
    expect(replies.map(({ status }) => status)).toEqual([500, 500, 500, 500, 200]);
  });

  test('a signal lets it answer them and the queue, though a caller lingers', async () => {
    const { child, exited, origin, post, ask, until, gates } = await service();
    const lingering = connect(new URL(origin).port, '127.0.0.1').on('error', () => undefined);
    await once(lingering, 'connect');
    lingering.write('POST /plan HTTP/1.1\r\nHost: localhost\r\nContent-Length: 10\r\n\r\n{');
    const held = [1, 2, 3].map(() => post('/plan', saying('HOLD')));
    await until({ busy: 2, waiting: 1 });
    child.kill('SIGTERM');
    await expect.poll(() => ask('/health').catch(() => 'refused'), { timeout: 60_000 }).toBe('refused');
    writeFileSync(join(gates, 'open'), '');
    expect((await Promise.all(held)).map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(await exited).toEqual([0, null]);
  });
});

describe('does not start', () => {
  test.each([
    [['--budget', '200'], /--budget.*with its unit/],
    [['--cors', 'localhost:5173'], /--cors.*scheme and a host/],
    [['--host', ''], /--host/],
    [['--workers', '0'], /--workers/],
    [['--venue', 'package.json'], /package\.json.*invalid-venue/],
  ])('with %j', (flags, message) => {
    const { status, err } = tikrq(['serve', '--port', '0', ...flags], { timeout: 60_000 });
    expect([status, err]).toEqual([2, expect.stringMatching(message)]);
  });

  test('on a port that is taken, which PORT may name', async () => {
    const env = { ...process.env, PORT: new URL((await service()).origin).port };
    const { status, err } = tikrq(['serve'], { env, timeout: 60_000 });
    expect([status, err]).toEqual([2, expect.stringMatching(`port ${env.PORT} \\(EADDRINUSE`)]);
  });

  test('if its workers cannot', () => {
    const faults = JSON.stringify(fileURLToPath(new URL('faults.cjs', import.meta.url)));
    const env = { ...process.env, NODE_OPTIONS: `--require ${faults}`, DIE_AT_START: '1' };
    const { status, err } = tikrq(['serve', '--port', '0'], { env, timeout: 60_000 });
    expect([status, err]).toEqual([70, expect.stringContaining('No memory.')]);
  });
});
