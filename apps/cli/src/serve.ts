// `tikrq serve`. It is a bundle of its own, so that the other commands do not load it.
import { join } from 'node:path';
import { TikrqError } from '@tikrq/indoor-graph';
import { startServer } from '@tikrq/server';
import { readServerOptions, type ServeFlags } from './arguments/serve.js';
import { printLines } from './io/output.js';
import { loadVenue } from './io/venue.js';
import { counted } from './text/counted.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** One Ctrl+C can arrive twice, from the terminal and from npm. */
const ECHO_MS = 1000;

/** Waits for a signal to stop. A later one has its usual effect, and ends the process at once. */
function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    const hear = (): void => {
      setTimeout(() => SIGNALS.forEach((signal) => process.off(signal, hear)), ECHO_MS).unref();
      resolve();
    };
    SIGNALS.forEach((signal) => process.on(signal, hear));
  });
}

export async function serve(flags: ServeFlags): Promise<number> {
  const options = { ...readServerOptions(flags), workerFile: join(__dirname, 'serve-worker.js') };
  const venue = await loadVenue(flags.venue);
  const server = await startServer(venue, options).catch((error: unknown) => {
    // The options that the server can refuse have the names of their flags.
    const isOption = error instanceof TikrqError && error.field;
    throw isOption ? error.at({ field: `--${error.field}` }) : error;
  });
  const stop = interrupted();
  printLines([
    `Listening on ${server.url}`,
    `${venue.name}, ${counted(server.workers, 'worker')}. /openapi.json describes the routes. Press Ctrl+C to stop.`,
  ]);
  await stop;
  await server.close();
  // The pool may yet replace a stuck worker, which would keep the process alive.
  process.exit(0);
}
