import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, vi } from 'vitest';
import { folder, start } from './tikrq.js';

const faults = fileURLToPath(new URL('faults.cjs', import.meta.url));

/** Starts the built `tikrq serve` on a free port, with the faults of faults.cjs. The budget is one that a slow machine does not use up. */
export async function service(...flags) {
  const gates = folder();
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(faults)}`).stubEnv('GATES', gates);
  const child = start(['serve', '--port', '0', '--workers', '2', '--budget', '60s', ...flags]);
  vi.unstubAllEnvs();
  const exited = once(child, 'exit');
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  const [, origin] = /^Listening on (\S+)/.exec(printed) ?? expect.fail(String(printed));
  const ask = async (path, options = {}) => {
    const response = await fetch(origin + path, options);
    const text = await response.text();
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: text && JSON.parse(text),
    };
  };
  const post = (path, body) =>
    ask(path, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });
  const until = (load) =>
    expect.poll(async () => (await ask('/health')).body, { timeout: 60_000 }).toMatchObject(load);
  return { child, exited, origin, gates, ask, post, until };
}
