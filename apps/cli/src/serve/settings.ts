import { availableParallelism } from 'node:os';
import { badArgument, readDuration, readNumber, readWhole } from '../arguments/values.js';
import { readOrigins } from './cors.js';
import type { Capacity } from './scheduler.js';

const USUAL_PORT = '8080';
/** Two, so that one is free for easy requests; no more than four unasked, as each holds a planner. */
const USUAL_WORKERS = { least: 2, most: 4 };
const MOST_WORKERS = 64;
const MOST_QUEUED = 10_000;
const LONGEST_BUDGET_MS = 3_600_000;
/** Long, since filling a large venue's caches is outside the budget. */
const GRACE_MS = 30_000;

export interface ServeFlags {
  venue?: string;
  host: string;
  port?: string;
  workers?: string;
  budget: string;
  queue: string;
  cors?: string[];
}

export interface Settings extends Capacity {
  host: string;
  port: number;
  origins: string[];
}

/** It needs a unit: a bare 200 would be read as minutes. */
function readBudget(text: string): number {
  const [, amount] = /^([\d.,]+)\s*ms$/i.exec(text.trim()) ?? [];
  const hasUnit = /[a-z]/i.test(text);
  const ms = amount ? readNumber('--budget', amount) : hasUnit ? 1000 * readDuration('--budget', text) : 0;
  if (ms >= 1 && ms <= LONGEST_BUDGET_MS) return ms;
  throw badArgument('--budget', text, 'Give a duration from 1ms to 1h, with its unit.');
}

export function readSettings({ host, port, workers, budget, queue, cors = [] }: ServeFlags): Settings {
  // Node takes an empty host, as from a variable that is not set, for every address.
  if (!host.trim()) throw badArgument('--host', host, 'Give an address, such as 127.0.0.1.');
  return {
    host,
    port: readWhole(
      port === undefined ? 'PORT' : '--port',
      port ?? (process.env.PORT || USUAL_PORT),
      0,
      65535,
    ),
    origins: readOrigins(cors),
    workers:
      workers === undefined
        ? Math.min(Math.max(availableParallelism(), USUAL_WORKERS.least), USUAL_WORKERS.most)
        : readWhole('--workers', workers, 1, MOST_WORKERS),
    queue: readWhole('--queue', queue, 0, MOST_QUEUED),
    budgetMs: readBudget(budget),
    graceMs: GRACE_MS,
  };
}
