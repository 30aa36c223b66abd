import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { checkInput, printable, quote, shape, TikrqError, type Shape } from '@tikrq/indoor-graph';
import { readOrigins } from './http/cors.js';

export interface ServiceOptions {
  /** Threads that search, up to 64. With 0 a search blocks this thread. Default: one a core, from 2 to 4. */
  workers?: number;
  /** How long a request may search, from 1 ms to an hour. Default 200. */
  budgetMs?: number;
  /** How many requests may wait for a worker, up to 10,000. Default 64. */
  queue?: number;
  /** Sites whose pages may call it, such as `https://app.example`, or `*` for all. Default: none. */
  cors?: readonly string[];
  /** The path that the routes are under, such as `/indoor`. Leave it out where a framework strips it, as Express does. */
  prefix?: string;
  /** Hears the cause of each 500, which the caller is not told. Default: one line on standard error. */
  onError?: (error: unknown) => void;
  /** For a bundled app: the path of a script that calls `runWorker`. */
  workerFile?: string;
}

export interface ServerOptions extends ServiceOptions {
  /** `0.0.0.0` lets other machines in. Default `127.0.0.1`. */
  host?: string;
  /** 0 takes any that is free. Default 8080. */
  port?: number;
}

/** Two, so that one is free for easy requests; no more than four unasked, as each holds a planner. */
const USUAL_WORKERS = { least: 2, most: 4 };
const WHOLE = { whole: true };

const { anything, choice, list, number, object, optional } = shape;
const text = shape.text(4096);

const SERVICE_FIELDS: Record<keyof ServiceOptions, Shape> = {
  workers: optional(number(0, 64, WHOLE)),
  budgetMs: optional(number(1, 3_600_000), 200),
  queue: optional(number(0, 10_000, WHOLE), 64),
  cors: optional(list(text, 1000), []),
  prefix: optional(text, ''),
  onError: optional(choice([[(value) => typeof value === 'function', anything]], 'Give a function.')),
  workerFile: optional(text),
};
const serviceShape = object(SERVICE_FIELDS);
const serverShape = object({
  ...SERVICE_FIELDS,
  // Node would take an empty host, as from a variable that is not set, for every address.
  host: optional(shape.text(255, 'Give an address, such as 127.0.0.1.'), '127.0.0.1'),
  port: optional(number(0, 65535, WHOLE), 8080),
});

function logError(error: unknown): void {
  process.stderr.write(`A request failed: ${printable(String(error).split('\n')[0])}\n`);
}

/** As a request's URL has it, with no slash at the end. */
function readPrefix(prefix: string): string {
  if (/^(\/(?!\/)[^?#]*)?$/.test(prefix))
    return new URL(prefix, 'http://localhost').pathname.replace(/\/+$/, '');
  const fix = 'Give a path that starts with a slash, such as /indoor.';
  throw new TikrqError('invalid-argument', `Cannot read ${quote(prefix)}.`, fix, { field: 'prefix' });
}

/** Checks the options and applies their defaults. */
export function parseServiceOptions(options: ServiceOptions): Required<ServiceOptions> {
  const checked = checkInput(serviceShape, options, 'invalid-argument') as Required<ServiceOptions>;
  const {
    workers = Math.min(Math.max(availableParallelism(), USUAL_WORKERS.least), USUAL_WORKERS.most),
    onError = logError,
    workerFile = join(__dirname, 'worker.cjs'),
  } = checked;
  const [cors, prefix] = [readOrigins(checked.cors), readPrefix(checked.prefix)];
  if (workers > 0 && !existsSync(workerFile)) {
    const fix =
      'Keep @tikrq/server out of your bundle, name a script that calls runWorker(), or use workers: 0.';
    const place = { file: workerFile, field: 'workerFile' };
    throw new TikrqError('invalid-argument', 'The script of the workers is not there.', fix, place);
  }
  return { ...checked, workers, onError, workerFile: resolve(workerFile), cors, prefix };
}

export function parseServerOptions(options: ServerOptions): ServiceOptions & { host: string; port: number } {
  return checkInput(serverShape, options, 'invalid-argument') as Required<ServerOptions>;
}
