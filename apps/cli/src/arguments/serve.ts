import type { ServerOptions } from '@tikrq/server';
import { badArgument, readDuration, readNumber, readWhole } from './values.js';

const USUAL_PORT = '8080';
const MOST_WORKERS = 64;
const MOST_QUEUED = 10_000;
const LONGEST_BUDGET_MS = 3_600_000;

export interface ServeFlags {
  venue?: string;
  host: string;
  port?: string;
  workers?: string;
  budget: string;
  queue: string;
  cors?: string[];
}

/** It needs a unit: a bare 200 would be read as minutes. */
function readBudget(text: string): number {
  const [, amount] = /^([\d.,]+)\s*ms$/i.exec(text.trim()) ?? [];
  const hasUnit = /[a-z]/i.test(text);
  const ms = amount ? readNumber('--budget', amount) : hasUnit ? 1000 * readDuration('--budget', text) : 0;
  if (ms >= 1 && ms <= LONGEST_BUDGET_MS) return ms;
  throw badArgument('--budget', text, 'Give a duration from 1ms to 1h, with its unit.');
}

export function readServerOptions({
  host,
  port,
  workers,
  budget,
  queue,
  cors = [],
}: ServeFlags): ServerOptions {
  if (!host.trim()) throw badArgument('--host', host, 'Give an address, such as 127.0.0.1.');
  const portFlag = port === undefined ? 'PORT' : '--port';
  return {
    host,
    port: readWhole(portFlag, port ?? (process.env.PORT || USUAL_PORT), 0, 65535),
    cors: cors.flatMap((text) => text.split(',')),
    workers: workers === undefined ? undefined : readWhole('--workers', workers, 1, MOST_WORKERS),
    queue: readWhole('--queue', queue, 0, MOST_QUEUED),
    budgetMs: readBudget(budget),
  };
}
