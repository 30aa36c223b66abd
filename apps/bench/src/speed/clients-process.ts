// Starts `tikrq serve` on loopback, and times easy requests to it with and without a client that sends hard ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Answer, Query } from '@tikrq/planner';

export interface Traffic {
  /** Node's arguments. */
  server: string[];
  warmUp: Query[];
  /** Each round's queries are timed once for each of `hardAtOnce`, so that a busy machine slows all alike. */
  rounds: Query[][];
  hard: Query[];
  /** How many hard requests are kept in flight. */
  hardAtOnce: number[];
}

export interface Phase {
  easyMs: number[];
  /** Whether each hard request was proven, and so was not hard after all. */
  hardProven: boolean[];
}

const traffic = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Traffic;
const server = spawn(process.execPath, traffic.server, { stdio: ['ignore', 'pipe', 'inherit'] });
process.on('exit', () => server.kill());
process.on('SIGTERM', () => process.exit(1));
const [origin] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];

async function post<T>(path: string, body: object): Promise<T> {
  const [response] = await once(
    request(origin + path, { method: 'POST' }).end(JSON.stringify(body)),
    'response',
  );
  const answer = await json(response);
  if (response.statusCode !== 200) throw new Error(`${path} answered ${JSON.stringify(answer)}`);
  return answer as T;
}

async function askInTurn(queries: readonly Query[]): Promise<number[]> {
  const times: number[] = [];
  for (const query of queries) {
    const started = performance.now();
    await post('/plan', { query });
    times.push(performance.now() - started);
  }
  return times;
}

let sent = 0;

/** A session that starts and then changes: two searches in one request. */
async function askHard(): Promise<boolean> {
  const [query, { source }] = [sent, ++sent].map((n) => traffic.hard[n % traffic.hard.length]);
  return (await post<{ answer: Answer }>('/session', { query, change: { source } })).answer.proven;
}

async function run(phase: Phase, hardAtOnce: number, easy: readonly Query[]): Promise<void> {
  let over = false;
  const senders = Array.from({ length: hardAtOnce }, async () => {
    while (!over) phase.hardProven.push(await askHard());
  });
  phase.easyMs.push(...(await askInTurn(easy)));
  over = true;
  await Promise.all(senders);
}

// Two at once, so that both workers warm up.
await Promise.all([askInTurn(traffic.warmUp), askInTurn(traffic.warmUp)]);
const phases = traffic.hardAtOnce.map((): Phase => ({ easyMs: [], hardProven: [] }));
for (const easy of traffic.rounds)
  for (const [n, phase] of phases.entries()) await run(phase, traffic.hardAtOnce[n], easy);
console.log(JSON.stringify(phases));
server.kill();
