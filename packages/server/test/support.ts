import { once } from 'node:events';
import { createServer } from 'node:http';
import { demoAirport } from '@tikrq/datasets';
import { onTestFinished } from 'vitest';
import { createService } from '../src/index.js';

/** The demo airport's service. The budget is one that a slow machine does not use up. */
export async function demoService(options = {}) {
  const service = await createService(demoAirport(), { workers: 0, budgetMs: 60_000, ...options });
  onTestFinished(() => service.close());
  return service;
}

export function clientOf(origin) {
  const ask = async (path, options) => {
    const response = await fetch(origin + path, options);
    const [headers, text] = [Object.fromEntries(response.headers), await response.text()];
    const isJson = text && headers['content-type']?.includes('json');
    return { status: response.status, headers, body: isJson ? JSON.parse(text) : text };
  };
  const post = (path, body, type = 'application/json') =>
    ask(path, {
      method: 'POST',
      headers: { 'content-type': type },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  return { ask, post };
}

/** A client of a listener on a free port of loopback; by default, of the demo's service. */
export async function served(listener?) {
  const server = createServer(listener ?? (await demoService()).handle);
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return clientOf(`http://127.0.0.1:${server.address().port}`);
}
